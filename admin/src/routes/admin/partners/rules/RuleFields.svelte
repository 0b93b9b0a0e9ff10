<script lang="ts">
  import { Field } from '#lib/ui/index.ts';

  type Name = 'fixed_points' | 'points_per_unit' | 'max_points';

  let { values }: { values?: Partial<Record<Name, string | number | null>> } = $props();
</script>

<Field
  label="Fixed points"
  name="fixed_points"
  value={values?.fixed_points}
  inputmode="numeric"
  hint="For each event."
/>
<Field
  label="Points per unit"
  name="points_per_unit"
  value={values?.points_per_unit}
  inputmode="decimal"
  hint="Times the event’s amount."
/>
<Field
  label="Cap"
  name="max_points"
  value={values?.max_points}
  inputmode="numeric"
  hint="Leave empty for none."
/>
