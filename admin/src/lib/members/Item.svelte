<!-- @component One row of a list: a picture, a line with a smaller one under it, and something at the end. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    lead: Snippet;
    children: Snippet;
    detail: Snippet;
    end?: Snippet;
  }

  let { lead, children, detail, end }: Props = $props();
</script>

<li>
  {@render lead()}
  <div class="words">
    <p>{@render children()}</p>
    <p class="detail row muted">{@render detail()}</p>
  </div>
  {@render end?.()}
</li>

<style>
  li {
    display: flex;
    align-items: center;
    gap: var(--space-3);
  }
  li:not(:first-child) {
    margin-top: var(--space-3);
    padding-top: var(--space-3);
    border-top: 1px solid var(--line);
  }
  .words {
    flex: 1;
    min-width: 0;
    font-size: 1rem;
    overflow-wrap: anywhere;
  }
  .words :global(:is(a, b)) {
    color: var(--text);
    font-weight: 650;
    text-decoration-color: var(--line-strong);
  }
  .detail {
    --gap: var(--space-1) var(--space-2);
    font-size: var(--text-xs);
  }
</style>
