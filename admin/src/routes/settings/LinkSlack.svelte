<script lang="ts">
  import { Button, Icon, Notice } from '#lib/ui/index.ts';
  import { SLASH_COMMAND } from '#platforms/slack/commands.ts';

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
  <Icon name="slack" /> Link Slack
</Button>

{#snippet steps()}
  <Notice tone="neutral">
    In any Slack channel, run <code>{SLASH_COMMAND} link</code>. The answer, which only you can see,
    has a link to open here within 15 minutes.
  </Notice>
{/snippet}

<div {id} hidden={!isOpen}>{@render steps()}</div>
<noscript>{@render steps()}</noscript>
