<script lang="ts">
  import { PageHeader, Tabs } from '#lib/ui/index.ts';
  import CampaignForm from '../CampaignForm.svelte';
  import { KINDS } from '../kinds.ts';
  import type { PageProps } from './$types';

  let { data, form }: PageProps = $props();

  const tabs = $derived(
    Object.entries(KINDS).map(([kind, { label }]) => ({
      label,
      href: `?kind=${kind}`,
      current: kind === data.kind,
    })),
  );
</script>

<PageHeader title="New campaign" description="Nobody sees it until you share its link." />
<Tabs label="Kind of campaign" variant="chips" items={tabs} />
{#key data.kind}
  <CampaignForm kind={data.kind} values={form?.typed ?? KINDS[data.kind].defaults ?? {}} />
{/key}
