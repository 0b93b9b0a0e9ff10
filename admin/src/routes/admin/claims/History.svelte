<script lang="ts">
  import PagedTable from '#lib/tables/PagedTable.svelte';
  import type { Paged } from '#lib/tables/paging.ts';
  import Hex from '#lib/claims/Hex.svelte';
  import { formatNumber } from '#shared/i18n/numbers.ts';
  import { Badge, Card, Time } from '#lib/ui/index.ts';
  import { formatTokenAmount } from '#shared/amounts/token-amounts.ts';
  import type { Distributor } from '#shared/claims/contract.ts';
  import type { Epoch } from './types.ts';

  let { history, distributor }: { history: Paged<Epoch>; distributor: Distributor } = $props();
</script>

<Card title="Epochs">
  <PagedTable
    list={history}
    caption="Epochs, newest first"
    columns={[
      'Epoch',
      'Status',
      { figures: 'Rate' },
      { figures: 'Added' },
      { figures: 'Wallets' },
      { hidden: 'Tree' },
    ]}
    empty={{ title: 'No epochs yet', text: 'Members can claim once you publish the first.' }}
  >
    {#snippet row({ id, status, rate, added, wallets, transaction_hash, created_at })}
      <th scope="row">
        <strong>Epoch {id}</strong>
        <div class="muted small"><Time value={created_at} format="date" /></div>
      </th>
      <td>
        <div class="row">
          {#if status === 'published'}
            <Badge tone="success">On chain</Badge>
          {:else if status === 'revoked'}
            <Badge tone="danger">Revoked</Badge>
          {:else if status === 'abandoned'}
            <Badge>Abandoned</Badge>
          {:else}
            <Badge tone="info">Publishing</Badge>
          {/if}
          {#if transaction_hash}<Hex
              value={transaction_hash}
              kind="tx"
              explorerUrl={distributor.explorerUrl}
            />{/if}
        </div>
      </td>
      <td class="number">{formatTokenAmount(rate, distributor.token)}</td>
      <td class="number">{formatTokenAmount(added, distributor.token)}</td>
      <td class="number">{formatNumber(wallets)}</td>
      <td class="number">
        {#if status === 'published'}
          <a
            href="/api/v1/epochs/{id}/tree"
            download="epoch-{id}.json"
            aria-label="Download the tree of epoch {id}"
          >
            Download
          </a>
        {/if}
      </td>
    {/snippet}
  </PagedTable>
</Card>
