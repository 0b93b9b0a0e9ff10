<!-- @component Takes a thead and a tbody, and scrolls sideways when it must. Give figures `class="number"`. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  let { caption, children }: { caption: string; children: Snippet } = $props();
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (a keyboard can scroll only what it can focus) -->
<div role="group" aria-label={caption} tabindex="0">
  <table>
    <caption class="visually-hidden">{caption}</caption>
    {@render children()}
  </table>
</div>

<style>
  div {
    position: relative;
    overflow-x: auto;
  }
  table {
    width: 100%;
    border-collapse: collapse;
    font-size: var(--text-sm);
  }
  table :global(:where(th, td)) {
    padding: var(--space-3);
  }
  table :global(:where(th:not(.number))) {
    text-align: left;
  }
  table :global(:where(th, td):first-child) {
    padding-left: 0;
  }
  table :global(:where(th, td):last-child) {
    padding-right: 0;
  }
  table :global(thead th) {
    padding-top: 0;
    color: var(--muted);
    font-size: var(--text-xs);
    font-weight: 650;
    white-space: nowrap;
  }
  table :global(tbody tr) {
    border-top: 1px solid var(--line);
  }
</style>
