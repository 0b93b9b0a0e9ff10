<script lang="ts">
  import Allowance from '#lib/members/Allowance.svelte';
  import StandingStats from '#lib/members/StandingStats.svelte';
  import { Avatar, Button, Card, Notice, PageHeader } from '#lib/ui/index.ts';
  import type { PageProps } from './$types';
  import AffiliateApplication from './AffiliateApplication.svelte';
  import History from './History.svelte';
  import LinkedAccounts from './LinkedAccounts.svelte';
  import Visibility from './Visibility.svelte';

  let { data }: PageProps = $props();

  const { account, settings } = $derived(data);
</script>

<PageHeader title={account.name} eyebrow="Your settings">
  {#snippet lead()}<Avatar name={account.name} size={4.5} />{/snippet}
  {#snippet actions()}
    {#if !account.hidden && !account.blocked}
      <Button href="/members/{account.profileId}" variant="secondary" size="small">
        Your public profile
      </Button>
    {/if}
  {/snippet}
</PageHeader>

{#if account.blocked}
  <Notice tone="danger">An admin has blocked this account, so it cannot give or get tips.</Notice>
{/if}

<div class="sections">
  <Allowance allowance={data.allowance} period={settings.tippingPeriod}>
    It comes with a chat account, so <a href="#accounts">link the one that you tip from</a>.
  </Allowance>
  <Card title="Your points"><StandingStats standing={data.standing} /></Card>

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
