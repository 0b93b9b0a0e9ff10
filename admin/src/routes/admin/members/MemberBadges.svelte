<script lang="ts">
  import { inWords } from '#lib/admin/options.ts';
  import { Badge } from '#lib/ui/index.ts';
  import { tiersOf, type Member } from './member.ts';

  let { member }: { member: Member } = $props();
</script>

{#if member.is_admin}<Badge tone="accent">Admin</Badge>{/if}
{#if member.blocked}<Badge tone="danger">Blocked</Badge>{/if}
{#if member.hidden}<Badge>Hidden</Badge>{/if}
{#each tiersOf(member) as tier (tier)}<Badge tone="info">{inWords(tier)}</Badge>{/each}
