<script lang="ts">
  import { page } from '$app/state';
  import type { ComponentProps } from 'svelte';
  import Board from '#lib/members/Board.svelte';
  import { CHAT_PLATFORMS } from '#shared/platform-names.generated.ts';
  import { PLATFORM_NAMES } from '#lib/platforms.ts';
  import { Card, EmptyState, Message, PageHeader, Pagination, Tabs } from '#lib/ui/index.ts';
  import { withParams } from '#lib/urls.ts';
  import * as m from '#shared/i18n/messages.ts';
  import type { PageProps } from './$types';

  type Choice = [value: string, label: string];

  const PERIODS: Record<string, string> = {
    week: m.period_week(),
    month: m.period_month(),
    all: m.period_all(),
  };
  const SIDES = { received: m.points_received(), given: m.points_given() };
  const PLATFORMS = CHAT_PLATFORMS.map((name): Choice => [name, PLATFORM_NAMES[name]]);

  let { data }: PageProps = $props();

  const { filters, board, settings } = $derived(data);
  const values = $derived([...new Set(settings.values)].map((name): Choice => [name, `#${name}`]));
  const heading = $derived(
    m.board_heading({
      side: filters.side,
      period: filters.period,
      value: filters.value ?? '',
      platform: PLATFORMS.find(([name]) => name === filters.platform)?.[1] ?? '',
      narrowedBy: filters.value
        ? filters.platform
          ? 'both'
          : 'value'
        : filters.platform
          ? 'platform'
          : 'nothing',
    }),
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
  title={m.board_title()}
  description={m.board_description({ community: settings.communityName })}
/>

<div class="layout">
  <div class="filters stack">
    <div class="row">
      <Tabs
        label={m.board_period()}
        items={links('period', filters.period, Object.entries(PERIODS))}
      />
      <Tabs label={m.board_direction()} items={links('by', filters.side, Object.entries(SIDES))} />
    </div>
    {#if values.length > 0}
      <Tabs
        label={m.board_value()}
        variant="chips"
        items={links('value', filters.value, [['', m.board_any_value()], ...values])}
      />
    {/if}
    <Tabs
      label={m.board_platform()}
      variant="chips"
      items={links('platform', filters.platform, [['', m.board_anywhere()], ...PLATFORMS])}
    />
  </div>

  <Card title={heading}>
    {#if board.entries.length > 0}
      <Board entries={board.entries} label={heading} />
    {:else}
      <EmptyState title={m.board_empty()}>
        <Message of={m.board_empty_text}>
          {#snippet link(text)}<a href="/#how">{text}</a>{/snippet}
        </Message>
      </EmptyState>
    {/if}
    <Pagination
      previous={filters.cursor && withParams(page.url, { cursor: null })}
      previousLabel={m.board_first_page()}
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
