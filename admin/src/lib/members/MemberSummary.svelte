<!-- @component One side of a link: a member's points, and every account that comes with them. -->
<script lang="ts">
  import * as m from '#shared/i18n/messages.ts';
  import { PLATFORM_NAMES } from '../platforms.ts';
  import { Name } from '../ui/index.ts';
  import { accountName } from './account-name.ts';
  import IconTile from './IconTile.svelte';
  import Item from './Item.svelte';
  import type { MemberSummary } from './types.ts';

  let { title, member }: { title: string; member: MemberSummary } = $props();
</script>

<div class="stack" style:--gap="var(--space-3)">
  <p class="muted small">
    <b>{title}</b> · {m.common_points({ count: member.points })}
    {#if member.isAffiliate}· {m.link_brings_budget()}{/if}
  </p>
  {#if member.accounts.length > 0}
    <ul class="plain-list">
      {#each member.accounts as account, place (place)}
        <Item>
          {#snippet lead()}<IconTile name={account.platform} tone="accent" />{/snippet}
          <!-- In full, because a shortened wallet address is easy to imitate. -->
          <b><Name name={account.platform === 'wallet' ? account.name : accountName(account)} /></b>
          {#snippet detail()}{PLATFORM_NAMES[account.platform]}{/snippet}
        </Item>
      {/each}
    </ul>
  {/if}
</div>
