<script lang="ts">
  import { Card, PageHeader } from '#lib/ui/index.ts';
  import type { PageProps } from './$types';
  import CodeForm from './CodeForm.svelte';

  let { data }: PageProps = $props();
</script>

<div class="narrow stack">
  <PageHeader title="Redeem a code" description="Type the code that is printed on your card." />
  <Card>
    <CodeForm
      value={data.typed}
      error={data.typed ? 'A code has 16 letters and digits.' : undefined}
    />
  </Card>
</div>
