<script lang="ts">
  import { countOf } from '#shared/i18n/numbers.ts';
  import { Button, Card, Field, Form, Notice } from '#lib/ui/index.ts';
  import type { PageProps } from './$types';

  let { data }: PageProps = $props();

  const { mirror } = $derived(data);
</script>

<Card
  title="Mirror to Stack"
  description="Every five minutes, changes are sent for each member who has an address. Bren never reads them back. It needs the secrets STACK_API_KEY and STACK_POINT_SYSTEM_ID."
>
  {#if mirror.failed > 0}
    <Notice tone="danger">
      {countOf(mirror.failed, 'request')} failed, so Stack is behind.
      <a href="/admin/jobs">Retry under Jobs</a>.
    </Notice>
  {:else if mirror.waiting > 0}
    <Notice>{countOf(mirror.waiting, 'request')} still to send.</Notice>
  {/if}
  <Form action="?/save" class="stack">
    <Field type="checkbox" label="Points received" name="points" checked={mirror.mirrors_points} />
    <Field
      type="checkbox"
      label="Allowance left"
      name="allowances"
      checked={mirror.mirrors_allowances}
      hint="Set STACK_ALLOWANCE_POINT_SYSTEM_ID too, or Stack adds it to the points."
    />
    <div class="row"><Button>Save</Button></div>
  </Form>
</Card>
