<script lang="ts">
  import { page } from '$app/state';
  import { accountName } from '#lib/members/account-name.ts';
  import IconTile from '#lib/members/IconTile.svelte';
  import Item from '#lib/members/Item.svelte';
  import type { LinkedAccount } from '#lib/members/types.ts';
  import { PLATFORM_NAMES, PLATFORMS, platformsThat } from '#lib/platforms.ts';
  import { Badge, Button, Card, Confirm, Icon, Name } from '#lib/ui/index.ts';
  import WalletButtons from '#lib/wallet/WalletButtons.svelte';
  import { botNameOnFarcaster, type Settings } from '#shared/settings.ts';
  import { spellCommand } from '#shared/messages/commands.ts';
  import * as m from '#shared/i18n/messages.ts';
  import { nameInText } from '#shared/wording/names.ts';
  import type { FarcasterLink } from './farcaster-link.ts';
  import LinkFarcaster from './LinkFarcaster.svelte';
  import LinkByCommand from './LinkByCommand.svelte';

  interface Props {
    linked: LinkedAccount[];
    farcasterLink: FarcasterLink | null;
    settings: Settings;
  }

  let { linked, farcasterLink, settings }: Props = $props();
</script>

<Card id="accounts" title={m.settings_accounts()} description={m.settings_accounts_description()}>
  <ul class="plain-list">
    {#each linked as account (account.id)}
      {@const name = accountName(account)}
      <Item>
        {#snippet lead()}<IconTile name={account.platform} />{/snippet}
        <b><Name {name} /></b>
        {#snippet detail()}
          {PLATFORM_NAMES[account.platform]}
          {#if account.current}<Badge tone="success">{m.settings_current_sign_in()}</Badge>{/if}
        {/snippet}
        {#snippet end()}
          {#if !account.current}
            <Confirm
              label={m.settings_unlink()}
              about={name}
              title={m.settings_unlink_title({ account: nameInText(name) })}
              action="?/unlink"
              danger
            >
              <input type="hidden" name="id" value={account.id} />
              <p>
                {m.settings_unlink_text({ period: settings.tippingPeriod })}
              </p>
              <p class="muted">
                {#if account.platform === 'wallet' || account.platform === 'email'}
                  {m.settings_unlink_sign_in()}
                {:else}
                  {m.settings_unlink_chat_account()}
                {/if}
              </p>
            </Confirm>
          {/if}
        {/snippet}
      </Item>
    {/each}
  </ul>

  <div class="stack">
    {#each PLATFORMS as platform (platform.name)}
      {@const { name, label, linking, commands } = platform}
      {#if linking.kind === 'private_chat'}
        <Button href={linking.url(page.data.linkEnv, settings.botNames[0])} variant="secondary">
          <Icon {name} />
          {m.link_platform({ platform: label })}
        </Button>
      {:else if linking.kind === 'command' && commands}
        <LinkByCommand {platform} command={spellCommand(commands, 'link')} />
      {/if}
    {/each}
    <LinkFarcaster link={farcasterLink} botName={botNameOnFarcaster(settings)} />
    <WalletButtons purpose="link" action="?/linkWallet" />
    <p class="muted small">
      {m.link_how({ platform: platformsThat(({ linking }) => linking.kind === 'private_chat') })}
    </p>
  </div>
</Card>

<style>
  .stack {
    --gap: var(--space-3);
  }
</style>
