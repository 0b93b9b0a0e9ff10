import { Hono } from 'hono';
import { expect, onTestFinished, test, vi } from 'vitest';
import { formattedSpans } from '#platforms/slack/local/stand-in/formatted-spans.ts';
import { startSlackStandIn } from '#platforms/slack/local/stand-in/stand-in.ts';
import { serveOnLoopback } from '#local/lib/serve.ts';

const channel = { id: 'C1', name: 'general' };
const ana = { id: 'U1', name: 'ana' };

/** The stand-in, with an app that answers with these statuses and then with 200. */
async function start(...statuses: number[]) {
  const received: { headers: Record<string, string>; body: string }[] = [];
  const app = new Hono().post('/', async ({ req }) => {
    received.push({ headers: req.header(), body: await req.text() });
    return Response.json({ text: 'Done' }, { status: statuses.shift() ?? 200 });
  });
  const server = await serveOnLoopback(app, 0);
  const slack = await startSlackStandIn({
    port: 0,
    token: 'xoxb-sample',
    webhook: { url: server.url, secret: 'sample' },
  });
  onTestFinished(async () => {
    await Promise.all([slack.stop(), server.stop()]);
  });

  const postJson = (path: string, body: object, token = 'xoxb-sample') =>
    fetch(`${slack.url}/${path}`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', authorization: `Bearer ${token}` },
      body: JSON.stringify(body),
    });
  return { slack, received, postJson };
}

test('a mention is sent as two events with one ts, in mrkdwn', async () => {
  const { slack, received } = await start();
  await slack.say({
    channel,
    from: ana,
    text: '@brenisbot <3 @ana @nobody @here #general 👍🏽 https://example.org',
  });
  const [first, second] = received.map(({ body }) => JSON.parse(body));
  expect(new Set([first.event.type, second.event.type])).toEqual(
    new Set(['app_mention', 'message']),
  );
  expect(first.event_id).not.toBe(second.event_id);
  expect(first.event).toMatchObject({
    ts: second.event.ts,
    text: '<@UBRENBOT> &lt;3 <@U1> @nobody <!here> <#C1|general> :+1::skin-tone-4: <https://example.org>',
  });
});

test('a failed event is sent again at once, and a failed command is not', async () => {
  const { slack, received } = await start(503, 200, 503);
  await slack.say({ channel, from: ana, text: 'Hello' });
  expect(received[1]).toMatchObject({
    body: received[0]!.body,
    headers: { 'x-slack-retry-num': '1', 'x-slack-retry-reason': 'http_error' },
  });
  expect(await slack.command({ channel, from: ana, text: 'help' })).toMatchObject({
    user: 'USLACKBOT',
    onlyFor: ana.id,
  });
  expect(received).toHaveLength(3);
});

test('a response_url takes five posts in 30 minutes, with no token and no bot in the channel', async () => {
  const { slack, received } = await start();
  await slack.setBotMember(channel, false);
  async function responder() {
    await slack.command({ channel, from: ana, text: 'help' });
    const url = new URLSearchParams(received.at(-1)!.body).get('response_url')!;
    return async (body: object) =>
      (await fetch(url, { method: 'POST', body: JSON.stringify(body) })).text();
  }
  const [respond, respondLate] = [await responder(), await responder()];
  const answers = [await respond({}), await respond({ text: 'All', response_type: 'in_channel' })];
  for (const _ of [2, 3, 4, 5, 6]) answers.push(await respond({ text: 'Ana' }));
  expect(answers).toEqual(['no_text', 'ok', 'ok', 'ok', 'ok', 'ok', 'used_url']);
  expect(slack.transcript('C1').slice(2, 4)).toMatchObject([
    { text: 'All', onlyFor: undefined },
    { text: 'Ana', onlyFor: ana.id },
  ]);

  vi.setSystemTime(Date.now() + 31 * 60_000);
  onTestFinished(() => void vi.useRealTimers());
  expect(await respondLate({ text: 'Late' })).toBe('expired_url');
});

test('markers at the edge of a word are formatting, unless the app turns it off', () => {
  const text = '&gt; quoted\n1. ~Wren~ `dev` \u200B*a*\u200B snake_case_name · 5';
  expect(formattedSpans({ text })).toEqual(['&gt; quoted', '~Wren~', '`dev`', '*a*']);
  expect(formattedSpans({ text, mrkdwn: false })).toEqual([]);
});

test('the Web API refuses with ok: false under HTTP 200', async () => {
  const { slack, postJson } = await start();
  const { ts: timestamp } = await slack.say({ channel, from: ana, text: 'Hello' });
  await slack.setBotMember({ id: 'C2' }, false);
  const reaction = { channel: 'C1', timestamp, name: 'taco' };
  for (const [method, params, error, token] of [
    ['auth.test', {}, 'invalid_auth', 'xoxb-wrong'],
    ['chat.shout', {}, 'unknown_method'],
    ['users.info', { user: 'U1' }, 'user_not_found'],
    ['users.info?user=UANYONE', {}, undefined],
    ['chat.postMessage', { channel: 'C2', text: 'Hi' }, 'not_in_channel'],
    ['chat.postMessage', { channel: 'C1' }, 'no_text'],
    ['reactions.add', { ...reaction, name: '🌮' }, 'invalid_name'],
    ['reactions.add', reaction, undefined],
    ['reactions.add', reaction, 'already_reacted'],
  ] as const) {
    const response = await postJson(`api/${method}`, params, token);
    const answer = await response.json();
    expect([response.status, answer.ok, answer.error]).toEqual([200, !error, error]);
  }
});

