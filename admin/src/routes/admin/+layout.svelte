<script lang="ts">
  import { page } from '$app/state';
  import { SECTIONS } from '#lib/admin/sections.ts';
  import type { LayoutProps } from './$types';

  let { children }: LayoutProps = $props();

  const current = $derived(
    SECTIONS.findLast(({ href }) => `${page.url.pathname}/`.startsWith(`${href}/`)),
  );

  /** On a phone the sections are a strip that is wider than the screen. */
  function centre(link: HTMLElement): void {
    const strip = link.parentElement;
    strip?.scrollTo({ left: link.offsetLeft - (strip.clientWidth - link.clientWidth) / 2 });
  }
</script>

<div class="dashboard">
  <nav aria-label="Admin">
    {#each SECTIONS as section (section.href)}
      <a
        href={section.href}
        aria-current={section === current ? 'page' : undefined}
        {@attach section === current && centre}
      >
        {section.label}
      </a>
    {/each}
  </nav>
  <div class="stack">{@render children()}</div>
</div>

<style>
  .dashboard {
    /* A working page has smaller headings than a public one. */
    --text-3xl: clamp(1.875rem, 1.6rem + 1.2vw, 2.5rem);
    --text-2xl: clamp(1.625rem, 1.5rem + 0.6vw, 2rem);
    --text-xl: 1.3125rem;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-items: start;
    gap: var(--space-5) var(--space-6);
  }
  nav {
    position: relative;
    display: flex;
    gap: 0.125rem;
    margin-inline: calc(-1 * var(--gutter));
    padding-inline: var(--gutter);
    overflow-x: auto;
    scrollbar-width: none;
  }
  a {
    padding: var(--space-2) 0.875rem;
    border-radius: var(--radius-full);
    outline-offset: -3px;
    color: var(--muted);
    font-size: var(--text-sm);
    font-weight: 600;
    text-decoration: none;
    white-space: nowrap;
  }
  a:hover {
    background: var(--sunken);
    color: var(--text);
  }
  a[aria-current] {
    background: var(--primary);
    color: var(--on-primary);
  }
  @media (width >= 64rem) {
    .dashboard {
      grid-template-columns: 8.5rem minmax(0, 1fr);
    }
    nav {
      position: sticky;
      top: var(--space-5);
      flex-direction: column;
      margin: 0;
      padding: 0;
    }
  }
</style>
