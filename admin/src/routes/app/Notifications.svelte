<!-- @component Adds the app to the client, and tells the server whenever the client has a token. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import type { Client } from '#lib/mini-app/client.ts';
  import { Button, Card, Notice } from '#lib/ui/index.ts';
  import * as m from '#shared/i18n/messages.ts';

  interface News {
    notificationDetails?: { url: string; token: string };
  }

  const WORDS = {
    absent: m.app_notifications_absent(),
    off: m.app_notifications_off(),
    checking: m.app_notifications_checking(),
    on: m.app_notifications_on(),
    unlisted: m.app_notifications_unlisted(),
  };

  let { client, isShown }: { client: Client; isShown: boolean } = $props();

  let status = $state<keyof typeof WORDS>('absent');
  let problem = $state<string>();

  function hear({ notificationDetails: details }: News): void {
    problem = undefined;
    status = details ? 'checking' : 'off';
    if (!details) return;
    client.reportNotifications(details).then(
      (isOn) => (status = isOn ? 'on' : 'unlisted'),
      (error: Error) => (problem = error.message),
    );
  }

  function add(): void {
    client.sdk.actions.addMiniApp().then(hear, (error: Error) => {
      if (error.name.endsWith('RejectedByUser')) return;
      problem = m.app_not_added();
    });
  }

  onMount(() => {
    const { sdk, context } = client;
    if (context.client.added) hear(context.client);
    sdk.on('miniAppAdded', hear);
    sdk.on('notificationsEnabled', hear);
    sdk.on('notificationsDisabled', () => (status = 'off'));
    sdk.on('miniAppRemoved', () => (status = 'absent'));
    return () => void sdk.removeAllListeners();
  });
</script>

{#if isShown}
  <Card>
    {#if problem}
      <Notice tone="danger">{problem}</Notice>
    {:else}
      <p class="muted small" role="status">{WORDS[status]}</p>
    {/if}
    {#if status === 'absent'}
      <Button type="button" variant="secondary" onclick={add}>{m.app_add()}</Button>
    {/if}
  </Card>
{/if}
