<script lang="ts">
  import ExportButton from '#lib/admin/ExportButton.svelte';
  import Filters from '#lib/admin/Filters.svelte';
  import MemberLink from '#lib/admin/MemberLink.svelte';
  import { optionsOf, platformName } from '#lib/admin/options.ts';
  import PagedTable from '#lib/tables/PagedTable.svelte';
  import { countOf, formatNumber } from '#shared/i18n/numbers.ts';
  import { capitalize } from '#lib/capitalize.ts';
  import ValueBadge from '#lib/members/ValueBadge.svelte';
  import { CHAT_PLATFORMS } from '#shared/platform-names.generated.ts';
  import { Badge, Card, Confirm, Field, Name, Notice, PageHeader, Time } from '#lib/ui/index.ts';
  import type { PageProps } from './$types';
  import { STATUSES } from './statuses.ts';

  let { data }: PageProps = $props();

  const { filters, filtered } = $derived(data.tips);
  const values = $derived(optionsOf(data.settings.values, 'Any', (value) => `#${value}`));
</script>

<PageHeader title="Tips" description="Every tip, with the message that gave it.">
  {#snippet actions()}<ExportButton />{/snippet}
</PageHeader>

<Card>
  <Filters {filtered}>
    {#if filters.member}<input type="hidden" name="member" value={filters.member} />{/if}
    <Field
      label="Platform"
      name="platform"
      value={filters.platform}
      options={optionsOf(CHAT_PLATFORMS, 'Any')}
    />
    <Field
      label="Status"
      name="status"
      value={filters.status}
      options={optionsOf(STATUSES, 'Any')}
    />
    <Field label="Value" name="value" value={filters.value} options={values} />
    <Field label="From" name="from" type="date" value={filters.from ?? ''} />
    <Field label="To" name="to" type="date" value={filters.to ?? ''} />
  </Filters>
  {#if filters.member}
    <Notice tone="neutral">
      Only tips that <MemberLink id={filters.member} name="member #{filters.member}" /> gave or got.
    </Notice>
  {/if}
  <PagedTable
    list={data.tips}
    caption="Tips, newest first"
    columns={['Tip', 'When', { figures: 'Points' }, { hidden: 'Actions' }]}
    empty={{ title: 'No tips yet', text: 'Add the bot to a chat, and thank somebody.' }}
  >
    {#snippet row(tip)}
      <th scope="row">
        <MemberLink id={tip.sender_id} name={tip.sender_name} />
        <span class="muted">to</span>
        <MemberLink id={tip.recipient_id} name={tip.recipient_name} />
        {#if tip.value}<ValueBadge value={tip.value} />{/if}
        {#if tip.status === 'held'}<Badge tone="warning">Held</Badge>{/if}
        {#if tip.message}<p class="message muted"><bdi>{tip.message}</bdi></p>{/if}
        {#if tip.note}<p class="message">Reason: <bdi>{tip.note}</bdi></p>{/if}
      </th>
      <td class="when">
        <Time value={tip.recorded_at} />
        <div class="muted">
          {platformName(tip.platform)}{#if tip.chat}, <Name name={tip.chat} />{/if}
        </div>
      </td>
      <td class="number"><strong>{formatNumber(tip.amount)}</strong></td>
      <td class="number">
        {#if tip.status === 'paid' || tip.status === 'held'}
          <Confirm
            label="Void"
            about="tip {tip.id}"
            title="Void this tip?"
            action="?/void"
            confirmLabel="Void tip"
            danger
          >
            <input type="hidden" name="tip_id" value={tip.id} />
            <p>
              <Name name={tip.recipient_name} /> loses {countOf(tip.amount, 'point')}.
              <Name name={tip.sender_name} /> can give them again only if the tip’s {data.settings
                .tippingPeriod}
              has not ended. This cannot be undone.
            </p>
            <Field label="Reason" name="reason" maxlength={500} autocomplete="off" required />
          </Confirm>
        {:else}
          <Badge tone={tip.status === 'voided' ? 'danger' : 'neutral'}>
            {capitalize(tip.status)}
          </Badge>
        {/if}
      </td>
    {/snippet}
  </PagedTable>
</Card>

<style>
  .message {
    max-width: 34rem;
    overflow-wrap: anywhere;
  }
  .when {
    min-width: 12.5rem;
  }
</style>
