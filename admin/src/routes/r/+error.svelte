<script lang="ts">
  import { page } from '$app/state';
  import { Button, Card, PageHeader } from '#lib/ui/index.ts';
  import CodeForm from './CodeForm.svelte';

  const isOurs = $derived(page.status >= 500);
</script>

<div class="narrow stack">
  <PageHeader
    title={isOurs ? 'Keep your code' : 'Unknown code'}
    description={page.error?.message}
  />
  {#if isOurs}
    <Button href={page.url.pathname} data-sveltekit-reload>Try again</Button>
  {:else}
    <Card><CodeForm value={page.params.code} /></Card>
  {/if}
</div>
