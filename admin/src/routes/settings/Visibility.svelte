<script lang="ts">
  import { Badge, Button, Card, Form } from '#lib/ui/index.ts';

  let { hidden }: { hidden: boolean } = $props();
</script>

<Card title="Visibility">
  {#snippet actions()}
    <Badge tone={hidden ? 'neutral' : 'success'}>{hidden ? 'Hidden' : 'On the boards'}</Badge>
  {/snippet}
  <p class="muted small">
    While you are hidden you are on no leaderboard, have no public profile, and are not named on
    anyone else’s. You still give and get tips.
  </p>
  <Form action="?/visibility">
    <input type="hidden" name="hidden" value={String(!hidden)} />
    <Button variant="secondary">
      {hidden ? 'Show me on the boards' : 'Hide me from the boards'}
    </Button>
  </Form>
</Card>
