<script lang="ts">
  import { Button, Card, Field, Form, Message, Notice, PageHeader } from '#lib/ui/index.ts';
  import WalletButtons from '#lib/wallet/WalletButtons.svelte';
  import * as m from '#shared/i18n/messages.ts';
  import type { PageProps } from './$types';

  let { data, form }: PageProps = $props();

  const query = $derived(new URLSearchParams({ next: data.next }));
  const step = $derived(form && 'email' in form ? form : undefined);
  const reason = $derived(
    data.next.startsWith('/link/') ? m.sign_in_to_link() : m.sign_in_description(),
  );
</script>

<div class="narrow stack">
  {#if step?.sent}
    <PageHeader
      title={m.sign_in_check_email()}
      description={m.sign_in_code_sent({ email: step.email })}
    />
    <Card>
      <Form action="?/verify&{query}" class="stack">
        <input type="hidden" name="email" value={step.email} />
        <Field
          label={m.common_code()}
          name="code"
          inputmode="numeric"
          autocomplete="one-time-code"
          required
          autofocus
        />
        <Button>{m.sign_in_label()}</Button>
      </Form>
    </Card>
    <p class="muted small">
      <Message of={m.sign_in_nothing_there}>
        {#snippet link(text)}<a href="/sign-in?{query}" data-sveltekit-reload>{text}</a>{/snippet}
      </Message>
    </p>
  {:else}
    <PageHeader title={m.sign_in_label()} description={reason} />
    {#if data.linkFailed}
      <Notice tone="warning">
        {m.sign_in_link_failed()}
      </Notice>
    {/if}
    <Card>
      <Form action="?/send&{query}" class="stack" style="--gap: var(--space-4)">
        <Field
          label={m.sign_in_email()}
          name="email"
          type="email"
          autocomplete="email"
          value={step?.email}
          required
        />
        <Button>{m.sign_in_send_code()}</Button>
      </Form>
      <p class="or muted small">{m.sign_in_or()}</p>
      <WalletButtons purpose="sign-in" action="?/wallet&{query}" />
    </Card>
    <p class="muted small">{m.sign_in_new_here()}</p>
  {/if}
  {#if data.playgroundUrl}
    <Notice>
      <Message of={m.sign_in_playground}>
        {#snippet link(text)}<a href={data.playgroundUrl} data-sveltekit-reload>{text}</a>{/snippet}
      </Message>
    </Notice>
  {/if}
</div>

<style>
  .or {
    display: flex;
    align-items: center;
    gap: var(--space-4);
    margin-block: calc(-1 * var(--space-2));
  }
  .or::before,
  .or::after {
    content: '';
    flex: 1;
    border-top: 1px solid var(--line);
  }
</style>
