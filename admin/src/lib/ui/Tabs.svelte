<!-- @component Links of which one is current: a page's sections, or the choices of a filter. -->
<script lang="ts">
  interface Props {
    label: string;
    items: { label: string; href: string; current: boolean }[];
    variant?: 'segments' | 'chips' | 'underline';
  }

  let { label, items, variant = 'segments' }: Props = $props();
</script>

<nav aria-label={label} class={variant} data-sveltekit-reset="false">
  {#each items as item (item.href)}
    <a href={item.href} aria-current={item.current ? 'page' : undefined}>{item.label}</a>
  {/each}
</nav>

<style>
  nav {
    display: flex;
    max-width: 100%;
  }
  a {
    padding: 0.4375rem var(--space-4);
    border-radius: var(--radius-full);
    color: var(--muted);
    font-size: var(--text-sm);
    font-weight: 600;
    text-decoration: none;
    white-space: nowrap;
  }
  a:hover,
  a[aria-current] {
    color: var(--text);
  }
  .segments,
  .underline {
    overflow-x: auto;
  }
  :is(.segments, .underline) a {
    outline-offset: -2px;
  }
  .segments {
    width: fit-content;
    padding: var(--space-1);
    border-radius: var(--radius-full);
    background: var(--sunken);
  }
  .segments a[aria-current] {
    background: var(--primary);
    color: var(--on-primary);
  }
  .chips {
    flex-wrap: wrap;
    gap: var(--space-2);
  }
  .chips a {
    padding: 0.3125rem var(--space-3);
    border: 1px solid var(--line);
  }
  .chips a[aria-current] {
    border-color: var(--accent);
    background: var(--accent-soft);
    color: var(--accent);
  }
  .underline {
    gap: var(--space-5);
    box-shadow: inset 0 -1px var(--line);
  }
  .underline a {
    padding: var(--space-3) 0;
    border-radius: 0;
  }
  .underline a[aria-current] {
    box-shadow: inset 0 -3px var(--accent);
  }
</style>
