<!-- @component Why an affiliate cannot create an event just now, if anything. -->
<script lang="ts">
  import type { Affiliate, Token } from '#lib/affiliates/types.ts';
  import { Message, Notice } from '#lib/ui/index.ts';
  import * as m from '#shared/i18n/messages.ts';

  let { affiliate, token }: { affiliate: Affiliate; token: Token | null } = $props();
</script>

{#if affiliate.status === 'suspended'}
  <Notice tone="danger" title={m.affiliate_suspended()}>
    {m.affiliate_suspended_text()}
    {#if affiliate.decision_reason}<Message
        of={m.affiliate_admin_wrote}
        inputs={{ reason: affiliate.decision_reason }}
      >
        {#snippet quote(text)}<bdi>{text}</bdi>{/snippet}
      </Message>{/if}
  </Notice>
{:else if !token}
  <Notice tone="warning">{m.affiliate_no_token()}</Notice>
{/if}
