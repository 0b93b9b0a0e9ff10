// What every folder of platforms/ must do, through its real function and its stand-in.
import { relative } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { bundleFunction } from '#cli/build/functions.ts';
import { withSql } from '#cli/database/connect.ts';
import { turnOnButtons } from '#cli/operator/buttons.ts';
import { ROOT } from '#cli/lib/paths.ts';
import { DEFINITIONS } from '#platforms/definitions.generated.ts';
import { signUp } from '../../support/affiliates.ts';
import { startBren } from '../../support/index.ts';
import {
  bren,
  drivers,
  expectNothingWritten,
  FOLDERS,
  newScene,
  post,
  proofOf,
  useBren,
} from './scene.ts';

useBren();

const TOO_LARGE = [413, 'too_large', expect.stringContaining('1 MB')];

/** Without the joiners that keep a name or an example from being a mention. */
const visible = (text: string) => text.replaceAll('\u2060', '');

const copies = (count: number, body: string) => Array.from({ length: count }, () => body);

test('the folders are the platforms on which the database takes tips', async () => {
  const rows = await bren.sql`select name from bren.platforms where has_tips`;
  expect(new Set(rows.map(({ name }) => name))).toEqual(new Set(FOLDERS));
});

describe.each(FOLDERS)('%s', (platform) => {
  // A command has no words to doubt, and its reply rides in the answer.
  const { hearsOnlyCommands } = DEFINITIONS[platform];

  describe('its definition', () => {
    test('agrees with its row, and with the headers that are really sent', async () => {
      const { label, automaticTier, accountId, hasPrivateMessages, signatureHeaders } =
        DEFINITIONS[platform];
      expect(
        await bren.sql`
          select label, automatic_tier, id_pattern, ids_are_public, private_messages is not null as has_private,
            bren.checked_account_id(name::text, ${accountId.example}) as example
          from bren.platforms where name = ${platform}`,
      ).toEqual([
        {
          label,
          automatic_tier: automaticTier,
          id_pattern: accountId.pattern.source,
          ids_are_public: accountId.isPublic,
          has_private: hasPrivateMessages,
          example: accountId.example,
        },
      ]);
      expect(signatureHeaders.toSorted()).toEqual(Object.keys(proofOf(platform, '')).toSorted());
    });

    test('its function bundles no other platform', async () => {
      const { inputs } = await bundleFunction(platform);
      const bundled = inputs.flatMap(
        (path) => /^platforms\/([^/]+)/.exec(relative(ROOT, path))?.[1] ?? [],
      );
      expect([...new Set(bundled)]).toEqual([platform]);
    });
  });

  describe('bad deliveries', () => {
    test('a missing or wrong proof is a 401 that writes nothing', async () => {
      const body = (await newScene(platform)).tip(5);
      const { value, refusal } = drivers[platform].secret;
      const altered = (change: (value: string) => string) =>
        Object.entries(proofOf(platform, body)).map(([name, right]) => ({
          ...proofOf(platform, body),
          [name]: change(right),
        }));
      await expectNothingWritten(async () => {
        for (const headers of [
          {},
          proofOf(
            platform,
            body,
            value.replace(/^./, (first) => (first === 'a' ? 'b' : 'a')),
          ),
          ...altered(() => ''),
          ...altered(() => 'wrong'),
          ...altered((right) => `${right}0`),
          ...altered((right) => right.slice(0, -1)),
        ]) {
          expect([headers, await post(platform, body, headers)]).toEqual([
            headers,
            [401, refusal, expect.stringContaining('missing or wrong')],
          ]);
        }
      });
    });

    test('over 1 MB is a 413 that writes nothing, whether or not the length is declared', async () => {
      const tip = (await newScene(platform)).tip(5);
      await expectNothingWritten(async () => {
        expect(await post(platform, drivers[platform].unknownEvent.padEnd(1_000_000))).toEqual([
          200,
        ]);
        expect(await post(platform, tip.padEnd(1_000_001))).toEqual(TOO_LARGE);
        const large = tip.padEnd(3_000_000);
        expect(await post(platform, new Blob([large]).stream(), proofOf(platform, large))).toEqual(
          TOO_LARGE,
        );
      });
    });

    test('what is no JSON object is a 400', () =>
      expectNothingWritten(async () => {
        for (const body of ['', '{"type":', 'null', '[]']) {
          expect([body, await post(platform, body)]).toEqual([
            body,
            [400, 'bad_json', expect.stringContaining('JSON')],
          ]);
        }
      }));
  });

  describe('once only', () => {
    test('50 simultaneous copies of a tip count once, and so does a later one', async () => {
      const { deliver, tip, points, remaining, outbox } = await newScene(platform);
      const body = tip(50);
      await deliver(...copies(50, body));
      expect(await deliver(body)).toEqual([]);
      expect([await points(), await remaining()]).toEqual([[50, 0], 450]);
      expect((await outbox()).length).toBeOneOf(hearsOnlyCommands ? [0, 1] : [1]);
    });

    test('50 copies of a refused tip get one reply, and it stays refused when it could be paid', async () => {
      const { deliver, say, tip, points } = await newScene(platform);
      await deliver(tip(100));
      const body = tip(450);
      expect(await deliver(...copies(50, body))).toEqual([
        expect.stringMatching(
          /^That needs 450 \$bren\.\nYou have 400 of 500 \$bren left until Monday 00:00 P[SD]T\.$/,
        ),
      ]);
      await say('undo');
      expect(await deliver(body)).toEqual([]);
      expect(await points()).toEqual([0, 0]);
    });

    test('simultaneous tips never overspend', async () => {
      const { deliver, tip, points, remaining } = await newScene(platform);
      await deliver(...Array.from({ length: 6 }, () => tip(110)));
      expect([await points(), await remaining()]).toEqual([[440, 0], 60]);
    });
  });

  describe('answers and refusals', () => {
    test('a keyword or a bare amount after a mention works as a command does', async () => {
      const { say, ana, points } = await newScene(platform);
      await say(`10 ${ana.mention}`);
      expect(await points()).toEqual([10, 0]);
      expect(await say("what's my balance?")).toMatch(/You have 0 \$.?bren[^]*490 of 500/);
      expect(visible(await say('help'))).toMatch(
        hearsOnlyCommands ? /to:@name amount:10[^]*balance/ : /10 \$bren @name[^]*balance/,
      );
    });

    test.skipIf(hearsOnlyCommands)('anything else gets one line, and moves nothing', async () => {
      const { deliver, say, tip, ana, points } = await newScene(platform);
      await deliver(tip(10));
      for (const words of [
        'good bot',
        `I won't give 50 $bren to ${ana.mention}`,
        `undo 10 $bren ${ana.mention}`,
        'undo?',
      ]) {
        expect(visible(await say(words))).toMatch(/^Nothing was sent\. To tip.*undo and help\.$/);
      }
      expect(await points()).toEqual([10, 0]);
    });

    test.skipIf(hearsOnlyCommands)(
      'a doubtful tip moves nothing, and each form that the question shows pays what it says',
      async () => {
        const { deliver, payload, say, bot, ana, mei, points } = await newScene(platform);
        const question = await say(
          `split 100 $bren between ${ana.mention} and ${mei.mention} #teamwork`,
        );
        expect(await points()).toEqual([0, 0]);

        const [, ...forms] = question.split('\n');
        // A client may make a mention of a name as it is pasted.
        const pasted = forms.map((form) => form.replace('@brenisbot', bot));
        expect(pasted).toEqual(
          [50, 100].map(
            (amount) => `${bot} ${amount} $bren ${ana.mention} ${mei.mention} #teamwork`,
          ),
        );
        await deliver(payload(pasted[0]!));
        expect(await points()).toEqual([50, 50]);
      },
    );

    test('a tip that includes its sender is refused whole', async () => {
      const { say, sender, ana, points, remaining } = await newScene(platform);
      expect(await say(`10 $bren ${ana.mention} ${sender.mention}`)).toContain(
        "You can't tip yourself.",
      );
      expect([await points(), await remaining()]).toEqual([[0, 0], 500]);
    });

    test('someone who is blocked is told so, and what to do', async () => {
      const { say, sender, ana } = await newScene(platform);
      await bren.sql`
        update bren.members set blocked = true
        where id = (select member_id from bren.ensure_identity(${platform}, ${sender.id}))`;
      for (const words of ['balance', `10 $bren ${ana.mention}`, `ten $bren ${ana.mention}`]) {
        const reply = await say(words);
        expect(reply).toContain('turned tipping off for you. Ask one');
        expect(reply).not.toContain('left until');
      }
    });
  });

  describe.skipIf(hearsOnlyCommands)('questions with buttons', () => {
    /** The sender is asked, in several copies of one message, whether Ana and Mei get 50 each or 100. */
    async function asked() {
      const scene = await newScene(platform);
      const { deliver, payload, bot, ana, mei, lastQuestion } = scene;
      await turnOnButtons(bren.dbUrl, platform);
      onTestFinished(async () => {
        await bren.sql`update bren.settings set button_platforms = '{}'`;
      });
      const body = payload(`${bot} split 100 $bren between ${ana.mention} and ${mei.mention}`);
      expect(await deliver(...copies(5, body))).toEqual([expect.stringContaining('10 minutes')]);
      const question = await lastQuestion!();
      const becomes = (words: string) =>
        expect.poll(question.now).toEqual({ text: expect.stringContaining(words), buttons: 0 });
      return { ...scene, ...question, body, becomes };
    }

    test('only the sender can press, ten presses at once pay once, and the tip can be undone', async () => {
      const { labels, press, becomes, sender, ana, points, remaining, deliver, body, say } =
        await asked();
      expect(labels).toEqual([expect.any(String), expect.any(String), 'No']);
      for (const place of [0, 2])
        expect(await press(ana, place)).toContain('Only the person who was asked');
      expect([await points(), await remaining()]).toEqual([[0, 0], 500]);

      await Promise.all(Array.from({ length: 10 }, () => press(sender, 0)));
      await becomes(drivers[platform].keepsOutcomesPrivate ? 'Sent 50' : '400 of 500');
      await press(sender, 1);
      expect(await deliver(body)).toEqual([]);
      expect([await points(), await remaining()]).toEqual([[50, 50], 400]);
      expect(await say('undo')).toContain('Undone: 100');
    });

    test('a press meets the allowance of its moment, and a refusal is final', async () => {
      const { press, becomes, sender, points, deliver, payloadInReplyTo, bot, say } = await asked();
      await deliver(await payloadInReplyTo('Sample', `${bot} 350 $bren`));
      expect(await press(sender, 1)).toContain('That needs 200');
      await becomes(drivers[platform].keepsOutcomesPrivate ? 'Nothing was sent' : 'That needs 200');
      await say('undo');
      await press(sender, 0);
      expect(await points()).toEqual([0, 0]);
    });

    test('"No" is final', async () => {
      const { press, becomes, sender, points } = await asked();
      await press(sender, 2);
      await becomes('Cancelled');
      expect(await press(sender, 0)).toContain('Cancelled');
      expect(await points()).toEqual([0, 0]);
    });

    test('a late press pays nothing, though no job has run', async () => {
      const { press, becomes, sender, points } = await asked();
      await bren.sql`update bren.prompts set expires_at = bren.now() where settled_at is null`;
      expect(await press(sender, 0)).toContain('expired');
      await becomes('expired');
      expect(await points()).toEqual([0, 0]);
    });

    test('typing the tip closes the question, so it is not paid twice', async () => {
      const { press, becomes, sender, ana, mei, points, say } = await asked();
      await say(`50 $bren ${ana.mention} ${mei.mention}`);
      await becomes('later message');
      await press(sender, 0);
      expect(await points()).toEqual([50, 50]);
    });
  });

  test('undo takes back the last tip, and no other when it is delivered again', async () => {
    const { deliver, payload, bot, tip, points, remaining } = await newScene(platform);
    await deliver(tip(10));
    await deliver(tip(30));
    const undo = payload(`${bot} Undo`);
    expect(await deliver(undo, undo)).toEqual([
      expect.stringContaining('Undone: 30 $bren taken back.'),
    ]);
    expect(await deliver(undo)).toEqual([]);
    expect([await points(), await remaining()]).toEqual([[10, 0], 490]);
  });

  test('linking shows nothing in public, works for one member only, and keeps what was spent', async () => {
    const { deliver, say, tip, replies, startLink, sender } = await newScene(platform);
    const [member, other] = [await signUp(bren.sql), await signUp(bren.sql)];
    await deliver(tip(70));
    expect(await say('link')).toMatch(/link/i);

    const finish = await startLink(member);
    await finish(member);
    await expect(finish(other)).rejects.toMatchObject({ code: '22023' });
    expect(
      await bren.sql`select member_id from bren.identities where platform = ${platform} and external_id = ${sender.id}`,
    ).toEqual([{ member_id: await member.memberId() }]);
    expect((await member.call('my_balance')).allowance).toMatchObject({
      total: 500,
      remaining: 430,
    });
    expect(replies().filter(({ text, isPublic }) => isPublic && text.includes('/link/'))).toEqual(
      [],
    );
  });

  test.skipIf(hearsOnlyCommands).each([
    [502, 2],
    [429, 1],
  ] as const)(
    'a reply that meets a %i is sent again, and appears once',
    async (status, attempts) => {
      const { deliver, payload, bot, outbox } = await newScene(platform);
      drivers[platform].failNextReply!(status);
      expect(await deliver(payload(`${bot} allowance?`))).toEqual([
        expect.stringContaining('500 of 500'),
      ]);
      expect(await outbox()).toEqual([{ status: 'sent', attempts }]);
      await expect
        .poll(() => bren.logs.filter((line) => line.includes(`"service":"${platform}"`)).at(-1))
        .toContain(status === 429 ? 'outbox_throttled' : 'outbox_failed');
    },
  );

  describe('text stays text', () => {
    test.each(['@admins /undo a.com\n1. <b>', '<!channel> @here *a* _b_ `c`'])(
      'the name %j is never a mention, a command, a link, formatting or a new line',
      async (name) => {
        const { deliver, payloadInReplyTo, say, bot } = await newScene(platform);
        // More than any other test gives, so that it heads the board until it is undone.
        await deliver(await payloadInReplyTo(name, `${bot} 500 $bren`));
        const { text, markup } = drivers[platform].draw(await say('leaderboard'));
        await say('undo');
        expect(markup).toEqual([]);
        expect(text.replace(/\p{Cf}/gu, '').split('\n')[1]).toBe(
          `1. ${name.replace('\n', ' ')} · 500`,
        );
      },
    );

    test('no character in a reason stops a tip', async () => {
      const { deliver, payload, bot, ana, points } = await newScene(platform);
      const oddities = ['\0', '\ud83d', "'); drop table--", '%s $& \\u0000', '\u202e<b>'];
      await deliver(...oddities.map((odd) => payload(`${bot} 1 $bren ${ana.mention} for ${odd}`)));
      expect(await points()).toEqual([oddities.length, 0]);
    });
  });
});

