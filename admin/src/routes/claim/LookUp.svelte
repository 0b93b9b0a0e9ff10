<script lang="ts">
  import { goto } from '$app/navigation';
  import { connectedAccount } from '#lib/claims/claiming.ts';
  import { Button, Card, Field, Icon, Notice } from '#lib/ui/index.ts';
  import { describeWalletError, type BrowserWallet } from '#lib/wallet/browser-wallets.ts';

  interface Props {
    title: string;
    wallets: BrowserWallet[] | undefined;
    typed: string;
    typo?: string;
  }

  let { title, wallets = [], typed, typo }: Props = $props();

  let problem = $state<string>();

  async function connect({ provider }: BrowserWallet): Promise<void> {
    problem = undefined;
    try {
      await goto(`/claim?wallet=${encodeURIComponent(await connectedAccount(provider))}`);
    } catch (error) {
      problem = describeWalletError(error);
    }
  }
</script>

<Card {title}>
  {#each wallets as wallet (wallet.id)}
    <Button type="button" variant="secondary" onclick={() => connect(wallet)}>
      <Icon name="wallet" /> Connect {wallet.name}
    </Button>
  {/each}
  {#if problem}<Notice tone="danger">{problem}</Notice>{/if}
  <form class="stack" style="--gap: var(--space-3)">
    <Field
      label="Wallet address"
      name="wallet"
      value={typed}
      error={typo}
      placeholder="0x…"
      autocomplete="off"
      spellcheck="false"
      required
    />
    <div class="row"><Button variant="secondary" size="small">Look up</Button></div>
  </form>
</Card>
