<script lang="ts">
  import { onMount, type Snippet } from 'svelte';
  import type { AppAccount, Client } from '#lib/mini-app/client.ts';
  import { Button, Notice } from '#lib/ui/index.ts';
  import * as m from '#shared/i18n/messages.ts';
  import LinkQuestion from './LinkQuestion.svelte';

  let { client, children }: { client: Client; children: Snippet<[AppAccount]> } = $props();

  let account = $state.raw<AppAccount>();
  let problem = $state<string>();
  let notice = $state<string>();

  function load(): void {
    problem = undefined;
    client.account().then(
      (found) => (account = found),
      (error: Error) => (problem = error.message),
    );
  }
  onMount(load);

  async function answerLink(code: string, approve: boolean): Promise<void> {
    account = await client.answerLinkRequest(code, approve);
    notice = approve ? m.link_done() : m.link_nothing();
  }
</script>

{#if account}
  {#if notice}<Notice tone="success">{notice}</Notice>{/if}
  {#if account.linkRequest}
    {@const request = account.linkRequest}
    <LinkQuestion {request} answer={(approve) => answerLink(request.code, approve)} />
  {/if}
  {@render children(account)}
{:else if problem}
  <Notice tone="danger">{problem}</Notice>
  <Button type="button" onclick={load}>{m.common_try_again()}</Button>
{:else}
  <p class="muted" role="status">{m.common_loading()}</p>
{/if}
