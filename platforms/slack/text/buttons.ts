// A question in Block Kit, and what its buttons carry.
import type { Question } from '#shared/messages/outcome.ts';
import type { Settings } from '#shared/settings.ts';
import { questionButtons } from '#shared/wording/buttons.ts';
import { voiceOn } from '#shared/wording/voice.ts';
import { definition } from '../definition.ts';

export interface ButtonElement {
  type: 'button';
  action_id: string;
  text: { type: 'plain_text'; text: string; emoji: false };
  value: string;
  style?: 'primary';
}

export type Block =
  | { type: 'section'; text: { type: 'mrkdwn'; text: string; verbatim: true } }
  | { type: 'actions'; elements: ButtonElement[] };

/** Slack takes 75 characters, but its clients may cut a label off at about 30. */
const MAX_LABEL_LENGTH = 30;
const WORD_JOINER = '\u2060';
const VALUE = /^(\w{1,32}):(.*)$/;

/**
 * Undefined for a question in words. `text` is the question in mrkdwn, and `team` the workspace that
 * its sender is filed under. Each button carries that, because a press may name another or none.
 */
export function questionBlocks(
  question: Question,
  text: string,
  team: string,
  settings: Settings,
): Block[] | undefined {
  const buttons = questionButtons(question, voiceOn(definition, settings), MAX_LABEL_LENGTH);
  if (buttons.length === 0) return undefined;
  const elements = buttons.map(({ label, data }, place): ButtonElement => ({
    type: 'button',
    action_id: `answer_${place}`,
    // The joiner keeps a name from being read as a tag or an entity, and an escape might be shown.
    text: { type: 'plain_text', text: label.replace(/[<&]/g, `$&${WORD_JOINER}`), emoji: false },
    value: `${team}:${data}`,
    ...(place === 0 && { style: 'primary' }),
  }));
  // A section holds 3,000 characters, so each line has its own. Without `verbatim`, Slack links names.
  const sections = text.split('\n').map((line): Block => ({
    type: 'section',
    text: { type: 'mrkdwn', text: line, verbatim: true },
  }));
  return [...sections, { type: 'actions', elements }];
}

/** Both are empty for a value that no question has carried. */
export function readButtonValue(value: string): { team: string; data: string } {
  const [, team = '', data = ''] = VALUE.exec(value) ?? [];
  return { team, data };
}
