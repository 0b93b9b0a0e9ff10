<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import { Icon } from '../ui/index.ts';
  import { toneStyle, type Tone } from '../ui/tone.ts';

  let { name, tone = 'neutral' }: ComponentProps<typeof Icon> & { tone?: Tone } = $props();
</script>

<span style={toneStyle(tone)}><Icon {name} /></span>

<style>
  span {
    display: grid;
    flex: none;
    place-items: center;
    width: 2.5rem;
    height: 2.5rem;
    border-radius: var(--radius-sm);
  }
</style>
