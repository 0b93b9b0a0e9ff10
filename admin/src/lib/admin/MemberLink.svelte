<!-- @component A member's name, which leads to their page in the dashboard if they have one. -->
<script lang="ts">
  let { id, name }: { id: number | null; name: string | null } = $props();
</script>

{#if id}<a href="/admin/members/{id}"><bdi>{name}</bdi></a>{:else}<bdi>{name}</bdi>{/if}

<style>
  a {
    color: inherit;
    font-weight: 650;
    text-decoration-color: var(--line-strong);
    overflow-wrap: anywhere;
  }
  a:hover {
    color: var(--accent);
  }
</style>
