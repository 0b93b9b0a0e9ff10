<script lang="ts">
  import { page } from '$app/state';
  import { onMount } from 'svelte';
  import { poll } from '#lib/poll.ts';
  import { Button, Message, Name, Notice, Time } from '#lib/ui/index.ts';
  import { withParams } from '#lib/urls.ts';
  import * as m from '#shared/i18n/messages.ts';
  import { nameInText } from '#shared/wording/names.ts';
  import type { PageProps } from './$types';

  const NO_CODE = {
    open: m.kiosk_all_taken(),
    not_started: m.kiosk_not_started(),
    paused: m.kiosk_paused(),
    expired: m.kiosk_ended(),
    cancelled: m.kiosk_ended(),
  };

  let { data }: PageProps = $props();

  let screen = $derived(data.screen);
  let offline = $state(false);
  const { event, card } = $derived(screen);

  $effect(() =>
    poll<typeof screen>(`${page.url.pathname}/screen${page.url.search}`, 1000, (next) => {
      offline = next === null;
      if (next) screen = next;
    }),
  );

  onMount(() => {
    // Where the browser refuses, the screen sleeps as it usually would.
    const awake = navigator.wakeLock?.request().catch(() => undefined);
    return () => void awake?.then((lock) => lock?.release());
  });
</script>

<svelte:head>
  <title>{m.kiosk_title({ event: nameInText(event.name) })}</title>
  <noscript><meta http-equiv="refresh" content="3" /></noscript>
</svelte:head>

<div class="kiosk feature">
  {#if card}
    {#key card.number}
      <svg
        viewBox="0 0 {card.qr.side} {card.qr.side}"
        shape-rendering="crispEdges"
        role="img"
        aria-label={m.kiosk_qr_code({ number: card.number })}
      >
        <path d={card.qr.path} />
      </svg>
    {/key}
  {/if}
  <div class="stack words" aria-live="polite">
    <h1><Name name={event.name} /></h1>
    {#if card}
      <p class="display amount">{card.amount}</p>
      <p class="muted">{m.kiosk_scan({ address: `${page.url.host}/r` })}</p>
      <p class="code">{card.code}</p>
    {:else}
      <p class="display amount">{NO_CODE[event.state]}</p>
      {#if event.state === 'not_started' && event.startsAt}
        {@const { startsAt } = event}
        <p class="muted">
          <Message of={m.kiosk_first_code}>
            {#snippet time()}<Time value={startsAt} />{/snippet}
          </Message>
        </p>
      {/if}
    {/if}
    {#if offline}
      <Notice tone="warning">{m.kiosk_offline()}</Notice>
    {/if}
    <!-- There is no link back to the event, whose page lists every code. -->
    {#if card && !card.isLast}
      <div class="row">
        <Button
          href={withParams(page.url, { first: String(card.number + 1) })}
          variant="secondary"
          size="small"
          data-sveltekit-replacestate
        >
          {m.kiosk_next()}
        </Button>
      </div>
    {/if}
  </div>
</div>

<style>
  :global(.site:has(.kiosk) > :is(header, footer)) {
    display: none;
  }
  .kiosk {
    position: fixed;
    inset: 0;
    display: flex;
    flex-wrap: wrap;
    place-content: safe center;
    align-items: center;
    gap: 5vmin 7vmin;
    padding: 5vmin;
    overflow: auto;
  }
  svg {
    width: min(78vmin, 100%);
    border-radius: var(--radius);
    background: white;
    animation: arrive 0.35s;
  }
  .words {
    --gap: var(--space-4);
    flex: 0 1 30rem;
    min-width: 0;
  }
  h1 {
    font-size: clamp(1.25rem, 4vmin, 2.5rem);
  }
  .amount {
    color: var(--gold);
    font-size: clamp(2.25rem, 9vmin, 5rem);
  }
  .code {
    font: 700 clamp(1.5rem, 4.6vmin, 2.5rem) var(--font-code);
  }
  @keyframes arrive {
    from {
      scale: 0.85;
    }
  }
</style>
