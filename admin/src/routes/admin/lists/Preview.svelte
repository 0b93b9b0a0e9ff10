<script lang="ts">
  import Rows from '#lib/tables/Rows.svelte';
  import { PLATFORM_NAMES, type Platform } from '#lib/platforms.ts';
  import { Badge, Button, Card, Form, Notice } from '#lib/ui/index.ts';
  import { formatTokenAmount } from '#shared/amounts/token-amounts.ts';
  import { rowCount, summarise } from '#shared/lists/report.ts';
  import { nameInText } from '#shared/wording/names.ts';
  import { countOf } from '#shared/i18n/numbers.ts';
  import type { Checked } from './checked.ts';

  const CHANGES = {
    new: { label: 'New', tone: 'success' },
    changed: { label: 'Changed', tone: 'info' },
    removed: { label: 'Removed', tone: 'warning' },
    unchanged: { label: 'No change', tone: 'neutral' },
  } as const;

  let { name, packed, token, report, notes }: Checked = $props();

  const isGrants = $derived(report.kind === 'grants');
  const changes = $derived(rowCount(report) - report.counts.unchanged);
  const unshown = $derived(rowCount(report) - report.steps.length);
  const title = $derived(
    changes === 0 ? 'Nothing to import' : report.applied ? 'Imported' : 'Ready to import',
  );
</script>

<Card title={isGrants ? 'Airdrop grants' : 'Tier list'} description={name}>
  <Notice tone={report.applied ? 'success' : 'info'} {title}>{summarise(report, token)}</Notice>
  {#each notes as note (note)}<p class="muted small">{note}</p>{/each}

  {#if changes > 0 && !report.applied}
    <Form action="?/import" class="row">
      <input type="hidden" name="name" value={name} />
      <input type="hidden" name="packed" value={packed} />
      <Button>Import {countOf(changes, isGrants ? 'grant' : 'change')}</Button>
      <Button href="/admin/lists" variant="quiet">Cancel</Button>
    </Form>
  {/if}

  <Rows
    caption="What each row does"
    columns={[
      'Account',
      'Row',
      ...(isGrants ? ['Reason', { figures: 'Amount' }] : ['Tier']),
      'Result',
    ]}
    rows={report.steps}
    key={({ line }) => line}
  >
    {#snippet row(step)}
      <th scope="row">
        {#if step.platform !== 'wallet'}
          <strong>{step.name ? nameInText(`@${step.name}`) : step.external_id}</strong>
          <span class="muted small">
            {PLATFORM_NAMES[step.platform as Platform]}
            {step.name && step.external_id}
          </span>
        {/if}
        {#if step.wallet || step.platform === 'wallet'}
          <div><code class="small">{step.wallet ?? step.external_id}</code></div>
        {/if}
      </th>
      <td class="muted">{step.line}</td>
      {#if step.amount && token}
        <td class="reason"><bdi>{step.reason}</bdi></td>
        <td class="number">{formatTokenAmount(step.amount, token)}</td>
      {:else}
        <td>
          {step.tier ?? 'None'}
          {#if step.previous_tier && step.change !== 'unchanged'}
            <span class="muted small">was {step.previous_tier}</span>
          {/if}
        </td>
      {/if}
      <td><Badge tone={CHANGES[step.change].tone}>{CHANGES[step.change].label}</Badge></td>
    {/snippet}
  </Rows>
  {#if unshown > 0}<p class="muted small">And {countOf(unshown, 'more row')}.</p>{/if}
</Card>

<style>
  th,
  .reason {
    overflow-wrap: anywhere;
  }
</style>
