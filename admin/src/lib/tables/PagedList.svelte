<!-- @component What goes around a page of any list: its empty states, and the links to other pages. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import * as m from '#shared/i18n/messages.ts';
  import { EmptyState, Pagination } from '../ui/index.ts';
  import type { Paged } from './paging.ts';

  interface Props {
    list: Paged<unknown>;
    /** For a list that has no rows at all. */
    empty: { title: string; text: string };
    children: Snippet;
  }

  let { list, empty, children }: Props = $props();
</script>

{#if list.rows.length > 0}
  {@render children()}
{:else if list.first}
  <EmptyState title={m.list_ended()}>{m.list_ended_text()}</EmptyState>
{:else if list.filtered}
  <EmptyState title={m.list_no_match()}>{m.list_no_match_text()}</EmptyState>
{:else}
  <EmptyState title={empty.title}>{empty.text}</EmptyState>
{/if}
<Pagination previous={list.first} previousLabel={m.list_first_page()} next={list.next} />
