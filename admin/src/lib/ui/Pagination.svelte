<!-- @component Links to the pages on either side. It shows nothing when there is only one. -->
<script lang="ts">
  import * as m from '#shared/i18n/messages.ts';
  import Button from './Button.svelte';

  interface Props {
    previous?: string | null;
    next?: string | null;
    previousLabel: string;
    nextLabel?: string;
    label?: string;
  }

  let {
    previous,
    next,
    previousLabel,
    nextLabel = m.common_next(),
    label = m.list_pages(),
  }: Props = $props();
</script>

{#if previous || next}
  <nav aria-label={label}>
    <span>
      {#if previous}
        <Button href={previous} variant="secondary" size="small">{previousLabel}</Button>
      {/if}
    </span>
    {#if next}<Button href={next} rel="next" variant="secondary" size="small">
        {nextLabel}
      </Button>{/if}
  </nav>
{/if}

<style>
  nav {
    display: flex;
    justify-content: space-between;
    gap: var(--space-3);
  }
</style>
