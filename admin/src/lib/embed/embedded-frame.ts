import type {
  FrameButton,
  FrameInfo,
  FrameMetadata,
  FrameRedirect,
  FrameTransaction,
} from '#shared/open-frames.ts';
import * as m from '#shared/i18n/messages.ts';
import { ask, type Notices, type Press, tell } from './events.ts';
import { callProxy, FrameProblem, proxyUrl } from './proxy-client.ts';
import { View } from './view.ts';

function anonymousPacket(press: Press): object {
  return {
    clientProtocol: 'anonymous@1.0',
    untrustedData: { ...press, target: undefined, unixTimestamp: Date.now() },
  };
}

/** One frame in one element, from its first screen until `remove`. `site` is the proxy's origin. */
export class EmbeddedFrame {
  readonly #host: HTMLElement;
  readonly #site: string;
  readonly #url: string;
  readonly #view: View;
  #removed = false;

  constructor(host: HTMLElement, site: string, url: string) {
    this.#host = host;
    this.#site = site;
    this.#url = url;
    this.#view = new View(host, url);
    // Late enough for listeners that are added in the same breath.
    queueMicrotask(() => void this.#start());
  }

  remove(): void {
    this.#removed = true;
    this.#view.remove();
  }

  #tell<Name extends keyof Notices>(name: Name, detail: Notices[Name]): boolean {
    return !this.#removed && tell(this.#host, name, detail);
  }

  #fail(error: unknown): void {
    const code = error instanceof FrameProblem ? error.code : 'host_failed';
    const message = (error as Partial<Error> | undefined)?.message ?? m.embed_not_completed();
    this.#view.say(message, true);
    this.#tell('failed', { code, message });
  }

  /** One at a time, so that a double click presses once. A failure leaves the frame as it was. */
  async #attempt(work: () => Promise<void>): Promise<void> {
    if (this.#view.busy) return;
    this.#view.busy = true;
    this.#view.say('');
    try {
      await work();
    } catch (error) {
      this.#fail(error);
    } finally {
      this.#view.busy = false;
    }
  }

  #start(): Promise<void> {
    return this.#attempt(async () => {
      this.#view.say(m.common_loading());
      try {
        await this.#load(this.#url);
      } catch (error) {
        this.#view.offerRetry(() => void this.#start());
        throw error;
      }
    });
  }

  async #load(target: string, packet?: object): Promise<void> {
    this.#tell('loading', { url: target });
    const address = proxyUrl(this.#site, '', target);
    const { url, frameInfo: frame } = await callProxy<FrameMetadata>(address, packet);
    if (!frame) throw new FrameProblem('not_a_frame', m.embed_not_a_frame());

    const { content } = frame.image;
    const isInline = content.startsWith('data:');
    const pictureUrl = isInline ? content : proxyUrl(this.#site, 'media', content);
    this.#view.say('');
    this.#view.show(frame, {
      pictureUrl,
      transactionsEnabled: ['', 'true'].includes(
        this.#host.dataset.frameTransactionsEnabled ?? '-',
      ),
      onPress: (...press) => void this.#attempt(() => this.#press(frame, ...press)),
      // An image does not say why it failed, and the proxy does.
      onBrokenPicture: () => void callProxy(pictureUrl).catch((error) => this.#fail(error)),
    });
    this.#tell('rendered', { url, frame });
  }

  async #press(
    frame: FrameInfo,
    index: number,
    button: FrameButton,
    inputText?: string,
  ): Promise<void> {
    if (!this.#tell('button', { index, button, inputText })) return;
    const postUrl = button.postUrl ?? frame.postUrl ?? this.#url;
    const target = button.target ?? postUrl;
    const fid = Number(this.#host.dataset.frameFid) || undefined;
    const press = {
      url: this.#url,
      target,
      buttonIndex: index,
      inputText,
      state: frame.state,
      fid,
    };

    switch (button.action) {
      case 'post':
        return this.#load(target, await this.#packet(press));
      case 'post_redirect': {
        const { redirectedTo } = await this.#post<FrameRedirect>('redirect', press);
        return this.#open(redirectedTo, false);
      }
      case 'link':
        return this.#open(target, true);
      case 'mint':
        if (this.#tell('mint', { target })) this.#view.say(m.embed_mint_in_wallet());
        return;
      case 'tx':
        return this.#transact(button, press, postUrl);
    }
  }

  async #packet(press: Press): Promise<object> {
    return (await ask(this.#host, 'sign', { press })) ?? anonymousPacket(press);
  }

  async #post<Answer>(route: 'redirect' | 'transaction', press: Press): Promise<Answer> {
    this.#tell('loading', { url: press.target });
    return callProxy(proxyUrl(this.#site, route, press.target), await this.#packet(press));
  }

  /** A redirect's address was not on show when it was pressed, so the viewer sees it first. */
  #open(url: string, atOnce: boolean): void {
    if (!this.#tell('popup', { url })) return;
    if (atOnce) window.open(url, '_blank', 'noopener,noreferrer');
    else this.#view.offerLink(url);
  }

  async #transact(button: FrameButton, press: Press, postUrl: string): Promise<void> {
    const address = await ask(this.#host, 'wallet', { button });
    if (!address) throw new FrameProblem('no_wallet', m.embed_no_wallet());
    const transaction = await this.#post<FrameTransaction>('transaction', { ...press, address });
    if (this.#removed) return;

    this.#view.say(m.embed_waiting());
    const transactionId = await ask(this.#host, 'transaction', { transaction, address });
    if (!transactionId) throw new FrameProblem('not_sent', m.embed_not_sent());
    const report = { ...press, target: postUrl, address, transactionId };
    await this.#load(postUrl, await this.#packet(report));
  }
}
