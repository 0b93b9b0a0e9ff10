<script lang="ts">
  import { page } from '$app/state';
  import { Button, PageHeader, Tabs } from '#lib/ui/index.ts';
  import type { LayoutProps } from './$types';

  const TABS = [
    { label: 'Keys', href: '/admin/partners' },
    { label: 'Point rules', href: '/admin/partners/rules' },
  ];

  let { children }: LayoutProps = $props();
</script>

<PageHeader
  title="Partners"
  description="Other products can award points for what their users do. Each needs a key, and each event a rule."
>
  {#snippet actions()}
    <Button href="/api/openapi.json" variant="secondary" size="small" data-sveltekit-reload>
      OpenAPI document
    </Button>
  {/snippet}
</PageHeader>
<Tabs
  label="Partners"
  variant="underline"
  items={TABS.map((tab) => ({ ...tab, current: tab.href === page.url.pathname }))}
/>
{@render children()}
