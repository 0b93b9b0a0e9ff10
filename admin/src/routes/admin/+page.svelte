<script lang="ts">
  import SeriesChart from '#lib/admin/charts/SeriesChart.svelte';
  import ShareChart from '#lib/admin/charts/ShareChart.svelte';
  import { platformName } from '#lib/admin/options.ts';
  import CeilingsCard from '#lib/ceilings/CeilingsCard.svelte';
  import HoldNotices from '#lib/ceilings/HoldNotices.svelte';
  import { countOf, formatNumber } from '#shared/i18n/numbers.ts';
  import { Card, Notice, PageHeader, Stat, Tabs } from '#lib/ui/index.ts';
  import type { PageProps } from './$types';

  const SPANS = [4, 12, 26, 52];
  const USAGE = ['Under 25%', '25–49%', '50–74%', '75–99%', 'All of it'];
  const DAY = new Intl.DateTimeFormat('en-US', { month: 'short', day: 'numeric', timeZone: 'UTC' });

  let { data }: PageProps = $props();

  const { weeks, platforms, values, allowance } = $derived(data.overview);
  const [lastWeek, thisWeek] = $derived(weeks.slice(-2));
  const weekly = (figure: 'points' | 'members'): { label: string; value: number }[] =>
    weeks.map((week) => ({ label: DAY.format(new Date(week.startsOn)), value: week[figure] }));
  const against = (figure: 'points' | 'tips' | 'senders'): { value: number; note: string } => ({
    value: thisWeek?.[figure] ?? 0,
    note: `${formatNumber(lastWeek?.[figure] ?? 0)} last week`,
  });

  const { jobs, late, dead } = $derived(data.trouble);
  const troubles = $derived(
    [
      jobs && `${countOf(jobs, 'job is', 'jobs are')} overdue or failing.`,
      late && `${countOf(late, 'message has', 'messages have')} waited over 15 minutes.`,
      dead && `${countOf(dead, 'message')} could not be delivered.`,
    ].filter(Boolean),
  );
</script>

<PageHeader title="Overview">
  {#snippet actions()}
    <Tabs
      label="Time shown"
      items={SPANS.map((span) => ({
        label: `${span} wk`,
        href: `/admin?weeks=${span}`,
        current: span === weeks.length,
      }))}
    />
  {/snippet}
</PageHeader>

<HoldNotices ceilings={data.ceilings} />
{#if troubles.length > 0}
  <Notice tone="warning">
    {troubles.join(' ')} <a href="/admin/jobs">See the jobs and outbox</a>
  </Notice>
{/if}

<Card title="This week so far" feature>
  <div class="grid" style:--min="7.5rem">
    <Stat label="Points given" {...against('points')} />
    <Stat label="Tips" {...against('tips')} />
    <Stat label="Members tipping" {...against('senders')} />
    <Stat
      label="Members"
      value={thisWeek?.members ?? 0}
      note="{formatNumber(thisWeek?.joined ?? 0)} new"
    />
  </div>
</Card>

{#if data.ceilings.token}<CeilingsCard ceilings={data.ceilings} token={data.ceilings.token} />{/if}

<div class="grid" style:--min="21rem">
  <Card title="Weekly volume" description="Points given in each week.">
    <SeriesChart measure="Points" by="Week of" points={weekly('points')} />
  </Card>
  <Card title="Member growth" description="Members by the end of each week.">
    <SeriesChart
      measure="Members"
      by="Week of"
      points={weekly('members')}
      shape="line"
      colour={3}
    />
  </Card>
</div>

<div class="grid" style:--min="17rem">
  <Card title="By platform" description="Points given in these {weeks.length} weeks.">
    <ShareChart
      parts={platforms.map(({ name, points }) => ({ label: platformName(name), value: points }))}
      empty="Nobody has tipped yet."
    />
  </Card>
  <Card title="By value" description="Points in tips that named a value.">
    <ShareChart
      parts={values.map(({ name, points }) => ({ label: `#${name}`, value: points }))}
      empty="No tip has named a value yet."
    />
  </Card>
  <Card
    title="Allowance use"
    description={allowance.total > 0
      ? `Members by share spent this ${data.settings.tippingPeriod}: ${formatNumber(allowance.spent)} of ${formatNumber(allowance.total)} in all.`
      : undefined}
  >
    <ShareChart
      parts={USAGE.map((label, at) => ({ label, value: allowance.spenders[at] ?? 0 }))}
      empty="Nobody has tipped this {data.settings.tippingPeriod}."
    />
  </Card>
</div>