const button = (text = 'Yes', extra = {}) => ({
  type: 'button',
  text: { type: 'plain_text', text },
  ...extra,
});
const row = (...elements: object[]) => ({ type: 'actions', elements });
const section = (text: string) => ({ type: 'section', text: { type: 'mrkdwn', text } });

test('blocks are held to their limits, and only the bot’s own lasting messages can be updated', async () => {
  const { slack, postJson } = await start();
  const call = async (method: string, params: object) =>
    (await postJson(`api/${method}`, { channel: 'C1', text: 'Hi', ...params })).json();
  for (const blocks of [
    [section('')],
    [section('a'.repeat(3001))],
    Array(51).fill(section('a')),
    [row()],
    [row(...Array(26).fill(button()))],
    [row(button('a'.repeat(76)))],
    [row(button('Yes', { value: 'a'.repeat(2001) }))],
    [row(...Array(2).fill(button('Yes', { action_id: 'same' })))],
  ])
    expect((await call('chat.postMessage', { blocks })).error).toBe('invalid_blocks');

  const { ts } = await call('chat.postMessage', { blocks: [row(button('a'.repeat(75)))] });
  for (const [params, error] of [
    [{ ts: (await call('chat.postEphemeral', { user: 'U1' })).message_ts }, 'message_not_found'],
    [{ ts: (await slack.say({ channel, from: ana, text: 'Mine' })).ts }, 'cant_update_message'],
    [{ ts, text: 'a'.repeat(4001) }, 'msg_too_long'],
    [{ ts, blocks: [] }, undefined],
  ] as const)
    expect((await call('chat.update', params)).error).toBe(error);
  expect(slack.transcript('C1')[0]!.blocks).toBeUndefined();
});

test('a press is a form with a payload, is sent once, and its response_url replaces the message', async () => {
  const { slack, received, postJson } = await start(500);
  const blocks = [row(button('Yes', { value: 'yes' }))];
  const posted = await postJson('api/chat.postEphemeral', { channel: 'C1', user: 'U1', blocks });
  const { message_ts: ts } = await posted.json();
  const press = async (from: object) =>
    (await postJson('people/press', { channel, from, ts })).status;
  expect([await press({ id: 'U2', name: 'raj' }), await press(ana), await press(ana)]).toEqual([
    400, 400, 200,
  ]);

  expect(received).toHaveLength(2);
  const payload = JSON.parse(new URLSearchParams(received[1]!.body).get('payload')!);
  expect(payload).toMatchObject({
    type: 'block_actions',
    container: { message_ts: ts, is_ephemeral: true },
    actions: [{ value: 'yes', block_id: expect.any(String), action_id: expect.any(String) }],
  });
  expect(payload.message).toBeUndefined();
  await postJson(new URL(payload.response_url).pathname.slice(1), {
    text: 'Done',
    response_type: 'in_channel',
  });
  expect(slack.transcript('C1')).toMatchObject([
    { ts, text: 'Done', blocks: undefined, onlyFor: 'U1' },
  ]);
});

test.each([
  ['chat.postMessage', 40],
  ['reactions.add', 151],
])('too many calls of %s get 429 with Retry-After', async (method, calls) => {
  const { postJson } = await start();
  const params = { channel: 'C1', text: 'Hi', timestamp: '1.000001', name: 'taco' };
  const answers = await Promise.all(
    Array.from({ length: calls }, () => postJson(`api/${method}`, params)),
  );
  const refused = answers.find(({ status }) => status === 429);
  expect(Number(refused?.headers.get('retry-after'))).toBeGreaterThan(0);
});

test("the people's side works over HTTP, and says what is wrong with a bad act", async () => {
  const { slack, postJson } = await start();
  const { ts } = await (await postJson('people/say', { channel, from: ana, text: 'Hello' })).json();
  await postJson('people/users', { id: 'U2', name: 'raj' });
  await postJson('people/react', { channel, from: ana, ts, emoji: '🌮' });
  await postJson('people/command', { channel, from: ana, text: 'help' });
  expect(await (await fetch(`${slack.url}/people/channels/C1`)).json()).toMatchObject([
    { text: 'Hello', reactions: [{ user: 'U1', name: 'taco' }] },
    { text: 'Done', onlyFor: 'U1' },
  ]);

  const lost = await postJson('people/say', { channel, from: ana, text: 'Hi', threadTs: '1.2' });
  expect([lost.status, (await lost.json()).error.message]).toEqual([400, 'C1 has no message 1.2.']);
});
