<script lang="ts">
  import ExportButton from '#lib/admin/ExportButton.svelte';
  import Filters from '#lib/admin/Filters.svelte';
  import { inWords, optionsOf } from '#lib/admin/options.ts';
  import PagedTable from '#lib/tables/PagedTable.svelte';
  import Rows from '#lib/tables/Rows.svelte';
  import { countOf, formatNumber } from '#shared/i18n/numbers.ts';
  import {
    Badge,
    Button,
    Card,
    Confirm,
    Field,
    Form,
    Name,
    PageHeader,
    Time,
  } from '#lib/ui/index.ts';
  import type { PageProps } from './$types';
  import Jobs from './Jobs.svelte';

  const statusName = (status: string): string => (status === 'dead' ? 'Dead letter' : 'Waiting');

  let { data }: PageProps = $props();

  const { filters, filtered } = $derived(data.unsent);
  const services = $derived(data.backlog.map(({ service }) => service));
</script>

<PageHeader
  title="Jobs and outbox"
  description="What runs by itself, and what is waiting to be sent."
/>

{#if data.backlog.length > 0}
  <Card title="Backlog">
    <Rows
      caption="Backlog by service"
      columns={[
        'Service',
        'Oldest',
        { figures: 'Waiting' },
        { figures: 'Dead letters' },
        { hidden: 'Actions' },
      ]}
      rows={data.backlog}
      key={({ service }) => service}
    >
      {#snippet row({ service, waiting, waiting_since, late, dead })}
        <th scope="row">
          <strong>{inWords(service)}</strong>
          {#if late > 0}<Badge tone="warning">{formatNumber(late)} late</Badge>{/if}
        </th>
        <td>
          {#if waiting_since}<Time value={waiting_since} />{:else}<span class="muted">
              None waiting
            </span>{/if}
        </td>
        <td class="number">{formatNumber(waiting)}</td>
        <td class="number">{formatNumber(dead)}</td>
        <td class="number">
          {#if dead > 0}
            <Confirm
              label="Retry all"
              about="for {inWords(service)}"
              title="Send {countOf(dead, 'dead letter')} again?"
              action="?/retry"
            >
              <input type="hidden" name="service" value={service} />
              <p>
                They go out as they were written, so an old reply may name a balance that has since
                changed.
              </p>
            </Confirm>
          {/if}
        </td>
      {/snippet}
    </Rows>
  </Card>
{/if}

<Card
  title="Unsent messages"
  description="A dead letter was refused, or failed ten times. The tip behind it still counts. An answer to a member is sent again only in its first minutes."
>
  {#snippet actions()}<ExportButton />{/snippet}
  {#if filtered || services.length > 0}
    <Filters {filtered}>
      <Field
        label="Service"
        name="service"
        value={filters.service}
        options={optionsOf(services, 'Any')}
      />
      <Field
        label="Status"
        name="status"
        value={filters.status}
        options={optionsOf(['pending', 'dead'], 'Any', statusName)}
      />
    </Filters>
  {/if}
  <PagedTable
    list={data.unsent}
    caption="Unsent messages, newest first"
    columns={['To', 'Queued', 'Status', { figures: 'Attempts' }, { hidden: 'Actions' }]}
    empty={{ title: 'Nothing is waiting', text: 'Every message has been delivered.' }}
  >
    {#snippet row(message)}
      <th scope="row">
        <strong><Name name={message.chat} fallback={message.lane} /></strong>
        <span class="muted">
          {inWords(message.service)}{message.kind ? ` · ${inWords(message.kind)}` : ''}
        </span>
        {#if message.last_error}<p class="muted" style:overflow-wrap="anywhere">
            {message.last_error}
          </p>{/if}
      </th>
      <td><Time value={message.created_at} /></td>
      <td>
        <Badge tone={message.status === 'dead' ? 'danger' : 'neutral'}>
          {statusName(message.status)}
        </Badge>
      </td>
      <td class="number">{message.attempts}</td>
      <td class="number">
        {#if message.status === 'dead'}
          <Form action="?/retry">
            <input type="hidden" name="service" value={message.service} />
            <input type="hidden" name="outbox_id" value={message.id} />
            <Button variant="secondary" size="small" aria-label="Retry message {message.id}">
              Retry
            </Button>
          </Form>
        {/if}
      </td>
    {/snippet}
  </PagedTable>
</Card>

<Jobs jobs={data.jobs} />
