<!-- @component One wallet's claim, sent through any EIP-1193 provider and followed until it is paid. -->
<script lang="ts">
  import { onDestroy } from 'svelte';
  import { Message } from '#lib/ui/index.ts';
  import { formatTokenAmount } from '#shared/amounts/token-amounts.ts';
  import type { Offer } from '#shared/claims/types.ts';
  import * as m from '#shared/i18n/messages.ts';
  import { Button, Notice, Stat } from '../ui/index.ts';
  import { describeWalletError, type BrowserWallet } from '../wallet/browser-wallets.ts';
  import { sendTransaction } from '../wallet/send-transaction.ts';
  import { fetchOffer, followClaim } from './claiming.ts';
  import Hex from './Hex.svelte';

  interface Props {
    offer: Offer;
    /** Whoever may send it. Undefined until they have been looked for. */
    wallets: BrowserWallet[] | undefined;
  }

  let { offer: given, wallets }: Props = $props();

  let offer = $derived(given);
  let busyWith = $state<string>();
  let hash = $state<string>();
  let paid = $state<bigint>();
  let problem = $state<string>();

  const leaving = new AbortController();
  onDestroy(() => leaving.abort());

  const tokens = (amount: bigint | string): string =>
    formatTokenAmount(amount, offer.distributor.token);

  async function claim({ id, provider }: BrowserWallet): Promise<void> {
    if (busyWith) return;
    busyWith = id;
    hash = paid = problem = undefined;
    try {
      // The page may be old, and a claim that somebody else has made would only waste gas.
      const before = (offer = await fetchOffer(offer.wallet));
      if (!before.transaction) return;
      const sent = (hash = await sendTransaction(provider, before.transaction));
      offer = await followClaim(provider, sent, before, leaving.signal);
      paid = BigInt(offer.claimed) - BigInt(before.claimed);
    } catch (error) {
      problem = describeWalletError(error);
    } finally {
      busyWith = undefined;
    }
  }
</script>

{#snippet transaction()}
  {#if hash}{@const value = hash}<Message of={m.claim_transaction}>
      {#snippet hash()}<Hex
          {value}
          kind="tx"
          explorerUrl={offer.distributor.explorerUrl}
        />{/snippet}
    </Message>{/if}
{/snippet}

<div class="stack" style="--gap: var(--space-4)">
  <div class="amounts grid">
    <Stat label={m.claim_ready()} value={tokens(offer.claimable)} />
    <Stat label={m.claim_so_far()} value={tokens(offer.claimed)} />
  </div>

  {#if offer.transaction && wallets?.length}
    <div class="row">
      {#each wallets as wallet (wallet.id)}
        <Button type="button" pending={busyWith === wallet.id} onclick={() => claim(wallet)}>
          {m.claim_with({ wallet: wallet.name })}
        </Button>
      {/each}
    </div>
  {/if}

  {#if problem}
    <Notice tone="danger">{problem} {@render transaction()}</Notice>
  {:else if paid}
    <Notice tone="success">
      {m.claim_arrived({ amount: tokens(paid) })}
      {@render transaction()}
    </Notice>
  {:else if busyWith}
    <Notice>
      {hash ? m.claim_sent() : m.claim_confirm()}
      {@render transaction()}
    </Notice>
  {:else if !offer.transaction}
    <p class="muted small">
      {offer.leaf ? m.claim_all_claimed({ epoch: offer.leaf.epoch }) : m.claim_never_paid()}
    </p>
  {:else if wallets?.length === 0}
    <Notice tone="neutral">
      {m.claim_no_wallet()}
    </Notice>
  {:else}
    <p class="muted small">
      <Message of={m.claim_fee}>
        {#snippet wallet()}<Hex value={offer.wallet} />{/snippet}
      </Message>
    </p>
  {/if}
</div>

<style>
  .amounts {
    --min: 12rem;
    overflow-wrap: anywhere;
  }
</style>
