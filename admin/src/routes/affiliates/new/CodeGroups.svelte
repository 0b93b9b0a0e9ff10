<!-- @component Lines of "so many codes of so much", with what they come to as they are typed. -->
<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import { readCodeGroups, type TypedGroup } from '#lib/affiliates/code-groups.ts';
  import { showAmount } from '#lib/affiliates/show.ts';
  import type { Token } from '#lib/affiliates/types.ts';
  import { Button, Card, Field, Notice } from '#lib/ui/index.ts';
  import * as m from '#shared/i18n/messages.ts';

  let { token, available, typed }: { token: Token; available: string; typed?: TypedGroup[] } =
    $props();

  const blank = (): TypedGroup => ({ count: '', amount: '' });
  const groups = $state(untrack(() => (typed?.length ? typed : [blank(), blank(), blank()])));
  let hasScripts = $state(false);
  onMount(() => (hasScripts = true));

  const codes = $derived(readCodeGroups(groups, token.decimals));
</script>

<Card title={m.codes_title()} description={m.new_event_codes_description()}>
  {#each groups as group, line (line)}
    <div class="line" role="group" aria-label={m.new_event_line({ line: line + 1 })}>
      <Field
        label={m.new_event_count()}
        name="count_{line}"
        value={group.count}
        oninput={(event) => (group.count = event.currentTarget.value)}
        inputmode="numeric"
        autocomplete="off"
      />
      <Field
        label={m.new_event_amount({ symbol: token.symbol })}
        name="amount_{line}"
        value={group.amount}
        oninput={(event) => (group.amount = event.currentTarget.value)}
        inputmode="decimal"
        autocomplete="off"
      />
    </div>
  {/each}
  {#if hasScripts}
    <div class="row">
      <Button type="button" variant="secondary" size="small" onclick={() => groups.push(blank())}>
        {m.new_event_add_line()}
      </Button>
    </div>
  {/if}
  {#if 'total' in codes}
    <Notice tone={codes.total > BigInt(available) ? 'warning' : 'success'}>
      {m.new_event_total({
        count: codes.amounts.length,
        total: showAmount(codes.total, token),
        available: showAmount(available, token),
      })}
    </Notice>
  {:else}
    <Notice tone="neutral">
      {m.new_event_available({ amount: showAmount(available, token) })}
    </Notice>
  {/if}
</Card>

<style>
  .line {
    display: grid;
    grid-template-columns: minmax(0, 2fr) minmax(0, 3fr);
    align-items: start;
    gap: var(--space-3);
  }
</style>
