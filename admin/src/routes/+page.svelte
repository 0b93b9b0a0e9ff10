<script lang="ts">
  import { PageHeader } from '#lib/ui/index.ts';
</script>

<PageHeader title="Say thanks, and make it count" />
