import { describe, expect, test } from 'vitest';
import { formatText } from '#platforms/telegram/local/stand-in/format-text.ts';
import { message, newUser, sharedBot } from './helpers.ts';

const bot = sharedBot();
const ANONYMOUS_ADMIN = {
  id: 1087968824,
  is_bot: true,
  first_name: 'Group',
  username: 'GroupAnonymousBot',
};
const AS_CHANNEL = { id: 136817688, is_bot: true, first_name: 'Channel', username: 'Channel_Bot' };
const TELEGRAM = { id: 777000, is_bot: false, first_name: 'Telegram' };
const CHANNEL = { id: -1002000000000, type: 'channel', title: 'Sample channel' };
const TO_AUTHOR = '@brenisbot 50 $bren';

test("a photo's caption tips", async () => {
  const { chat, sender, recipient, tip } = await bot.scene();
  const { text, entities } = formatText(`🎉 ${tip}`);
  await bot.say(chat, sender, '', {
    text: undefined,
    entities: undefined,
    caption: text,
    caption_entities: entities,
  });
  expect(await bot.points(recipient)).toBe(50);
});

test('someone with no username is tipped by reply or text mention, whose digits are no amount', async () => {
  const { chat, sender } = await bot.scene();
  const nameless = newUser({ username: undefined, first_name: '99 bren' });
  await bot.say(chat, sender, TO_AUTHOR, { reply_to_message: message(chat, nameless, 'Done') });
  const entities = [
    { type: 'mention', offset: 0, length: 10 },
    { type: 'text_mention', offset: 19, length: 7, user: nameless },
  ];
  await bot.say(chat, sender, '@brenisbot 5 $bren 99 bren', { entities });
  expect(await bot.points(nameless)).toBe(55);
});

test('a rename gives no fresh allowance, and a dropped name goes to its new owner', async () => {
  const { chat, sender, recipient, tip } = await bot.scene();
  await bot.say(chat, sender, tip);
  const successor = newUser({ username: recipient.username!.toUpperCase() });
  await bot.say(chat, successor, 'Hello');
  await bot.say(chat, { ...sender, username: 'renamed_sender' }, tip);
  expect([
    await bot.points(recipient),
    await bot.points(successor),
    await bot.remaining(sender),
  ]).toEqual([50, 50, 400]);
});

test('a tip to an unseen name is held, listed, and paid when its owner joins', async () => {
  const { chat, sender } = await bot.scene();
  const newcomer = newUser();
  await bot.say(chat, sender, `${TO_AUTHOR} @${newcomer.username}`);
  await bot.say(chat, sender, '/checkallowance');
  expect((await bot.replies(chat))[1]).toContain(
    `Held until I see them: 50 $bren for ${newcomer.username}.`,
  );

  await bot.say(chat, sender, '', { text: undefined, new_chat_members: [newcomer] });
  expect(await bot.points(newcomer)).toBe(50);
});

test('a reply to another chat shows nobody to be in this one', async () => {
  const { chat, sender } = await bot.scene();
  const newcomer = newUser();
  await bot.say(chat, sender, `${TO_AUTHOR} @${newcomer.username}`);
  const origin = { type: 'user', date: 1, sender_user: newcomer };
  await bot.say(chat, sender, 'Look', { external_reply: { origin } });
  expect(await bot.points(newcomer)).toBe(0);
  expect((await bot.replies(chat))[0]).toContain('They collect it by writing here within 30 days');
});

test('a name ending in "bot" is a bot, until a person is seen with it', async () => {
  const { chat, sender } = await bot.scene();
  const person = newUser({ username: 'sample_talbot' });
  await bot.say(chat, sender, `${TO_AUTHOR} @sample_talbot`);
  await bot.say(chat, person, 'Hello');
  await bot.say(chat, sender, `${TO_AUTHOR} @sample_talbot`);
  expect(await bot.replies(chat)).toEqual([expect.stringContaining("Bots can't be tipped")]);
  expect(await bot.points(person)).toBe(50);
});

