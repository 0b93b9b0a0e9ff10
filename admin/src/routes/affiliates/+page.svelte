<script lang="ts">
  import Activity from '#lib/affiliates/Activity.svelte';
  import BudgetStats from '#lib/affiliates/BudgetStats.svelte';
  import { Button, Card, Message, PageHeader, Time } from '#lib/ui/index.ts';
  import * as m from '#shared/i18n/messages.ts';
  import type { PageProps } from './$types';
  import Obstacle from './Obstacle.svelte';

  let { data }: PageProps = $props();

  const { affiliate, budget, token } = $derived(data);
</script>

<PageHeader title={affiliate.organization} eyebrow={m.affiliate_label()}>
  {#snippet actions()}
    {#if token && affiliate.status === 'approved'}
      <Button href="/affiliates/new">{m.new_event_title()}</Button>
    {/if}
  {/snippet}
</PageHeader>
<Obstacle {affiliate} {token} />

<Card title={m.budget_title()} feature>
  <BudgetStats {budget} {token} />
  <p class="muted small">
    <Message of={m.budget_refreshes}>
      {#snippet time()}<Time value={budget.resets_at} />{/snippet}
    </Message>
  </p>
</Card>
<Activity events={data.events} journal={data.journal} {token} />
