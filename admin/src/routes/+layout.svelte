<script lang="ts">
  import '#lib/ui/base.css';
  import { navigating, page } from '$app/state';
  import { onMount } from 'svelte';
  import { APP_PATH } from '#platforms/farcaster/mini-app/places.ts';
  import type { Feedback } from '#lib/feedback.ts';
  import SiteHeader from '#lib/shell/SiteHeader.svelte';
  import Toast from '#lib/shell/Toast.svelte';
  import { provideLastAnswer } from '#lib/ui/form-state.ts';
  import { Button, Form } from '#lib/ui/index.ts';
  import * as m from '#shared/i18n/messages.ts';
  import type { LayoutProps } from './$types';

  let { data, form, children }: LayoutProps & { form?: Feedback | null } = $props();

  provideLastAnswer(() => form);

  const isApp = $derived(page.route.id === APP_PATH);

  let hydrated = $state(false);
  onMount(() => (hydrated = true));
</script>

{#if navigating.to}<div
    class="progress"
    role="progressbar"
    aria-label={m.shell_loading()}
  ></div>{/if}

<div class={['site', { bare: isApp }]} data-hydrated={hydrated || undefined}>
  <a class="skip" href="#main">{m.shell_skip()}</a>
  {#if !isApp}<SiteHeader playgroundUrl={data.playgroundUrl} />{/if}
  <main id="main" class="stack" tabindex="-1">
    {@render children()}
    <Toast />
  </main>
  <footer class="row muted small">
    <p>
      {m.shell_footer({ community: data.settings.communityName, symbol: data.settings.symbol })}
    </p>
    {#if data.account && !isApp}
      <Form action="/sign-out">
        <Button variant="secondary" size="small">{m.shell_sign_out()}</Button>
      </Form>
    {/if}
  </footer>
</div>

<style>
  .site {
    display: grid;
    grid-template: auto 1fr auto / minmax(0, 1fr);
    max-width: var(--width);
    min-height: 100dvh;
    margin: auto;
    padding-inline: var(--gutter);
  }
  .bare {
    grid-template-rows: 1fr auto;
  }
  main {
    --gap: var(--space-6);
    padding-block: clamp(1.25rem, 3vw, 2.25rem) var(--space-7);
    outline: none;
  }
  footer {
    justify-content: space-between;
    padding-block: var(--space-5);
    border-top: 1px solid var(--line);
  }
  .skip {
    position: fixed;
    top: var(--space-3);
    z-index: 20;
    padding: var(--space-3) var(--space-5);
    border-radius: var(--radius-full);
    background: var(--primary);
    color: var(--on-primary);
    font-weight: 650;
  }
  .skip:not(:focus) {
    translate: 0 -200%;
  }
  .progress {
    position: fixed;
    inset: 0 0 auto;
    z-index: 20;
    height: 3px;
    background: var(--accent);
    transform-origin: left;
    animation: creep 8s 0.1s cubic-bezier(0, 0.9, 0.1, 1) both;
  }
  @keyframes creep {
    from {
      scale: 0 1;
    }
    to {
      scale: 0.95 1;
    }
  }
</style>
