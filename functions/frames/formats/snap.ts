// A Snap of at most 13 elements, 6 of them under the root and 3 deep: inside every structural limit.
import { clip } from '#shared/lib/clip.ts';
import * as m from '#shared/i18n/messages.ts';
import { miniAppUrl, screenUrl, STATE_PARAMETER, withoutQuery } from '../addresses.ts';
import { INPUT_NAME, MAX_INPUT_LENGTH } from '../presses/snap-press.ts';
import type { Button, View } from '../screen.ts';
import { choiceName } from '../signed-choice.ts';
import { type Drawing, pictureUrl, postUrl } from './drawing.ts';

interface Element {
  type: string;
  props: object;
  children?: string[];
  on?: { press: Binding };
}

interface Binding {
  action: 'submit' | 'open_snap' | 'open_url' | 'open_mini_app';
  params: { target: string };
}

export const MAX_TEXT_LENGTH = 320;
export const MAX_LABEL_LENGTH = 30;
const MAX_INPUT_LABEL_LENGTH = 60;
const MAX_OPTIONS = 6;

function textElement(content: string, props: object = {}): Element {
  return { type: 'text', props: { content: clip(content, MAX_TEXT_LENGTH), ...props } };
}

function inputElement({ label, options = [] }: NonNullable<View['input']>): Element {
  const props = { name: INPUT_NAME, label: clip(label, MAX_INPUT_LABEL_LENGTH) };
  const isChoice =
    options.length >= 2 &&
    options.length <= MAX_OPTIONS &&
    options.every(({ length }) => length <= MAX_LABEL_LENGTH);
  return isChoice
    ? {
        type: 'toggle_group',
        props: { ...props, options, orientation: options.length > 3 ? 'vertical' : 'horizontal' },
      }
    : { type: 'input', props: { ...props, maxLength: MAX_INPUT_LENGTH } };
}

function runsAction(button: Button): boolean {
  return button.kind === 'post' && button.action !== undefined;
}

/**
 * The answers to a question, or an action that has state and doing nothing, as a choice with the one
 * button that sends it.
 */
async function signedChoice(
  drawing: Drawing,
): Promise<{ input: Element; button: Element; state?: object } | undefined> {
  const { buttons, isChoice } = drawing.view;
  const offer = buttons.find(runsAction);
  if (!offer) return undefined;
  const press = await bind(drawing, offer);
  const sealedState = new URL(press.params.target).searchParams.get(STATE_PARAMETER);
  if (!sealedState && !isChoice) return undefined;
  const name = await choiceName(sealedState ?? withoutQuery(drawing.route));
  const options = isChoice
    ? buttons.map(({ label }) => label)
    : [clip(offer.label, MAX_LABEL_LENGTH), m.common_cancel()];
  return {
    // Clients draw a `defaultValue` as chosen and do not send it. They send what the state holds.
    state: isChoice ? { inputs: { [name]: options[0] } } : undefined,
    input: {
      type: 'toggle_group',
      props: {
        name,
        label: m.screen_choose(),
        options,
        orientation: isChoice ? 'vertical' : 'horizontal',
      },
    },
    button: {
      type: 'button',
      props: { label: m.screen_continue(), variant: 'primary' },
      on: { press },
    },
  };
}

async function bind(drawing: Drawing, button: Button): Promise<Binding> {
  const { env, route } = drawing;
  switch (button.kind) {
    case 'post': {
      // Beside an action, a button must send nothing signed that could be taken to the action instead.
      if (!button.action && drawing.view.buttons.some(runsAction)) {
        return { action: 'open_snap', params: { target: screenUrl(env, button.to) } };
      }
      const target = await postUrl(drawing, button.to, button.action);
      return { action: 'submit', params: { target: target.href } };
    }
    case 'redirect':
      return { action: 'open_url', params: { target: screenUrl(env, button.to) } };
    case 'link':
      return { action: 'open_url', params: { target: button.url } };
    // A Snap cannot call a contract. A Mini App has a wallet.
    case 'tx':
    case 'mint':
      return {
        action: 'open_mini_app',
        params: { target: button.fallbackUrl ?? miniAppUrl(env, route) },
      };
  }
}

export async function snapOf(drawing: Drawing): Promise<object> {
  const { title, text, picture, isSquare, input, buttons, problem, celebrates } = drawing.view;
  const top: Record<string, Element> = {};
  const choice = await signedChoice(drawing);
  // Clients cut a Snap off at 500 pixels, which leaves a form no room for a picture.
  const hasPicture = picture !== undefined && !input && !choice && !problem;
  if (hasPicture) {
    const alt = clip(`${title}. ${text ?? ''}`.trim(), MAX_TEXT_LENGTH);
    top.picture = {
      type: 'image',
      props: { url: await pictureUrl(drawing), aspect: isSquare ? '1:1' : '16:9', alt },
    };
  }
  // A card has said it already.
  if (!hasPicture || 'url' in picture) {
    top.title = textElement(title, { weight: 'bold' });
    if (text) top.text = textElement(text, { size: 'sm' });
  }
  // Web clients run the lines of a text together, and the limit on length is for each element.
  const lines = Object.fromEntries(
    (drawing.view.isChoice && text ? text.split('\n') : []).map((line, place) => [
      `line-${place + 1}`,
      textElement(line, { size: 'sm' }),
    ]),
  );
  if ('line-1' in lines)
    top.text = { type: 'stack', props: { gap: 'sm' }, children: Object.keys(lines) };
  if (problem) top.problem = textElement(problem, { weight: 'bold', size: 'sm' });
  if (input) top.input = inputElement(input);
  if (choice) Object.assign(top, { choice: choice.input, 'button-1': choice.button });

  const pressable: Record<string, Element> = {};
  for (const [place, button] of (choice ? [] : buttons).entries()) {
    const id = `button-${place + 1}`;
    const props = {
      label: clip(button.label, MAX_LABEL_LENGTH),
      variant: place === 0 ? 'primary' : 'secondary',
    };
    pressable[id] = { type: 'button', props, on: { press: await bind(drawing, button) } };
    const row = (top[`row-${Math.floor(place / 2) + 1}`] ??= {
      type: 'stack',
      props: { direction: 'horizontal' },
      children: [],
    });
    row.children?.push(id);
  }

  const page: Element = { type: 'stack', props: {}, children: Object.keys(top) };
  return {
    version: '2.0',
    theme: { accent: 'amber' },
    ...(celebrates && { effects: ['confetti'] }),
    ui: { root: 'page', elements: { page, ...top, ...lines, ...pressable }, state: choice?.state },
  };
}
