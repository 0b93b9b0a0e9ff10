<!-- @component What a browser shows, where no Farcaster client can say who the visitor is. -->
<script lang="ts">
  import { page } from '$app/state';
  import { shareUrl } from '#platforms/farcaster/api/compose-url.ts';
  import { appHref } from '#platforms/farcaster/mini-app/places.ts';
  import { Button, Card } from '#lib/ui/index.ts';
  import type { AppView } from '#platforms/farcaster/mini-app/view.ts';

  let { view, route }: { view: AppView; route: string } = $props();

  const href = $derived(shareUrl(page.url.origin + appHref(route)));
</script>

<Card feature>
  <h1>{view.title}</h1>
  {#if view.text && !route.startsWith('leaderboard')}<p>{view.text}</p>{/if}
  <p class="muted small">
    This is a Farcaster Mini App. Open it from a cast, and you are signed in at once.
  </p>
  <Button {href}>Open in Farcaster</Button>
</Card>
<nav class="row" aria-label="Without Farcaster">
  <Button variant="secondary" size="small" href="/settings">My points</Button>
  <Button variant="secondary" size="small" href="/r">Redeem a code</Button>
  <Button variant="secondary" size="small" href="/claim">Claim</Button>
</nav>
