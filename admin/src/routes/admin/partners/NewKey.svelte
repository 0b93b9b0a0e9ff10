<!-- @component The one sight of a key that was just made. -->
<script lang="ts">
  import { Button, Card } from '#lib/ui/index.ts';

  let { partner, key }: { partner: string; key: string } = $props();

  let status = $state('');

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(key);
      status = 'Copied.';
    } catch {
      status = 'This browser would not copy it. Select the key and copy it yourself.';
    }
  }
</script>

<div tabindex="-1" {@attach (element) => element.focus()}>
  <Card
    feature
    title="New key for {partner}"
    description="Copy it now: it is not stored and cannot be shown again."
  >
    <code>{key}</code>
    <div class="row">
      <Button type="button" onclick={copy}>Copy key</Button>
      <p class="small" role="status">{status}</p>
    </div>
  </Card>
</div>

<style>
  code {
    padding: var(--space-3);
    word-break: break-all;
    user-select: all;
  }
</style>
