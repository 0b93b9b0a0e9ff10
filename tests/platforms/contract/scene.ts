// One Bren with a driver for each folder of platforms/, and the ways in which the contract speaks to it.
import { existsSync, readdirSync } from 'node:fs';
import { join, relative } from 'node:path';
import { afterAll, beforeAll, expect } from 'vitest';
import { ROOT } from '#cli/lib/paths.ts';
import type { ChatPlatform } from '#shared/platform-names.generated.ts';
import { type Bren, startBren } from '../../support/index.ts';
import { expectCleanAudit } from '../../support/ledger.ts';
import type { Account, Driver } from './driver.ts';

export const FOLDERS = readdirSync(join(ROOT, 'platforms'), { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => name as ChatPlatform);

export let bren: Bren;
export const drivers = {} as Record<ChatPlatform, Driver>;

/** Starts Bren for the file that calls this, and audits it at the end. */
export function useBren() {
  beforeAll(async () => {
    bren = await startBren();
    for (const platform of FOLDERS) {
      const file = join(import.meta.dirname, 'drivers', `${platform}.ts`);
      if (!existsSync(file))
        throw new Error(`platforms/${platform} needs ${relative(ROOT, file)}.`);
      drivers[platform] = (await import(file)).createDriver(bren);
    }
  });
  afterAll(async () => {
    try {
      await expectCleanAudit(bren.sql);
    } finally {
      await bren.stop();
    }
  });
}

export function proofOf(
  platform: ChatPlatform,
  body: string,
  secret = drivers[platform].secret.value,
) {
  return drivers[platform].sign(body, secret);
}

/** The status, and an error's code and message. */
export async function post(
  platform: ChatPlatform,
  body: string | ReadableStream,
  headers = proofOf(platform, body as string),
  { apiUrl } = bren,
) {
  const response = await fetch(`${apiUrl}/functions/v1/${platform}`, {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...headers },
    body,
    duplex: 'half',
  } as RequestInit);
  const answer = await response.json();
  if (response.ok) drivers[platform].takeAnswer?.(body as string, answer);
  const { error } = answer;
  return error ? [response.status, error.code, error.message] : [response.status];
}

export async function expectNothingWritten(act: () => Promise<void>) {
  const rows = () => bren.sql`
    select (select count(*) from bren.messages) as messages, (select count(*) from bren.identities) as accounts,
      (select count(*) from bren.chats) as chats, (select count(*) from bren.outbox) as outbox`;
  const before = await rows();
  await act();
  expect(await rows()).toEqual(before);
}

export async function newScene(platform: ChatPlatform) {
  const { botMention: bot } = drivers[platform];
  const scene = await drivers[platform].newScene();
  const outbox = () =>
    bren.sql`select status, attempts from bren.outbox where lane = ${scene.lane} order by id`;
  const balance = async ({ id }: Account) =>
    (await bren.sql`select bren.member_balance(${platform}, ${id}) as it`)[0]!.it;

  /** Posts these at once, and gives the replies that they bring. */
  async function deliver(...bodies: string[]) {
    const earlier = scene.replies().length;
    const answers = await Promise.all(bodies.map((body) => post(platform, body)));
    expect(answers).toEqual(bodies.map(() => [200]));
    await expect
      .poll(async () => (await outbox()).filter(({ status }) => status === 'pending'))
      .toEqual([]);
    return scene
      .replies()
      .slice(earlier)
      .map(({ text }) => text);
  }

  return {
    ...scene,
    bot,
    outbox,
    deliver,
    /** A new message that tips Ana. */
    tip: (amount: number) => scene.payload(`${bot} ${amount} $bren ${scene.ana.mention}`),
    /** Says this to the bot, and gives its reply. */
    say: async (words: string) => (await deliver(scene.payload(`${bot} ${words}`))).at(-1)!,
    /** Ana's and Mei's. */
    points: async () => [(await balance(scene.ana)).points, (await balance(scene.mei)).points],
    remaining: async () => (await balance(scene.sender)).allowance.remaining,
  };
}
