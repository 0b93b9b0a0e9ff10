<script lang="ts">
  import { onMount } from 'svelte';
  import type { AffiliateEvent } from '#lib/affiliates/types.ts';
  import { Button, Card, Field } from '#lib/ui/index.ts';

  let { event }: { event: AffiliateEvent } = $props();

  const path = $derived(`/affiliates/events/${event.id}`);
  const bounds = $derived({ type: 'number', min: 1, max: event.code_count });
  let zone = $state('');
  onMount(() => (zone = new Intl.DateTimeFormat().resolvedOptions().timeZone));
</script>

<Card
  title="Hand codes out"
  description="Whoever sees a code can redeem it. To use both cards and the kiosk, give each its own numbers."
>
  <form action="{path}/cards.pdf" class="stack" data-sveltekit-reload>
    <input type="hidden" name="zone" value={zone} />
    <div class="grid" style:--min="7rem">
      <Field label="First code" name="first" placeholder="1" {...bounds} />
      <Field label="Last code" name="last" placeholder={String(event.code_count)} {...bounds} />
    </div>
    <div class="row">
      <Button name="paper" value="a4">PDF, A4</Button>
      <Button name="paper" value="letter">PDF, Letter</Button>
      <Button formaction="{path}/codes.csv" variant="secondary">CSV</Button>
      <Button formaction="{path}/kiosk" variant="secondary">Kiosk</Button>
    </div>
  </form>
</Card>
