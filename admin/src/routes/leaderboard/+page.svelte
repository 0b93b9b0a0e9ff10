<script lang="ts">
  import { page } from '$app/state';
  import type { ComponentProps } from 'svelte';
  import Board from '#lib/members/Board.svelte';
  import { CHAT_PLATFORMS } from '#shared/platforms/names.generated.ts';
  import { PLATFORM_NAMES } from '#lib/platforms.ts';
  import { Card, EmptyState, PageHeader, Pagination, Tabs } from '#lib/ui/index.ts';
  import { withParams } from '#lib/urls.ts';
  import type { PageProps } from './$types';

  type Choice = [value: string, label: string];

  const PERIODS: Record<string, string> = {
    week: 'This week',
    month: 'This month',
    all: 'All time',
  };
  const SIDES = { received: 'Received', given: 'Given' };
  const PLATFORMS = CHAT_PLATFORMS.map((name): Choice => [name, PLATFORM_NAMES[name]]);

  let { data }: PageProps = $props();

  const { filters, board, settings } = $derived(data);
  const values = $derived([...new Set(settings.values)].map((name): Choice => [name, `#${name}`]));
  const heading = $derived(
    [
      filters.side === 'given' ? 'Most generous' : 'Most thanked',
      filters.value && `for #${filters.value}`,
      filters.platform && `on ${new Map(PLATFORMS).get(filters.platform)}`,
      filters.period === 'all' ? 'of all time' : PERIODS[filters.period]?.toLowerCase(),
    ]
      .filter(Boolean)
      .join(' '),
  );

  function links(
    parameter: string,
    chosen: string | undefined,
    choices: Choice[],
  ): ComponentProps<typeof Tabs>['items'] {
    return choices.map(([value, label]) => ({
      label,
      href: withParams(page.url, { [parameter]: value, cursor: null }),
      current: value === (chosen ?? ''),
    }));
  }
</script>

<PageHeader
  title="Leaderboard"
  description="The people who make {settings.communityName} what it is."
/>

<div class="layout">
  <div class="filters stack">
    <div class="row">
      <Tabs label="Period" items={links('period', filters.period, Object.entries(PERIODS))} />
      <Tabs label="Direction" items={links('by', filters.side, Object.entries(SIDES))} />
    </div>
    {#if values.length > 0}
      <Tabs
        label="Value"
        variant="chips"
        items={links('value', filters.value, [['', 'Any value'], ...values])}
      />
    {/if}
    <Tabs
      label="Platform"
      variant="chips"
      items={links('platform', filters.platform, [['', 'Anywhere'], ...PLATFORMS])}
    />
  </div>

  <Card title={heading}>
    {#if board.entries.length > 0}
      <Board entries={board.entries} label={heading} />
    {:else}
      <EmptyState title="Nobody is on this board yet">
        One tip would put someone on top. <a href="/#how">See how to tip</a>.
      </EmptyState>
    {/if}
    <Pagination
      previous={filters.cursor && withParams(page.url, { cursor: null })}
      previousLabel="Back to the top"
      next={board.nextCursor && withParams(page.url, { cursor: board.nextCursor })}
    />
  </Card>
</div>

<style>
  .layout {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-items: start;
    gap: var(--space-5) var(--space-7);
  }
  .filters {
    --gap: var(--space-3);
  }
  @media (width >= 60rem) {
    .layout {
      grid-template-columns: 20rem minmax(0, 1fr);
    }
    .filters {
      --gap: var(--space-5);
      position: sticky;
      top: var(--space-5);
    }
  }
</style>
