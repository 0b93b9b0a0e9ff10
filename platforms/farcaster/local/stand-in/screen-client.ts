// Plays a Farcaster client: opens frames and Snaps, presses their buttons and runs cast actions.
import { isLoopback } from '#cli/lib/loopback.ts';
import { ImpossibleAct } from '#local/stand-ins/people-http.ts';
import type { Keyring } from './keyring.ts';
import { readFrame, readSnap, type ShownScreen } from './shown-screen.ts';
import {
  type CastId,
  type FrameAction,
  type FramePacket,
  signFrameAction,
  signJfs,
} from './signing.ts';

export const SNAP_TYPE = 'application/vnd.farcaster.snap+json';

export interface Presser {
  fid: number;
  input?: string;
  /** The cast that holds the screen. */
  cast?: CastId;
  /** For a tx button. With a `transactionId` too, the press is the report that follows sending. */
  address?: string;
  transactionId?: string;
}

export interface PressResult {
  status: number;
  screen?: ShownScreen;
  /** Where a link or a redirect leads, or what a mint button names. */
  location?: string;
  /** An error's `message`, a transaction, or a cast action's answer. */
  json?: Record<string, unknown>;
  /** What was posted. */
  sent?: { url: string; body: object };
}

export interface ScreenClient {
  open(protocol: ShownScreen['protocol'], url: string): Promise<ShownScreen>;
  press(screen: ShownScreen, label: string, presser: Presser): Promise<PressResult>;
  /** Follows a multi-step action into its first frame. */
  runCastAction(url: string, presser: Presser & { cast: CastId }): Promise<PressResult>;
  /** Signs a frame's press for a page that posts it by itself. */
  sign(action: FrameAction): Promise<FramePacket>;
  /** Posts any body, such as one that was sent before. */
  post(url: string, body: object | string, firstUrl?: string): Promise<PressResult>;
}

/** `reach` turns a public address into the local one that serves it. Nothing else is called. */
export function createScreenClient(
  keyring: Keyring,
  reach = (url: string): string => url,
): ScreenClient {
  const lastPressAt = new Map<number, number>();

  /** Two equal presses in one second would have the same bytes, and look like a replay. */
  function nextSecond(fid: number): number {
    const second = Math.max(Math.floor(Date.now() / 1000), (lastPressAt.get(fid) ?? 0) + 1);
    lastPressAt.set(fid, second);
    return second;
  }

  async function call(url: string, firstUrl: string, init: RequestInit): Promise<PressResult> {
    const local = reach(url);
    if (!isLoopback(local))
      throw new ImpossibleAct('The stand-in client opens only addresses on this machine.');
    const response = await fetch(local, { ...init, redirect: 'manual' });
    const { status, headers } = response;
    const body = await response.text();
    const type = headers.get('content-type') ?? '';
    if (headers.has('location')) return { status, location: headers.get('location') ?? '' };
    if (type.startsWith('application/json'))
      return { status, json: JSON.parse(body) as PressResult['json'] };
    return { status, screen: (type.startsWith(SNAP_TYPE) ? readSnap : readFrame)(firstUrl, body) };
  }

  async function post(url: string, body: object | string, firstUrl = url): Promise<PressResult> {
    const headers = { 'content-type': 'application/json' };
    if (typeof body === 'string') return call(url, firstUrl, { method: 'POST', headers, body });
    return { ...(await post(url, JSON.stringify(body), firstUrl)), sent: { url, body } };
  }

  function sign(action: FrameAction): Promise<FramePacket> {
    const { fid } = action;
    return signFrameAction(keyring.usualKey(fid), { ...action, unixSeconds: nextSecond(fid) });
  }

  async function postFrameAction(
    target: string,
    { url, state }: Pick<ShownScreen, 'url' | 'state'>,
    buttonIndex: number,
    presser: Presser,
  ): Promise<PressResult> {
    return post(target, await sign({ ...presser, url, state, buttonIndex }), url);
  }

  function postSnapPress(
    target: string,
    screen: ShownScreen,
    { fid, input, cast }: Presser,
  ): Promise<PressResult> {
    const payload = {
      user: { fid },
      inputs: {
        ...screen.presets,
        ...(screen.input && input !== undefined && { [screen.input.name]: input }),
      },
      timestamp: nextSecond(fid),
      audience: new URL(target).origin,
      surface: cast
        ? { type: 'cast', cast: { hash: cast.hash, author: { fid: cast.fid } } }
        : { type: 'standalone' },
    };
    return post(target, signJfs(keyring.usualKey(fid), fid, payload), screen.url);
  }

  return {
    post,
    sign,
    async open(protocol, url) {
      const accept = protocol === 'snap' ? `${SNAP_TYPE}, text/html;q=0.9` : 'text/html';
      const { status, screen } = await call(url, url, { headers: { accept } });
      if (status !== 200 || screen?.protocol !== protocol)
        throw new ImpossibleAct(`${url} answered ${status}, with no ${protocol}.`);
      return screen;
    },
    async press(screen, label, presser) {
      // A person picks an option of that name, and presses the one button that sends it.
      const [only, other] = screen.buttons;
      if (only && !other && screen.input?.options?.includes(label)) {
        return postSnapPress(only.target, screen, { ...presser, input: label });
      }
      const place = screen.buttons.findIndex((one) => one.label === label);
      const button = screen.buttons[place];
      if (!button) throw new ImpossibleAct(`There is no "${label}" button under: ${screen.text}`);
      if (button.action === 'submit') return postSnapPress(button.target, screen, presser);
      if (button.action === 'open_snap')
        return call(button.target, screen.url, { headers: { accept: SNAP_TYPE } });
      if (!['post', 'post_redirect', 'tx'].includes(button.action))
        return { status: 200, location: button.target };
      const target = presser.transactionId ? (button.postUrl ?? screen.url) : button.target;
      return postFrameAction(target, screen, place + 1, presser);
    },
    async runCastAction(url, presser) {
      const { json: metadata } = await call(url, url, {});
      const { postUrl = url } = (metadata?.action ?? {}) as { postUrl?: string };
      const result = await postFrameAction(postUrl, { url: postUrl }, 1, presser);
      const frameUrl = result.json?.frameUrl;
      return typeof frameUrl === 'string'
        ? postFrameAction(frameUrl, { url: frameUrl }, 1, presser)
        : result;
    },
  };
}
