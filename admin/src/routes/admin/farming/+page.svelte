<script lang="ts">
  import ExportButton from '#lib/admin/ExportButton.svelte';
  import Filters from '#lib/admin/Filters.svelte';
  import MemberLink from '#lib/admin/MemberLink.svelte';
  import { optionsOf } from '#lib/admin/options.ts';
  import PagedList from '#lib/tables/PagedList.svelte';
  import { countOf } from '#shared/i18n/numbers.ts';
  import { Card, Field, PageHeader } from '#lib/ui/index.ts';
  import type { PageProps } from './$types';
  import Suspects from './Suspects.svelte';

  const PATTERNS = {
    rings:
      'A ring is 2 to 10 members who each gave at least 70% of their points to the others, and got at least half of theirs from them.',
    funnels:
      'A funnel is a member fed by four or more accounts that were under 14 days old, each giving them at least 70% of its points.',
  };

  let { data }: PageProps = $props();

  const { filters, filtered, rows } = $derived(data.findings);
</script>

<PageHeader
  title="Farming"
  description="Patterns worth a look. They are not proof: close teammates thank each other a lot too."
>
  {#snippet actions()}<ExportButton />{/snippet}
</PageHeader>

<Card>
  <Filters {filtered}>
    <Field
      label="Pattern"
      name="pattern"
      value={filters.pattern}
      options={optionsOf(Object.keys(PATTERNS))}
    />
    <Field
      label="In the last"
      name="days"
      value={filters.days}
      options={optionsOf(['7', '30', '90'], undefined, (days) => `${days} days`)}
    />
    <Field
      label="Least points from each"
      name="min_points"
      type="number"
      min={1}
      value={filters.min_points}
    />
  </Filters>
  <p class="muted small">{PATTERNS[filters.pattern]}</p>
</Card>

<PagedList
  list={{ ...data.findings, filtered: false }}
  empty={{
    title: `No ${filters.pattern} found`,
    text: `Nothing in the last ${filters.days} days fits this pattern.`,
  }}
>
  {#each rows as { id, points, members, accounts: feeders, recipient } (id)}
    {@const accounts = feeders ?? members.length}
    {@const title = recipient
      ? `${id}. ${countOf(accounts, 'new account')} feeding one`
      : `${id}. A ring of ${accounts}`}
    <Card {title}>
      <p class="small">
        {#if recipient}
          They gave <MemberLink {...recipient} />
          {countOf(points, 'point')}, which is {Math.round((100 * points) / recipient.received)}% of
          what that member was tipped.
          {#if accounts > members.length}The {members.length} largest are shown.{/if}
        {:else}
          They gave each other {countOf(points, 'point')}.
        {/if}
      </p>
      <Suspects caption={title} {members} />
    </Card>
  {/each}
</PagedList>
