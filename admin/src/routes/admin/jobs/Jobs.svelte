<script lang="ts">
  import type { Job } from '#lib/admin/jobs.ts';
  import { inWords } from '#lib/admin/options.ts';
  import Rows from '#lib/tables/Rows.svelte';
  import { countOf } from '#shared/i18n/numbers.ts';
  import { Badge, Card, Time } from '#lib/ui/index.ts';

  let { jobs }: { jobs: Job[] } = $props();
</script>

<Card
  title="Scheduled jobs"
  description="Each catches up by itself, and no rule depends on one being punctual."
>
  <Rows
    caption="Scheduled jobs"
    columns={['Job', 'Cron (GMT)', 'Last run', 'State']}
    rows={jobs}
    key={({ name }) => name}
  >
    {#snippet row(job)}
      <th scope="row">
        <strong>{inWords(job.name)}</strong>
        <div class="muted">{job.purpose}</div>
        {#if job.failing}<div><code>{job.lastFailure?.message}</code></div>{/if}
      </th>
      <td class="whole"><code>{job.schedule}</code></td>
      <td class="whole">
        {#if job.lastRunAt}
          <Time value={job.lastRunAt} />
          <div class="muted">{countOf(job.lastAffected ?? 0, 'item')}</div>
        {:else}
          <span class="muted">Not yet</span>
        {/if}
      </td>
      <td>
        {#if job.failing}<Badge tone="danger">Failing</Badge>
        {:else if job.overdue}<Badge tone="warning">Overdue</Badge>
        {:else}<Badge tone="success">On time</Badge>{/if}
      </td>
    {/snippet}
  </Rows>
</Card>

<style>
  .whole {
    white-space: nowrap;
  }
</style>
