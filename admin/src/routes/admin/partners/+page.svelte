<script lang="ts">
  import { formatNumber } from '#shared/i18n/numbers.ts';
  import PagedTable from '#lib/tables/PagedTable.svelte';
  import { Badge, Button, Card, Confirm, Field, Form, Name, Time } from '#lib/ui/index.ts';
  import CapFields from './CapFields.svelte';
  import NewKey from './NewKey.svelte';
  import type { PageProps } from './$types';

  let { data, form }: PageProps = $props();
</script>

{#if form?.created}
  {#key form.created.key}<NewKey {...form.created} />{/key}
{/if}

<Card title="Keys">
  <PagedTable
    list={data.keys}
    caption="Partner keys, newest first"
    columns={['Partner', 'Key', 'Caps', 'Created', 'Last event', { hidden: 'Actions' }]}
    empty={{ title: 'No keys yet', text: 'Make one below for the first partner.' }}
  >
    {#snippet row(key)}
      <th scope="row">
        <strong><Name name={key.partner} /></strong>
        <div class="muted small">{key.platform}</div>
      </th>
      <td><code>…{key.last_characters}</code></td>
      <td>
        {#if key.cap_per_event}<div>{formatNumber(key.cap_per_event)} an event</div>{/if}
        {#if key.cap_per_day}
          <div>{formatNumber(key.cap_per_day)} a day</div>
        {:else if !key.revoked_at}
          <Badge tone="warning">No daily cap</Badge>
        {/if}
      </td>
      <td><Time value={key.created_at} format="date" /></td>
      <td>
        {#if key.last_event_at}<Time value={key.last_event_at} />{:else}<span class="muted">
            None
          </span>{/if}
      </td>
      <td class="number">
        {#if key.revoked_at}
          <Badge>Revoked</Badge>
        {:else}
          <Confirm
            label="Set caps"
            about="of the key ending in {key.last_characters}"
            title="Caps of the key ending in {key.last_characters}"
            action="?/caps"
            confirmLabel="Save"
          >
            <input type="hidden" name="key_id" value={key.id} />
            <CapFields perEvent={key.cap_per_event} perDay={key.cap_per_day} />
          </Confirm>
          <Confirm
            label="Revoke"
            about="the key ending in {key.last_characters}"
            title="Revoke this key?"
            action="?/revoke"
            danger
          >
            <input type="hidden" name="key_id" value={key.id} />
            <p>
              Events that <Name name={key.partner} /> sends with the key ending in {key.last_characters}
              will be refused from now on. Points already awarded stay.
            </p>
          </Confirm>
        {/if}
      </td>
    {/snippet}
  </PagedTable>
</Card>

<Card
  title="Make a key"
  description="To replace a key, make another with the same name and platform, then revoke the old one."
>
  <Form action="?/create" class="stack" reset>
    <div class="grid">
      <Field
        label="Partner"
        name="partner"
        value={form?.typed?.partner}
        maxlength={60}
        autocomplete="off"
        required
      />
      <Field
        label="Platform"
        name="platform"
        value={form?.typed?.platform}
        hint="The label that its events carry, such as SAMPLE_PAY."
        maxlength={64}
        autocomplete="off"
        required
      />
      <CapFields perEvent={form?.typed?.cap_per_event} perDay={form?.typed?.cap_per_day} />
    </div>
    <div class="row"><Button>Make key</Button></div>
  </Form>
</Card>
