<script lang="ts">
  import Activity from '#lib/affiliates/Activity.svelte';
  import BudgetStats from '#lib/affiliates/BudgetStats.svelte';
  import StateBadge from '#lib/affiliates/StateBadge.svelte';
  import { Card, PageHeader } from '#lib/ui/index.ts';
  import Application from '../Application.svelte';
  import Review from '../Review.svelte';
  import type { PageProps } from './$types';

  let { data }: PageProps = $props();

  const { affiliate, token } = $derived(data);
</script>

<PageHeader title={affiliate.organization} eyebrow="Affiliate">
  {#snippet actions()}<Review {affiliate} {token} />{/snippet}
</PageHeader>

<Card title="Application">
  {#snippet actions()}<StateBadge state={affiliate.status} />{/snippet}
  <div class="stack" style:--gap="var(--space-3)"><Application {affiliate} /></div>
</Card>
{#if affiliate.weekly_allocation !== '0'}
  <Card title="Budget"><BudgetStats budget={affiliate} {token} /></Card>
  <Activity events={data.events} journal={data.journal} {token} />
{/if}
