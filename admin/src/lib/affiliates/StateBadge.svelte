<script lang="ts">
  import { Badge } from '../ui/index.ts';
  import { STATES } from './states.ts';

  let { state }: { state: keyof typeof STATES } = $props();
</script>

<Badge tone={STATES[state].tone}>{STATES[state].label()}</Badge>
