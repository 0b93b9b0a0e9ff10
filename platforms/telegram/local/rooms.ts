import type { Chat } from 'grammy/types';
import { NEWCOMER, type SamplePerson } from '#local/platform/sample-people.ts';
import { SAMPLE_GROUP, userOf } from './sample.ts';
import type { TelegramStandIn } from './stand-in/stand-in.ts';
import type { Room } from '#local/platform/room.ts';

function talkIn(
  telegram: TelegramStandIn,
  chatOf: (person: SamplePerson) => Chat,
): Pick<Room, 'platform' | 'say' | 'lines'> {
  return {
    platform: 'telegram',
    say: (person, text, replyTo) =>
      telegram.say({
        chat: chatOf(person),
        from: userOf(person),
        text,
        replyTo: replyTo ? Number(replyTo) : undefined,
      }),
    lines: (viewer) =>
      telegram.transcript(chatOf(viewer).id).map((message) => ({
        id: String(message.message_id),
        author: message.from?.username ?? '',
        isBot: message.from?.is_bot ?? false,
        text: message.text ?? '',
        replyTo: message.reply_to_message?.message_id.toString(),
        reactions: message.reactions.map(({ emoji }) => emoji),
        buttons: message.reply_markup?.inline_keyboard.flat().map((button) => ({
          label: button.text,
          async press(person: SamplePerson) {
            const answer = await telegram.press({
              chat: message.chat,
              from: userOf(person),
              messageId: message.message_id,
              data: 'callback_data' in button ? button.callback_data : '',
            });
            return { note: answer?.text };
          },
        })),
      })),
  };
}

export function telegramRooms(telegram: TelegramStandIn): Room[] {
  return [
    {
      ...talkIn(telegram, () => SAMPLE_GROUP),
      id: 'telegram',
      label: 'Telegram',
      hint: 'Mention the bot with an amount and a name, or reply to someone. A 👍 means it counted.',
      suggestions: ({ bot, symbol, friend, otherFriend, value }) => [
        `@${bot} 50 $${symbol} @${friend} #${value}`,
        `@${bot} split 20 $${symbol} @${friend} @${otherFriend}`,
        '/leaderboard',
        '/undo',
      ],
    },
    {
      ...talkIn(telegram, (person) => ({
        id: userOf(person).id,
        type: 'private',
        first_name: person.name,
        username: person.handle,
      })),
      id: 'private',
      label: 'Private',
      hint: `Only this person and the bot are here, so it can send the link that joins accounts. ${NEWCOMER.handle} has no sign-in yet.`,
      suggestions: () => ['/start', '/checkallowance', '/checkpoints', '/connectwallet'],
      follow({ searchParams }) {
        const parameter = searchParams.get('start');
        return parameter ? { draft: `/start ${parameter}`, person: NEWCOMER } : undefined;
      },
    },
  ];
}
