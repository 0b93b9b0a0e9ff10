<script lang="ts">
  import TransactionLink from '#lib/affiliates/TransactionLink.svelte';
  import { Card, Notice, type Tone } from '#lib/ui/index.ts';
  import type { CodeDetails } from '#shared/codes/redemption.ts';

  type Payout = NonNullable<CodeDetails['payout']>;

  const STAGES: Record<Payout['status'], { tone: Tone; title: string; text: string }> = {
    queued: {
      tone: 'info',
      title: 'It’s yours',
      text: 'The transfer is in the queue. It goes out even if you close this page.',
    },
    sending: {
      tone: 'info',
      title: 'On its way',
      text: 'The transfer is waiting for the chain to confirm it.',
    },
    paid: { tone: 'success', title: 'Paid', text: 'The tokens are in your wallet.' },
    failed: {
      tone: 'warning',
      title: 'Held up',
      text: 'The transfer did not go through as it should. The admins can see that, and the code is still yours.',
    },
  };

  let { payout }: { payout: Payout } = $props();

  const stage = $derived(STAGES[payout.status]);
</script>

<Card>
  <Notice tone={stage.tone} title={stage.title}>{stage.text}</Notice>
  <dl class="stack small">
    <dt class="muted">Wallet</dt>
    <dd><code>{payout.address}</code></dd>
    {#if payout.transactionHash}
      <dt class="muted">Transaction</dt>
      <dd><TransactionLink hash={payout.transactionHash} explorerUrl={payout.explorerUrl} /></dd>
    {/if}
    {#if payout.status === 'paid'}
      <dt class="muted">
        If your wallet does not list it, add this token on chain {payout.chainId}
      </dt>
      <dd><code>{payout.tokenAddress}</code></dd>
    {/if}
  </dl>
  {#if payout.status !== 'paid'}
    <noscript><p class="muted small">Reload this page to see how far it is.</p></noscript>
  {/if}
</Card>

<style>
  dl {
    --gap: var(--space-1);
  }
  dd + dt {
    margin-top: var(--space-2);
  }
</style>
