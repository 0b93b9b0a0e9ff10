<script lang="ts">
  import Rows from '#lib/tables/Rows.svelte';
  import Hex from '#lib/claims/Hex.svelte';
  import { countOf, formatNumber } from '#shared/i18n/numbers.ts';
  import { Card, Confirm, EmptyState, Name, Stat } from '#lib/ui/index.ts';
  import { formatTokenAmount } from '#shared/amounts/token-amounts.ts';
  import type { Distributor } from '#shared/claims/contract.ts';
  import Farming from './Farming.svelte';
  import type { Preview, Suspicion } from './types.ts';

  const WAITING = {
    noWallet: 'of members with no wallet',
    blocked: 'of blocked members',
    recent: 'tipped so lately that they can still be undone',
    debt: 'taken back after an epoch, which later points repay first',
  };

  interface Props {
    preview: Preview;
    rate: string;
    distributor: Distributor;
    farming: Suspicion[] | null;
    canPublish: boolean;
    /** What the ceiling leaves for epochs just now. Null if none is set. */
    room: string | null;
  }

  let { preview, rate, distributor, farming, canPublish, room }: Props = $props();

  const tokens = (amount: string): string => formatTokenAmount(amount, distributor.token);
  const waiting = $derived(
    Object.entries(WAITING)
      .map(([kind, why]) => ({ points: preview.waiting[kind as keyof typeof WAITING], why }))
      .filter(({ points }) => points > 0),
  );
</script>

<Card title="The next epoch" description="What it would add if you published it now.">
  {#snippet actions()}
    {#if preview.wallets > 0 && canPublish}
      <Confirm
        label="Publish epoch"
        title="Publish this epoch?"
        confirmLabel="Publish"
        action="?/publish"
        variant="primary"
      >
        <input type="hidden" name="as_of" value={preview.asOf} />
        <input type="hidden" name="rate" value={rate} />
        <input type="hidden" name="amount" value={preview.amount} />
        <p>
          {countOf(preview.wallets, 'wallet')} will be able to claim
          <strong>{tokens(preview.amount)}</strong> more. Once its root is signed, within moments, this
          cannot be taken back: a tip that you void later becomes a debt.
        </p>
      </Confirm>
    {/if}
  {/snippet}

  {#if preview.wallets === 0}
    <EmptyState title="Nothing new to publish">
      New points and airdrop grants show up here.
    </EmptyState>
  {:else}
    <div class="totals grid">
      <Stat
        label="New tokens"
        value={tokens(preview.amount)}
        note="to {countOf(preview.wallets, 'wallet')}"
      />
      <Stat label="Points" value={preview.points} note="at {tokens(rate)} each" />
      <Stat label="Airdrop grants" value={tokens(preview.granted)} />
      <Stat label="Room under the ceiling" value={room === null ? 'No ceiling' : tokens(room)} />
    </div>
    {#if preview.points > 0}<Farming {farming} />{/if}
    <h3>Largest claims</h3>
    <Rows
      caption="The largest claims in the next epoch"
      columns={[
        'Member',
        'Wallet',
        { figures: 'Points' },
        { figures: 'Grants' },
        { figures: 'New tokens' },
      ]}
      rows={preview.largest}
      key={({ wallet }) => wallet}
    >
      {#snippet row({ wallet, memberId, name, points, granted, amount })}
        <th scope="row">
          {#if memberId}<a href="/admin/members/{memberId}"><Name {name} /></a>{:else}Grant only{/if}
        </th>
        <td><Hex value={wallet} explorerUrl={distributor.explorerUrl} /></td>
        <td class="number">{formatNumber(points)}</td>
        <td class="number">{tokens(granted)}</td>
        <td class="number"><strong>{tokens(amount)}</strong></td>
      {/snippet}
    </Rows>
  {/if}

  {#if waiting.length > 0 || preview.blockedGrants !== '0'}
    <div class="stack" style="--gap: var(--space-2)">
      <h3>Carried forward</h3>
      <ul class="plain-list">
        {#each waiting as { points, why } (why)}
          <li><strong>{countOf(points, 'point')}</strong> <span class="muted">{why}</span></li>
        {/each}
        {#if preview.blockedGrants !== '0'}
          <li>
            <strong>{tokens(preview.blockedGrants)}</strong>
            <span class="muted">granted to wallets of blocked members</span>
          </li>
        {/if}
      </ul>
    </div>
  {/if}
</Card>

<style>
  .totals {
    --min: 12rem;
    overflow-wrap: anywhere;
  }
</style>
