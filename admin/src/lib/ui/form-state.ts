import { getContext, setContext } from 'svelte';

/** Lets a button know that the form around it is being sent. */
export interface FormState {
  pending: boolean;
}

const KEY = Symbol('form');

export function provideFormState(state: FormState): void {
  setContext(KEY, state);
}

export function enclosingFormState(): FormState | undefined {
  return getContext(KEY);
}
