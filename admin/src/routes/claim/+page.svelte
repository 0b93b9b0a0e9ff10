<script lang="ts">
  import { onMount } from 'svelte';
  import ClaimWidget from '#lib/claims/ClaimWidget.svelte';
  import { Card, EmptyState, Message, Notice, PageHeader, Time } from '#lib/ui/index.ts';
  import { watchWallets, type BrowserWallet } from '#lib/wallet/browser-wallets.ts';
  import { shortHex } from '#shared/chain/short-hex.ts';
  import * as m from '#shared/i18n/messages.ts';
  import type { PageProps } from './$types';
  import LookUp from './LookUp.svelte';
  import NextEpoch from './NextEpoch.svelte';

  let { data }: PageProps = $props();

  let wallets = $state.raw<BrowserWallet[]>();
  onMount(() => watchWallets((found) => (wallets = found)));
</script>

<div class="page stack">
  <PageHeader title={m.claim_title()} description={m.claim_description()} />

  {#if data.isOpen}
    {#each data.entries as { wallet, offer, problem } (wallet)}
      <Card title={m.claim_wallet({ wallet: shortHex(wallet) })}>
        {#if offer}
          <ClaimWidget {offer} {wallets} />
        {:else}
          <Notice tone="warning">{problem}</Notice>
        {/if}
      </Card>
    {/each}

    {#if data.mine}<NextEpoch mine={data.mine} />{/if}
    <LookUp
      title={data.entries.length > 0 ? m.claim_check_another() : m.claim_check()}
      typed={data.typed}
      typo={data.typo}
    />

    <p class="muted small">
      {#if !data.mine}<Message of={m.claim_sign_in}>
          {#snippet link(text)}<a href="/sign-in?next=/claim">{text}</a>{/snippet}
        </Message>{/if}
      {#if data.epoch}
        {@const { number, wallets: size, publishedAt } = data.epoch}
        <Message of={m.claim_epoch_published} inputs={{ count: size, epoch: number }}>
          {#snippet date()}<Time value={publishedAt} format="date" />{/snippet}
          {#snippet link(text)}<a
              href="/api/v1/epochs/{number}/tree"
              download="epoch-{number}.json"
            >
              {text}
            </a>{/snippet}
        </Message>
      {:else}
        {m.claim_no_epoch()}
      {/if}
    </p>
  {:else}
    <Card>
      <EmptyState title={m.claim_closed()}>
        {m.claim_closed_text()}
      </EmptyState>
    </Card>
  {/if}
</div>

<style>
  .page {
    width: min(40rem, 100%);
    margin-inline: auto;
  }
</style>
