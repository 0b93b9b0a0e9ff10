<script lang="ts">
  import Activity from '#lib/affiliates/Activity.svelte';
  import BudgetStats from '#lib/affiliates/BudgetStats.svelte';
  import { Button, Card, PageHeader, Time } from '#lib/ui/index.ts';
  import type { PageProps } from './$types';
  import Obstacle from './Obstacle.svelte';

  let { data }: PageProps = $props();

  const { affiliate, budget, token } = $derived(data);
</script>

<PageHeader title={affiliate.organization} eyebrow="Affiliate">
  {#snippet actions()}
    {#if token && affiliate.status === 'approved'}
      <Button href="/affiliates/new">Create an event</Button>
    {/if}
  {/snippet}
</PageHeader>
<Obstacle {affiliate} {token} />

<Card title="Your budget" feature>
  <BudgetStats {budget} {token} />
  <p class="muted small">
    It refreshes on <Time value={budget.resets_at} />, to your allocation less what is still
    reserved. Codes that expire or are cancelled come back at once.
  </p>
</Card>
<Activity events={data.events} journal={data.journal} {token} />
