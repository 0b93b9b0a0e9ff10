<script lang="ts">
  import ExportButton from '#lib/admin/ExportButton.svelte';
  import Filters from '#lib/admin/Filters.svelte';
  import MemberLink from '#lib/admin/MemberLink.svelte';
  import { optionsOf, platformName } from '#lib/admin/options.ts';
  import PagedTable from '#lib/tables/PagedTable.svelte';
  import { formatNumber } from '#shared/i18n/numbers.ts';
  import { PLATFORM_NAMES } from '#lib/platforms.ts';
  import { Avatar, Button, Card, Field, Form, PageHeader, Time } from '#lib/ui/index.ts';
  import type { PageProps } from './$types';
  import { STATES } from './member.ts';
  import MemberBadges from './MemberBadges.svelte';

  let { data, form }: PageProps = $props();

  const { filters, filtered } = $derived(data.members);
  const tiers = $derived(data.settings.listableTiers);
</script>

<PageHeader
  title="Members"
  description="Everyone the bot has seen, and everyone who has signed in."
>
  {#snippet actions()}<ExportButton />{/snippet}
</PageHeader>

<Card>
  <Filters {filtered}>
    <Field
      label="Search"
      name="q"
      type="search"
      value={filters.q}
      placeholder="Name, @handle, id, address or email"
    />
    <Field label="Tier" name="tier" value={filters.tier} options={optionsOf(tiers, 'Any')} />
    <Field label="State" name="state" value={filters.state} options={optionsOf(STATES, 'Any')} />
  </Filters>
  <PagedTable
    list={data.members}
    caption="Members, newest first"
    columns={['Member', 'Accounts', 'Joined', { figures: 'Received' }, { figures: 'Given' }]}
    empty={{ title: 'No members yet', text: 'People appear here once the bot has seen them.' }}
  >
    {#snippet row(member)}
      <th scope="row">
        <div class="who">
          <Avatar name={member.name} size={2} />
          <div class="row"><MemberLink {...member} /><MemberBadges {member} /></div>
        </div>
      </th>
      <td>
        {[...new Set(member.accounts.map(({ platform }) => platformName(platform)))].join(', ')}
      </td>
      <td><Time value={member.created_at} format="date" /></td>
      <td class="number">{formatNumber(member.received)}</td>
      <td class="number">{formatNumber(member.given)}</td>
    {/snippet}
  </PagedTable>
</Card>

<Card
  title="List an account in a tier"
  description="This works before the bot has seen the account."
>
  <Form action="?/setTier" class="stack">
    <div class="grid">
      <Field
        label="Platform"
        name="platform"
        value={form?.typed?.platform}
        options={optionsOf(Object.keys(PLATFORM_NAMES))}
      />
      <Field
        label="Account id"
        name="external_id"
        value={form?.typed?.external_id}
        hint="A user id, fid, T0123:U0456, address or email."
        autocomplete="off"
        required
      />
      <Field
        label="Tier to give"
        name="tier"
        value={form?.typed?.tier}
        options={optionsOf(tiers)}
      />
    </div>
    <div class="row"><Button>List account</Button></div>
  </Form>
</Card>

<style>
  .who {
    display: flex;
    align-items: center;
    gap: var(--space-3);
  }
  .who .row {
    --gap: var(--space-1) var(--space-2);
  }
</style>
