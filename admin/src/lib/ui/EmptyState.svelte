<script lang="ts">
  import type { Snippet } from 'svelte';
  import Mark from './Mark.svelte';

  let { title, children }: { title: string; children?: Snippet } = $props();
</script>

<div class="empty">
  <Mark size={2.5} />
  <p class="display">{title}</p>
  {#if children}<div class="muted small">{@render children()}</div>{/if}
</div>

<style>
  .empty {
    display: grid;
    justify-items: center;
    gap: var(--space-3);
    padding: var(--space-7) var(--space-4);
    text-align: center;
  }
  .display {
    font-size: var(--text-lg);
  }
  .muted {
    max-width: 44ch;
  }
</style>
