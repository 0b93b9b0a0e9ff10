<script lang="ts">
  import { page } from '$app/state';
  import * as m from '#shared/i18n/messages.ts';
  import { Icon } from '../ui/index.ts';
  import { withParams } from '../urls.ts';

  function switchAtOnce(event: SubmitEvent & { currentTarget: HTMLFormElement }): void {
    event.preventDefault();
    const form = event.currentTarget;
    const button = event.submitter as HTMLButtonElement;
    document.documentElement.dataset.theme = button.value;
    form.querySelector<HTMLElement>(`button:not([value=${button.value}])`)?.focus();
    const body = new FormData(form, button);
    void fetch(form.action, { method: 'POST', body, redirect: 'manual', keepalive: true });
  }
</script>

<!-- The server cannot know the system's theme, so both buttons are sent and CSS shows one. -->
<form method="POST" action="/theme" onsubmit={switchAtOnce}>
  <input type="hidden" name="next" value={withParams(page.url, {})} />
  <button name="theme" value="dark" aria-label={m.shell_dark_theme()}><Icon name="moon" /></button>
  <button name="theme" value="light" aria-label={m.shell_light_theme()}><Icon name="sun" /></button>
</form>

<style>
  button {
    display: grid;
    place-items: center;
    width: 2.5rem;
    height: 2.5rem;
    padding: 0;
    border: 0;
    border-radius: 50%;
    background: none;
    cursor: pointer;
  }
  button:hover {
    background: var(--sunken);
  }
  :global([data-theme='light']) [value='light'],
  :global([data-theme='dark']) [value='dark'] {
    display: none;
  }
  @media (prefers-color-scheme: light) {
    :global([data-theme='system']) [value='light'] {
      display: none;
    }
  }
  @media (prefers-color-scheme: dark) {
    :global([data-theme='system']) [value='dark'] {
      display: none;
    }
  }
</style>
