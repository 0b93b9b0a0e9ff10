<script lang="ts">
  import { formatNumber } from '#lib/format.ts';
  import { Card, Time } from '#lib/ui/index.ts';
  import type { Allowance } from '#shared/messages/outcome.ts';

  let { allowance, period }: { allowance: Allowance; period: string } = $props();

  const { total, remaining, resetsAt } = $derived(allowance);
</script>

<Card title="Left to give" feature>
  {#if total > 0}
    <div class="stack">
      <p><span class="display">{formatNumber(remaining)}</span> of {formatNumber(total)}</p>
      <div class="meter"><div style:width="{(100 * remaining) / total}%"></div></div>
      <p class="muted small">Refills <Time value={resetsAt} format="weekday" /></p>
    </div>
  {:else}
    <p class="muted">
      You have no allowance this {period}. It comes with a chat account, so
      <a href="#accounts">link the one that you tip from</a>.
    </p>
  {/if}
</Card>

<style>
  .stack {
    --gap: var(--space-3);
    margin-top: calc(-1 * var(--space-3));
  }
  .display {
    color: var(--gold);
    font-size: var(--text-3xl);
  }
  .meter,
  .meter div {
    height: 0.625rem;
    border-radius: var(--radius-full);
    background: var(--plum-raised);
  }
  .meter div {
    background: var(--gold);
  }
</style>
