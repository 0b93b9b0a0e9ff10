<script lang="ts">
  import { onMount } from 'svelte';
  import { Button, Card, Field, Form, PageHeader } from '#lib/ui/index.ts';
  import Obstacle from '../Obstacle.svelte';
  import type { PageProps } from './$types';
  import CodeGroups from './CodeGroups.svelte';

  let { data, form }: PageProps = $props();

  let ownZone = $state<string>();
  onMount(() => (ownZone = new Intl.DateTimeFormat().resolvedOptions().timeZone));

  const { affiliate, token } = $derived(data);
  const zone = $derived(form?.typed.zone ?? ownZone ?? data.settings.timeZone);
  const zones = $derived(
    [...new Set([zone, 'UTC', ...Intl.supportedValuesOf('timeZone')])]
      .toSorted()
      .map((value) => ({ value, label: value.replaceAll('_', ' ') })),
  );
</script>

<PageHeader
  title="Create an event"
  eyebrow={affiliate.organization}
  description="Its codes are reserved from your budget now. What nobody redeems comes back at the expiry."
/>
<Obstacle {affiliate} {token} />

{#if token && affiliate.status === 'approved'}
  <Form class="stack">
    <input type="hidden" name="idempotency_key" value={data.idempotencyKey} />
    <div class="grid" style:--min="26rem">
      <Card title="Event">
        <Field
          label="Name"
          name="name"
          value={form?.typed.name}
          hint="It is printed on each card."
          maxlength={120}
          autocomplete="off"
          required
        />
        <div class="grid">
          <Field
            label="Starts"
            name="starts_at"
            type="datetime-local"
            value={form?.typed.starts_at}
            hint="Leave it empty to start now."
          />
          <Field
            label="Expires"
            name="expires_at"
            type="datetime-local"
            value={form?.typed.expires_at}
            required
          />
        </div>
        <Field label="Time zone" name="zone" options={zones} value={zone} />
        <Field
          label="One code for each wallet or member"
          name="one_per_wallet"
          type="checkbox"
          checked={!form || 'one_per_wallet' in form.typed}
        />
      </Card>
      <CodeGroups {token} available={affiliate.available} typed={form?.groups} />
    </div>
    <div class="row">
      <Button>Create event</Button>
      <Button href="/affiliates" variant="quiet">Back</Button>
    </div>
  </Form>
{/if}
