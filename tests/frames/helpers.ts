import { createRequire } from 'node:module';
import { safeParseMiniAppEmbed } from '@farcaster/miniapp-core';
import { validateSnapResponse } from '@farcaster/snap';
import type * as FramesJs from 'frames.js';
import { expect } from 'vitest';
import {
  createScreenClient,
  type Presser,
} from '#platforms/farcaster/local/stand-in/screen-client.ts';
import { metaTags, type ShownScreen } from '#platforms/farcaster/local/stand-in/shown-screen.ts';
import type { Bren } from '../support/index.ts';

// Its ES module build does not load in Node.
const { getFrame } = createRequire(import.meta.url)('frames.js/getFrame') as typeof FramesJs;

export const PROTOCOLS = ['frame', 'snap'] as const;
export type Protocol = (typeof PROTOCOLS)[number];

/** Screens at the site's addresses, reached with no site in between. */
export function screensOf(bren: Bren, functionName = 'frames') {
  bren.farcaster.liftRateLimit();
  const url = (route: string) => `${bren.siteUrl}/f/${route}`;
  const reach = (address: string) =>
    address.replace(url(''), `${bren.apiUrl}/functions/v1/${functionName}/`);
  const client = createScreenClient(bren.farcaster.keyring, reach);

  /** Presses each label in turn, with any input, and checks every screen on the way. */
  async function walk(
    from: ShownScreen,
    presser: Presser,
    ...steps: (string | [label: string, input: string])[]
  ) {
    let screen = from;
    for (const step of steps) {
      const [label, input] = typeof step === 'string' ? [step] : step;
      const result = await client.press(screen, label, { ...presser, input });
      expect(result.json).toBeUndefined();
      screen = result.screen!;
      await expectValid(screen);
    }
    return screen;
  }

  return {
    ...client,
    url,
    walk,
    open: (protocol: Protocol, route: string) => client.open(protocol, url(route)),
    fetch: (route: string, init?: RequestInit) =>
      fetch(reach(url(route)), { redirect: 'manual', ...init }),
  };
}

/** By parsers that we did not write. */
export async function expectValid({ protocol, body, url }: ShownScreen) {
  if (protocol === 'snap') {
    expect(validateSnapResponse(JSON.parse(body))).toEqual({ valid: true, issues: [] });
    return;
  }
  for (const specification of ['farcaster', 'openframes'] as const) {
    const { status, reports } = await getFrame({
      htmlString: body,
      url,
      frameUrl: url,
      specification,
      fromRequestMethod: 'POST',
    });
    expect({ status, reports }).toEqual({ status: 'success', reports: {} });
  }
  expect(safeParseMiniAppEmbed(JSON.parse(metaTags(body)['fc:miniapp']!)).error).toBeUndefined();
}
