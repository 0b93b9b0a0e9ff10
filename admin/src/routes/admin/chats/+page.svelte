<script lang="ts">
  import ExportButton from '#lib/admin/ExportButton.svelte';
  import Filters from '#lib/admin/Filters.svelte';
  import { optionsOf, platformName } from '#lib/admin/options.ts';
  import { DEFINITIONS } from '#platforms/definitions.generated.ts';
  import PagedTable from '#lib/tables/PagedTable.svelte';
  import { CHAT_PLATFORMS, type ChatPlatform } from '#shared/platform-names.generated.ts';
  import {
    Badge,
    Button,
    Card,
    Field,
    Form,
    Name,
    Notice,
    PageHeader,
    Time,
  } from '#lib/ui/index.ts';
  import { safeName } from '#shared/wording/names.ts';
  import type { PageProps } from './$types';

  let { data }: PageProps = $props();

  const { filters, filtered } = $derived(data.chats);
</script>

<PageHeader title="Chats" description="Groups, channels and servers that the bot has joined.">
  {#snippet actions()}<ExportButton />{/snippet}
</PageHeader>

<Notice>
  {#if data.settings.approvedChatsOnly}
    The bot serves approved chats only.
  {:else}
    The bot serves any chat that it is added to, so approval changes nothing yet.
  {/if}
  <a href="/admin/settings">Change this in the settings</a>
</Notice>

<Card>
  <Filters {filtered}>
    <Field
      label="Platform"
      name="platform"
      value={filters.platform}
      options={optionsOf(CHAT_PLATFORMS, 'Any')}
    />
    <Field
      label="Approved"
      name="approved"
      value={filters.approved}
      options={optionsOf(['yes', 'no'], 'Any')}
    />
  </Filters>
  <PagedTable
    list={data.chats}
    caption="Chats, newest first"
    columns={['Chat', 'First seen', 'State', { hidden: 'Actions' }]}
    empty={{ title: 'No chats yet', text: 'Add the bot to a group, and it appears here.' }}
  >
    {#snippet row(chat)}
      {@const name = safeName(chat.title, chat.external_id)}
      {@const verb = chat.approved ? 'Withdraw' : 'Approve'}
      <th scope="row">
        <strong><Name {name} /></strong>
        <div class="muted">{platformName(chat.platform)} · {chat.external_id}</div>
        {#if DEFINITIONS[chat.platform as ChatPlatform].hasRoles}
          <a href="/admin/chats/{chat.id}" aria-label="Tiers by role in {name}">Tiers by role</a>
        {/if}
      </th>
      <td><Time value={chat.created_at} format="date" /></td>
      <td>
        <Badge tone={chat.approved ? 'success' : 'neutral'}>
          {chat.approved ? 'Approved' : 'Not approved'}
        </Badge>
        {#if !chat.bot_present}<Badge tone="warning">Bot removed</Badge>{/if}
      </td>
      <td class="number">
        <Form action="?/approve">
          <input type="hidden" name="chat_id" value={chat.id} />
          <input type="hidden" name="approved" value={chat.approved ? 'no' : 'yes'} />
          <Button variant="secondary" size="small" aria-label="{verb} {name}">{verb}</Button>
        </Form>
      </td>
    {/snippet}
  </PagedTable>
</Card>
