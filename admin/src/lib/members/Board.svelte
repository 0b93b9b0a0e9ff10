<script lang="ts">
  import { page } from '$app/state';
  import { Message } from '#lib/ui/index.ts';
  import * as m from '#shared/i18n/messages.ts';
  import { formatNumber } from '#shared/i18n/numbers.ts';
  import { Avatar, Badge, Name } from '../ui/index.ts';
  import type { BoardEntry } from './types.ts';

  let { entries, label }: { entries: BoardEntry[]; label: string } = $props();

  const most = $derived(entries[0]?.points ?? 1);
</script>

<ol class="plain-list" aria-label={label}>
  {#each entries as { rank, name, profileId, points, tips } (profileId)}
    <li>
      <span class={['rank display', { first: rank === 1, podium: rank <= 3 }]}>{rank}</span>
      <Avatar {name} />
      <span class="who">
        <span class="name">
          <a href="/members/{profileId}"><Name {name} /></a>
          {#if profileId === page.data.account?.profileId}<Badge tone="accent">
              {m.common_you()}
            </Badge>{/if}
        </span>
        <span class="muted">{m.board_tips({ count: tips })}</span>
      </span>
      <span class="bar"><span style:width="{(100 * points) / most}%"></span></span>
      <span class="points number display">
        <Message of={m.board_points} inputs={{ points: formatNumber(points) }}>
          {#snippet unseen(text)}<span class="visually-hidden">{text}</span>{/snippet}
        </Message>
      </span>
    </li>
  {/each}
</ol>

<style>
  ol {
    container-type: inline-size;
    margin-block: calc(-1 * var(--space-3));
  }
  li {
    position: relative;
    display: flex;
    align-items: center;
    gap: var(--space-3);
    padding-block: var(--space-3);
  }
  li + li {
    border-top: 1px solid var(--line);
  }
  .rank {
    display: grid;
    flex: none;
    place-items: center;
    min-width: 2rem;
    height: 2rem;
    border-radius: var(--radius-full);
    color: var(--muted);
  }
  .podium {
    box-shadow: inset 0 0 0 2px var(--gold);
    color: var(--text);
  }
  .first {
    background: var(--gold);
    color: var(--plum);
  }
  .who {
    display: grid;
    flex: 1;
    min-width: 0;
    line-height: 1.3;
  }
  .name {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    min-width: 0;
  }
  .muted {
    font-size: var(--text-xs);
  }
  a {
    overflow: hidden;
    color: var(--text);
    font-weight: 650;
    text-decoration: none;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  /* The whole row is the link's target. */
  a::after {
    content: '';
    position: absolute;
    inset: 0;
  }
  a:hover {
    color: var(--accent);
  }
  .bar {
    display: none;
    flex: 1.2;
  }
  .bar span {
    display: block;
    min-width: 0.5rem;
    height: 0.5rem;
    border-radius: var(--radius-full);
    background: var(--gold);
  }
  .points {
    font-size: var(--text-lg);
  }
  @container (width > 36rem) {
    .bar {
      display: block;
    }
    .points {
      min-width: 4.5rem;
    }
  }
</style>
