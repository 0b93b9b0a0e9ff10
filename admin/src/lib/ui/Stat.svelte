<script lang="ts">
  import { formatNumber } from '#shared/i18n/numbers.ts';

  let { label, value, note }: { label: string; value: number | string; note?: string } = $props();
</script>

<dl>
  <dt class="muted small">{label}</dt>
  <dd class="display value">{typeof value === 'number' ? formatNumber(value) : value}</dd>
  {#if note}<dd class="muted small">{note}</dd>{/if}
</dl>

<style>
  dl {
    min-width: 0;
  }
  dt {
    font-weight: 600;
  }
  .value {
    margin: var(--space-1) 0;
    font-size: var(--text-2xl);
  }
</style>
