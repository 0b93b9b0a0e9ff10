<script lang="ts">
  import { PLATFORMS, platformsThat, typicalAllowance } from '#lib/platforms.ts';
  import { Message } from '#lib/ui/index.ts';
  import { spellCommand } from '#shared/messages/commands.ts';
  import { hasReaction } from '#shared/platforms/reactions.ts';
  import { formatNumber } from '#shared/i18n/numbers.ts';
  import type { Settings } from '#shared/settings.ts';
  import * as m from '#shared/i18n/messages.ts';

  let { settings }: { settings: Settings } = $props();

  const { botNames, symbol, values, valueRequired, tippingPeriod, tiers, timeZone, reaction } =
    $derived(settings);
  const city = $derived(timeZone.replace(/.*\//, '').replaceAll('_', ' '));
  const byMention = platformsThat(({ needsMention }) => needsMention);
  const byReaction = $derived(
    platformsThat((platform) => reaction && hasReaction(platform, reaction.emoji)),
  );
  const allowance = $derived(typicalAllowance(tiers));
</script>

{#snippet code(text: string)}<code>{text}</code>{/snippet}

<section class="stack" aria-labelledby="how">
  <header>
    <p class="eyebrow">{m.how_title()}</p>
    <h2 id="how">{m.how_heading()}</h2>
  </header>
  <ol class="grid plain-list">
    <li>
      <h3>{m.how_mention_title()}</h3>
      <p>
        <Message
          of={m.how_mention}
          inputs={{ platform: byMention, bot: `@${botNames[0]}` }}
          {code}
        />
        {#each PLATFORMS as { label, commands, hearsOnlyCommands } (label)}
          {#if hearsOnlyCommands && commands}
            <Message
              of={m.how_command}
              inputs={{ platform: label, command: spellCommand(commands, 'tip') }}
              {code}
            />
          {/if}
        {/each}
      </p>
    </li>
    <li>
      <h3>{m.how_write_title()}</h3>
      <p>
        <Message of={m.how_write} inputs={{ symbol }} {code} />
        {#if valueRequired}<Message
            of={m.how_add_value}
            inputs={{ value: values[0] ?? '' }}
            {code}
          />{/if}
        {#if reaction && byReaction}{m.how_react({
            platform: byReaction,
            emoji: reaction.emoji,
            amount: formatNumber(reaction.amount),
          })}{/if}
        {m.how_undo()}
      </p>
    </li>
    <li>
      <h3>{m.how_give_title()}</h3>
      <p>
        {#if allowance}{m.how_allowance({
            period: tippingPeriod,
            platform: allowance.label,
            amount: formatNumber(allowance.amount),
          })}{/if}
        {tippingPeriod === 'week' ? m.how_refills_weekly({ city }) : m.how_refills_daily({ city })}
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
