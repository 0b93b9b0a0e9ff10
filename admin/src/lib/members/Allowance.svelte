<script lang="ts">
  import type { Snippet } from 'svelte';
  import { Message } from '#lib/ui/index.ts';
  import type { Allowance } from '#shared/messages/outcome.ts';
  import type { Settings } from '#shared/settings.ts';
  import * as m from '#shared/i18n/messages.ts';
  import { formatNumber } from '#shared/i18n/numbers.ts';
  import { Card, Time } from '../ui/index.ts';

  interface Props {
    allowance: Allowance;
    period: Settings['tippingPeriod'];
    /** How to get one, for somebody who has none. */
    children: Snippet;
  }

  let { allowance, period, children }: Props = $props();

  const { total, remaining, resetsAt } = $derived(allowance);
</script>

<Card title={m.allowance_title()} feature>
  {#if total > 0}
    <div class="stack">
      <p>
        <Message
          of={m.allowance_left}
          inputs={{ remaining: formatNumber(remaining), total: formatNumber(total) }}
        >
          {#snippet large(text)}<span class="display">{text}</span>{/snippet}
        </Message>
      </p>
      <div class="meter"><div style:width="{(100 * remaining) / total}%"></div></div>
      <p class="muted small">
        <Message of={m.allowance_refills}>
          {#snippet time()}<Time value={resetsAt} format="weekday" />{/snippet}
        </Message>
      </p>
    </div>
  {:else}
    <p class="muted">
      {m.allowance_none({ period })}
      {@render children()}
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
