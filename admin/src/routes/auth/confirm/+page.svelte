<script lang="ts">
  import { Button, Card, Field, Form, Message, Name, Notice, PageHeader } from '#lib/ui/index.ts';
  import * as m from '#shared/i18n/messages.ts';
  import type { PageProps } from './$types';

  let { data }: PageProps = $props();
</script>

<div class="narrow stack">
  <PageHeader title={m.sign_in_finish()} description={m.sign_in_finish_description()} />
  {#if data.replaces}
    <Notice tone="warning">
      <Message of={m.sign_in_replaces}>
        {#snippet name()}<Name name={data.replaces} />{/snippet}
      </Message>
    </Notice>
  {/if}
  <Card>
    <Form class="stack" style="--gap: var(--space-4)">
      {#if data.whose}
        <p>
          <Message of={m.sign_in_as}>
            {#snippet name()}<strong><Name name={data.whose} /></strong>{/snippet}
          </Message>
        </p>
      {:else}
        <Field
          label={m.sign_in_address_label()}
          name="email"
          type="email"
          autocomplete="email"
          required
        />
      {/if}
      <Button>{m.sign_in_label()}</Button>
    </Form>
  </Card>
  <p class="muted small">
    <Message of={m.sign_in_not_you}>
      {#snippet link(text)}<a href="/">{text}</a>{/snippet}
    </Message>
  </p>
</div>

<style>
  strong {
    overflow-wrap: anywhere;
  }
</style>
