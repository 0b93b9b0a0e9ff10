<script lang="ts">
  import Board from '#lib/members/Board.svelte';
  import { Button, Card, EmptyState } from '#lib/ui/index.ts';
  import type { PageProps } from './$types';
  import ChatExample from './ChatExample.svelte';
  import HowToTip from './HowToTip.svelte';
  import Values from './Values.svelte';

  let { data }: PageProps = $props();

  const { communityName, symbol, tippingPeriod, values } = $derived(data.settings);
  const title = $derived(`${communityName}: say thanks, and make it count`);
  const summary = $derived(
    `Every ${tippingPeriod} you get $${symbol} to give away. When someone helps, tip them right there in the chat.`,
  );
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
      <h1>Say thanks, and make it <em>count.</em></h1>
      <p class="muted">{summary}</p>
      <div class="row">
        <Button href="/leaderboard">See the leaderboard</Button>
        <Button href="/settings" variant="secondary">Your allowance</Button>
      </div>
    </div>
    <ChatExample settings={data.settings} />
  </section>

  <HowToTip settings={data.settings} />

  <div class="grid community">
    {#if values.length > 0}<Values settings={data.settings} />{/if}
    <Card title="Most thanked this week">
      {#snippet actions()}
        <Button href="/leaderboard" variant="secondary" size="small">See everyone</Button>
      {/snippet}
      {#if data.top.length > 0}
        <Board entries={data.top} label="Most thanked this week" />
      {:else}
        <EmptyState title="The week is wide open">
          Nobody has been tipped yet. Who helped you lately?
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
