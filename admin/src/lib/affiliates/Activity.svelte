<!-- @component An affiliate's events, and what lately changed the budget. -->
<script lang="ts">
  import type { TokenUnits } from '#shared/amounts/token-amounts.ts';
  import * as m from '#shared/i18n/messages.ts';
  import PagedList from '../tables/PagedList.svelte';
  import type { Paged } from '../tables/paging.ts';
  import Rows from '../tables/Rows.svelte';
  import { formatNumber } from '#shared/i18n/numbers.ts';
  import { Card, Name, Time } from '../ui/index.ts';
  import { showAmount } from './show.ts';
  import StateBadge from './StateBadge.svelte';
  import { redemptionRate } from './states.ts';
  import type { AffiliateEvent, JournalEntry } from './types.ts';

  interface Props {
    events: Paged<AffiliateEvent>;
    journal: JournalEntry[];
    token: TokenUnits | null;
  }

  let { events, journal, token }: Props = $props();

  function describe(entry: JournalEntry): string {
    const amount = showAmount(entry.reserved_change.replace('-', ''), token);
    const allocation = showAmount(entry.weekly_allocation, token);
    return {
      allocate: m.budget_change_allocate({ amount: allocation }),
      reserve: m.budget_change_reserve({ amount }),
      redeem: m.budget_change_redeem({ amount }),
      cancel: m.budget_change_cancel({ amount }),
      expire: m.budget_change_expire({ amount }),
      reset: m.budget_change_reset({ amount: allocation }),
      merge: m.budget_change_merge(),
    }[entry.kind];
  }
</script>

<Card title={m.event_list()}>
  <PagedList list={events} empty={{ title: m.event_list_empty(), text: m.event_list_empty_text() }}>
    <Rows
      caption={m.event_list_caption()}
      columns={[
        m.event_label(),
        m.event_state(),
        m.event_expires(),
        { figures: m.codes_redeemed() },
        { figures: m.event_value() },
      ]}
      rows={events.rows}
      key={({ id }) => id}
    >
      {#snippet row(event)}
        <th scope="row" class="name">
          <a href="/affiliates/events/{event.id}"><strong><Name name={event.name} /></strong></a>
        </th>
        <td><StateBadge state={event.state} /></td>
        <td><Time value={event.expires_at} /></td>
        <td class="number">
          {m.common_part_of_total({
            part: formatNumber(event.redeemed_count),
            total: formatNumber(event.code_count - event.cancelled_count),
          })}
          <span class="muted">({redemptionRate(event)}%)</span>
        </td>
        <td class="number value">{showAmount(event.total_value, token)}</td>
      {/snippet}
    </Rows>
  </PagedList>
</Card>

{#if journal.length > 0}
  <Card title={m.budget_changes()}>
    <Rows
      caption={m.budget_changes_caption()}
      columns={[m.budget_column_change(), m.event_label(), m.budget_column_when()]}
      rows={journal}
      key={({ id }) => id}
    >
      {#snippet row(entry)}
        <th scope="row">{describe(entry)}</th>
        <td class="name">
          {#if entry.event_name}<Name name={entry.event_name} />{/if}
        </td>
        <td><Time value={entry.effective_at} /></td>
      {/snippet}
    </Rows>
  </Card>
{/if}

<style>
  .name {
    overflow-wrap: anywhere;
  }
  .value {
    white-space: normal;
  }
</style>
