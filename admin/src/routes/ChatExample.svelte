<script lang="ts">
  import { typicalAllowance } from '#lib/platforms.ts';
  import { Avatar, Mark } from '#lib/ui/index.ts';
  import type { Settings } from '#shared/settings.ts';

  let { settings }: { settings: Settings } = $props();

  const amount = $derived(Math.min(50, typicalAllowance(settings.tiers)?.amount ?? 50));
  const value = $derived(settings.values[1] ?? settings.values[0]);
</script>

<figure>
  <div class="message">
    <Avatar name="Ana" />
    <p class="bubble"><b>Ana</b> The newcomers’ guide is finished. It’s pinned at the top!</p>
  </div>
  <div class="message mine">
    <p class="bubble">
      <b>You</b>
      <strong>@{settings.botNames[0]} {amount} ${settings.symbol} @ana</strong>
      this is just what we needed {#if value}<strong>#{value}</strong>{/if}
      <span class="reaction" role="img" aria-label="The bot reacts with a thumbs up">👍</span>
    </p>
  </div>
  <p class="result display"><Mark size={1.75} /> +{amount} for Ana</p>
  <figcaption class="visually-hidden">An example of a tip in a group chat.</figcaption>
</figure>

<style>
  figure {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-4);
  }
  .message {
    display: flex;
    align-items: end;
    gap: var(--space-2);
    margin-right: 8%;
  }
  .bubble {
    position: relative;
    min-width: 0;
    padding: 0.875rem 1.25rem;
    border-radius: 1.5rem 1.5rem 1.5rem 0.375rem;
    background: var(--plum-raised);
    line-height: 1.4;
  }
  b {
    display: block;
    font-size: var(--text-xs);
    opacity: 0.8;
  }
  .mine {
    justify-content: end;
    margin: 0 0 0 12%;
  }
  .mine .bubble {
    padding-bottom: 1.25rem;
    border-radius: 1.5rem 1.5rem 0.375rem;
    background: var(--gold);
    color: var(--plum);
    font-size: clamp(1.0625rem, 2vw, 1.25rem);
    rotate: -1.5deg;
  }
  strong {
    font-weight: 750;
  }
  .reaction {
    position: absolute;
    right: 1.25rem;
    bottom: -1.125rem;
    padding: 0.125rem 0.625rem;
    border: 3px solid var(--plum);
    border-radius: var(--radius-full);
    background: var(--cream);
    font-size: 1.0625rem;
  }
  .result {
    display: flex;
    align-items: center;
    justify-self: start;
    gap: var(--space-2);
    margin: var(--space-2) 0 0 3rem;
    padding: 0.625rem 1.25rem 0.625rem 0.75rem;
    border-radius: var(--radius-full);
    background: var(--cream);
    color: var(--plum);
    font-size: var(--text-lg);
    rotate: 2deg;
  }
</style>
