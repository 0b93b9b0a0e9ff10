<script lang="ts">
  import { invalidate } from '$app/navigation';
  import { poll } from '#lib/poll.ts';
  import { showAmount } from '#lib/affiliates/show.ts';
  import StateBadge from '#lib/affiliates/StateBadge.svelte';
  import { isLive, progressOf, redemptionRate } from '#lib/affiliates/states.ts';
  import { formatNumber } from '#shared/i18n/numbers.ts';
  import { Card, Confirm, Message, Notice, PageHeader, Stat, Time } from '#lib/ui/index.ts';
  import * as m from '#shared/i18n/messages.ts';
  import type { PageProps } from './$types';
  import CodeList from './CodeList.svelte';
  import HandOut from './HandOut.svelte';
  import LatestRedemptions from './LatestRedemptions.svelte';

  let { data }: PageProps = $props();

  const { event, token } = $derived(data);
  const live = $derived(isLive(event.state));
  const rate = $derived(redemptionRate(event));
  let offline = $state(false);

  $effect(() => {
    if (!live) return;
    return poll<string>(`/affiliates/events/${event.id}/progress`, 2000, async (progress) => {
      offline = progress === null;
      if (progress && progress !== progressOf(event)) await invalidate('bren:event', true);
    });
  });
</script>

<PageHeader title={event.name} eyebrow={event.organization}>
  {#snippet actions()}
    {#if live}
      <Confirm
        label={m.event_reissue()}
        title={m.event_reissue_title()}
        action="?/reissue"
        confirmLabel={m.event_reissue_confirm()}
      >
        <p>
          {m.event_reissue_text()}
        </p>
      </Confirm>
      <Confirm
        label={m.event_cancel()}
        title={m.event_cancel_title()}
        action="?/cancelEvent"
        confirmLabel={m.event_cancel_confirm()}
        danger
      >
        <p>
          {m.event_cancel_text({ amount: showAmount(event.reserved_value, token) })}
        </p>
      </Confirm>
    {/if}
  {/snippet}
</PageHeader>
<p class="row muted small">
  <StateBadge state={event.state} />
  <span>
    {#snippet end()}<Time value={event.expires_at} />{/snippet}
    {#if event.starts_at}{@const startsAt = event.starts_at}<Message of={m.event_from_until} {end}>
        {#snippet start()}<Time value={startsAt} />{/snippet}
      </Message>{:else}<Message of={m.event_until} {end} />{/if}
    {event.one_per_wallet ? m.event_one_per_wallet() : m.event_many_per_wallet()}
  </span>
</p>
{#if event.awaits_reissue && live}
  <Notice tone="warning" title={m.event_restored()}>
    {m.event_restored_text()}
  </Notice>
{/if}

{#if offline && live}
  <Notice tone="warning">{m.event_offline()}</Notice>
{/if}

<Card title={m.event_redemptions()} feature>
  <div class="grid figures">
    <Stat
      label={m.event_rate()}
      value="{rate}%"
      note={m.event_rate_note({
        redeemed: formatNumber(event.redeemed_count),
        total: formatNumber(event.code_count - event.cancelled_count),
      })}
    />
    <Stat label={m.codes_redeemed()} value={showAmount(event.redeemed_value, token)} />
    <Stat label={m.budget_reserved()} value={showAmount(event.reserved_value, token)} />
    <Stat label={m.codes_refunded()} value={showAmount(event.refunded_value, token)} />
  </div>
  <div class="bar" aria-hidden="true"><div style:width="{rate}%"></div></div>
</Card>

<div class="grid" style:--min="24rem">
  {#if live}<HandOut {event} />{/if}
  <LatestRedemptions codes={data.latest} {token} {live} />
</div>
<CodeList {event} {token} codes={data.codes} show={data.show} />

<style>
  .figures {
    --min: 8.5rem;
    --text-2xl: clamp(1.375rem, 1.1rem + 1vw, 2rem);
  }
  .bar {
    overflow: hidden;
    border-radius: var(--radius-full);
    background: var(--sunken);
  }
  .bar div {
    height: 0.625rem;
    background: var(--gold);
    transition: width 0.4s;
  }
</style>
