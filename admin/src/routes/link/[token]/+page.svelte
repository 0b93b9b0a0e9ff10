<script lang="ts">
  import { page } from '$app/state';
  import { accountName } from '#lib/members/account-name.ts';
  import MemberSummary from '#lib/members/MemberSummary.svelte';
  import { PLATFORM_NAMES, PLATFORMS } from '#lib/platforms.ts';
  import { spellCommand } from '#shared/messages/commands.ts';
  import { Button, Card, Form, Notice, PageHeader } from '#lib/ui/index.ts';
  import { signInPath } from '#lib/urls.ts';
  import WalletButtons from '#lib/wallet/WalletButtons.svelte';
  import * as m from '#shared/i18n/messages.ts';
  import { nameInText } from '#shared/wording/names.ts';
  import type { PageProps } from './$types';

  const REFUSAL_TITLES: Record<string, string> = {
    token_used: m.link_used(),
    token_expired: m.link_expired(),
    has_sign_in: m.link_has_sign_in(),
  };

  let { data }: PageProps = $props();

  const { refusal, preview, linked = [] } = $derived(data);
  const hasWallet = $derived(linked.some(({ platform }) => platform === 'wallet'));

  const howToAsk = PLATFORMS.flatMap(({ label, linking, commands }) => {
    if (!commands) return [];
    const command = spellCommand(commands, 'link');
    return linking.kind === 'private_chat'
      ? m.link_ask_in_private({ platform: label, command })
      : m.link_ask_by_command({ platform: label, command });
  });
</script>

<svelte:head><meta name="robots" content="noindex" /></svelte:head>

{#snippet switchAccount()}
  <Form action="/sign-out">
    <input type="hidden" name="next" value={signInPath(page.url)} />
    <Button variant="secondary">{m.link_switch_sign_in()}</Button>
  </Form>
{/snippet}

<div class="narrow stack">
  {#if refusal}
    <PageHeader
      title={REFUSAL_TITLES[refusal.code] ?? m.link_broken()}
      description={refusal.message}
    />
    {#if refusal.code.includes('token')}
      <Notice tone="neutral">
        {m.link_ask_again()}
        {howToAsk.join(' ')}
      </Notice>
    {/if}
    <div class="row">
      <Button href="/settings">{m.common_go_to_settings()}</Button>
      {#if refusal.code === 'has_sign_in'}{@render switchAccount()}{/if}
    </div>
  {:else if preview?.linked}
    <PageHeader
      title={m.link_platform_done({ platform: PLATFORM_NAMES[preview.platform] })}
      description={m.link_platform_done_text({ account: nameInText(accountName(preview)) })}
    />
    {#if !hasWallet}
      <Card title={m.link_add_wallet()} description={m.link_add_wallet_text()}>
        <WalletButtons purpose="link" action="?/linkWallet" />
      </Card>
    {/if}
    <div><Button href="/settings">{m.common_go_to_settings()}</Button></div>
  {:else if preview}
    <PageHeader title={m.link_title()} description={m.link_description()} />
    <Card>
      <MemberSummary title={m.link_asked_by()} member={preview.member} />
      <MemberSummary title={m.link_signed_in_as()} member={preview.you} />
      <Notice tone="warning">
        {m.link_warning()}
      </Notice>
      <div class="row">
        <Form action="?/link"><Button>{m.link_submit()}</Button></Form>
        {@render switchAccount()}
      </div>
    </Card>
  {/if}
</div>
