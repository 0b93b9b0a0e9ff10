<!-- @component Shows what the last action said, wherever on the page its form was. -->
<script lang="ts">
  import * as m from '#shared/i18n/messages.ts';
  import { watchLastAnswer } from '../ui/form-state.ts';
  import { Icon } from '../ui/index.ts';
  import { toneStyle } from '../ui/tone.ts';

  const lastAnswer = watchLastAnswer();
  let feedback = $derived(lastAnswer()?.field ? null : lastAnswer());
  const message = $derived(feedback?.error ?? feedback?.notice);
</script>

<!-- Always present, because a screen reader announces only changes to a region that it knows. -->
<div class="region" aria-live="polite">
  {#if message}
    <div class="toast small" style={toneStyle(feedback?.error ? 'danger' : 'success')}>
      <p role={feedback?.error ? 'alert' : 'status'}>{message}</p>
      <button aria-label={m.common_dismiss()} onclick={() => (feedback = null)}>
        <Icon name="close" />
      </button>
    </div>
  {/if}
</div>

<style>
  .region {
    position: fixed;
    inset: auto var(--space-4) var(--space-4);
    z-index: 10;
    display: grid;
    justify-content: center;
    pointer-events: none;
  }
  .toast {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    max-width: 36rem;
    padding: var(--space-2) var(--space-2) var(--space-2) var(--space-4);
    border: 1px solid;
    border-radius: var(--radius-sm);
    box-shadow: var(--shadow);
    font-weight: 600;
    overflow-wrap: anywhere;
    pointer-events: auto;
  }
  button {
    display: grid;
    padding: var(--space-2);
    border: 0;
    background: none;
    cursor: pointer;
  }
  @media (scripting: none) {
    button {
      display: none;
    }
  }
</style>
