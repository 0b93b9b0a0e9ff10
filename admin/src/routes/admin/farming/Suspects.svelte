<script lang="ts">
  import MemberLink from '#lib/admin/MemberLink.svelte';
  import Rows from '#lib/tables/Rows.svelte';
  import { formatNumber } from '#shared/i18n/numbers.ts';
  import { Badge, Time } from '#lib/ui/index.ts';
  import { nameInText } from '#shared/wording/names.ts';
  import type { Suspect } from './suspect.ts';

  let { caption, members }: { caption: string; members: Suspect[] } = $props();
</script>

<Rows
  {caption}
  columns={[
    'Sender',
    'Joined',
    { figures: 'Gave here' },
    { figures: 'Of all given' },
    { hidden: 'Tips' },
  ]}
  rows={members}
  key={({ id }) => id}
>
  {#snippet row(member)}
    <th scope="row">
      <MemberLink {...member} />
      {#if member.blocked}<Badge tone="danger">Blocked</Badge>{/if}
    </th>
    <td><Time value={member.createdAt} format="date" /></td>
    <td class="number">{formatNumber(member.givenInside)}</td>
    <td class="number">{Math.round((100 * member.givenInside) / member.given)}%</td>
    <td class="number">
      <a href="/admin/tips?member={member.id}" aria-label="See tips of {nameInText(member.name)}">
        See tips
      </a>
    </td>
  {/snippet}
</Rows>
