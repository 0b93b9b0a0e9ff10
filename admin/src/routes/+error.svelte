<script lang="ts">
  import { page } from '$app/state';
  import { Button, PageHeader } from '#lib/ui/index.ts';
  import * as m from '#shared/i18n/messages.ts';

  const TITLES: Record<number, string> = {
    400: m.error_title_400(),
    403: m.error_title_403(),
    404: m.error_title_404(),
    500: m.error_title_500(),
  };

  const message = $derived(
    page.error?.message === 'Not Found' ? m.error_not_found() : page.error?.message,
  );
</script>

<div class="stack">
  <PageHeader
    eyebrow={m.error_status({ status: page.status })}
    title={TITLES[page.status] ?? m.error_title()}
    description={message}
  />
  <div class="row">
    {#if page.status >= 500}
      <Button href={page.url.href} data-sveltekit-reload>{m.common_try_again()}</Button>
    {/if}
    <Button href="/" variant={page.status >= 500 ? 'secondary' : 'primary'}>
      {m.error_go_home()}
    </Button>
  </div>
</div>

<style>
  .stack {
    padding-block: var(--space-8);
  }
</style>
