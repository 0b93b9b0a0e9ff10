<!-- @component A message with tags, such as a link inside a sentence. A snippet draws each tag. -->
<script lang="ts" generics="Inputs, Tags">
  import type { Snippet } from 'svelte';
  import type { MessageMetadata, MessagePart } from '#shared/i18n/locale.ts';
  import { splitAtTags } from '#shared/i18n/tags.ts';

  type Props = {
    of: { parts: (inputs: Inputs) => MessagePart[] } & MessageMetadata<Inputs, unknown, Tags>;
  } & NoInfer<object extends Inputs ? { inputs?: Inputs } : { inputs: Inputs }> &
    NoInfer<Record<keyof Tags, Snippet<[text: string]>>>;

  let props: Props = $props();

  const pieces = $derived(splitAtTags(props.of.parts(props.inputs as Inputs)));
</script>

{#each pieces as { tag, text }, place (place)}
  {#if tag}{@render props[tag as keyof Tags](text)}{:else}{text}{/if}
{/each}
