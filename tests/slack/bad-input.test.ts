import { expect, test } from 'vitest';
import { slackSignature } from '#platforms/slack/api/signature.ts';
import { commandForm, envelope, FORM, message, sharedBot, signed } from './helpers.ts';

const bot = sharedBot();

async function expectNothingWritten(act: () => Promise<void>) {
  const rows = () => bot.bren.sql`
    select (select count(*) from bren.messages) + (select count(*) from bren.identities)
      + (select count(*) from bren.chats) + (select count(*) from bren.outbox) as rows`;
  const before = await rows();
  await act();
  expect(await rows()).toEqual(before);
}

test('the signature of a worked example', async () => {
  const body = Buffer.from('{"type":"url_verification","challenge":"abc"}');
  expect(await slackSignature('test-secret', '1700000000', body)).toBe(
    'v0=30cd036a1aa3547d366257b90da96c07e6feb44c7936a2ab807e90d9011c89d0',
  );
});

test('a request that is unsigned, forged, stale or from the future gets 401', async () => {
  const { channel, sender, tip } = await bot.strangers();
  const secret = bot.bren.slackSigningSecret;
  const now = Math.floor(Date.now() / 1000);
  const bodies = [
    [JSON.stringify(envelope(message(channel, sender, tip))), 'application/json'],
    [commandForm(channel, sender, tip), FORM],
    ['{"type":"url_verification","challenge":"abc"}', 'application/json'],
  ] as const;
  await expectNothingWritten(async () => {
    for (const [body, type] of bodies) {
      for (const [headers, code] of [
        [{}, 'bad_signature'],
        [signed('another secret', body), 'bad_signature'],
        [signed(secret, `${body} `), 'bad_signature'],
        [signed(secret, body, now - 301), 'bad_timestamp'],
        [signed(secret, body, now + 420), 'bad_timestamp'],
        [signed(secret, body, 'soon'), 'bad_timestamp'],
      ] as const) {
        const response = await bot.postRaw(body, type, headers);
        expect([response.status, (await response.json()).error.code]).toEqual([401, code]);
      }
    }
  });
});

test('Slack can verify the URL and the certificate, and an unsigned check runs no command', async () => {
  const { channel, sender, tip } = await bot.strangers();
  await expectNothingWritten(async () => {
    const verified = await bot.postRaw('{"type":"url_verification","challenge":"abc"}');
    expect(await verified.json()).toEqual({ challenge: 'abc' });
    const checked = await bot.postRaw(`ssl_check=1&${commandForm(channel, sender, tip)}`, FORM, {});
    expect([checked.status, await checked.text()]).toEqual([200, '']);
  });
});

test('a malformed command gets the cause', () =>
  expectNothingWritten(async () => {
    const response = await bot.postRaw('command=%2Fbren&team_id=T1&channel_id=C1&user_id=U1', FORM);
    expect([response.status, await response.text()]).toEqual([
      400,
      expect.stringContaining('trigger_id'),
    ]);
  }));

test('what is unknown, unreadable, edited, from a bot or mere talk gets 200', async () => {
  const { channel, sender, tip } = await bot.strangers();
  const tipWith = (extra: object) => message(channel, sender, tip, extra);
  await expectNothingWritten(async () => {
    for (const event of [
      { type: 'pin_added' },
      { type: 'constructor' },
      {},
      tipWith({ ts: 1700000000.5 }),
      tipWith({ type: 'app_mention', edited: { user: sender.id, ts: '1700000001.000000' } }),
      tipWith({ subtype: 'message_changed', user: undefined, message: tipWith({}) }),
      tipWith({ subtype: 'channel_topic' }),
      tipWith({ bot_id: 'B1', subtype: 'bot_message' }),
      tipWith({ bot_id: 'B1', user: undefined }),
      tipWith({ bot_id: 'B1', user: 'UBRENBOT' }),
      tipWith({ user: 'UBRENBOT' }),
      tipWith({ text: tip.replace('<@UBRENBOT>', '') }),
      { type: 'user_change', user: { id: sender.id, name: 'never-met' } },
    ]) {
      await bot.post(event);
    }
    expect((await bot.postRaw('{"type":"app_rate_limited"}')).status).toBe(200);
    expect((await bot.postRaw('payload=%7B%7D', FORM)).status).toBe(200);
  });
  await expect.poll(() => bot.bren.logs.join()).toContain('slack_rate_limited');
});

test('odd characters, in a message or a name, never stop a tip', async () => {
  const { channel, sender } = await bot.strangers();
  const recipient = await bot.newUser({ name: '\0\ud800\u202e'.repeat(20) });
  const tip = `<@UBRENBOT> 1 $bren <@${recipient.id}> for `;
  const oddities = ['\0', '\ud83d', '\uE000\uE001', '<<@>', '%s $& \\u0000', '*_~:<'.repeat(8000)];
  for (const odd of oddities) await bot.post(message(channel, sender, tip + odd));
  // Bytes that are not UTF-8 are signed as they are.
  const invalid = JSON.stringify(envelope(message(channel, sender, `${tip}\xff`)));
  expect((await bot.postRaw(Buffer.from(invalid, 'latin1'))).status).toBe(200);
  expect(await bot.points(recipient)).toBe(oddities.length + 1);
});
