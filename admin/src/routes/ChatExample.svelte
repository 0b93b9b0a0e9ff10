<script lang="ts">
  import { typicalAllowance } from '#lib/platforms.ts';
  import { Avatar, Mark, Message } from '#lib/ui/index.ts';
  import type { Settings } from '#shared/settings.ts';
  import * as m from '#shared/i18n/messages.ts';

  let { settings }: { settings: Settings } = $props();

  const amount = $derived(Math.min(50, typicalAllowance(settings.tiers)?.amount ?? 50));
  const value = $derived(settings.values[1] ?? settings.values[0]);
</script>

<figure>
  <div class="message">
    <Avatar name={m.example_name()} />
    <p class="bubble"><b>{m.example_name()}</b> {m.example_message()}</p>
  </div>
  <div class="message mine">
    <p class="bubble">
      <b>{m.common_you()}</b>
      <Message
        of={m.example_tip}
        inputs={{ bot: settings.botNames[0], amount, symbol: settings.symbol }}
      >
        {#snippet strong(text)}<strong>{text}</strong>{/snippet}
      </Message>
      {#if value}<strong>#{value}</strong>{/if}
      <span class="reaction" role="img" aria-label={m.example_reaction()}>👍</span>
    </p>
  </div>
  <p class="result display"><Mark size={1.75} /> {m.example_result({ amount })}</p>
  <figcaption class="visually-hidden">{m.example_caption()}</figcaption>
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
