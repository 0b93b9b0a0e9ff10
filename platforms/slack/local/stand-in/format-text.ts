import { emojiByName, plainEmoji } from '../../text/emoji.ts';
import { escapeText } from '../../text/markup.ts';
import { STAND_IN_BOT, SYSTEM_USERS, type Workspace } from './workspace.ts';

const MARKED = new RegExp(
  [
    String.raw`(?<url>https?://[^\s\|]+)`,
    String.raw`(?<email>(?<![\w.+\-])[\w.+\-]+@[\w\-]+(?:\.[\w\-]+)+)`,
    String.raw`(?<![\w\/])@(?<user>\w+)`,
    String.raw`(?<![\w\/&])#(?<channel>[\w\-]+)`,
    String.raw`(?<emoji>\p{RGI_Emoji})`,
  ].join('|'),
  'gv',
);
const BROADCASTS = ['here', 'channel', 'everyone'];

let namesByEmoji: Map<string, string> | undefined;

/** The name of an emoji character, as in `+1::skin-tone-3`. */
export function emojiName(character: string): string | undefined {
  namesByEmoji ??= new Map(
    [...emojiByName()].reverse().map(([name, emoji]) => [plainEmoji(emoji), name]),
  );
  const name = namesByEmoji.get(plainEmoji(character));
  const tone = /\p{Emoji_Modifier}/u.exec(character)?.[0].codePointAt(0);
  return name && tone ? `${name}::skin-tone-${tone - 0x1f3fb + 2}` : name;
}

/** What Slack makes of typed text. A name that belongs to nobody stays as it was typed. */
export function formatText(typed: string, workspace: Workspace, { labels = false } = {}): string {
  const named = <Item extends { name: string }>(items: Item[], name: string): Item | undefined =>
    items.findLast((item) => item.name.toLowerCase() === name.toLowerCase());

  function mark({
    url,
    email,
    user,
    channel,
    emoji,
  }: Record<string, string | undefined>): string | undefined {
    if (url) return `<${url}>`;
    if (email) return `<mailto:${email}|${email}>`;
    if (user && BROADCASTS.includes(user)) return `<!${user}>`;
    if (user) {
      const found = named([...SYSTEM_USERS, ...workspace.users.values(), STAND_IN_BOT], user);
      return found && `<@${found.id}${labels ? `|${escapeText(found.name)}` : ''}>`;
    }
    const room = channel && named([...workspace.rooms.values()], channel);
    if (room) return `<#${room.id}|${room.name}>`;
    const name = emoji && emojiName(emoji);
    return name && `:${name}:`;
  }

  return escapeText(typed).replace(
    MARKED,
    (written, ...rest: unknown[]) => mark(rest.at(-1) as Record<string, string>) ?? written,
  );
}
