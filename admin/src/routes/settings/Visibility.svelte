<script lang="ts">
  import { Badge, Button, Card, Form } from '#lib/ui/index.ts';
  import * as m from '#shared/i18n/messages.ts';

  let { hidden }: { hidden: boolean } = $props();
</script>

<Card title={m.settings_visibility()}>
  {#snippet actions()}
    <Badge tone={hidden ? 'neutral' : 'success'}>
      {hidden ? m.settings_hidden() : m.settings_shown()}
    </Badge>
  {/snippet}
  <p class="muted small">
    {m.settings_hidden_text()}
  </p>
  <Form action="?/visibility">
    <input type="hidden" name="hidden" value={String(!hidden)} />
    <Button variant="secondary">
      {hidden ? m.settings_show_me() : m.settings_hide_me()}
    </Button>
  </Form>
</Card>
