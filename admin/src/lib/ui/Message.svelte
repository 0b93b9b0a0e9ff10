<!-- @component A message with tags, such as a link inside a sentence. A snippet draws each tag. -->
<script lang="ts" generics="Inputs, Tags">
  import type { Snippet } from 'svelte';
  import type { MessageMetadata, MessagePart } from '#shared/wording/locale.ts';

  type Props = {
    of: { parts: (inputs: Inputs) => MessagePart[] } & MessageMetadata<Inputs, unknown, Tags>;
  } & NoInfer<object extends Inputs ? { inputs?: Inputs } : { inputs: Inputs }> &
    NoInfer<Record<keyof Tags, Snippet<[text: string]>>>;

  let props: Props = $props();

  const pieces = $derived.by(() => {
    const found: { tag?: Snippet<[string]>; text: string }[] = [{ text: '' }];
    for (const part of props.of.parts(props.inputs as Inputs)) {
      const last = found.at(-1);
      if (part.type === 'text') {
        if (last) last.text += part.value;
        continue;
      }
      if (part.type !== 'markup-end') found.push({ tag: props[part.name as keyof Tags], text: '' });
      if (part.type !== 'markup-start') found.push({ text: '' });
    }
    return found;
  });
</script>

{#each pieces as { tag, text }, place (place)}
  {#if tag}{@render tag(text)}{:else}{text}{/if}
{/each}
