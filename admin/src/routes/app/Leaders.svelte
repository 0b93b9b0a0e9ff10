<script lang="ts">
  import Board from '#lib/members/Board.svelte';
  import type { BoardEntry } from '#lib/members/types.ts';
  import { appHref } from '#platforms/farcaster/mini-app/places.ts';
  import { Card, EmptyState, Tabs } from '#lib/ui/index.ts';

  interface Props {
    entries: BoardEntry[];
    period: string;
    /** As a part of another page. */
    isBrief?: boolean;
  }

  let { entries, period, isBrief = false }: Props = $props();

  const title = $derived(`Most thanked ${period === 'all' ? 'of all time' : 'this week'}`);
</script>

{#if !isBrief}
  <h1>{title}</h1>
  <Tabs
    label="Period"
    items={[
      { label: 'This week', href: appHref('leaderboard'), current: period === 'week' },
      { label: 'All time', href: appHref('leaderboard?period=all'), current: period === 'all' },
    ]}
  />
{/if}
<Card title={isBrief ? title : undefined}>
  {#if entries.length > 0}
    <Board {entries} label={title} />
  {:else}
    <EmptyState title="No tips yet">Yours could be the first.</EmptyState>
  {/if}
</Card>
