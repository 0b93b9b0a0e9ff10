<script lang="ts">
  import type { TokenUnits } from '#shared/amounts/token-amounts.ts';
  import * as m from '#shared/i18n/messages.ts';
  import { Stat } from '../ui/index.ts';
  import { showAmount } from './show.ts';
  import type { Budget } from './types.ts';

  let { budget, token }: { budget: Budget; token: TokenUnits | null } = $props();
</script>

<div class="grid figures">
  <Stat
    label={m.budget_available()}
    value={showAmount(budget.available, token)}
    note={m.budget_available_note()}
  />
  <Stat
    label={m.budget_reserved()}
    value={showAmount(budget.reserved, token)}
    note={m.budget_reserved_note()}
  />
  <Stat
    label={m.codes_redeemed()}
    value={showAmount(budget.redeemed_this_week, token)}
    note={m.period_week()}
  />
  <Stat
    label={m.budget_allocation()}
    value={showAmount(budget.weekly_allocation, token)}
    note={m.budget_allocation_note()}
  />
</div>

<style>
  .figures {
    --min: 8.5rem;
    --text-2xl: clamp(1.375rem, 1.1rem + 1vw, 2rem);
  }
</style>
