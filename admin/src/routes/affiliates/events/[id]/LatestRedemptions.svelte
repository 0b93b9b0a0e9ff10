<script lang="ts">
  import { showAmount } from '#lib/affiliates/show.ts';
  import type { Code, Token } from '#lib/affiliates/types.ts';
  import { shortHex } from '#shared/chain/short-hex.ts';
  import { Card, EmptyState, Message, Time } from '#lib/ui/index.ts';
  import * as m from '#shared/i18n/messages.ts';

  let { codes, token, live }: { codes: Code[]; token: Token | null; live: boolean } = $props();
</script>

<Card title={m.event_latest()}>
  <div aria-live="polite">
    {#each codes as code (code.number)}
      <p class="row small">
        <span>
          <Message of={m.event_paid_to} inputs={{ amount: showAmount(code.amount, token) }}>
            {#snippet strong(text)}<strong>{text}</strong>{/snippet}
            {#snippet wallet()}<code title={code.address}>
                {shortHex(code.address ?? '')}
              </code>{/snippet}
          </Message>
        </span>
        <span class="muted">
          #{code.number} · {#if code.redeemed_at}<Time
              value={code.redeemed_at}
              format="weekday"
            />{/if}
        </span>
      </p>
    {:else}
      <EmptyState title={live ? m.event_latest_none_yet() : m.event_latest_none()}>
        {live ? m.event_latest_none_yet_text() : m.event_latest_none_text()}
      </EmptyState>
    {/each}
  </div>
</Card>

<style>
  p {
    --gap: 0 var(--space-3);
    justify-content: space-between;
    padding-block: var(--space-2);
  }
  p + p {
    border-top: 1px solid var(--line);
  }
</style>
