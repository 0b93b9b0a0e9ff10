<!-- @component A button, or with `href` a link that looks like one. -->
<script lang="ts">
  import type { HTMLAnchorAttributes, HTMLButtonAttributes } from 'svelte/elements';
  import { enclosingFormState } from './form-state.ts';

  type Props = (HTMLButtonAttributes & HTMLAnchorAttributes) & {
    variant?: 'primary' | 'secondary' | 'quiet' | 'danger';
    size?: 'small' | 'medium';
    pending?: boolean;
  };

  let { variant = 'primary', size = 'medium', pending, children, ...attributes }: Props = $props();

  const form = enclosingFormState();
  const submits = $derived(!attributes.href && attributes.type !== 'button');
  const busy = $derived(pending ?? (submits && form?.pending));
</script>

<svelte:element
  this={attributes.href ? 'a' : 'button'}
  {...attributes}
  class={['button', variant, size, { busy }, attributes.class]}
  aria-disabled={busy || undefined}
>
  {@render children?.()}
</svelte:element>

<style>
  .button {
    display: inline-flex;
    align-items: center;
    justify-content: center;
    gap: var(--space-2);
    min-height: 2.875rem;
    padding: 0 1.375rem;
    border: 1px solid transparent;
    border-radius: var(--radius-full);
    background: none;
    color: var(--text);
    font-size: 1rem;
    font-weight: 650;
    line-height: 1.2;
    text-decoration: none;
    white-space: nowrap;
    cursor: pointer;
  }
  .small {
    min-height: 2.375rem;
    padding: 0 var(--space-4);
    font-size: var(--text-sm);
  }
  .primary {
    background: var(--primary);
    color: var(--on-primary);
  }
  .primary:hover {
    background: color-mix(in oklab, var(--primary) 86%, white);
  }
  .secondary {
    border-color: var(--line-strong);
  }
  .secondary:hover,
  .quiet:hover {
    background: var(--sunken);
  }
  .danger {
    background: var(--danger);
    color: var(--page);
  }
  .button:active {
    translate: 0 1px;
  }
  .button:disabled {
    opacity: 0.5;
    cursor: not-allowed;
  }
  .busy {
    cursor: progress;
  }
  .busy::before {
    content: '';
    width: 1em;
    height: 1em;
    border: 2px solid;
    border-right-color: transparent;
    border-radius: 50%;
    animation: spin 0.7s linear infinite;
  }
  @keyframes spin {
    to {
      rotate: 1turn;
    }
  }
</style>
