<!-- @component The HTML that embeds a frame in another site. -->
<script lang="ts">
  import { page } from '$app/state';
  import { Button } from '#lib/ui/index.ts';

  let { url }: { url: string } = $props();

  const attribute = $derived(
    new URL(url, page.url.origin).href.replaceAll('&', '&amp;').replaceAll('"', '&quot;'),
  );
  // Spelled apart, because a closing tag here would end this component's own script.
  const tag = 'script';
  const html = $derived(
    `<div data-frame-url="${attribute}"></div>\n<${tag} src="${page.url.origin}/embed.js" defer></${tag}>`,
  );
  let status = $state('');

  async function copy(): Promise<void> {
    status = await navigator.clipboard.writeText(html).then(
      () => 'Copied.',
      () => 'This browser would not copy it. Select it and copy it yourself.',
    );
  }
</script>

<div class="stack">
  <p>Paste this where the frame should appear:</p>
  <code>{html}</code>
  <div class="row">
    <Button type="button" variant="secondary" onclick={copy}>Copy snippet</Button>
    <p class="small" role="status">{status}</p>
  </div>
</div>

<style>
  .stack {
    align-content: start;
  }
  code {
    padding: var(--space-4);
    border-radius: var(--radius-sm);
    background: var(--sunken);
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
</style>
