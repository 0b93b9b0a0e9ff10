<script lang="ts">
  import { onMount, type Snippet } from 'svelte';
  import type { AppAccount, Client } from '#lib/mini-app/client.ts';
  import { Button, Notice } from '#lib/ui/index.ts';

  let { client, children }: { client: Client; children: Snippet<[AppAccount]> } = $props();

  let account = $state.raw<AppAccount>();
  let problem = $state<string>();

  function load(): void {
    problem = undefined;
    client.account().then(
      (found) => (account = found),
      (error: Error) => (problem = error.message),
    );
  }
  onMount(load);
</script>

{#if account}
  {@render children(account)}
{:else if problem}
  <Notice tone="danger">{problem}</Notice>
  <Button type="button" onclick={load}>Try again</Button>
{:else}
  <p class="muted" role="status">Loading…</p>
{/if}
