<!-- @component Why an affiliate cannot create an event just now, if anything. -->
<script lang="ts">
  import type { Affiliate, Token } from '#lib/affiliates/types.ts';
  import { Notice } from '#lib/ui/index.ts';

  let { affiliate, token }: { affiliate: Affiliate; token: Token | null } = $props();
</script>

{#if affiliate.status === 'suspended'}
  <Notice tone="danger" title="You are suspended">
    Your open codes are paused, and you cannot create events until an admin restores you.
    {#if affiliate.decision_reason}The admin wrote: <bdi>{affiliate.decision_reason}</bdi>{/if}
  </Notice>
{:else if !token}
  <Notice tone="warning">You can create events once an admin has chosen the token.</Notice>
{/if}
