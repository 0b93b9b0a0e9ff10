<!-- @component A button that asks before it posts. Its children, the explanation and any fields, go in the form. -->
<script lang="ts">
  import { nameInText } from '#shared/wording/names.ts';
  import type { ComponentProps, Snippet } from 'svelte';
  import * as m from '#shared/i18n/messages.ts';
  import Button from './Button.svelte';
  import Form from './Form.svelte';

  interface Props {
    /** The text of the button that opens the dialog. */
    label: string;
    /** Tells this button from others like it, for a screen reader. */
    about?: string;
    title: string;
    action: string;
    confirmLabel?: string;
    danger?: boolean;
    variant?: ComponentProps<typeof Button>['variant'];
    children: Snippet;
  }

  let {
    label,
    about,
    title,
    action,
    confirmLabel,
    danger = false,
    variant = 'secondary',
    children,
  }: Props = $props();

  const id = $props.id();
  // Null if a live refresh has taken this button away before its answer came.
  let dialog: HTMLDialogElement | null;
</script>

<!-- `command` works without JavaScript; the handlers are for browsers that lack it. -->
<Button
  type="button"
  {variant}
  size="small"
  aria-label={about && `${label} ${nameInText(about)}`}
  commandfor={id}
  command="show-modal"
  onclick={() => dialog?.showModal()}
>
  {label}
</Button>

<dialog {id} bind:this={dialog} aria-labelledby="{id}-title">
  <Form {action} class="stack" onanswer={() => dialog?.close()}>
    <h2 id="{id}-title">{title}</h2>
    {@render children()}
    <div class="row">
      <Button
        type="button"
        variant="quiet"
        commandfor={id}
        command="close"
        onclick={() => dialog?.close()}
      >
        {m.common_cancel()}
      </Button>
      <Button variant={danger ? 'danger' : 'primary'}>{confirmLabel ?? label}</Button>
    </div>
  </Form>
</dialog>

<style>
  dialog {
    width: min(30rem, 100vw - 2rem);
    padding: clamp(1.25rem, 4vw, 2rem);
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--surface);
    box-shadow: var(--shadow);
    color: var(--text);
    font-size: var(--text-md);
    font-weight: 400;
    text-align: left;
    white-space: normal;
  }
  dialog::backdrop {
    background: #180d16b3;
  }
  .row {
    justify-content: end;
  }
</style>
