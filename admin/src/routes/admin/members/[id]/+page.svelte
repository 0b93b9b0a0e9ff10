<script lang="ts">
  import PagedTable from '#lib/tables/PagedTable.svelte';
  import { formatNumber } from '#shared/i18n/numbers.ts';
  import { capitalize } from '#lib/capitalize.ts';
  import { Avatar, Button, Card, Field, Form, PageHeader, Stat, Time } from '#lib/ui/index.ts';
  import MemberBadges from '../MemberBadges.svelte';
  import type { PageProps } from './$types';
  import Access from './Access.svelte';
  import Accounts from './Accounts.svelte';
  import SignIns from './SignIns.svelte';
  import Links from './Links.svelte';

  let { data, form }: PageProps = $props();

  const { member, settings } = $derived(data);
</script>

<PageHeader title={member.name} eyebrow="Member #{member.id}">
  {#snippet lead()}<Avatar name={member.name} size={4} />{/snippet}
  {#snippet actions()}
    <MemberBadges {member} />
    <Button href="/admin/tips?member={member.id}" variant="secondary" size="small">
      Their tips
    </Button>
    {#if !member.hidden && !member.blocked}
      <Button href="/members/{member.public_id}" variant="secondary" size="small">
        Public profile
      </Button>
    {/if}
  {/snippet}
</PageHeader>

<Card>
  <div class="grid" style:--min="5rem">
    <Stat label="Received" value={member.received} note="all time" />
    <Stat label="Given" value={member.given} note="all time" />
    <Stat
      label="Left to give"
      value={member.allowance.remaining}
      note="of {formatNumber(member.allowance.total)} this {settings.tippingPeriod}"
    />
  </div>
</Card>

<Accounts accounts={member.accounts} {settings} />

{#if data.links.length > 0}<Links links={data.links} />{/if}

<Card
  title="Bonus points"
  description="They come from nobody’s allowance. A negative amount takes points away."
>
  <Form action="?/bonus" class="stack" reset>
    <input type="hidden" name="member_id" value={member.id} />
    <input type="hidden" name="request_id" value={data.requestId} />
    <div class="grid">
      <Field label="Points" name="amount" type="number" value={form?.typed?.amount} required />
      <Field
        label="Reason"
        name="reason"
        value={form?.typed?.reason}
        hint="The member sees this in their history."
        maxlength={500}
        autocomplete="off"
        required
      />
    </div>
    <div class="row"><Button>Give bonus</Button></div>
  </Form>
  {#if data.awards.rows.length > 0 || data.awards.first}
    <PagedTable
      list={data.awards}
      caption="Bonuses and partners’ awards, newest first"
      columns={['Reason', 'Kind', 'When', { figures: 'Points' }]}
      empty={{ title: 'No awards', text: '' }}
    >
      {#snippet row(award)}
        <th scope="row"><bdi>{award.reason}</bdi></th>
        <td>{capitalize(award.source)}</td>
        <td><Time value={award.recorded_at} /></td>
        <td class="number">{formatNumber(award.amount)}</td>
      {/snippet}
    </PagedTable>
  {/if}
</Card>

<Access {member} />
<SignIns {member} signIns={data.signIns} />