describe('what counts as a reply', () => {
  test("in a topic, the topic's creator is not tipped by accident, and the refusal stays in the topic", async () => {
    const { chat, sender, recipient } = await bot.scene({ is_forum: true });
    await bot.bren.telegram.say({ chat, from: recipient, text: 'A new topic', threadId: 77 });
    await bot.bren.telegram.say({ chat, from: sender, text: TO_AUTHOR, threadId: 77 });

    expect(await bot.replies(chat)).toEqual([expect.stringContaining('Who is it for?')]);
    expect(bot.sent(chat)[0]).toMatchObject({ message_thread_id: 77 });
    expect(await bot.points(recipient)).toBe(0);
  });

  test('a plain reply thread is not sent back as a topic', async () => {
    const { chat, sender } = await bot.scene();
    await bot.say(chat, sender, TO_AUTHOR, { message_thread_id: 5 });
    await bot.replies(chat);
    expect(bot.sent(chat).map((params) => params.message_thread_id)).toEqual([undefined]);
  });

  test("under a channel's post, the post is not the one replied to", async () => {
    const { chat, sender, recipient } = await bot.scene();
    const post = message(chat, TELEGRAM, 'News', {
      sender_chat: CHANNEL,
      is_automatic_forward: true,
    });
    await bot.say(chat, sender, `@${recipient.username} 50 $bren @brenisbot`, {
      reply_to_message: post,
    });
    expect(await bot.points(recipient)).toBe(50);
  });

  test('a reply to another topic tips its author, and its quote is not read', async () => {
    const { chat, sender, recipient } = await bot.scene();
    await bot.say(chat, sender, TO_AUTHOR, {
      reply_to_message: message(chat, newUser(), '', { forum_topic_created: { name: 'Topic' } }),
      external_reply: { origin: { type: 'user', date: 1, sender_user: recipient } },
      quote: { text: '400 $bren', position: 0 },
    });
    expect(await bot.points(recipient)).toBe(50);
  });

  test.each([
    [{ from: ANONYMOUS_ADMIN, sender_chat: CHANNEL }, 'no person behind it'],
    [
      { from: { id: 9, is_bot: true, first_name: 'Other', username: 'other_bot' } },
      "Bots can't be tipped",
    ],
  ])('a reply to %j is refused', async (author, reason) => {
    const { chat, sender } = await bot.scene();
    await bot.say(chat, sender, TO_AUTHOR, {
      reply_to_message: message(chat, sender, 'Earlier', author),
    });
    expect(await bot.replies(chat)).toEqual([expect.stringContaining(reason)]);
    expect(await bot.remaining(sender)).toBe(500);
  });
});

test.each([ANONYMOUS_ADMIN, AS_CHANNEL])(
  '$username cannot tip, and gets no account',
  async (placeholder) => {
    const { chat, recipient, tip } = await bot.scene();
    await bot.say(chat, placeholder, tip, { sender_chat: CHANNEL });
    expect(await bot.replies(chat)).toEqual([expect.stringContaining("can't tell who you are")]);
    expect(await bot.points(recipient)).toBe(0);
    expect(await bot.balance(placeholder)).toMatchObject({ error: { code: 'member_not_found' } });
  },
);

type Sent = ReturnType<typeof message>;
const covered = (type: string) => (sent: Sent) => ({
  message: { ...sent, entities: [...sent.entities, { type, offset: 0, length: sent.text.length }] },
});

test.each<[string, (sent: Sent) => object]>([
  ['an edit', (sent) => ({ edited_message: sent })],
  ['a channel post', (sent) => ({ channel_post: sent })],
  [
    'a forward',
    (sent) => ({ message: { ...sent, forward_origin: { type: 'hidden_user', date: 1 } } }),
  ],
  [
    "a channel's post in its group",
    (sent) => ({
      message: { ...sent, from: TELEGRAM, sender_chat: CHANNEL, is_automatic_forward: true },
    }),
  ],
  ["a bot's message", (sent) => ({ message: { ...sent, from: { ...sent.from, is_bot: true } } })],
  ['a quotation', covered('blockquote')],
  ['a block of code', covered('pre')],
])('%s neither tips nor gets an answer', async (_, wrap) => {
  const { chat, sender, recipient, tip } = await bot.scene();
  expect(await bot.post(wrap(message(chat, sender, tip)))).toEqual({});
  expect([await bot.points(recipient), await bot.replies(chat)]).toEqual([0, []]);
});

test('bold text tips like any other', async () => {
  const { chat, sender, recipient, tip } = await bot.scene();
  await bot.post(covered('bold')(message(chat, sender, tip)));
  expect(await bot.points(recipient)).toBe(50);
});
