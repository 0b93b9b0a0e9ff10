<!-- @component A button for each wallet in the browser, which asks it for its address and nothing more. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import * as m from '#shared/i18n/messages.ts';
  import { Button, Icon, Notice } from '../ui/index.ts';
  import {
    describeWalletError,
    requestAddress,
    watchWallets,
    type BrowserWallet,
  } from './browser-wallets.ts';

  let { onconnect }: { onconnect: (address: string) => unknown } = $props();

  let wallets = $state.raw<BrowserWallet[]>([]);
  let problem = $state<string>();

  onMount(() => watchWallets((found) => (wallets = found)));

  async function connect({ provider }: BrowserWallet): Promise<void> {
    problem = undefined;
    try {
      await onconnect(await requestAddress(provider));
    } catch (error) {
      problem = describeWalletError(error);
    }
  }
</script>

{#each wallets as wallet (wallet.id)}
  <Button type="button" variant="secondary" onclick={() => connect(wallet)}>
    <Icon name="wallet" />
    {m.wallet_connect({ wallet: wallet.name })}
  </Button>
{/each}
{#if problem}<Notice tone="danger">{problem}</Notice>{/if}
