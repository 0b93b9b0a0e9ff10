<script lang="ts">
  import { Button, Field } from '#lib/ui/index.ts';
  import * as m from '#shared/i18n/messages.ts';

  let { value, error }: { value?: string; error?: string } = $props();
</script>

<form action="/r" class="stack">
  <Field
    label={m.common_code()}
    name="code"
    {value}
    {error}
    hint={m.redeem_code_hint()}
    autocomplete="off"
    autocapitalize="characters"
    spellcheck={false}
    required
  />
  <Button>{m.redeem_check()}</Button>
</form>
