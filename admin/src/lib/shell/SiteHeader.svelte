<script lang="ts">
  import { nameInText } from '#shared/wording/names.ts';
  import { page } from '$app/state';
  import * as m from '#shared/i18n/messages.ts';
  import { Avatar, Button, Mark } from '../ui/index.ts';
  import { signInPath } from '../urls.ts';
  import ThemeToggle from './ThemeToggle.svelte';

  let { playgroundUrl }: { playgroundUrl?: string } = $props();

  const { account, settings } = $derived(page.data);
  const links = $derived([
    { label: m.board_title(), href: '/leaderboard' },
    { label: m.claim_label(), href: '/claim' },
    ...(account ? [{ label: m.shell_settings(), href: '/settings' }] : []),
    ...(account?.isAffiliate ? [{ label: m.shell_affiliates(), href: '/affiliates' }] : []),
    ...(account?.isAdmin ? [{ label: m.shell_admin(), href: '/admin' }] : []),
  ]);
  const isAt = (href: string): boolean => `${page.url.pathname}/`.startsWith(`${href}/`);
</script>

<header>
  <a class="brand display" href="/"><Mark /><span>{settings.communityName}</span></a>
  <nav aria-label={m.shell_navigation()}>
    {#each links as { label, href } (href)}
      <a {href} aria-current={isAt(href) ? 'page' : undefined}>{label}</a>
    {/each}
    {#if playgroundUrl}<a href={playgroundUrl} data-sveltekit-reload>{m.shell_playground()}</a>{/if}
  </nav>
  <div class="tools">
    <ThemeToggle />
    {#if account}
      <a
        class="me"
        href="/settings"
        aria-label={m.shell_signed_in_as({ name: nameInText(account.name) })}
      >
        <Avatar name={account.name} />
      </a>
    {:else if !isAt('/sign-in')}
      <Button href={page.url.pathname === '/' ? '/sign-in' : signInPath(page.url)} size="small">
        {m.sign_in_label()}
      </Button>
    {/if}
  </div>
</header>

<style>
  header {
    display: grid;
    grid-template-columns: minmax(0, auto) 1fr auto;
    align-items: center;
    gap: var(--space-2) var(--space-6);
    padding-block: var(--space-4);
  }
  a {
    color: var(--text);
    text-decoration: none;
  }
  .brand {
    display: flex;
    align-items: center;
    gap: 0.625rem;
    font-size: 1.625rem;
    line-height: 1.4;
  }
  .brand span {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  nav,
  .tools,
  .me {
    display: flex;
    align-items: center;
    gap: var(--space-2);
  }
  nav {
    flex-wrap: wrap;
    gap: 0 var(--space-5);
  }
  nav a {
    padding: var(--space-2) 0;
    color: var(--muted);
    font-size: 1rem;
    font-weight: 600;
  }
  nav a:hover,
  nav a[aria-current] {
    color: var(--text);
  }
  nav a[aria-current] {
    text-decoration: underline 3px var(--gold);
    text-underline-offset: 0.5em;
  }
  @media (width < 46rem) {
    header {
      grid-template-columns: minmax(0, 1fr) auto;
      padding-bottom: 0;
    }
    nav {
      grid-area: 2 / 1 / 3 / 3;
    }
  }
</style>
