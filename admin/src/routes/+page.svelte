<script lang="ts">
  import Board from '#lib/members/Board.svelte';
  import { Button, Card, EmptyState, Message } from '#lib/ui/index.ts';
  import * as m from '#shared/i18n/messages.ts';
  import type { PageProps } from './$types';
  import ChatExample from './ChatExample.svelte';
  import HowToTip from './HowToTip.svelte';
  import Values from './Values.svelte';

  let { data }: PageProps = $props();

  const { communityName, symbol, tippingPeriod, values } = $derived(data.settings);
  const title = $derived(m.home_title({ community: communityName }));
  const summary = $derived(m.home_summary({ period: tippingPeriod, symbol }));
</script>

<svelte:head>
  <title>{title}</title>
  <meta name="description" content={summary} />
  <meta property="og:title" content={title} />
  <meta property="og:description" content={summary} />
</svelte:head>

<div class="home stack">
  <section class="hero feature">
    <div class="stack">
      <h1>
        <Message of={m.home_heading}>
          {#snippet stress(text)}<em>{text}</em>{/snippet}
        </Message>
      </h1>
      <p class="muted">{summary}</p>
      <div class="row">
        <Button href="/leaderboard">{m.home_see_leaderboard()}</Button>
        <Button href="/settings" variant="secondary">{m.home_your_allowance()}</Button>
      </div>
    </div>
    <ChatExample settings={data.settings} />
  </section>

  <HowToTip settings={data.settings} />

  <div class="grid community">
    {#if values.length > 0}<Values settings={data.settings} />{/if}
    <Card title={m.board_most_thanked_this_week()}>
      {#snippet actions()}
        <Button href="/leaderboard" variant="secondary" size="small">
          {m.home_see_everyone()}
        </Button>
      {/snippet}
      {#if data.top.length > 0}
        <Board entries={data.top} label={m.board_most_thanked_this_week()} />
      {:else}
        <EmptyState title={m.home_board_empty()}>
          {m.home_board_empty_text()}
        </EmptyState>
      {/if}
    </Card>
  </div>
</div>

<style>
  .home {
    --gap: var(--space-8);
    margin-top: calc(-1 * var(--space-3));
  }
  .hero {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(22rem, 100%), 1fr));
    align-items: center;
    gap: var(--space-7);
    padding: clamp(2rem, 6vw, 4.5rem) clamp(1.25rem, 5vw, 4rem);
    border-radius: 2.5rem 2.5rem 2.5rem 0.625rem;
  }
  h1 {
    font-size: clamp(2.75rem, 1.7rem + 4.2vw, 4.75rem);
    line-height: 1;
    letter-spacing: -0.035em;
  }
  em {
    color: var(--gold);
    font-style: normal;
  }
  .hero p {
    max-width: 34ch;
    font-size: var(--text-lg);
  }
  .community {
    --min: 22rem;
    --gap: var(--space-7);
    align-items: center;
  }
</style>
