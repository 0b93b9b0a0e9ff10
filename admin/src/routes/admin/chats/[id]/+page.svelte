<script lang="ts">
  import { inWords, optionsOf, platformName } from '#lib/admin/options.ts';
  import Rows from '#lib/tables/Rows.svelte';
  import { Card, Confirm, EmptyState, Field, Name, Notice, PageHeader } from '#lib/ui/index.ts';
  import { nameInText, safeName } from '#shared/wording/names.ts';
  import { formatNumber } from '#shared/i18n/numbers.ts';
  import type { PageProps } from './$types';

  let { data }: PageProps = $props();

  const { chat, roles, settings } = $derived(data);
  const describe = (tier: string): string =>
    `${inWords(tier)} (${formatNumber(settings.tiers[tier] ?? 0)})`;
  const options = $derived(optionsOf(settings.listableTiers, 'None', describe));
</script>

<PageHeader
  eyebrow="{platformName(chat.platform)} · Tiers by role"
  title={safeName(chat.title, chat.external_id ?? '')}
  description="A member has a role’s tier if they had the role when they last used the bot there. Whoever can hand out the role can hand out its allowance."
/>

{#if settings.approvedChatsOnly && !chat.approved}
  <Notice tone="warning">
    Its roles give no tier until the chat is approved. <a href="/admin/chats">See the chats</a>
  </Notice>
{/if}

<Card>
  {#if roles.length === 0}
    <EmptyState title="No roles yet">They appear when somebody uses a command there.</EmptyState>
  {:else}
    <Rows
      caption="Roles"
      columns={['Role', { figures: 'Seen with it' }, 'Tier', { hidden: 'Actions' }]}
      rows={roles}
      key={({ role_id }) => role_id}
    >
      {#snippet row(role)}
        {@const name = safeName(role.name, role.role_id ?? '')}
        <th scope="row">
          <strong><Name {name} /></strong>
          <div class="muted">{role.role_id}</div>
        </th>
        <td class="number">{formatNumber(role.holders ?? 0)}</td>
        <td class={{ muted: !role.tier }}>{role.tier ? describe(role.tier) : 'None'}</td>
        <td class="number">
          <Confirm
            label="Set tier"
            about="of {nameInText(name)}"
            title="Set this role’s tier"
            action="?/setTier"
            confirmLabel="Save"
          >
            <input type="hidden" name="chat_id" value={chat.id} />
            <input type="hidden" name="role_id" value={role.role_id} />
            <Field
              label="Tier"
              name="tier"
              value={role.tier ?? ''}
              {options}
              hint="It applies at once. A member gets the highest allowance of all their tiers."
            />
          </Confirm>
        </td>
      {/snippet}
    </Rows>
  {/if}
</Card>
