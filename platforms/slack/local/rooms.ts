import { SLASH_COMMAND } from '../commands.ts';
import { emojiByName } from '../text/emoji.ts';
import { CAST, EXTRAS } from '#local/platform/sample-people.ts';
import { SAMPLE_CHANNEL, userOf } from './sample.ts';
import { buttonsOf, shownText } from './stand-in/blocks.ts';
import type { SlackStandIn } from './stand-in/stand-in.ts';
import { STAND_IN_BOT } from './stand-in/workspace.ts';
import type { Room } from '#local/platform/room.ts';

const USERS = [...CAST, ...EXTRAS].map(userOf);
const ESCAPES: Record<string, string> = { '&amp;': '&', '&lt;': '<', '&gt;': '>' };

function nameOf(id: string): string {
  return [STAND_IN_BOT, ...USERS].find((user) => user.id === id)?.name ?? id;
}

/** Slack's markup as its clients would show it. */
function readable(markup: string): string {
  return markup
    .replace(/<([^<>|]*)(?:\|[^<>]*)?>/g, (_, target: string) =>
      target.startsWith('@') ? `@${nameOf(target.slice(1))}` : target,
    )
    .replace(/&(amp|lt|gt);/g, (escape) => ESCAPES[escape] ?? escape);
}

export async function slackRoom(slack: SlackStandIn): Promise<Room> {
  for (const user of USERS) await slack.setUser(user);
  return {
    id: 'slack',
    label: 'Slack',
    platform: 'slack',
    hint: `Mention the bot or use ${SLASH_COMMAND}. A reply goes in a thread, and tips its starter.`,
    suggestions: ({ bot, symbol, friend, otherFriend, value }) => [
      `@${bot} 25 $${symbol} @${friend} #${value}`,
      `@${bot} split 20 $${symbol} @${friend} @${otherFriend}`,
      `${SLASH_COMMAND} 10 @${friend}`,
      `${SLASH_COMMAND} allowance`,
      `${SLASH_COMMAND} link`,
    ],
    say(person, text, threadTs) {
      const typing = { channel: SAMPLE_CHANNEL, from: userOf(person) };
      return `${text} `.startsWith(`${SLASH_COMMAND} `)
        ? slack.command({ ...typing, text: text.slice(SLASH_COMMAND.length).trim() })
        : slack.say({ ...typing, text, threadTs });
    },
    lines: (viewer) =>
      slack
        .transcript(SAMPLE_CHANNEL.id)
        .filter(({ onlyFor }) => !onlyFor || onlyFor === userOf(viewer).id)
        .map(({ ts, user, text, threadTs, reactions, onlyFor, blocks }) => ({
          id: ts,
          author: nameOf(user),
          isBot: user === STAND_IN_BOT.id,
          text: readable(shownText({ text, blocks })),
          replyTo: threadTs,
          reactions: reactions.map(({ name }) => emojiByName().get(name) ?? `:${name}:`),
          buttons: buttonsOf({ blocks }).map((button) => ({
            label: button.text.text,
            press: (person) =>
              slack.press({
                channel: SAMPLE_CHANNEL,
                from: userOf(person),
                ts,
                actionId: button.action_id,
              }),
          })),
          onlyFor: onlyFor && nameOf(onlyFor),
        })),
  };
}
