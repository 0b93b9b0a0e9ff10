<script lang="ts">
  import { page } from '$app/state';
  import Allowance from '#lib/members/Allowance.svelte';
  import StandingStats from '#lib/members/StandingStats.svelte';
  import type { AppAccount } from '#lib/mini-app/client.ts';
  import { appHref } from '#platforms/farcaster/mini-app/places.ts';
  import { Button, Card, Message, Name } from '#lib/ui/index.ts';
  import * as m from '#shared/i18n/messages.ts';

  let { account }: { account: AppAccount } = $props();
</script>

<h1>
  <Message of={m.app_hello}>
    {#snippet name()}<Name name={account.name} />{/snippet}
  </Message>
</h1>
<Allowance allowance={account.allowance} period={page.data.settings.tippingPeriod}>
  <Message of={m.app_no_allowance}>
    {#snippet link(text)}<a href={appHref('eligibility')}>{text}</a>{/snippet}
  </Message>
</Allowance>
{#if account.allowance.remaining > 0}<Button href={appHref('tip')}>
    {m.common_tip_someone()}
  </Button>{/if}
<Card><StandingStats standing={account.standing} /></Card>
