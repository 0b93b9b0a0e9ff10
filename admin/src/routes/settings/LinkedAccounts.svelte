<script lang="ts">
  import { accountName } from '#lib/members/account-name.ts';
  import IconTile from '#lib/members/IconTile.svelte';
  import Item from '#lib/members/Item.svelte';
  import type { LinkedAccount } from '#lib/members/types.ts';
  import { PLATFORM_NAMES, PLATFORMS, platformsThat } from '#lib/platforms.ts';
  import { Badge, Button, Card, Confirm, Icon, Name } from '#lib/ui/index.ts';
  import WalletButtons from '#lib/wallet/WalletButtons.svelte';
  import { botNameOnFarcaster, type Settings } from '#shared/settings.ts';
  import { spellCommand } from '#shared/messages/commands.ts';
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

<Card
  id="accounts"
  title="Linked accounts"
  description="They share one allowance and one total of points."
>
  <ul class="plain-list">
    {#each linked as account (account.id)}
      {@const name = accountName(account)}
      <Item>
        {#snippet lead()}<IconTile name={account.platform} />{/snippet}
        <b><Name {name} /></b>
        {#snippet detail()}
          {PLATFORM_NAMES[account.platform]}
          {#if account.current}<Badge tone="success">Signed in with this</Badge>{/if}
        {/snippet}
        {#snippet end()}
          {#if !account.current}
            <Confirm
              label="Unlink"
              about={name}
              title="Unlink {nameInText(name)}?"
              action="?/unlink"
              danger
            >
              <input type="hidden" name="id" value={account.id} />
              <p>
                Your points, your history and this {settings.tippingPeriod}’s allowance stay with
                you.
              </p>
              <p class="muted">
                {#if account.platform === 'wallet' || account.platform === 'email'}
                  From now on it no longer signs in as you, on any device.
                {:else}
                  That account starts again at zero points, and cannot tip until the allowance
                  refills.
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
        <Button href={linking.url(settings.botNames[0])} variant="secondary">
          <Icon {name} /> Link {label}
        </Button>
      {:else if linking.kind === 'command' && commands}
        <LinkByCommand {platform} command={spellCommand(commands, 'link')} />
      {/if}
    {/each}
    <LinkFarcaster link={farcasterLink} botName={botNameOnFarcaster(settings)} />
    <WalletButtons purpose="link" action="?/linkWallet" />
    <p class="muted small">
      In {platformsThat(({ linking }) => linking.kind === 'private_chat')}, the bot sends you a
      private link to open. Linking a wallet takes one signature, and costs nothing.
    </p>
  </div>
</Card>

<style>
  .stack {
    --gap: var(--space-3);
  }
</style>
