<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    title?: string;
    description?: string;
    id?: string;
    /** Plum, for the one thing on a page that matters most. */
    feature?: boolean;
    actions?: Snippet;
    children?: Snippet;
  }

  let { title, description, id, feature = false, actions, children }: Props = $props();
</script>

<section {id} class={['card', 'stack', { feature }]} aria-label={title}>
  {#if title}
    <header class="row">
      <div>
        <h2>{title}</h2>
        {#if description}<p class="muted small">{description}</p>{/if}
      </div>
      {#if actions}<div class="row">{@render actions()}</div>{/if}
    </header>
  {/if}
  {@render children?.()}
</section>

<style>
  .card {
    min-width: 0;
    padding: clamp(1.125rem, 3vw, 1.75rem);
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--surface);
    scroll-margin-top: var(--space-5);
  }
  header {
    align-items: start;
    justify-content: space-between;
  }
  header > :first-child {
    flex: 1 1 12rem;
    min-width: 0;
  }
  p {
    max-width: 62ch;
    margin-top: var(--space-2);
  }
</style>
