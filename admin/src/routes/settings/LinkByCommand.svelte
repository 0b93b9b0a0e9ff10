<script lang="ts">
  import { Button, Icon, Message, Notice } from '#lib/ui/index.ts';
  import type { PlatformDefinition } from '#shared/platforms/definition.ts';
  import * as m from '#shared/i18n/messages.ts';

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
  <Icon name={platform.name} />
  {m.link_platform({ platform: platform.label })}
</Button>

{#snippet steps()}
  <Notice tone="neutral">
    <Message of={m.link_by_command} inputs={{ platform: platform.label, command }}>
      {#snippet code(text)}<code>{text}</code>{/snippet}
    </Message>
  </Notice>
{/snippet}

<div {id} hidden={!isOpen}>{@render steps()}</div>
<noscript>{@render steps()}</noscript>
