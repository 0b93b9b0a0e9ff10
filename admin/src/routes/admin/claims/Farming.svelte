<script lang="ts">
  import { countOf } from '#shared/i18n/numbers.ts';
  import { Name, Notice } from '#lib/ui/index.ts';
  import type { Suspicion } from './types.ts';

  let { farming }: { farming: Suspicion[] | null } = $props();
</script>

{#snippet member({ id, name }: Suspicion['members'][number])}
  <a href="/admin/members/{id}"><Name {name} /></a>
{/snippet}

{#if !farming}
  <Notice tone="warning" title="The farming report could not be made">
    <a href="/admin/farming">Open it</a> over fewer days before you publish.
  </Notice>
{:else if farming.length === 0}
  <Notice tone="success">The farming report finds no rings or funnels in the last 30 days.</Notice>
{:else}
  <Notice tone="warning" title="Look at these before you publish">
    <ul>
      {#each farming as { points, accounts, recipient, members }, at (at)}
        <li>
          {#if recipient}
            {@render member(recipient)} got {countOf(points, 'point')} from {countOf(
              accounts ?? 0,
              'new account',
            )}.
          {:else}
            {#each members as one, place (one.id)}{place > 0 ? ', ' : ''}{@render member(
                one,
              )}{/each}
            passed {countOf(points, 'point')} among themselves.
          {/if}
        </li>
      {/each}
    </ul>
    Voiding a tip or blocking a member keeps those points out. See the whole
    <a href="/admin/farming">farming report</a>.
  </Notice>
{/if}

<style>
  ul {
    margin-block: var(--space-2);
    padding-left: var(--space-5);
  }
  a {
    color: inherit;
  }
</style>
