<script lang="ts">
  import { Badge } from '#lib/ui/index.ts';
  import { awaitsCast, type Campaign } from '#shared/campaigns/campaign.ts';

  let { campaign }: { campaign: Campaign } = $props();
</script>

{#if campaign.is_paused}
  <Badge>Paused</Badge>
{:else if awaitsCast(campaign.gate)}
  <Badge tone="warning">Needs its cast</Badge>
{:else}
  <Badge tone="success">Running</Badge>
{/if}
