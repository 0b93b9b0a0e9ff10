<!-- @component Any screen of the `frames` function, pressed as the signed-in account. -->
<script lang="ts">
  import { goto } from '$app/navigation';
  import { onMount, tick } from 'svelte';
  import type { Client } from '#lib/mini-app/client.ts';
  import { sendTransaction } from '#lib/wallet/send-transaction.ts';
  import { appHref, placeOf } from '#platforms/farcaster/mini-app/places.ts';
  import { Button, Card, Field, Notice } from '#lib/ui/index.ts';
  import { connectedAccount, describeWalletError } from '#lib/wallet/browser-wallets.ts';
  import type {
    AppAnswer,
    AppButton,
    AppPress,
    AppView,
  } from '#platforms/farcaster/mini-app/view.ts';
  import * as m from '#shared/i18n/messages.ts';

  let { client, route, cast }: { client: Client; route: string; cast: AppPress['cast'] } = $props();

  let view = $state.raw<AppView>();
  let input = $state('');
  let problem = $state<string>();
  let busyWith = $state.raw<AppButton | 'opening'>();
  let heading = $state<HTMLElement>();
  /** A transaction that has been sent and not yet reported. Its button must not send another. */
  let unreported: (Omit<AppPress, 'id'> & { button: AppButton }) | undefined;

  async function show(answer: AppAnswer): Promise<void> {
    if ('location' in answer) return client.sdk.actions.openUrl(answer.location);
    if (!('view' in answer)) return;
    const isFirst = !view;
    view = answer.view;
    problem = view.problem;
    if (!problem) input = '';
    await tick();
    if (!isFirst && !problem) heading?.focus();
  }

  async function transact(button: AppButton & { kind: 'tx' }): Promise<void> {
    if (unreported?.button !== button) {
      if (!client.provider) throw new Error(m.app_client_has_no_wallet());
      const address = await connectedAccount(client.provider);
      const answer = await client.press(button.target, { input, cast, address });
      if (!('transaction' in answer)) return show(answer);
      const transactionId = await sendTransaction(client.provider, answer.transaction);
      unreported = { button, address, transactionId };
    }
    const { address, transactionId } = unreported;
    const report = client.press(button.after, { input, cast, address, transactionId });
    await show(
      await report.catch(() => {
        throw new Error(m.app_transaction_sent());
      }),
    );
  }

  async function run(button: AppButton | 'opening'): Promise<unknown> {
    if (button === 'opening') return show(await client.press(`/f/${route}`, { cast }));
    if (button.kind === 'tx') return transact(button);
    if (button.kind === 'link') return client.sdk.actions.openUrl(button.url);
    if (button.kind === 'token') return client.sdk.actions.viewToken({ token: button.token });
    if (button.route && placeOf(button.route) !== 'screen') return goto(appHref(button.route));
    return show(await client.press(button.target, { input, cast }));
  }

  /** One at a time, so that a double tap presses once. A failure leaves the screen as it was. */
  function press(button: AppButton | 'opening' | undefined): void {
    if (busyWith || !button) return;
    busyWith = button;
    problem = undefined;
    void run(button)
      .catch((error: unknown) => (problem = describeWalletError(error)))
      .finally(() => (busyWith = undefined));
  }

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    press(view?.buttons[0]);
  }

  /** It could land on the next screen's main button, which may spend. */
  function ignoreSecondTap(event: MouseEvent): void {
    if (event.detail > 1) event.preventDefault();
  }

  onMount(() => press('opening'));
</script>

{#if view}
  {@const { title, text, picture, input: field, buttons } = view}
  <Card>
    {#if picture}{#key picture.url}<img
          src={picture.url}
          alt=""
          class={{ square: picture.isSquare }}
          referrerpolicy="no-referrer"
        />{/key}{/if}
    <div>
      <h1 tabindex="-1" bind:this={heading}>{title}</h1>
      {#if text}<p class="muted">{text}</p>{/if}
    </div>
    <form class="stack" onsubmit={submit}>
      {#if field?.options}
        <fieldset class="row">
          <legend class="visually-hidden">{field.label}</legend>
          {#each field.options as option (option)}
            <label>
              <input type="radio" name="answer" value={option} bind:group={input} />{option}
            </label>
          {/each}
        </fieldset>
      {:else if field}
        <Field
          label={field.label}
          name="answer"
          value={input}
          oninput={({ currentTarget }) => (input = currentTarget.value)}
          maxlength={256}
          autocomplete="off"
          autocapitalize="none"
        />
      {/if}
      {#if problem}<Notice tone="danger">{problem}</Notice>{/if}
      {#each buttons as button, place (button)}
        {#if place === 0}
          <Button pending={busyWith === button} onclick={ignoreSecondTap}>{button.label}</Button>
        {:else}
          <Button
            type="button"
            variant="secondary"
            pending={busyWith === button}
            onclick={() => press(button)}
          >
            {button.label}
          </Button>
        {/if}
      {/each}
    </form>
  </Card>
{:else if busyWith}
  <p class="muted" role="status">{m.common_loading()}</p>
{:else}
  {#if problem}<Notice tone="danger">{problem}</Notice>{/if}
  <Button type="button" onclick={() => press('opening')}>{m.common_try_again()}</Button>
{/if}

<style>
  img {
    width: 100%;
    aspect-ratio: auto 1.91;
    border-radius: var(--radius-sm);
    background: var(--sunken);
  }
  .square {
    aspect-ratio: auto 1;
  }
  h1 {
    outline: none;
  }
  p {
    margin-top: var(--space-2);
    overflow-wrap: anywhere;
    white-space: pre-line;
  }
  form {
    --gap: var(--space-3);
  }
  form :global(.button) {
    white-space: normal;
  }
  fieldset {
    --gap: var(--space-2);
    margin: 0;
    padding: 0;
    border: 0;
  }
  label {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    padding: var(--space-2) var(--space-3);
    border: 1px solid var(--line-strong);
    border-radius: var(--radius-full);
    font-size: var(--text-sm);
    font-weight: 600;
    cursor: pointer;
  }
  label:has(:checked) {
    border-color: var(--accent);
    background: var(--accent-soft);
  }
</style>
