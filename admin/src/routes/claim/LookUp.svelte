<script lang="ts">
  import { goto } from '$app/navigation';
  import { Button, Card, Field } from '#lib/ui/index.ts';
  import ConnectButtons from '#lib/wallet/ConnectButtons.svelte';
  import * as m from '#shared/i18n/messages.ts';

  let { title, typed, typo }: { title: string; typed: string; typo?: string } = $props();

  function lookUp(address: string): Promise<void> {
    return goto(`/claim?wallet=${encodeURIComponent(address.toLowerCase())}`);
  }
</script>

<Card {title}>
  <ConnectButtons onconnect={lookUp} />
  <form class="stack" style="--gap: var(--space-3)">
    <Field
      label={m.wallet_address()}
      name="wallet"
      value={typed}
      error={typo}
      placeholder="0x…"
      autocomplete="off"
      spellcheck="false"
      required
    />
    <div class="row"><Button variant="secondary" size="small">{m.claim_look_up()}</Button></div>
  </form>
</Card>
