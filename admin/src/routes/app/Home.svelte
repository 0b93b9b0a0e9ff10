<script lang="ts">
  import { page } from '$app/state';
  import Allowance from '#lib/members/Allowance.svelte';
  import StandingStats from '#lib/members/StandingStats.svelte';
  import type { AppAccount } from '#lib/mini-app/client.ts';
  import { appHref } from '#platforms/farcaster/mini-app/places.ts';
  import { Button, Card, Name } from '#lib/ui/index.ts';

  let { account }: { account: AppAccount } = $props();
</script>

<h1>Hello, <Name name={account.name} /></h1>
<Allowance allowance={account.allowance} period={page.data.settings.tippingPeriod}>
  You can still be tipped. <a href={appHref('eligibility')}>See what you need to give</a>.
</Allowance>
{#if account.allowance.remaining > 0}<Button href={appHref('tip')}>Tip someone</Button>{/if}
<Card><StandingStats standing={account.standing} /></Card>
