import { cookieFrom, signInPath } from '#local/sample/sign-in.ts';
import { buildSite } from '#cli/build/site.ts';
import { startSite } from '#local/stack/site.ts';
import type { Parts } from '#cli/lib/parts.ts';
import { findFreePorts } from '#cli/lib/ports.ts';
import { millisecondsOf, show, sideBySide, type Figure } from '../figures.ts';
import type { Rig } from '../rig.ts';
import { AFFILIATE, startWholeStack, type SampleEvent } from '../whole-stack.ts';

const CARDS_PER_PAGE = 10;

/** Downloading an event's cards from the site, as its affiliate. */
export async function printing(parts: Parts, rig: Rig): Promise<Figure[]> {
  const stack = await startWholeStack(parts, rig, 'printing');
  const place = { build: await buildSite(), port: await findFreePorts(), log: console.error };
  const site = await parts.add(startSite({ ...stack.keys, ...place }));
  const cookie = await cookieFrom(site.url + (await signInPath(stack.keys, AFFILIATE)));

  async function download({ id, codes }: SampleEvent): Promise<void> {
    const response = await fetch(`${site.url}/affiliates/events/${id}/cards.pdf`, {
      headers: { cookie },
    });
    if (!(await response.text()).includes(`/Count ${codes.length / CARDS_PER_PAGE}\n`)) {
      throw new Error(`The PDF of ${codes.length} cards does not have all its pages.`);
    }
  }

  const [small, large] = [await stack.createEvent(1000), await stack.createEvent(10_000)];
  await download(small);
  const times = await sideBySide(3, {
    small: () => millisecondsOf(() => download(small)),
    large: () => millisecondsOf(() => download(large)),
  });
  return [
    {
      measure: 'Printing 10,000 codes, against 1,000',
      detail: `${show(times.large / 1000)} against ${show(times.small / 1000)} s`,
      result: times.large / times.small,
      unit: '×',
      target: { atMost: 12 },
    },
  ];
}
