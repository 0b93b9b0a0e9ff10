import { beforeAll, expect, test } from 'vitest';
import { TIP_CASES } from '../support/tip-cases.ts';
import { BOT, type Caster, event, sharedCommunity } from './helpers.ts';

const community = sharedCommunity();
const people = new Map<string, Caster>([['bot', BOT]]);
// Typed into a client, "@ana-10" is one name. Its own test sends it as a mention of Ana.
const GLUED = TIP_CASES.filter(({ text }) => text.includes('@ana-10'));
const TYPED = TIP_CASES.filter((typed) => !GLUED.includes(typed));

beforeAll(async () => {
  await community.sql`update bren.tiers set allowance = 1000000 where name = 'ALLIES'`;
  // Other tests read the replies. Holding them back spares this one some 600 calls.
  await community.sql`
    create function bren.drop_row() returns trigger language plpgsql as 'begin return null; end';
    create trigger drop_row before insert on bren.outbox for each row execute function bren.drop_row()`.simple();
  for (const username of ['me', 'ana', 'raj', 'mei', 'dev420']) {
    people.set(username, await community.listed('ALLIES', { username }));
  }
  for (const person of people.values()) await community.cast(person, 'Hello');
});

async function type({ text, reply_to: replyTo }: (typeof TIP_CASES)[number], deliver = true) {
  const parent = replyTo && (await community.cast(people.get(replyTo)!, 'Hi', { deliver: false }));
  const typed = text.replace(/(?<![\w/])@bot\b/gi, '@brenisbot');
  return community.cast(people.get('me')!, typed, {
    parentHash: parent ? parent.hash : undefined,
    deliver,
  });
}

async function result(cast: { hash: string }) {
  const outcome = await community.outcome(cast);
  const paid: { name: string; amount: number }[] = outcome?.tips ?? [];
  return {
    tips: Object.fromEntries(paid.map(({ name, amount }) => [name, amount])),
    value: outcome?.value ?? undefined,
    refused: outcome?.code,
  };
}

test.each(TYPED)('$text (replying to $reply_to)', async (typed) => {
  const { tips = {}, value, refused } = typed;
  expect(await result(await type(typed))).toEqual({ tips, value, refused });
});

test.each(GLUED)('$text, with and without ranges', async ({ text, tips = {}, value, refused }) => {
  const typed = text.replace('@bot', '@brenisbot');
  const profiles = [BOT, people.get('ana')!].map(({ fid, username }) => ({ fid, username }));
  const ranges = profiles.map(({ username }) => {
    const start = typed.indexOf(`@${username}`);
    return { start, end: start + `@${username}`.length };
  });
  for (const given of [ranges, undefined]) {
    const cast = event(people.get('me')!, typed, {
      mentioned_profiles: profiles,
      mentioned_profiles_ranges: given,
    });
    await community.post(cast);
    expect(await result(cast.data)).toEqual({ tips, value, refused });
  }
});

test('each reads the same from a hub, with its mentions cut out', async () => {
  await community.catchUp();
  const casts = [];
  for (const typed of TYPED) casts.push(await type(typed, false));
  await community.catchUp();

  const results = await Promise.all(casts.map(result));
  expect(results.map((found, index) => ({ text: TYPED[index]!.text, ...found }))).toEqual(
    TYPED.map(({ text, tips = {}, value, refused }) => ({ text, tips, value, refused })),
  );
});
