<script lang="ts">
  import type { Snippet } from 'svelte';
  import { toneStyle, type Tone } from './tone.ts';

  let {
    tone = 'info',
    title,
    children,
  }: { tone?: Tone; title?: string; children: Snippet } = $props();
</script>

<div class="small" role={tone === 'danger' ? 'alert' : 'status'} style={toneStyle(tone)}>
  {#if title}<strong>{title}</strong>{/if}
  {@render children()}
</div>

<style>
  div {
    padding: var(--space-3) var(--space-4);
    border-radius: var(--radius-sm);
    font-weight: 500;
  }
  strong {
    display: block;
  }
  div :global(a) {
    color: inherit;
    font-weight: 700;
  }
</style>
