<script lang="ts">
  import MemberSummary from '#lib/members/MemberSummary.svelte';
  import { Button, Card, Form, Notice, PageHeader } from '#lib/ui/index.ts';
  import { shortHex } from '#shared/chain/short-hex.ts';
  import * as m from '#shared/i18n/messages.ts';
  import type { PageProps } from './$types';

  let { data }: PageProps = $props();

  const { refusal, preview } = $derived(data);
</script>

<svelte:head><meta name="robots" content="noindex" /></svelte:head>

<div class="narrow stack">
  {#if preview?.member}
    <PageHeader
      title={m.link_wallet_title()}
      description={m.link_wallet_description({ wallet: shortHex(preview.address) })}
    />
    <Card>
      <MemberSummary title={m.link_wallet_member()} member={preview.member} />
      <MemberSummary title={m.common_you()} member={preview.you} />
      <Notice tone="warning">
        {m.link_wallet_warning()}
      </Notice>
      <div class="row">
        <Form action="?/link">
          <input type="hidden" name="fingerprint" value={preview.fingerprint} />
          <Button>{m.link_wallet_join()}</Button>
        </Form>
        <Button href="/settings" variant="secondary">{m.common_cancel()}</Button>
      </div>
    </Card>
  {:else}
    <PageHeader
      title={refusal ? m.link_wallet_refused() : m.link_wallet_nobody()}
      description={refusal?.message ?? m.link_wallet_nobody_text()}
    />
    <div><Button href="/settings">{m.common_go_to_settings()}</Button></div>
  {/if}
</div>
