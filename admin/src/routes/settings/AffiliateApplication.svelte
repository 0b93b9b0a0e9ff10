<script lang="ts">
  import { platformsThat } from '#lib/platforms.ts';
  import StateBadge from '#lib/affiliates/StateBadge.svelte';
  import type { Affiliate } from '#lib/affiliates/types.ts';
  import type { Feedback } from '#lib/feedback.ts';
  import { watchLastAnswer } from '#lib/ui/form-state.ts';
  import { Button, Card, Field, Form, Message, Name, Notice, Time } from '#lib/ui/index.ts';
  import * as m from '#shared/i18n/messages.ts';

  let { application }: { application: Affiliate | null } = $props();

  const status = $derived(application?.status);
  const lastAnswer = watchLastAnswer<Feedback & { application?: Record<string, string> }>();
  const shown = $derived(lastAnswer()?.application ?? application);
</script>

{#snippet form(button: string)}
  <Form action="?/applyAsAffiliate" class="stack">
    <Field
      label={m.affiliate_organization()}
      name="organization"
      value={shown?.organization}
      maxlength={120}
      autocomplete="organization"
      required
    />
    <Field
      label={m.affiliate_reason()}
      name="reason"
      value={shown?.reason}
      hint={m.affiliate_reason_hint()}
      rows={3}
      maxlength={2000}
      required
    />
    <div class="row"><Button variant="secondary">{button}</Button></div>
  </Form>
{/snippet}

<Card id="affiliate" title={m.affiliate_label()}>
  {#snippet actions()}
    {#if status}<StateBadge state={status} />{/if}
  {/snippet}
  {#if application?.decision_reason}
    <Notice tone="neutral" title={m.affiliate_decision()}>
      <bdi>{application.decision_reason}</bdi>
    </Notice>
  {/if}

  {#if application && (status === 'approved' || status === 'suspended')}
    <p class="muted small">
      <Message of={status === 'approved' ? m.affiliate_is_approved : m.affiliate_is_suspended}>
        {#snippet name()}<Name name={application.organization} />{/snippet}
      </Message>
    </p>
    <div class="row">
      <Button href="/affiliates" variant="secondary">{m.affiliate_go_to_events()}</Button>
    </div>
  {:else if application && status === 'pending'}
    <p class="muted small">
      <Message
        of={m.affiliate_is_pending}
        inputs={{ platform: platformsThat(({ hasPrivateMessages }) => hasPrivateMessages) }}
      >
        {#snippet date()}<Time value={application.applied_at} format="date" />{/snippet}
      </Message>
    </p>
    {@render form(m.affiliate_update())}
  {:else}
    <p class="muted small">
      {m.affiliate_invitation()}
    </p>
    {@render form(application ? m.affiliate_apply_again() : m.affiliate_apply())}
  {/if}
</Card>
