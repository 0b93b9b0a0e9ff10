// A frame is somebody else's writing, so it reaches the page only as text nodes and properties.
import type { FrameButton, FrameInfo } from '#shared/open-frames.ts';
import * as m from '#shared/i18n/messages.ts';
import { STYLE } from './style.ts';

export interface Controls {
  pictureUrl: string;
  transactionsEnabled: boolean;
  onPress: (index: number, button: FrameButton, inputText?: string) => void;
  onBrokenPicture: () => void;
}

const MAX_INPUT_LENGTH = 256;

function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

function makeButton(button: FrameButton, transactionsEnabled: boolean): HTMLButtonElement {
  const element = make('button', { type: 'button' }, make('bdi', {}, button.label));
  if (button.action === 'link' || button.action === 'post_redirect') {
    element.append(make('span', { ariaHidden: 'true' }, ' ↗'));
    element.title =
      button.action === 'link'
        ? m.embed_opens({ url: String(button.target) })
        : m.embed_opens_another_site();
  }
  if (button.action === 'tx' && !transactionsEnabled) {
    Object.assign(element, { disabled: true, title: m.embed_no_transactions() });
  }
  return element;
}

export class View {
  readonly #root: ShadowRoot;
  readonly #picture = make('div', { className: 'picture' });
  readonly #controls = make('div', { className: 'controls' });
  readonly #message = make('p', { className: 'message', role: 'status' });
  readonly #section: HTMLElement;

  constructor(host: HTMLElement, url: string) {
    const source = URL.canParse(url) ? new URL(url).host : '';
    this.#section = make(
      'section',
      { ariaLabel: m.embed_label({ host: source }), tabIndex: -1 },
      this.#picture,
      this.#controls,
      this.#message,
      make('p', { className: 'source' }, source),
    );
    // Unlike a style element, this needs nothing of the host's Content Security Policy.
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(STYLE);
    this.#root = host.shadowRoot ?? host.attachShadow({ mode: 'open' });
    this.#root.adoptedStyleSheets = [sheet];
    this.#root.replaceChildren(this.#section);
  }

  get busy(): boolean {
    return this.#section.ariaBusy === 'true';
  }

  set busy(busy: boolean) {
    this.#section.ariaBusy = String(busy);
  }

  show({ image, textInput, buttons }: FrameInfo, controls: Controls): void {
    const hadFocus = this.#root.activeElement !== null;
    const picture = make('img', {
      alt: image.alt ?? m.embed_picture(),
      onerror() {
        if (!picture.isConnected) return;
        picture.replaceWith(make('p', {}, image.alt ?? m.embed_no_picture()));
        controls.onBrokenPicture();
      },
      referrerPolicy: 'no-referrer',
      src: controls.pictureUrl,
    });
    this.#picture.classList.toggle('square', image.aspectRatio === '1:1');
    this.#picture.replaceChildren(picture);

    const label = textInput?.content;
    const input = label
      ? make('input', { placeholder: label, ariaLabel: label, maxLength: MAX_INPUT_LENGTH })
      : undefined;
    const pressable = Object.entries(buttons).map(([index, button]) => {
      const element = makeButton(button, controls.transactionsEnabled);
      element.onclick = () => controls.onPress(Number(index), button, input?.value);
      return element;
    });
    this.#controls.replaceChildren(...(input ? [input] : []), ...pressable);
    // Not on a button: a key that is still held down would press it.
    if (hadFocus) this.#section.focus({ preventScroll: true });
  }

  offerRetry(retry: () => void): void {
    this.#controls.replaceChildren(
      make('button', { type: 'button', onclick: retry }, m.common_try_again()),
    );
  }

  offerLink(href: string): void {
    const link = { href, target: '_blank', rel: 'noopener noreferrer' };
    this.say(make('a', link, m.embed_continue({ host: new URL(href).host })));
  }

  say(message: Node | string, isProblem = false): void {
    this.#message.classList.toggle('problem', isProblem);
    this.#message.replaceChildren(message);
  }

  remove(): void {
    this.#section.remove();
  }
}
