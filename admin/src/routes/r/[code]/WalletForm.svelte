<!-- @component Takes an address, pasted or from a wallet in the browser. Nothing has to be signed. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { Button, Field, Form, Icon, Notice } from '#lib/ui/index.ts';
  import {
    describeWalletError,
    requestAddress,
    watchWallets,
    type BrowserWallet,
  } from '#lib/wallet/browser-wallets.ts';

  let { address, button }: { address?: string; button: string } = $props();

  let wallets = $state.raw<BrowserWallet[]>([]);
  let problem = $state<string>();
  onMount(() => watchWallets((found) => (wallets = found)));

  async function connect(wallet: BrowserWallet, { form }: HTMLButtonElement): Promise<void> {
    problem = undefined;
    try {
      const field = form?.elements.namedItem('address') as HTMLInputElement;
      field.value = await requestAddress(wallet);
    } catch (error) {
      problem = describeWalletError(error);
    }
  }
</script>

<Form class="stack" style="--gap: var(--space-4)">
  {#each wallets as wallet (wallet.id)}
    <Button
      type="button"
      variant="secondary"
      onclick={(event: Event) => connect(wallet, event.currentTarget as HTMLButtonElement)}
    >
      <Icon name="wallet" /> Connect {wallet.name}
    </Button>
  {/each}
  {#if problem}<Notice tone="danger">{problem}</Notice>{/if}
  <Field
    label="Wallet address"
    name="address"
    value={address}
    placeholder="0x…"
    hint="Copy it from your wallet app. You pay no fee and sign nothing."
    autocomplete="off"
    autocapitalize="none"
    spellcheck={false}
    required
  />
  <Button>{button}</Button>
</Form>
