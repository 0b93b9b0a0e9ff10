<script lang="ts">
  import { formatNumber } from '#shared/i18n/numbers.ts';
  import { Button, Card, Field, Form, PageHeader } from '#lib/ui/index.ts';
  import { MAX_ROWS, MAX_UPLOAD_BYTES, TOO_LARGE_TO_UPLOAD } from '#shared/lists/limits.ts';
  import Formats from './Formats.svelte';
  import Preview from './Preview.svelte';
  import Problems from './Problems.svelte';
  import type { PageProps } from './$types';

  let { form }: PageProps = $props();

  function checkSize({ currentTarget: input }: { currentTarget: HTMLInputElement }): void {
    const size = input.files?.[0]?.size ?? 0;
    input.setCustomValidity(size > MAX_UPLOAD_BYTES ? TOO_LARGE_TO_UPLOAD : '');
  }
</script>

<PageHeader
  title="Lists"
  description="Put accounts in tiers, or grant an airdrop, from a spreadsheet. You see what would change first."
/>

<Card title="Choose a file">
  <Form action="?/preview" enctype="multipart/form-data" class="stack upload" reset>
    <Field
      label="CSV file"
      name="file"
      type="file"
      accept=".csv,.tsv,.txt,text/csv,text/plain"
      hint="Up to {formatNumber(MAX_ROWS)} rows and {MAX_UPLOAD_BYTES / 1000} kB."
      onchange={checkSize}
      required
    />
    <div class="row">
      <Button variant={form?.checked ? 'secondary' : 'primary'}>Preview</Button>
    </div>
  </Form>
</Card>

{#if !form?.checked}
  <Formats />
{:else if form.checked.report.problems.length > 0}
  <Problems name={form.checked.name} problems={form.checked.report.problems} />
{:else}
  <Preview {...form.checked} />
{/if}

<style>
  :global(.upload input::file-selector-button) {
    margin-right: var(--space-3);
    padding: var(--space-1) var(--space-3);
    border: 1px solid currentColor;
    border-radius: 999px;
    background: none;
    color: inherit;
    font: inherit;
    font-size: var(--text-xs);
    font-weight: 600;
    cursor: pointer;
  }
</style>
