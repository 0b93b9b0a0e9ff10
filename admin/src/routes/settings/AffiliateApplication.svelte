<script lang="ts">
  import { platformsThat } from '#lib/platforms.ts';
  import StateBadge from '#lib/affiliates/StateBadge.svelte';
  import type { Affiliate } from '#lib/affiliates/types.ts';
  import type { Feedback } from '#lib/feedback.ts';
  import { watchLastAnswer } from '#lib/ui/form-state.ts';
  import { Button, Card, Field, Form, Name, Notice, Time } from '#lib/ui/index.ts';

  let { application }: { application: Affiliate | null } = $props();

  const status = $derived(application?.status);
  const lastAnswer = watchLastAnswer<Feedback & { application?: Record<string, string> }>();
  const shown = $derived(lastAnswer()?.application ?? application);
</script>

{#snippet form(button: string)}
  <Form action="?/applyAsAffiliate" class="stack">
    <Field
      label="Organization"
      name="organization"
      value={shown?.organization}
      maxlength={120}
      autocomplete="organization"
      required
    />
    <Field
      label="What are the codes for?"
      name="reason"
      value={shown?.reason}
      hint="Your events, how often they run and how many people come."
      rows={3}
      maxlength={2000}
      required
    />
    <div class="row"><Button variant="secondary">{button}</Button></div>
  </Form>
{/snippet}

<Card id="affiliate" title="Affiliate">
  {#snippet actions()}
    {#if status}<StateBadge state={status} />{/if}
  {/snippet}
  {#if application?.decision_reason}
    <Notice tone="neutral" title="The admin wrote"><bdi>{application.decision_reason}</bdi></Notice>
  {/if}

  {#if application && (status === 'approved' || status === 'suspended')}
    <p class="muted small">
      <Name name={application.organization} />
      {status === 'approved'
        ? 'has a weekly allocation of tokens to hand out.'
        : 'is suspended. Its open codes are paused until an admin restores it.'}
    </p>
    <div class="row"><Button href="/affiliates" variant="secondary">Go to your events</Button></div>
  {:else if application && status === 'pending'}
    <p class="muted small">
      You applied on <Time value={application.applied_at} format="date" />. The decision will show
      here, and comes by {platformsThat(({ hasPrivateMessages }) => hasPrivateMessages)} too if you have
      linked one.
    </p>
    {@render form('Update application')}
  {:else}
    <p class="muted small">
      Do you run events? An affiliate gets tokens each week to hand out as QR codes.
    </p>
    {@render form(application ? 'Apply again' : 'Apply')}
  {/if}
</Card>
