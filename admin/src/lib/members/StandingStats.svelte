<script lang="ts">
  import * as m from '#shared/i18n/messages.ts';
  import { formatNumber } from '#shared/i18n/numbers.ts';
  import { Stat } from '../ui/index.ts';
  import type { Standing } from './types.ts';

  let { standing }: { standing: Standing } = $props();

  const ranked = (rank: number | null): string =>
    rank ? m.points_rank({ rank: formatNumber(rank) }) : m.points_not_ranked();
</script>

<div class="grid">
  <Stat label={m.points_received()} value={standing.received} note={ranked(standing.rank)} />
  <Stat
    label={m.period_week()}
    value={standing.receivedThisWeek}
    note={ranked(standing.rankThisWeek)}
  />
  <Stat label={m.points_given()} value={standing.given} note={m.period_all()} />
</div>

<style>
  .grid {
    --min: 5.5rem;
    --gap: var(--space-4);
  }
</style>
