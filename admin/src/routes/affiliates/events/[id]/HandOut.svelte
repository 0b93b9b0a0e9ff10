<script lang="ts">
  import { onMount } from 'svelte';
  import type { AffiliateEvent } from '#lib/affiliates/types.ts';
  import { Button, Card, Field } from '#lib/ui/index.ts';
  import * as m from '#shared/i18n/messages.ts';

  let { event }: { event: AffiliateEvent } = $props();

  const path = $derived(`/affiliates/events/${event.id}`);
  const bounds = $derived({ type: 'number', min: 1, max: event.code_count });
  let zone = $state('');
  onMount(() => (zone = new Intl.DateTimeFormat().resolvedOptions().timeZone));
</script>

<Card title={m.print_title()} description={m.print_description()}>
  <form action="{path}/cards.pdf" class="stack" data-sveltekit-reload>
    <input type="hidden" name="zone" value={zone} />
    <div class="grid" style:--min="7rem">
      <Field label={m.print_first()} name="first" placeholder="1" {...bounds} />
      <Field
        label={m.print_last()}
        name="last"
        placeholder={String(event.code_count)}
        {...bounds}
      />
    </div>
    <div class="row">
      <Button name="paper" value="a4">{m.print_a4()}</Button>
      <Button name="paper" value="letter">{m.print_letter()}</Button>
      <Button formaction="{path}/codes.csv" variant="secondary">{m.codes_csv()}</Button>
      <Button formaction="{path}/kiosk" variant="secondary">{m.kiosk_open()}</Button>
    </div>
  </form>
</Card>
