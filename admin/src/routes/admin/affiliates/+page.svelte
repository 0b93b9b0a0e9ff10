<script lang="ts">
  import PagedList from '#lib/tables/PagedList.svelte';
  import { showAmount } from '#lib/affiliates/show.ts';
  import { STATES } from '#lib/affiliates/states.ts';
  import { Card, Name, Notice, PageHeader, Tabs } from '#lib/ui/index.ts';
  import type { PageProps } from './$types';
  import Application from './Application.svelte';
  import Review from './Review.svelte';

  const EMPTY = {
    pending: { title: 'Nobody is waiting', text: 'Members apply in their settings.' },
    approved: { title: 'No affiliates yet', text: 'Those whom you approve are listed here.' },
    suspended: { title: 'Nobody is suspended', text: 'A suspension pauses an affiliate’s codes.' },
    rejected: { title: 'No rejected applications', text: 'They stay here until sent again.' },
  };

  let { data }: PageProps = $props();

  const { token } = $derived(data);
  const tabs = $derived(
    (['pending', 'approved', 'suspended', 'rejected'] as const).map((status) => ({
      label: STATES[status].label(),
      href: `/admin/affiliates?status=${status}`,
      current: status === data.status,
    })),
  );
</script>

<PageHeader
  title="Affiliates"
  description="An affiliate hands out tokens at events, up to a weekly allocation that you set."
/>
{#if !token}
  <Notice tone="warning">
    <a href="/admin/payouts/token">Choose the token</a> before you approve anyone.
  </Notice>
{/if}
<Tabs label="Affiliates" variant="underline" items={tabs} />

<PagedList list={data.affiliates} empty={EMPTY[data.status]}>
  {#each data.affiliates.rows as affiliate (affiliate.id)}
    <Card>
      <div class="stack" style:--gap="var(--space-3)">
        <h2>
          <a href="/admin/affiliates/{affiliate.id}"><Name name={affiliate.organization} /></a>
        </h2>
        {#if affiliate.weekly_allocation !== '0'}
          <p>
            <strong>{showAmount(affiliate.weekly_allocation, token)}</strong> a week, with
            {showAmount(affiliate.available, token)} available and
            {showAmount(affiliate.reserved, token)} reserved
          </p>
        {/if}
        <Application {affiliate} />
        <Review {affiliate} {token} />
      </div>
    </Card>
  {/each}
</PagedList>