test('with no secret configured, each route is closed, even to a delivery signed with none', async () => {
  const unset = FOLDERS.map((platform) => [drivers[platform].secret.variable, undefined]);
  const closed = await startBren({ env: Object.fromEntries(unset) });
  onTestFinished(closed.stop);
  for (const platform of FOLDERS) {
    for (const headers of [{}, proofOf(platform, '{}', '')]) {
      expect([platform, await post(platform, '{}', headers, closed)]).toEqual([
        platform,
        [503, 'not_configured', expect.stringContaining(drivers[platform].secret.variable)],
      ]);
    }
  }
});

// Last, because it cuts every connection.
test('while the database is away each answer is a 5xx or a deferral, and the redelivery counts', async () => {
  const tips = [];
  for (const platform of FOLDERS) {
    const { tip, points, replies } = await newScene(platform);
    tips.push({ platform, body: tip(50), points, replies });
  }
  const server = new URL(bren.dbUrl);
  const name = server.pathname.slice(1);
  server.pathname = 'postgres';

  await withSql(server.href, async (sql) => {
    await sql`alter database ${sql(name)} allow_connections false`;
    await sql`select pg_terminate_backend(pid, 5000) from pg_stat_activity where datname = ${name}`;
    const refused = await Promise.all(tips.map(({ platform, body }) => post(platform, body)));
    await sql`alter database ${sql(name)} allow_connections true`;
    // A command is never delivered again, so a 5xx would lose it.
    const isDeferred = ({ platform }) => DEFINITIONS[platform].hearsOnlyCommands;
    for (const { replies } of tips.filter(isDeferred))
      expect(replies()).toEqual([{ text: expect.stringContaining('thinking'), isPublic: false }]);
    for (const [status] of refused.filter((_, at) => !isDeferred(tips[at])))
      expect(status).toBeGreaterThanOrEqual(500);
  });
  for (const { platform, body, points } of tips) {
    await expect.poll(() => post(platform, body)).toEqual([200]);
    await expect.poll(points).toEqual([50, 0]);
  }
});
