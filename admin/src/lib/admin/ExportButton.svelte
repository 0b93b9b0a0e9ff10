<!-- @component Downloads the list on this page, with its filters, from the `export` route below it. -->
<script lang="ts">
  import { page } from '$app/state';
  import { Button } from '../ui/index.ts';
  import { withParams } from '../urls.ts';

  const { pathname, search } = $derived(page.url);
  const href = $derived(withParams({ pathname: `${pathname}/export`, search }, { after: null }));
</script>

<Button {href} variant="secondary" size="small" data-sveltekit-reload>Export CSV</Button>
