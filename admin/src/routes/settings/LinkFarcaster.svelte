<!-- @component Links Farcaster: get a code, cast it, confirm who cast it, and maybe agree in the app. -->
<script lang="ts">
  import { refreshAll } from '$app/navigation';
  import MemberSummary from '#lib/members/MemberSummary.svelte';
  import { repeat } from '#lib/poll.ts';
  import { Button, Form, Icon, Name, Notice } from '#lib/ui/index.ts';
  import { composeUrl } from '#platforms/farcaster/api/compose-url.ts';
  import { linkCast } from '#platforms/farcaster/accounts/link-phrase.ts';
  import { APP_PATH } from '#platforms/farcaster/mini-app/places.ts';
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
    <Button variant="secondary"><Icon name="farcaster" /> Link Farcaster</Button>
  </Form>
{:else}
  <section class="stack steps" aria-label="Link Farcaster" aria-live="polite">
    {#if link.awaitsApproval}
      <h3>Agree in the Mini App</h3>
      <p class="muted small">
        That account signs in there, so it has the last word. Open the app in Farcaster, and answer
        the question on its home page before the code’s 15 minutes are up.
      </p>
      <div class="row">
        <Button href={APP_PATH} target="_blank" size="small">Find the app</Button>
        {@render cancel('Cancel')}
      </div>
    {:else if link.claimant}
      {@const { fid, handle } = link.claimant}
      {@const name = handle ? `@${handle}` : `fid ${fid}`}
      <h3>Is <Name {name} /> you?</h3>
      {#if link.member}<MemberSummary title="It brings" member={link.member} />{/if}
      <Notice tone="warning">
        Account {fid} cast your code. Anyone could have copied it, so go on only if that account is yours:
        it will be able to sign in as you, and spend your allowance.
      </Notice>
      <div class="row">
        <Form action="?/confirmFarcasterLink">
          <input type="hidden" name="fid" value={fid} />
          <Button size="small">Yes, link it</Button>
        </Form>
        {@render cancel('That is not me')}
      </div>
    {:else}
      {@const text = linkCast(botName, link.code)}
      <h3>Cast this from your account</h3>
      <code>{text}</code>
      <p class="muted small">It works for 15 minutes. Then come back here to confirm.</p>
      <div class="row">
        <Button href={composeUrl(text)} target="_blank" rel="noreferrer" size="small">
          Open in Farcaster
        </Button>
        {@render cancel('Cancel')}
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
