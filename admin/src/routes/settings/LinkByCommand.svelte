<script lang="ts">
  import { Button, Icon, Notice } from '#lib/ui/index.ts';
  import type { PlatformDefinition } from '#shared/platforms/definition.ts';

  let { platform, command }: { platform: PlatformDefinition; command: string } = $props();

  const id = $props.id();
  let isOpen = $state(false);
</script>

<Button
  type="button"
  variant="secondary"
  aria-expanded={isOpen}
  aria-controls={id}
  onclick={() => (isOpen = !isOpen)}
>
  <Icon name={platform.name} /> Link {platform.label}
</Button>

{#snippet steps()}
  <Notice tone="neutral">
    In any {platform.label} channel, run <code>{command}</code>. The answer, which only you can see,
    has a link to open here within 15 minutes.
  </Notice>
{/snippet}

<div {id} hidden={!isOpen}>{@render steps()}</div>
<noscript>{@render steps()}</noscript>
