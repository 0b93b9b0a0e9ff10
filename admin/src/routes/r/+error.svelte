<script lang="ts">
  import { page } from '$app/state';
  import { Button, Card, PageHeader } from '#lib/ui/index.ts';
  import * as m from '#shared/i18n/messages.ts';
  import CodeForm from './CodeForm.svelte';

  const isOurs = $derived(page.status >= 500);
</script>

<div class="narrow stack">
  <PageHeader
    title={isOurs ? m.redeem_keep_code() : m.redeem_unknown_title()}
    description={page.error?.message}
  />
  {#if isOurs}
    <Button href={page.url.pathname} data-sveltekit-reload>{m.common_try_again()}</Button>
  {:else}
    <Card><CodeForm value={page.params.code} /></Card>
  {/if}
</div>
