<!-- @component Each part's share of a whole. The words say everything, so the bars are decoration. -->
<script lang="ts">
  import { formatNumber } from '#shared/i18n/numbers.ts';

  let { parts, empty }: { parts: { label: string; value: number }[]; empty: string } = $props();

  const whole = $derived(parts.reduce((sum, { value }) => sum + value, 0));
</script>

{#if whole > 0}
  <ul class="plain-list stack small">
    {#each parts as { label, value }, at (at)}
      {@const percent = (100 * value) / whole}
      <li>
        <b><bdi>{label}</bdi></b>
        <span class="number">
          {formatNumber(value)} <span class="muted">· {Math.round(percent)}%</span>
        </span>
        <svg aria-hidden="true">
          <rect width="100%" height="100%" rx="4" fill="var(--sunken)" />
          <rect width="{percent}%" height="100%" rx="4" fill="var(--chart-{(at % 5) + 1})" />
        </svg>
      </li>
    {/each}
  </ul>
{:else}
  <p class="muted small">{empty}</p>
{/if}

<style>
  ul {
    --gap: var(--space-4);
  }
  li {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    gap: var(--space-1) var(--space-3);
  }
  svg {
    grid-column: 1 / -1;
    width: 100%;
    height: 0.5rem;
  }
</style>
