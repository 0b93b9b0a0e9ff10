<script lang="ts">
  import { page } from '$app/state';
  import { Badge } from '../ui/index.ts';
  import { toneAt } from '../ui/tone.ts';

  let { value }: { value: string } = $props();
</script>

<Badge tone={toneAt(page.data.settings.values.indexOf(value))}>#{value}</Badge>
