<script lang="ts">
  import { toneAt, toneStyle } from '#lib/ui/tone.ts';
  import type { Settings } from '#shared/settings.ts';
  import * as m from '#shared/i18n/messages.ts';

  let { settings }: { settings: Settings } = $props();
</script>

<section class="stack" aria-labelledby="values">
  <header class="stack">
    <p class="eyebrow">{m.home_values()}</p>
    <h2 id="values">{m.home_values_heading()}</h2>
    <p class="muted">
      {settings.valueRequired ? m.home_values_required() : m.home_values_optional()}
    </p>
  </header>
  <ul class="row plain-list">
    {#each settings.values as value, index (index)}
      <li>
        <a
          class="display"
          style={toneStyle(toneAt(index))}
          href="/leaderboard?{new URLSearchParams({ period: 'all', value })}"
        >
          #{value}
        </a>
      </li>
    {/each}
  </ul>
</section>

<style>
  header {
    --gap: var(--space-2);
  }
  h2 {
    font-size: var(--text-2xl);
  }
  ul {
    --gap: var(--space-4) var(--space-3);
  }
  a {
    display: block;
    padding: 0.5em 0.8em;
    border-radius: var(--radius-full);
    font-size: clamp(1.125rem, 2.4vw, 1.625rem);
    text-decoration: none;
    overflow-wrap: anywhere;
    rotate: -2deg;
    transition: rotate 0.15s;
  }
  li:nth-child(even) a {
    rotate: 2deg;
  }
  ul li a:hover {
    rotate: 0deg;
  }
</style>
