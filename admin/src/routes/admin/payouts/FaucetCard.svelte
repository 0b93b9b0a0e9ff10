<!-- @component What the faucet holds, against what the waiting payouts need. -->
<script lang="ts">
  import { showAmount } from '#lib/affiliates/show.ts';
  import type { Token } from '#lib/affiliates/types.ts';
  import { countOf } from '#shared/i18n/numbers.ts';
  import { Button, Card, Form, Notice, Stat, Time } from '#lib/ui/index.ts';
  import { PROBLEMS } from '#shared/payouts/problems.ts';
  import type { Faucet } from './types.ts';

  let { faucet, token }: { faucet: Faucet; token: Token } = $props();

  const GAS = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 5 });
  const showGas = (wei: bigint): string => GAS.format(Number(wei) / 1e18);

  const tokens = $derived.by(() => {
    if (faucet.token_balance === null) return { value: 'Not read yet' };
    const spare = BigInt(faucet.token_balance) - BigInt(faucet.owed);
    const note =
      spare < 0n ? `${showAmount(-spare, token)} short` : `${showAmount(spare, token)} to spare`;
    return { value: showAmount(faucet.token_balance, token), note };
  });
  const gas = $derived.by(() => {
    if (faucet.gas_balance === null) return { value: 'Not read yet' };
    const [held, each] = [BigInt(faucet.gas_balance), BigInt(faucet.gas_per_payout ?? 0)];
    const missing = each * BigInt(faucet.waiting) - held;
    if (missing > 0n) return { value: showGas(held), note: `About ${showGas(missing)} short` };
    if (each === 0n) return { value: showGas(held) };
    const covered = Number(held / each);
    const note = covered > 1e6 ? 'over a million payouts' : `about ${countOf(covered, 'payout')}`;
    return { value: showGas(held), note: `Enough for ${note}` };
  });
</script>

<Card title="Faucet">
  {#snippet actions()}
    <Form action="?/check"><Button variant="secondary" size="small">Check now</Button></Form>
  {/snippet}
  {#if faucet.problem}
    <Notice tone="warning" title={PROBLEMS[faucet.problem]}>
      {faucet.problem_detail}
      {#if faucet.problem_since}It has been so since <Time value={faucet.problem_since} />.{/if}
      Payouts go on by themselves once that is put right.
    </Notice>
  {/if}
  <div class="grid figures">
    <Stat
      label="Owed"
      value={showAmount(faucet.owed, token)}
      note="{countOf(Number(faucet.waiting), 'payout')} waiting"
    />
    <Stat label="Tokens" {...tokens} />
    <Stat label="Gas, in the chain’s coin" {...gas} />
  </div>
  {#if faucet.address}
    <p class="muted small">
      To refill it, send tokens or gas to <code>{faucet.address}</code> on chain {token.chain_id}.
      {#if faucet.read_at}Read on <Time value={faucet.read_at} />.{/if}
    </p>
  {/if}
</Card>

<style>
  .figures {
    --min: 12rem;
    --text-2xl: 1.625rem;
  }
</style>
