// A press of a question's button, on any platform.
import type { ChatPlatform } from '../platform-names.generated.ts';
import type { SettledOutcome } from './outcome.ts';
import type { IntentKeys } from './receiver.ts';

export interface Choice {
  promptId: string;
  /** The place of an option, from 0, or "no". */
  choice: number | 'no';
}

export interface Press extends Choice {
  platform: ChatPlatform;
  /** Whoever the platform says pressed, as a request's `senderId` would have them. */
  accountId: string;
}

/** The last two change nothing, and are told only to whoever pressed. */
export type PressOutcome = SettledOutcome | { kind: 'not_yours' | 'unknown_button' };

export interface PressReceipt {
  outcome: PressOutcome;
  /** Whether this call put anything in the outbox. */
  queued: boolean;
  /** The question had been settled already, with this outcome. */
  repeated?: true;
}

/** The payload of a row of the service `<platform>_edits`. `target` is what `note_prompt_shown` was given. */
export interface PromptEdit<Target> {
  outcome: SettledOutcome;
  target: Target;
}

declare global {
  interface CallShapes {
    receive_press: { press: Press; result: PressReceipt; passesAlong: IntentKeys };
    note_prompt_shown: { target: object };
  }
}

const CHOICE = /^([0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12})_(no|\d{1,2})$/;

/** What a button carries: at most 39 characters, which are safe in a URL. */
export function writeChoice({ promptId, choice }: Choice): string {
  return `${promptId}_${choice}`;
}

/** Checks only the form. A client can send any data, so Postgres checks the rest. */
export function readChoice(data: string): Choice | undefined {
  const [, promptId, choice] = CHOICE.exec(data) ?? [];
  return promptId ? { promptId, choice: choice === 'no' ? choice : Number(choice) } : undefined;
}
