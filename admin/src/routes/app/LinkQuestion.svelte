<!-- @component Asks whether a sign-in on the site may join this member. -->
<script lang="ts">
  import MemberSummary from '#lib/members/MemberSummary.svelte';
  import type { LinkRequest } from '#lib/mini-app/client.ts';
  import { Button, Card, Notice } from '#lib/ui/index.ts';
  import * as m from '#shared/i18n/messages.ts';

  interface Props {
    request: LinkRequest;
    answer: (approve: boolean) => Promise<void>;
  }

  let { request, answer }: Props = $props();

  let isSending = $state(false);
  let problem = $state<string>();

  function send(approve: boolean): void {
    isSending = true;
    problem = undefined;
    answer(approve)
      .catch((error: Error) => (problem = error.message))
      .finally(() => (isSending = false));
  }
</script>

<Card title={m.link_is_it_you()}>
  <!-- In full, because a shortened wallet address is easy to imitate. -->
  <b>
    <bdi>
      {request.platform === 'farcaster' ? m.link_fid({ fid: request.address }) : request.address}
    </bdi>
  </b>
  <MemberSummary title={m.link_brings()} member={request.member} />
  <Notice tone="warning">
    {m.link_request_warning()}
  </Notice>
  {#if problem}<Notice tone="danger">{problem}</Notice>{/if}
  <div class="row">
    <Button type="button" size="small" disabled={isSending} onclick={() => send(true)}>
      {m.link_yes()}
    </Button>
    <Button
      type="button"
      size="small"
      variant="secondary"
      disabled={isSending}
      onclick={() => send(false)}
    >
      {m.link_not_me()}
    </Button>
  </div>
</Card>

<style>
  b {
    overflow-wrap: anywhere;
  }
</style>
