<script lang="ts">
  import ClaimWidget from '#lib/claims/ClaimWidget.svelte';
  import { fetchOffer } from '#lib/claims/claiming.ts';
  import type { AppAccount } from '#lib/mini-app/client.ts';
  import { Card, EmptyState, Notice } from '#lib/ui/index.ts';
  import type { Provider } from '#lib/wallet/browser-wallets.ts';
  import { shortHex } from '#shared/chain/short-hex.ts';
  import * as m from '#shared/i18n/messages.ts';

  let { account, provider }: { account: AppAccount; provider: Provider | undefined } = $props();

  const wallets = $derived(provider ? [{ id: 'client', name: m.wallet_unnamed(), provider }] : []);
  const offers = $derived(Promise.all(account.wallets.map((wallet) => fetchOffer(wallet))));
</script>

<h1>{m.claim_title()}</h1>
{#await offers}
  <p class="muted" role="status">{m.claim_reading()}</p>
{:then found}
  {#each found.filter(({ leaf }, place) => leaf || place === 0) as offer (offer.wallet)}
    <Card title={m.claim_wallet({ wallet: shortHex(offer.wallet) })}>
      <ClaimWidget {offer} {wallets} />
    </Card>
  {:else}
    <Card>
      <EmptyState title={m.app_no_wallet()}>
        {m.app_no_wallet_text()}
      </EmptyState>
    </Card>
  {/each}
{:catch error}
  <Notice tone="warning">{error.message}</Notice>
{/await}
{#if account.pointsForNextEpoch > 0}
  <p class="muted small">
    {m.app_points_waiting({ count: account.pointsForNextEpoch })}
  </p>
{/if}
