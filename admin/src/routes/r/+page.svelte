<script lang="ts">
  import { Card, PageHeader } from '#lib/ui/index.ts';
  import * as m from '#shared/i18n/messages.ts';
  import type { PageProps } from './$types';
  import CodeForm from './CodeForm.svelte';

  let { data }: PageProps = $props();
</script>

<div class="narrow stack">
  <PageHeader title={m.redeem_title()} description={m.redeem_description()} />
  <Card>
    <CodeForm value={data.typed} error={data.typed ? m.redeem_code_length() : undefined} />
  </Card>
</div>
