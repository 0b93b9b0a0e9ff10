<script lang="ts">
  import { page } from '$app/state';
  import { Button, PageHeader } from '#lib/ui/index.ts';

  const TITLES: Record<number, string> = {
    400: 'That address does not work',
    403: 'This page is not for you',
    404: 'There is nothing here',
    500: 'This page did not load',
  };

  const message = $derived(
    page.error?.message === 'Not Found'
      ? 'The address may be mistyped, or the page may have moved.'
      : page.error?.message,
  );
</script>

<div class="stack">
  <PageHeader
    eyebrow="Error {page.status}"
    title={TITLES[page.status] ?? 'Something went wrong'}
    description={message}
  />
  <div class="row">
    {#if page.status >= 500}
      <Button href={page.url.href} data-sveltekit-reload>Try again</Button>
    {/if}
    <Button href="/" variant={page.status >= 500 ? 'secondary' : 'primary'}>
      Go to the home page
    </Button>
  </div>
</div>

<style>
  .stack {
    padding-block: var(--space-8);
  }
</style>
