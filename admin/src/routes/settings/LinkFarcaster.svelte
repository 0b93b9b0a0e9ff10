<!-- @component Links Farcaster: get a code, cast it, confirm who cast it, and maybe agree in the app. -->
<script lang="ts">
  import { refreshAll } from '$app/navigation';
  import { page } from '$app/state';
  import MemberSummary from '#lib/members/MemberSummary.svelte';
  import { repeat } from '#lib/poll.ts';
  import { Button, Form, Icon, Message, Name, Notice } from '#lib/ui/index.ts';
  import { composeUrl } from '#platforms/farcaster/api/client-url.ts';
  import { linkCast } from '#platforms/farcaster/accounts/link-phrase.ts';
  import { APP_PATH } from '#platforms/farcaster/mini-app/places.ts';
  import * as m from '#shared/i18n/messages.ts';
  import type { FarcasterLink } from './farcaster-link.ts';

  const POLL_MS = 4000;

  let { link, botName }: { link: FarcasterLink | null; botName: string } = $props();

  const isWaiting = $derived(link !== null && (link.claimant === null || link.awaitsApproval));
  $effect(() => (isWaiting ? repeat(refreshAll, POLL_MS) : undefined));
</script>

{#snippet cancel(label: string)}
  <Form action="?/cancelFarcasterLink"><Button variant="quiet" size="small">{label}</Button></Form>
{/snippet}

{#if !link}
  <Form action="?/startFarcasterLink" class="stack">
    <Button variant="secondary"><Icon name="farcaster" /> {m.link_cast_start()}</Button>
  </Form>
{:else}
  <section class="stack steps" aria-label={m.link_cast_start()} aria-live="polite">
    {#if link.awaitsApproval}
      <h3>{m.link_cast_agree()}</h3>
      <p class="muted small">
        {m.link_cast_agree_text()}
      </p>
      <div class="row">
        <Button href={APP_PATH} target="_blank" size="small">{m.link_cast_find_app()}</Button>
        {@render cancel(m.common_cancel())}
      </div>
    {:else if link.claimant}
      {@const { fid, handle } = link.claimant}
      {@const name = handle ? `@${handle}` : m.link_fid({ fid })}
      <h3>
        <Message of={m.link_cast_is_it_you}>
          {#snippet account()}<Name {name} />{/snippet}
        </Message>
      </h3>
      {#if link.member}<MemberSummary title={m.link_brings()} member={link.member} />{/if}
      <Notice tone="warning">
        {m.link_cast_warning({ fid })}
      </Notice>
      <div class="row">
        <Form action="?/confirmFarcasterLink">
          <input type="hidden" name="fid" value={fid} />
          <Button size="small">{m.link_yes()}</Button>
        </Form>
        {@render cancel(m.link_not_me())}
      </div>
    {:else}
      {@const text = linkCast(botName, link.code)}
      <h3>{m.link_cast_title()}</h3>
      <code>{text}</code>
      <p class="muted small">{m.link_cast_text()}</p>
      <div class="row">
        <Button
          href={composeUrl(page.data.linkEnv, text)}
          target="_blank"
          rel="noreferrer"
          size="small"
        >
          {m.common_open_in_farcaster()}
        </Button>
        {@render cancel(m.common_cancel())}
      </div>
    {/if}
  </section>
{/if}

<style>
  .steps {
    --gap: var(--space-3);
    padding: var(--space-4);
    border: 1px solid var(--line-strong);
    border-radius: var(--radius);
  }
  code {
    padding: var(--space-3);
    overflow-wrap: anywhere;
    user-select: all;
  }
</style>
