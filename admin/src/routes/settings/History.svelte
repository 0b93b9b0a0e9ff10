<script lang="ts">
  import { page } from '$app/state';
  import { formatNumber } from '#shared/i18n/numbers.ts';
  import IconTile from '#lib/members/IconTile.svelte';
  import Item from '#lib/members/Item.svelte';
  import type { HistoryEntry, Page, TipStatus } from '#lib/members/types.ts';
  import ValueBadge from '#lib/members/ValueBadge.svelte';
  import { PLATFORM_NAMES } from '#lib/platforms.ts';
  import { Badge, Card, EmptyState, Message, Name, Pagination, Time } from '#lib/ui/index.ts';
  import { withParams } from '#lib/urls.ts';
  import * as m from '#shared/i18n/messages.ts';

  const TONES = { received: 'success', given: 'neutral', award: 'warning' } as const;
  const STATES: Record<Exclude<TipStatus, 'paid'>, string> = {
    held: m.history_held(),
    returned: m.history_returned(),
    undone: m.history_undone(),
    voided: m.history_voided(),
  };

  let { history }: { history: Page<HistoryEntry> } = $props();

  const at = (cursor: string | null): string => `${withParams(page.url, { cursor })}#history`;
  const stands = (entry: HistoryEntry): boolean =>
    entry.kind === 'award' || entry.status === 'paid' || entry.status === 'held';
</script>

<Card title={m.history_title()} id="history">
  {#if history.entries.length > 0}
    <ul class="plain-list">
      {#each history.entries as entry (entry.key)}
        <Item>
          {#snippet lead()}<IconTile name={entry.kind} tone={TONES[entry.kind]} />{/snippet}
          {#if entry.kind === 'award'}
            <Message of={entry.amount > 0 ? m.history_award : m.history_correction}>
              {#snippet reason()}<b><bdi>{entry.reason}</bdi></b>{/snippet}
            </Message>
          {:else}
            <Message of={entry.kind === 'given' ? m.history_given : m.history_received}>
              {#snippet member()}
                {#if entry.profileId}
                  <a href="/members/{entry.profileId}"><Name name={entry.name} /></a>
                {:else}
                  <b><Name name={entry.name} /></b>
                {/if}
              {/snippet}
            </Message>
          {/if}
          {#snippet detail()}
            {#if entry.kind === 'award'}
              <Time value={entry.at} />
            {:else}
              <span><Time value={entry.at} /> · {PLATFORM_NAMES[entry.platform]}</span>
              {#if entry.value}<ValueBadge value={entry.value} />{/if}
              {#if entry.status !== 'paid'}<Badge>{STATES[entry.status]}</Badge>{/if}
            {/if}
          {/snippet}
          {#snippet end()}
            {@const gain = entry.kind !== 'given' && entry.amount > 0}
            <span class={['number display', { gain, void: !stands(entry) }]}>
              {gain ? '+' : ''}{formatNumber(entry.amount)}
            </span>
          {/snippet}
        </Item>
      {/each}
    </ul>
  {:else}
    <EmptyState title={m.common_no_tips()}>
      {m.history_empty_text()}
    </EmptyState>
  {/if}
  <Pagination
    label={m.history_pages()}
    previous={page.url.searchParams.has('cursor') ? at(null) : null}
    previousLabel={m.history_newest()}
    next={history.nextCursor && at(history.nextCursor)}
    nextLabel={m.history_older()}
  />
</Card>

<style>
  .number {
    font-size: var(--text-lg);
  }
  .gain {
    color: var(--success);
  }
  .void {
    color: var(--muted);
    text-decoration: line-through;
  }
</style>
