<!-- @component A time in the reader's own zone. Until scripts run it is in the community's, and says so. -->
<script lang="ts">
  import { page } from '$app/state';
  import { getLocale } from '#shared/i18n/locale.ts';
  import { onMount } from 'svelte';

  const FORMATS = {
    date: { year: 'numeric', month: 'short', day: 'numeric' },
    month: { year: 'numeric', month: 'long' },
    datetime: {
      year: 'numeric',
      month: 'short',
      day: 'numeric',
      hour: 'numeric',
      minute: '2-digit',
    },
    weekday: { weekday: 'long', hour: 'numeric', minute: '2-digit' },
  } satisfies Record<string, Intl.DateTimeFormatOptions>;

  let { value, format = 'datetime' }: { value: string; format?: keyof typeof FORMATS } = $props();

  let local = $state(false);
  onMount(() => (local = true));

  const zone: Intl.DateTimeFormatOptions = $derived(
    local
      ? {}
      : {
          timeZone: page.data.settings.timeZone,
          timeZoneName: 'hour' in FORMATS[format] ? 'short' : undefined,
        },
  );
  const date = $derived(new Date(value));
</script>

<time datetime={date.toISOString()}>
  {date.toLocaleString(getLocale(), { ...FORMATS[format], ...zone })}
</time>
