<!-- @component Columns or a line, with the same figures as a table. Positions are percentages, so text keeps its size. -->
<script lang="ts">
  import { formatNumber } from '#shared/i18n/numbers.ts';
  import { Table } from '../../ui/index.ts';
  import { axisTicks } from './scale.ts';

  interface Props {
    /** What the figures are, and what each belongs to: "Points" by "Week of". */
    measure: string;
    by: string;
    points: { label: string; value: number }[];
    shape?: 'columns' | 'line';
    colour?: number;
  }

  const MOST_LABELS = 5;
  const COMPACT = new Intl.NumberFormat('en-US', { notation: 'compact' });

  let { measure, by, points, shape = 'columns', colour = 1 }: Props = $props();

  const highest = $derived(Math.max(0, ...points.map(({ value }) => value)));
  const ticks = $derived(axisTicks(highest));
  const band = $derived(100 / points.length);
  const labelEvery = $derived(Math.ceil(points.length / MOST_LABELS));
  const x = (at: number): number => (at + 0.5) * band;
  const y = (value: number): number => 100 - (100 * value) / (ticks.at(-1) ?? 1);
  const outline = $derived(points.map(({ value }, at) => `${x(at)},${y(value)}`).join(' '));
  const summary = $derived(
    `${measure}, from ${points[0]?.label} to ${points.at(-1)?.label}. The highest is ${formatNumber(highest)}.`,
  );
</script>

<figure style:--colour="var(--chart-{colour})">
  <div class="plot">
    <svg role="img" aria-label={summary}>
      {#each ticks as tick (tick)}
        <line x2="100%" y1="{y(tick)}%" y2="{y(tick)}%" />
        <text x="-8" y="{y(tick)}%" dy="0.32em" text-anchor="end">{COMPACT.format(tick)}</text>
      {/each}
      {#if shape === 'line'}
        <svg viewBox="0 0 100 100" preserveAspectRatio="none">
          <polygon points="{x(0)},100 {outline} {x(points.length - 1)},100" />
          <polyline points={outline} />
        </svg>
      {/if}
      {#each points as { label, value }, at (at)}
        <g>
          <title>{label}: {formatNumber(value)}</title>
          {#if shape === 'line'}
            <circle cx="{x(at)}%" cy="{y(value)}%" r={points.length > 26 ? 2 : 3.5} />
          {:else}
            <rect
              x="{x(at) - band * 0.34}%"
              width="{band * 0.68}%"
              y="{y(value)}%"
              height="{100 - y(value)}%"
              rx="4"
            />
          {/if}
        </g>
        {#if (points.length - 1 - at) % labelEvery === 0}
          <text x="{x(at)}%" y="100%" dy="1.6em" text-anchor="middle">{label}</text>
        {/if}
      {/each}
    </svg>
  </div>
  <details>
    <summary class="muted">Show as a table</summary>
    <Table caption={summary}>
      <thead><tr><th scope="col">{by}</th><th scope="col" class="number">{measure}</th></tr></thead>
      <tbody>
        {#each points as { label, value }, at (at)}
          <tr><th scope="row">{label}</th><td class="number">{formatNumber(value)}</td></tr>
        {/each}
      </tbody>
    </Table>
  </details>
</figure>

<style>
  .plot {
    padding: var(--space-2) var(--space-2) 2.25rem 2.25rem;
  }
  svg {
    overflow: visible;
  }
  .plot > svg {
    display: block;
    width: 100%;
    height: 10.5rem;
  }
  line {
    stroke: var(--line);
  }
  text {
    fill: var(--muted);
    font-size: 0.75rem;
  }
  rect,
  circle,
  polygon {
    fill: var(--colour);
  }
  g:hover {
    opacity: 0.75;
  }
  polygon {
    opacity: 0.12;
  }
  polyline {
    fill: none;
    stroke: var(--colour);
    stroke-width: 2.5;
    vector-effect: non-scaling-stroke;
  }
  summary {
    width: fit-content;
    padding-block: var(--space-1);
    font-size: var(--text-xs);
    cursor: pointer;
  }
</style>
