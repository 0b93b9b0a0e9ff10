<script lang="ts">
  import PagedTable from '#lib/tables/PagedTable.svelte';
  import { formatNumber } from '#shared/i18n/numbers.ts';
  import { Button, Card, Name, PageHeader, Time } from '#lib/ui/index.ts';
  import type { PageProps } from './$types';
  import { KINDS } from './kinds.ts';
  import State from './State.svelte';

  let { data }: PageProps = $props();
</script>

<PageHeader
  title="Campaigns"
  description="Screens of your own, which people open inside a Farcaster cast."
>
  {#snippet actions()}<Button href="/admin/campaigns/new">New campaign</Button>{/snippet}
</PageHeader>

<Card>
  <PagedTable
    list={data.campaigns}
    caption="Campaigns, newest first"
    columns={['Campaign', 'Kind', 'State', 'Created']}
    empty={{
      title: 'No campaigns yet',
      text: 'Tell a story, show a channel’s pictures or your token’s price, give a badge or sell a mint.',
    }}
  >
    {#snippet row(campaign)}
      <th scope="row">
        <a href="/admin/campaigns/{campaign.id}"><Name name={campaign.title} /></a>
      </th>
      <td>
        {KINDS[campaign.kind].label}
        {#if campaign.kind === 'badge'}
          <div class="muted small">{formatNumber(campaign.claimed)} claimed</div>
        {/if}
      </td>
      <td><State {campaign} /></td>
      <td><Time value={campaign.created_at} format="date" /></td>
    {/snippet}
  </PagedTable>
</Card>
