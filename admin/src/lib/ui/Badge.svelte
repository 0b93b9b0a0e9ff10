<script lang="ts">
  import type { Snippet } from 'svelte';
  import { toneStyle, type Tone } from './tone.ts';

  let { tone = 'neutral', children }: { tone?: Tone; children: Snippet } = $props();
</script>

<span style={toneStyle(tone)}>{@render children()}</span>

<style>
  span {
    display: inline-block;
    padding: 0.125rem 0.625rem;
    border-radius: var(--radius-full);
    font-size: var(--text-xs);
    font-weight: 650;
    white-space: nowrap;
  }
</style>
