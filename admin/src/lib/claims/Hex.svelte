<!-- @component An address or a hash, shortened, and linked to the explorer if there is one. -->
<script lang="ts">
  interface Props {
    value: string;
    explorerUrl?: string | null;
    kind?: 'address' | 'tx';
  }

  let { value, explorerUrl, kind = 'address' }: Props = $props();
</script>

{#snippet short()}<code title={value}>{value.slice(0, 6)}…{value.slice(-4)}</code>{/snippet}

{#if explorerUrl}
  <a href="{explorerUrl}/{kind}/{value}" target="_blank" rel="noreferrer">{@render short()}</a>
{:else}
  {@render short()}
{/if}

<style>
  code {
    white-space: nowrap;
  }
</style>
