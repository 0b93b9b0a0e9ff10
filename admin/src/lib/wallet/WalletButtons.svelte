<!-- @component A button for each wallet in the browser. It posts a signed `message` and its `signature`. -->
<script lang="ts">
  import { onMount, tick } from 'svelte';
  import * as m from '#shared/i18n/messages.ts';
  import { Button, Form, Icon, Notice } from '../ui/index.ts';
  import {
    describeWalletError,
    signChallenge,
    watchWallets,
    type BrowserWallet,
    type SignedMessage,
  } from './browser-wallets.ts';

  let { purpose, action }: { purpose: 'sign-in' | 'link'; action: string } = $props();

  let wallets = $state.raw<BrowserWallet[]>();
  let waitingFor = $state<string>();
  let signed = $state<SignedMessage>();
  let problem = $state<string>();

  onMount(() => watchWallets((found) => (wallets = found)));

  async function sign(wallet: BrowserWallet, form: HTMLFormElement | null): Promise<void> {
    if (waitingFor === wallet.id) return;
    waitingFor = wallet.id;
    problem = undefined;
    try {
      signed = await signChallenge(wallet, purpose);
      await tick();
      form?.requestSubmit();
    } catch (error) {
      problem = describeWalletError(error);
      waitingFor = undefined;
    }
  }
</script>

<Form
  {action}
  class="stack"
  style="--gap: var(--space-3)"
  onanswer={() => (waitingFor = undefined)}
>
  <input type="hidden" name="message" value={signed?.message} />
  <input type="hidden" name="signature" value={signed?.signature} />
  {#each wallets ?? [] as wallet (wallet.id)}
    <Button
      type="button"
      variant="secondary"
      pending={waitingFor === wallet.id}
      onclick={(event: Event) => sign(wallet, (event.currentTarget as HTMLButtonElement).form)}
    >
      {#if wallet.icon}
        <img src={wallet.icon} alt="" width="20" height="20" />
      {:else}
        <Icon name="wallet" />
      {/if}
      {purpose === 'link'
        ? m.wallet_link({ wallet: wallet.name })
        : m.wallet_sign_in({ wallet: wallet.name })}
    </Button>
  {:else}
    <Notice tone="neutral">
      {#if wallets}
        {m.wallet_none()}
      {:else}
        {m.wallet_needs_scripts()}
      {/if}
    </Notice>
  {/each}
  {#if problem}<Notice tone="danger">{problem}</Notice>{/if}
</Form>
