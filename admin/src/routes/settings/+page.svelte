<script lang="ts">
  import Allowance from '#lib/members/Allowance.svelte';
  import StandingStats from '#lib/members/StandingStats.svelte';
  import { Avatar, Button, Card, Message, Notice, PageHeader } from '#lib/ui/index.ts';
  import * as m from '#shared/i18n/messages.ts';
  import type { PageProps } from './$types';
  import AffiliateApplication from './AffiliateApplication.svelte';
  import History from './History.svelte';
  import LinkedAccounts from './LinkedAccounts.svelte';
  import Visibility from './Visibility.svelte';

  let { data }: PageProps = $props();

  const { account, settings } = $derived(data);
</script>

<PageHeader title={account.name} eyebrow={m.settings_title()}>
  {#snippet lead()}<Avatar name={account.name} size={4.5} />{/snippet}
  {#snippet actions()}
    {#if !account.hidden && !account.blocked}
      <Button href="/members/{account.profileId}" variant="secondary" size="small">
        {m.settings_profile()}
      </Button>
    {/if}
  {/snippet}
</PageHeader>

{#if account.blocked}
  <Notice tone="danger">{m.settings_blocked()}</Notice>
{/if}

<div class="sections">
  <Allowance allowance={data.allowance} period={settings.tippingPeriod}>
    <Message of={m.settings_no_allowance}>
      {#snippet link(text)}<a href="#accounts">{text}</a>{/snippet}
    </Message>
  </Allowance>
  <Card title={m.settings_points()}><StandingStats standing={data.standing} /></Card>

  <div class="stack">
    <LinkedAccounts linked={data.linked} farcasterLink={data.farcasterLink} {settings} />
    <Visibility hidden={account.hidden} />
  </div>
  <div class="stack">
    <History history={data.history} />
    <AffiliateApplication application={data.application} />
  </div>
</div>

<style>
  .sections {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-5);
  }
  @media (width >= 56rem) {
    .sections {
      grid-template-columns: minmax(0, 5fr) minmax(0, 6fr);
    }
  }
</style>
