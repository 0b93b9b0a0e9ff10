<script lang="ts">
  import Rows from '#lib/tables/Rows.svelte';
  import { countOf, formatNumber } from '#shared/i18n/numbers.ts';
  import { Card, Confirm } from '#lib/ui/index.ts';
  import { formatTokenAmount, type TokenUnits } from '#shared/amounts/token-amounts.ts';
  import type { WaitingGrants } from './types.ts';

  let { lists, token }: { lists: WaitingGrants[]; token: TokenUnits } = $props();
</script>

<Card title="Airdrop grants" description="The newest that wait for an epoch, by their reason.">
  <Rows
    caption="Waiting airdrop grants"
    columns={['Reason', { figures: 'Grants' }, { figures: 'Tokens' }, { hidden: 'Actions' }]}
    rows={lists}
    key={({ reason }) => reason}
  >
    {#snippet row({ reason, grants, amount })}
      <th scope="row"><bdi>{reason}</bdi></th>
      <td class="number">{formatNumber(grants)}</td>
      <td class="number">{formatTokenAmount(amount, token)}</td>
      <td class="number">
        <Confirm
          label="Withdraw"
          about={reason}
          title="Withdraw these grants?"
          action="?/withdraw"
          danger
        >
          <input type="hidden" name="reason" value={reason} />
          <p>
            No epoch will pay the {countOf(grants, 'grant')} for “<bdi>{reason}</bdi>”, unless you
            import the list again.
          </p>
        </Confirm>
      </td>
    {/snippet}
  </Rows>
</Card>
