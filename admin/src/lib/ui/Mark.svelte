<!-- @component The brand's mark: a spark in a speech bubble. -->
<script lang="ts">
  let { size = 2 }: { /** In rem. */ size?: number } = $props();
</script>

<svg viewBox="0 0 32 32" style:width="{size}rem" style:flex="none" aria-hidden="true">
  <path fill="var(--gold)" d="M16 1a15 15 0 1 1 0 30H4a3 3 0 0 1-3-3V16A15 15 0 0 1 16 1Z" />
  <path
    fill="var(--plum)"
    d="M16 7c.9 5.6 3.4 8.1 9 9-5.6.9-8.1 3.4-9 9-.9-5.6-3.4-8.1-9-9 5.6-.9 8.1-3.4 9-9Z"
  />
</svg>
