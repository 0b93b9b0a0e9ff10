<script lang="ts">
  import Hex from '#lib/claims/Hex.svelte';
  import type { MyClaims } from '#lib/claims/my-claims.ts';
  import { Button, Card, Field, Form, Message, Notice, Stat } from '#lib/ui/index.ts';
  import * as m from '#shared/i18n/messages.ts';

  let { mine }: { mine: MyClaims } = $props();
</script>

<Card title={m.claim_next_epoch()}>
  <Stat label={m.claim_points_waiting()} value={mine.points} />
  {#if mine.debt > 0}
    <Notice tone="warning">
      {m.claim_debt({ count: mine.debt })}
    </Notice>
  {/if}
  {#if !mine.receiving}
    <p>{m.claim_needs_wallet()}</p>
    <div class="row"><Button href="/settings#accounts">{m.claim_link_wallet()}</Button></div>
  {:else if mine.wallets.length === 1}
    {@const { receiving } = mine}
    <p class="muted small">
      <Message of={m.claim_goes_to}>
        {#snippet wallet()}<Hex value={receiving} />{/snippet}
        {#snippet link(text)}<a href="/settings#accounts">{text}</a>{/snippet}
      </Message>
    </p>
  {:else}
    <Form action="?/choose" class="stack" style="--gap: var(--space-3)">
      <Field
        label={m.claim_send_to()}
        name="wallet"
        value={mine.receiving}
        options={mine.wallets.map((value) => ({
          value,
          label: `${value.slice(0, 10)}…${value.slice(-8)}`,
        }))}
        hint={m.claim_send_to_hint()}
      />
      <div class="row">
        <Button variant="secondary" size="small">{m.claim_use_wallet()}</Button>
      </div>
    </Form>
  {/if}
</Card>
