<script lang="ts">
  import { page } from '$app/state';
  import { poll } from '#lib/poll.ts';
  import { showAmount } from '#lib/affiliates/show.ts';
  import { Card, Message, Name, Notice, Time } from '#lib/ui/index.ts';
  import { REFUSALS, type CodeDetails } from '#shared/codes/redemption.ts';
  import * as m from '#shared/i18n/messages.ts';
  import { nameInText } from '#shared/wording/names.ts';
  import type { PageProps } from './$types';
  import PayoutProgress from './PayoutProgress.svelte';
  import WalletForm from './WalletForm.svelte';

  let { data, form }: PageProps = $props();

  let details = $derived(data.details);
  const { event, payout, state } = $derived(details);
  const amount = $derived(showAmount(details.amount, details.token));
  const isOnItsWay = $derived(payout?.status === 'queued' || payout?.status === 'sending');
  const mayChange = $derived(
    state === 'not_started' || state === 'paused' || payout?.status === 'failed',
  );

  $effect(() => {
    if (!isOnItsWay && !mayChange) return;
    return poll<CodeDetails>(`/r/${page.params.code}/status`, isOnItsWay ? 1500 : 15_000, (now) => {
      details = now ?? details;
    });
  });
</script>

<svelte:head>
  <title>{amount} · {nameInText(event.name)}</title>
  <meta name="robots" content="noindex" />
</svelte:head>

<div class="narrow stack">
  <Card feature>
    <div class="stack worth">
      <p class="eyebrow"><Name name={event.organization} /></p>
      <h1 class={{ spent: !payout && state !== 'open' && !mayChange }}>{amount}</h1>
      <p><Name name={event.name} /></p>
      {#if state === 'not_started' && event.startsAt}
        {@const { startsAt } = event}
        <p class="muted small">
          <Message of={m.redeem_starts}>
            {#snippet time()}<Time value={startsAt} />{/snippet}
          </Message>
        </p>
      {:else if state === 'open' || state === 'paused' || state === 'expired'}
        <p class="muted small">
          <Message of={state === 'expired' ? m.redeem_expired_at : m.redeem_expires_at}>
            {#snippet time()}<Time value={event.expiresAt} />{/snippet}
          </Message>
        </p>
      {/if}
    </div>
  </Card>

  {#if payout}
    <PayoutProgress {payout} />
  {:else if state === 'open'}
    <Card>
      <WalletForm address={form?.address ?? data.wallet} button={m.redeem_receive({ amount })} />
    </Card>
  {:else}
    <Notice tone={mayChange ? 'warning' : 'danger'}>{REFUSALS[state].message()}</Notice>
    {#if state === 'used'}
      <details open={Boolean(form)}>
        <summary class="small">{m.redeem_follow()}</summary>
        <Card>
          <WalletForm address={form?.address ?? data.wallet} button={m.redeem_show_payout()} />
        </Card>
      </details>
    {/if}
  {/if}
</div>

<style>
  .worth {
    --gap: var(--space-2);
  }
  h1 {
    color: var(--gold);
  }
  .spent {
    color: var(--muted);
    text-decoration: line-through;
  }
  summary {
    padding-block: var(--space-3);
    color: var(--accent);
    cursor: pointer;
  }
</style>
