<!-- @component What a pause or a ceiling is holding back just now. -->
<script lang="ts">
  import { Notice, Time } from '#lib/ui/index.ts';
  import { HOLDS } from '#shared/ceilings/holds.ts';
  import type { Ceilings } from '#shared/ceilings/types.ts';
  import { countOf } from '#shared/i18n/numbers.ts';

  let { ceilings }: { ceilings: Ceilings } = $props();
</script>

{#if ceilings.pausedAt}
  <Notice tone="danger" title="Payouts and epochs are paused">
    Since <Time value={ceilings.pausedAt} />, with {countOf(
      ceilings.held[0]?.waiting ?? 0,
      'payout',
    )}
    waiting. Only the operator can end the pause, with <code>bren resume</code>.
  </Notice>
{:else}
  {#each ceilings.held as { problem, waiting } (problem)}
    <Notice tone="warning" title="{countOf(waiting, 'payout is', 'payouts are')} held">
      {HOLDS[problem]}
    </Notice>
  {/each}
{/if}
