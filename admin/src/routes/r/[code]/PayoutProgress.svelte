<script lang="ts">
  import TransactionLink from '#lib/affiliates/TransactionLink.svelte';
  import { Card, Notice, type Tone } from '#lib/ui/index.ts';
  import type { CodeDetails } from '#shared/codes/redemption.ts';
  import * as m from '#shared/i18n/messages.ts';

  type Payout = NonNullable<CodeDetails['payout']>;

  const STAGES: Record<Payout['status'], { tone: Tone; title: string; text: string }> = {
    queued: {
      tone: 'info',
      title: m.payout_queued(),
      text: m.payout_queued_text(),
    },
    sending: {
      tone: 'info',
      title: m.payout_sending(),
      text: m.payout_sending_text(),
    },
    paid: { tone: 'success', title: m.payout_paid(), text: m.payout_paid_text() },
    failed: {
      tone: 'warning',
      title: m.payout_failed(),
      text: m.payout_failed_text(),
    },
  };

  let { payout }: { payout: Payout } = $props();

  const stage = $derived(STAGES[payout.status]);
</script>

<Card>
  <Notice tone={stage.tone} title={stage.title}>{stage.text}</Notice>
  <dl class="stack small">
    <dt class="muted">{m.wallet_label()}</dt>
    <dd><code>{payout.address}</code></dd>
    {#if payout.transactionHash}
      <dt class="muted">{m.payout_transaction()}</dt>
      <dd><TransactionLink hash={payout.transactionHash} explorerUrl={payout.explorerUrl} /></dd>
    {/if}
    {#if payout.status === 'paid'}
      <dt class="muted">
        {m.payout_add_token({ chainId: payout.chainId })}
      </dt>
      <dd><code>{payout.tokenAddress}</code></dd>
    {/if}
  </dl>
  {#if payout.status !== 'paid'}
    <noscript><p class="muted small">{m.payout_reload()}</p></noscript>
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
