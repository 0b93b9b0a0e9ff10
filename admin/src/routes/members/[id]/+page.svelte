<script lang="ts">
  import { formatNumber } from '#shared/i18n/numbers.ts';
  import Item from '#lib/members/Item.svelte';
  import StandingStats from '#lib/members/StandingStats.svelte';
  import ValueBadge from '#lib/members/ValueBadge.svelte';
  import { PLATFORM_NAMES } from '#lib/platforms.ts';
  import { Avatar, Card, EmptyState, Message, Name, PageHeader, Time } from '#lib/ui/index.ts';
  import * as m from '#shared/i18n/messages.ts';
  import type { PageProps } from './$types';

  let { data }: PageProps = $props();

  const { profile } = $derived(data);
  const most = $derived(profile.values[0]?.points ?? 1);
</script>

<PageHeader
  title={profile.name}
  eyebrow={m.profile_member_of({ community: data.settings.communityName })}
>
  {#snippet lead()}<Avatar name={profile.name} size={5} />{/snippet}
</PageHeader>

<div class="grid">
  <div class="stack">
    <Card feature>
      <StandingStats standing={profile.standing} />
      <p class="muted small">
        <Message of={m.profile_since}>
          {#snippet month()}<Time value={profile.since} format="month" />{/snippet}
        </Message>
      </p>
    </Card>
    {#if profile.values.length > 0}
      <Card title={m.profile_thanked_for()}>
        <dl>
          {#each profile.values as { value, points } (value)}
            <dt><ValueBadge {value} /></dt>
            <dd>
              <span class="bar"><span style:width="{(100 * points) / most}%"></span></span>
              <span class="number display">{formatNumber(points)}</span>
            </dd>
          {/each}
        </dl>
      </Card>
    {/if}
  </div>

  <Card title={m.profile_latest()}>
    {#if profile.thanks.length > 0}
      <ul class="plain-list">
        {#each profile.thanks as { from, amount, value, platform, at }, index (index)}
          <Item>
            {#snippet lead()}<Avatar name={from?.name ?? ''} />{/snippet}
            {#if from}
              <a href="/members/{from.profileId}"><Name name={from.name} /></a>
            {:else}
              {m.profile_hidden_member()}
            {/if}
            {#snippet detail()}
              <span><Time value={at} format="date" /> · {PLATFORM_NAMES[platform]}</span>
              {#if value}<ValueBadge {value} />{/if}
            {/snippet}
            {#snippet end()}<span class="number display">+{formatNumber(amount)}</span>{/snippet}
          </Item>
        {/each}
      </ul>
    {:else}
      <EmptyState title={m.common_no_tips()}>{m.common_no_tips_text()}</EmptyState>
    {/if}
  </Card>
</div>

<style>
  .grid {
    --min: 24rem;
    align-items: start;
  }
  dl {
    display: grid;
    grid-template-columns: auto 1fr;
    align-items: center;
    gap: var(--space-4);
  }
  dd {
    display: grid;
    grid-template-columns: 1fr 4rem;
    align-items: center;
  }
  .bar span {
    display: block;
    min-width: 0.5rem;
    height: 0.5rem;
    border-radius: var(--radius-full);
    background: var(--gold);
  }
  .number {
    font-size: var(--text-lg);
  }
</style>
