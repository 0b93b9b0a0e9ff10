<!-- @component Fields that put themselves in the address, so a filtered list can be linked to. -->
<script lang="ts">
  import { page } from '$app/state';
  import type { Snippet } from 'svelte';
  import { Button } from '../ui/index.ts';

  let { filtered, children }: { filtered: boolean; children: Snippet } = $props();
</script>

<form role="search" action={page.url.pathname} data-sveltekit-reset="false">
  {@render children()}
  <div class="row">
    <Button variant="secondary">Apply</Button>
    {#if filtered}<Button href={page.url.pathname} variant="quiet">Clear</Button>{/if}
  </div>
</form>

<style>
  form {
    display: flex;
    flex-wrap: wrap;
    align-items: end;
    gap: var(--space-3);
    font-size: 1rem;
  }
  form > :global(.field) {
    flex: 1 1 7rem;
    min-width: 0;
  }
  form > :global(.field:has([type='date'], [type='number'])) {
    flex-basis: 10.5rem;
  }
  form > :global(.field:has([type='search'])) {
    flex: 3 1 16rem;
  }
  .row {
    --gap: var(--space-1);
  }
</style>
