<script lang="ts">
  import type { LayoutProps } from './$types';

  let { children }: LayoutProps = $props();
</script>

<div class="stack">{@render children()}</div>

<style>
  /* A working page has smaller headings than a public one. */
  div {
    --text-3xl: clamp(1.875rem, 1.6rem + 1.2vw, 2.5rem);
    --text-xl: 1.3125rem;
  }
</style>
