<script lang="ts">
  import type { TokenUnits } from '#shared/amounts/token-amounts.ts';
  import { Stat } from '../ui/index.ts';
  import { showAmount } from './show.ts';
  import type { Budget } from './types.ts';

  let { budget, token }: { budget: Budget; token: TokenUnits | null } = $props();
</script>

<div class="grid figures">
  <Stat label="Available" value={showAmount(budget.available, token)} note="For new events" />
  <Stat label="Reserved" value={showAmount(budget.reserved, token)} note="In open codes" />
  <Stat label="Redeemed" value={showAmount(budget.redeemed_this_week, token)} note="This week" />
  <Stat label="Allocation" value={showAmount(budget.weekly_allocation, token)} note="Each week" />
</div>

<style>
  .figures {
    --min: 8.5rem;
    --text-2xl: clamp(1.375rem, 1.1rem + 1vw, 2rem);
  }
</style>
