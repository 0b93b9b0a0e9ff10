<script lang="ts">
  import { page } from '$app/state';
  import { accountName } from '#lib/members/account-name.ts';
  import MemberSummary from '#lib/members/MemberSummary.svelte';
  import { PLATFORM_NAMES, PLATFORMS } from '#lib/platforms.ts';
  import { spellCommand } from '#shared/messages/commands.ts';
  import { Button, Card, Form, Notice, PageHeader } from '#lib/ui/index.ts';
  import { signInPath } from '#lib/urls.ts';
  import WalletButtons from '#lib/wallet/WalletButtons.svelte';
  import { nameInText } from '#shared/wording/names.ts';
  import type { PageProps } from './$types';

  const REFUSAL_TITLES: Record<string, string> = {
    token_used: 'This link is used up',
    token_expired: 'This link has expired',
    has_sign_in: 'Already linked elsewhere',
  };

  let { data }: PageProps = $props();

  const { refusal, preview, linked = [] } = $derived(data);
  const hasWallet = $derived(linked.some(({ platform }) => platform === 'wallet'));

  const howToAsk = PLATFORMS.flatMap(({ label, linking, commands }) => {
    if (!commands) return [];
    const command = spellCommand(commands, 'link');
    return linking.kind === 'private_chat'
      ? `In ${label}, send it ${command}.`
      : `In ${label}, run ${command}.`;
  });
</script>

<svelte:head><meta name="robots" content="noindex" /></svelte:head>

{#snippet switchAccount()}
  <Form action="/sign-out">
    <input type="hidden" name="next" value={signInPath(page.url)} />
    <Button variant="secondary">Sign in another way</Button>
  </Form>
{/snippet}

<div class="narrow stack">
  {#if refusal}
    <PageHeader
      title={REFUSAL_TITLES[refusal.code] ?? 'This link does not work'}
      description={refusal.message}
    />
    {#if refusal.code.includes('token')}
      <Notice tone="neutral">
        Ask the bot for a new one. {howToAsk.join(' ')}
      </Notice>
    {/if}
    <div class="row">
      <Button href="/settings">Go to your settings</Button>
      {#if refusal.code === 'has_sign_in'}{@render switchAccount()}{/if}
    </div>
  {:else if preview?.linked}
    <PageHeader
      title="{PLATFORM_NAMES[preview.platform]} is linked"
      description="{nameInText(accountName(preview))} now shares your points and your allowance."
    />
    {#if !hasWallet}
      <Card
        title="Add a wallet"
        description="Tokens are sent to it, and you can sign in with it too."
      >
        <WalletButtons purpose="link" action="?/linkWallet" />
      </Card>
    {/if}
    <div><Button href="/settings">Go to your settings</Button></div>
  {:else if preview}
    <PageHeader
      title="Link these accounts?"
      description="They will share one allowance and one total of points."
    />
    <Card>
      <MemberSummary title="The account that asked for this link" member={preview.member} />
      <MemberSummary title="You are signed in as" member={preview.you} />
      <Notice tone="warning">
        Go on only if all of these are yours. If someone sent you this link, it would let them spend
        your allowance.
      </Notice>
      <div class="row">
        <Form action="?/link"><Button>Link accounts</Button></Form>
        {@render switchAccount()}
      </div>
    </Card>
  {/if}
</div>
