<!-- @component What a browser shows, where no Farcaster client can say who the visitor is. -->
<script lang="ts">
  import { page } from '$app/state';
  import { shareUrl } from '#platforms/farcaster/api/client-url.ts';
  import { appHref } from '#platforms/farcaster/mini-app/places.ts';
  import { Button, Card } from '#lib/ui/index.ts';
  import type { AppView } from '#platforms/farcaster/mini-app/view.ts';
  import * as m from '#shared/i18n/messages.ts';

  let { view, route }: { view: AppView; route: string } = $props();

  const href = $derived(shareUrl(page.data.linkEnv, page.url.origin + appHref(route)));
</script>

<Card feature>
  <h1>{view.title}</h1>
  {#if view.text && !route.startsWith('leaderboard')}<p>{view.text}</p>{/if}
  <p class="muted small">
    {m.app_outside()}
  </p>
  <Button {href}>{m.common_open_in_farcaster()}</Button>
</Card>
<nav class="row" aria-label={m.app_outside_navigation()}>
  <Button variant="secondary" size="small" href="/settings">{m.app_my_points()}</Button>
  <Button variant="secondary" size="small" href="/r">{m.redeem_title()}</Button>
  <Button variant="secondary" size="small" href="/claim">{m.claim_label()}</Button>
</nav>
