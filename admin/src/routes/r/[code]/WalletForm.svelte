<!-- @component Takes an address, pasted or from a wallet in the browser. Nothing has to be signed. -->
<script lang="ts">
  import { Button, Field, Form } from '#lib/ui/index.ts';
  import ConnectButtons from '#lib/wallet/ConnectButtons.svelte';
  import * as m from '#shared/i18n/messages.ts';

  let { address, button }: { address?: string; button: string } = $props();

  const id = $props.id();

  function fillIn(connected: string): void {
    const form = document.getElementById(id) as HTMLFormElement;
    (form.elements.namedItem('address') as HTMLInputElement).value = connected;
  }
</script>

<Form {id} class="stack" style="--gap: var(--space-4)">
  <ConnectButtons onconnect={fillIn} />
  <Field
    label={m.wallet_address()}
    name="address"
    value={address}
    placeholder="0x…"
    hint={m.redeem_address_hint()}
    autocomplete="off"
    autocapitalize="none"
    spellcheck={false}
    required
  />
  <Button>{button}</Button>
</Form>
