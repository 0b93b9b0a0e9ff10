<script lang="ts">
  import { Button, Field } from '#lib/ui/index.ts';

  let { value, error }: { value?: string; error?: string } = $props();
</script>

<form action="/r" class="stack">
  <Field
    label="Code"
    name="code"
    {value}
    {error}
    hint="Capitals, spaces and dashes do not matter."
    autocomplete="off"
    autocapitalize="characters"
    spellcheck={false}
    required
  />
  <Button>Check the code</Button>
</form>
