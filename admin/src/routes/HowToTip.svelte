<script lang="ts">
  import { platformsThat, typicalAllowance } from '#lib/platforms.ts';
  import { hasReaction } from '#shared/platforms/reactions.ts';
  import { formatNumber } from '#shared/wording/numbers.ts';
  import type { Settings } from '#shared/settings.ts';

  let { settings }: { settings: Settings } = $props();

  const { botNames, symbol, values, valueRequired, tippingPeriod, tiers, timeZone, reaction } =
    $derived(settings);
  const city = $derived(timeZone.split('/').at(-1)?.replaceAll('_', ' '));
  const byMention = platformsThat(({ needsMention }) => needsMention);
  const byReaction = $derived(
    platformsThat((platform) => reaction && hasReaction(platform, reaction.emoji)),
  );
  const allowance = $derived(typicalAllowance(tiers));
</script>

<section class="stack" aria-labelledby="how">
  <header>
    <p class="eyebrow">How to tip</p>
    <h2 id="how">One message is all it takes</h2>
  </header>
  <ol class="grid plain-list">
    <li>
      <h3>Call the bot</h3>
      <p>
        In {byMention}, mention <code>@{botNames[0]}</code>. On Farcaster a plain cast will do.
        There is nothing to sign up for.
      </p>
    </li>
    <li>
      <h3>Say how much, and who</h3>
      <p>
        Write <code>10 ${symbol} @name</code>, or leave the name out when you reply to them.
        {#if valueRequired}Add one of our values, such as <code>#{values[0]}</code>.{/if}
        {#if reaction && byReaction}In {byReaction}, reacting with {reaction.emoji} tips {formatNumber(
            reaction.amount,
          )}.{/if}
        A slip? You can undo it for five minutes.
      </p>
    </li>
    <li>
      <h3>Give it all away</h3>
      <p>
        {#if allowance}In {allowance.label} you have {formatNumber(allowance.amount)} a {tippingPeriod}.{/if}
        Your allowance refills {tippingPeriod === 'week' ? 'as Monday begins' : 'at midnight'}, {city}
        time, and never carries over. What you receive, you keep.
      </p>
    </li>
  </ol>
</section>

<style>
  section {
    --gap: var(--space-6);
  }
  h2 {
    margin-top: var(--space-2);
    font-size: var(--text-2xl);
  }
  ol {
    --min: 16rem;
    --gap: var(--space-6) var(--space-7);
    counter-reset: step;
  }
  li::before {
    content: counter(step);
    counter-increment: step;
    display: grid;
    place-items: center;
    width: 2.5rem;
    height: 2.5rem;
    margin-bottom: var(--space-4);
    border-radius: 50% 50% 50% 14%;
    background: var(--gold);
    color: var(--plum);
    font: 650 var(--text-lg) var(--font-display);
  }
  li p {
    margin-top: var(--space-2);
    color: var(--muted);
  }
  code {
    display: inline-block;
    max-width: 100%;
    color: var(--text);
  }
</style>
