<script lang="ts" module>
  import { DEFINITIONS } from '#platforms/definitions.generated.ts';
  import type { ChatPlatform } from '#shared/platform-names.generated.ts';

  const PATHS = {
    sun: 'M16 12a4 4 0 1 1-8 0 4 4 0 0 1 8 0ZM12 2v2m0 16v2M2 12h2m16 0h2M5 5l1.4 1.4m11.2 11.2L19 19M5 19l1.4-1.4M17.6 6.4 19 5',
    moon: 'M20 14.5A8.5 8.5 0 0 1 9.5 4 8.5 8.5 0 1 0 20 14.5Z',
    close: 'm6 6 12 12M18 6 6 18',
    received: 'M17 7 7 17m0-8v8h8',
    given: 'M7 17 17 7M9 7h8v8',
    award: 'M12 3c.9 5.6 3.4 8.1 9 9-5.6.9-8.1 3.4-9 9-.9-5.6-3.4-8.1-9-9 5.6-.9 8.1-3.4 9-9Z',
    wallet: 'M17 8V5H6a2 2 0 0 0-2 2v10a2 2 0 0 0 2 2h14V9H6a2 2 0 0 1-2-2m12 7h.01',
    email: 'M5 5h14a2 2 0 0 1 2 2v10a2 2 0 0 1-2 2H5a2 2 0 0 1-2-2V7a2 2 0 0 1 2-2Zm-2 3 9 6 9-6',
  };

  type Name = keyof typeof PATHS | ChatPlatform;

  function isPlatform(name: Name): name is ChatPlatform {
    return name in DEFINITIONS;
  }
</script>

<script lang="ts">
  let { name }: { name: Name } = $props();
</script>

<svg viewBox="0 0 24 24" aria-hidden="true">
  <path d={isPlatform(name) ? DEFINITIONS[name].icon : PATHS[name]} />
</svg>

<style>
  svg {
    flex: none;
    width: 1.2em;
    height: 1.2em;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.9;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
</style>
