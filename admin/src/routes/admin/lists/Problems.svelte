<script lang="ts">
  import Rows from '#lib/tables/Rows.svelte';
  import { Card, Notice } from '#lib/ui/index.ts';
  import type { RowProblem } from '#shared/lists/read-list.ts';
  import { countOf } from '#shared/i18n/numbers.ts';

  const SHOWN = 100;

  let { name, problems }: { name: string; problems: RowProblem[] } = $props();
</script>

<Card title="Rows to mend" description={name}>
  <Notice tone="danger" title="Nothing was imported">
    Mend {countOf(problems.length, 'row')}, save the file and choose it again.
  </Notice>
  <Rows
    caption="Rows to mend"
    columns={['Row', 'Problem']}
    rows={problems.slice(0, SHOWN)}
    key={({ line }) => line}
  >
    {#snippet row({ line, message })}
      <th scope="row"><strong>Row {line}</strong></th>
      <td>{message}</td>
    {/snippet}
  </Rows>
  {#if problems.length > SHOWN}
    <p class="muted small">And {countOf(problems.length - SHOWN, 'more row')}.</p>
  {/if}
</Card>

<style>
  th {
    white-space: nowrap;
  }
  td {
    width: 100%;
    overflow-wrap: anywhere;
  }
</style>
