<script lang="ts">
  import { page } from '$app/state';
  import { PageHeader, Tabs } from '#lib/ui/index.ts';
  import type { LayoutProps } from './$types';

  const TABS = [
    { label: 'Who can tip', href: '/admin/farcaster' },
    { label: 'Catch-up', href: '/admin/farcaster/catch-up' },
    { label: 'Mini App', href: '/admin/farcaster/mini-app' },
    { label: 'Stack', href: '/admin/farcaster/stack' },
  ];

  let { children }: LayoutProps = $props();
</script>

<PageHeader
  title="Farcaster"
  description="Anyone can receive. A sender needs a verified address, and a tier from your lists, an invite or a check."
/>
<Tabs
  label="Farcaster"
  variant="underline"
  items={TABS.map((tab) => ({ ...tab, current: tab.href === page.url.pathname }))}
/>
{@render children()}
