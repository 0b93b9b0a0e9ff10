<script lang="ts">
  import { onMount } from 'svelte';
  import { Button, Card, Field, Form, PageHeader } from '#lib/ui/index.ts';
  import * as m from '#shared/i18n/messages.ts';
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
  title={m.new_event_title()}
  eyebrow={affiliate.organization}
  description={m.new_event_description()}
/>
<Obstacle {affiliate} {token} />

{#if token && affiliate.status === 'approved'}
  <Form class="stack">
    <input type="hidden" name="idempotency_key" value={data.idempotencyKey} />
    <div class="grid" style:--min="26rem">
      <Card title={m.event_label()}>
        <Field
          label={m.new_event_name()}
          name="name"
          value={form?.typed.name}
          hint={m.new_event_name_hint()}
          maxlength={120}
          autocomplete="off"
          required
        />
        <div class="grid">
          <Field
            label={m.new_event_starts()}
            name="starts_at"
            type="datetime-local"
            value={form?.typed.starts_at}
            hint={m.new_event_starts_hint()}
          />
          <Field
            label={m.event_expires()}
            name="expires_at"
            type="datetime-local"
            value={form?.typed.expires_at}
            required
          />
        </div>
        <Field label={m.new_event_zone()} name="zone" options={zones} value={zone} />
        <Field
          label={m.new_event_one_per_wallet()}
          name="one_per_wallet"
          type="checkbox"
          checked={!form || 'one_per_wallet' in form.typed}
        />
      </Card>
      <CodeGroups {token} available={affiliate.available} typed={form?.groups} />
    </div>
    <div class="row">
      <Button>{m.new_event_submit()}</Button>
      <Button href="/affiliates" variant="quiet">{m.common_back()}</Button>
    </div>
  </Form>
{/if}
