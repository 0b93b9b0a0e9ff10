<script lang="ts">
  import PagedTable from '#lib/tables/PagedTable.svelte';
  import { formatNumber } from '#shared/i18n/numbers.ts';
  import { Button, Card, Confirm, Field, Form } from '#lib/ui/index.ts';
  import RuleFields from './RuleFields.svelte';
  import type { PageProps } from './$types';

  let { data, form }: PageProps = $props();
</script>

<Card
  title="Point rules"
  description="An event earns its fixed points plus its amount times the points per unit, rounded down, up to the cap."
>
  <PagedTable
    list={data.rules}
    caption="Point rules, newest first"
    columns={[
      'Event',
      { figures: 'Fixed' },
      { figures: 'Per unit' },
      { figures: 'Cap' },
      { hidden: 'Actions' },
    ]}
    empty={{ title: 'No rules yet', text: 'An event with no rule is refused.' }}
  >
    {#snippet row(rule)}
      <th scope="row"><strong>{rule.event}</strong></th>
      <td class="number">{formatNumber(rule.fixed_points)}</td>
      <td class="number">{rule.points_per_unit}</td>
      <td class="number">{rule.max_points === null ? 'None' : formatNumber(rule.max_points)}</td>
      <td class="number">
        <Confirm
          label="Edit"
          about={rule.event}
          title="Edit {rule.event}"
          action="?/edit"
          confirmLabel="Save"
        >
          <input type="hidden" name="event" value={rule.event} />
          <RuleFields values={rule} />
        </Confirm>
        <Confirm
          label="Delete"
          about={rule.event}
          title="Delete {rule.event}?"
          action="?/delete"
          variant="quiet"
          danger
        >
          <input type="hidden" name="event" value={rule.event} />
          <p>This event will be refused from now on. Points already awarded stay.</p>
        </Confirm>
      </td>
    {/snippet}
  </PagedTable>
</Card>

<Card
  title="Add a rule"
  description="It applies to every partner, and replaces any rule for the same event."
>
  <Form action="?/add" class="stack" reset>
    <div class="grid" style:--min="10rem">
      <Field
        label="Event"
        name="event"
        value={form?.typed?.event}
        hint="Such as CARD_TRX."
        maxlength={64}
        required
      />
      <RuleFields values={form?.typed} />
    </div>
    <div class="row"><Button>Add rule</Button></div>
  </Form>
</Card>
