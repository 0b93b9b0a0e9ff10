<script lang="ts">
  import Board from '#lib/members/Board.svelte';
  import type { BoardEntry } from '#lib/members/types.ts';
  import { appHref } from '#platforms/farcaster/mini-app/places.ts';
  import { Card, EmptyState, Tabs } from '#lib/ui/index.ts';
  import * as m from '#shared/i18n/messages.ts';

  interface Props {
    entries: BoardEntry[];
    period: string;
    /** As a part of another page. */
    isBrief?: boolean;
  }

  let { entries, period, isBrief = false }: Props = $props();

  const title = $derived(
    period === 'all' ? m.board_most_thanked_ever() : m.board_most_thanked_this_week(),
  );
</script>

{#if !isBrief}
  <h1>{title}</h1>
  <Tabs
    label={m.board_period()}
    items={[
      { label: m.period_week(), href: appHref('leaderboard'), current: period === 'week' },
      { label: m.period_all(), href: appHref('leaderboard?period=all'), current: period === 'all' },
    ]}
  />
{/if}
<Card title={isBrief ? title : undefined}>
  {#if entries.length > 0}
    <Board {entries} label={title} />
  {:else}
    <EmptyState title={m.common_no_tips()}>{m.common_no_tips_text()}</EmptyState>
  {/if}
</Card>
