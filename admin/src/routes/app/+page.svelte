<script lang="ts">
  import { beforeNavigate } from '$app/navigation';
  import { page } from '$app/state';
  import { onMount, tick } from 'svelte';
  import { Client, isEmbedded } from '#lib/mini-app/client.ts';
  import { APP_PATH, appHref, placeOf } from '#platforms/farcaster/mini-app/places.ts';
  import { Mark, Tabs } from '#lib/ui/index.ts';
  import type { AppPress } from '#platforms/farcaster/mini-app/view.ts';
  import * as m from '#shared/i18n/messages.ts';
  import type { PageProps } from './$types';
  import Claims from './Claims.svelte';
  import Home from './Home.svelte';
  import Leaders from './Leaders.svelte';
  import Notifications from './Notifications.svelte';
  import Outside from './Outside.svelte';
  import Screen from './Screen.svelte';
  import SignedIn from './SignedIn.svelte';

  const TABS = {
    home: m.common_home(),
    tip: m.app_tab_tip(),
    leaderboard: m.app_tab_leaders(),
    redeem: m.redeem_label(),
    claim: m.claim_label(),
  };

  let { data }: PageProps = $props();

  let client = $state.raw<Client>();

  const place = $derived(placeOf(data.route));
  const section = $derived(place === 'screen' ? data.route.split(/[/?]/)[0] : place);
  const insets = $derived(client?.context.client.safeAreaInsets);

  /** Both are only claims, which the server puts to a hub. */
  const cast = $derived.by((): AppPress['cast'] => {
    const hash = page.url.searchParams.get('castHash') ?? '';
    const fid = page.url.searchParams.get('castFid') ?? '';
    if (/^0x[0-9a-f]{40}$/i.test(hash) && /^[1-9]\d{0,8}$/.test(fid))
      return { hash, authorFid: Number(fid) };
    const from = client?.context.location;
    return from && 'cast' in from
      ? { hash: from.cast.hash, authorFid: from.cast.author.fid }
      : undefined;
  });

  async function start(): Promise<void> {
    client = await Client.connect(data.quickAuthOrigin);
    await tick();
    await client.sdk.actions.ready();
  }

  onMount(() => {
    if (isEmbedded()) void start();
  });

  // The router would draw any page of the site in this frame, whatever that page's own policy says.
  beforeNavigate(({ to, cancel }) => {
    if (!to || !isEmbedded() || to.route.id === APP_PATH) return;
    cancel();
    if (client) void client.sdk.actions.openUrl(to.url.href);
    else window.open(to.url.href, '_blank', 'noopener');
  });
</script>

<svelte:head>
  <title>{data.settings.communityName}</title>
  <meta name="fc:miniapp" content={JSON.stringify(data.embed)} />
</svelte:head>

<div
  class="app stack"
  style:padding-top="{insets?.top ?? 0}px"
  style:padding-bottom="{insets?.bottom ?? 0}px"
>
  <a class="brand display" href={client ? APP_PATH : '/'}>
    <Mark size={1.75} />{data.settings.communityName}
  </a>
  {#if client}
    {@const host = client}
    <Tabs
      label={m.app_navigation()}
      variant="underline"
      items={Object.entries(TABS).map(([route, label]) => ({
        label,
        href: appHref(route),
        current: route === section,
      }))}
    />
    {#key data}
      {#if place === 'leaderboard'}
        <Leaders entries={data.leaders} period={data.period} />
      {:else if place === 'screen'}
        <Screen {client} route={data.route} {cast} />
      {:else}
        <SignedIn {client}>
          {#snippet children(account)}
            {#if place === 'claim'}
              <Claims {account} provider={host.provider} />
            {:else}
              <Home {account} />
            {/if}
          {/snippet}
        </SignedIn>
      {/if}
    {/key}
    <Notifications {client} isShown={place === 'home'} />
  {:else}
    <Outside view={data.view} route={data.route} />
    <Leaders entries={data.leaders.slice(0, 5)} period={data.period} isBrief />
  {/if}
</div>

<style>
  .app {
    --gap: var(--space-4);
    width: min(32rem, 100%);
    margin-inline: auto;
  }
  .app :global(h1) {
    font-size: var(--text-xl);
    overflow-wrap: anywhere;
  }
  .brand {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    color: var(--text);
    font-size: var(--text-lg);
    text-decoration: none;
  }
</style>
