import type { Feedback, Room } from '#local/platform/room.ts';
import { CAST, EXTRAS, type SamplePerson } from '#local/platform/sample-people.ts';
import { ImpossibleAct } from '#local/stand-ins/people-http.ts';
import * as m from '#shared/i18n/messages.ts';
import { rolesOf, SAMPLE_SERVER, userOf } from './sample.ts';
import type { Interaction } from './stand-in/interactions.ts';
import type { Actor, CommandAct } from './stand-in/people.ts';
import type { DiscordStandIn } from './stand-in/stand-in.ts';
import { STAND_IN_BOT } from './stand-in/world.ts';

const USERS = [STAND_IN_BOT, ...[...CAST, ...EXTRAS].map(userOf)];

const nameOf = (id: string): string => USERS.find((user) => user.id === id)?.username ?? id;

/** Discord's markup as its clients would show it. */
function readable(markup: string): string {
  return markup.replace(
    /\\([^\w\s]|_)|<@(\d+)>/g,
    (_, escaped?: string, id = '') => escaped ?? `@${nameOf(String(id))}`,
  );
}

/** "to:@ana amount:10 reason:for this", as Discord's client takes it when it is pasted. */
function readOptions(text: string): CommandAct['options'] {
  const [loose, ...parts] = text.split(/(?:^|\s)(to|amount|reason):/);
  if (loose?.trim()) throw new ImpossibleAct('Name each option: /tip to:@name amount:10');
  const options: CommandAct['options'] = {};
  for (let at = 0; at < parts.length; at += 2) {
    const [name = '', value = ''] = [parts[at], parts[at + 1]?.trim()];
    const user = name === 'to' && USERS.find(({ username }) => value === `@${username}`);
    options[name] = user || (name === 'amount' ? Number(value) : value);
  }
  return options;
}

function answered(interaction: Interaction): Interaction {
  if (!interaction.failure) return interaction;
  throw new ImpossibleAct(`The application did not respond. ${interaction.failure}`);
}

export function discordRoom(discord: DiscordStandIn): Room {
  const server = SAMPLE_SERVER.id;
  const actorOf = (person: SamplePerson): Actor => ({
    from: userOf(person),
    server,
    roles: rolesOf(person),
  });

  async function tipMessage(person: SamplePerson, messageId: string): Promise<Feedback> {
    const actor = actorOf(person);
    const opening = answered(
      await discord.useMenu({ ...actor, name: m.command_tip_message(), messageId }),
    );
    if (!opening.modal) return {};
    const fields = opening.modal.components.map(({ label, component }) => ({
      label,
      name: component.custom_id,
      isRequired: component.required,
    }));
    const submit = async (values: Record<string, string>): Promise<void> => {
      answered(await discord.submit(actor, opening, values));
    };
    return { form: { title: opening.modal.title, fields, submit } };
  }

  return {
    id: 'discord',
    label: 'Discord',
    platform: 'discord',
    hint: `The bot hears only commands. Say something, and somebody else can choose “${m.command_tip_message()}” on it.`,
    suggestions: ({ friend, value }) => [
      `/tip to:@${friend} amount:25 reason:great work #${value}`,
      '/balance',
      '/leaderboard',
      '/link',
    ],
    async say(person, text, replyTo) {
      const actor = actorOf(person);
      const [, name, rest = ''] = /^\/(\S+)([^]*)$/.exec(text.trim()) ?? [];
      if (!name) return discord.say({ ...actor, text, replyTo });
      const interaction = discord.compose({ ...actor, name, options: readOptions(rest) });
      // Discord shows a command only to its sender.
      discord.world.add({
        channel: server,
        author: actor.from,
        content: text,
        onlyFor: actor.from.id,
      });
      return answered(await discord.interactions.deliver(interaction));
    },
    actions: [{ label: m.command_tip_message(), run: tipMessage }],
    lines: (viewer) =>
      discord.world
        .transcript(server)
        .filter(({ onlyFor }) => !onlyFor || onlyFor === userOf(viewer).id)
        .map(({ id, author, content, replyTo, onlyFor }) => ({
          id,
          author: author.username,
          isBot: author.id === STAND_IN_BOT.id,
          text: readable(content),
          replyTo,
          reactions: [],
          onlyFor: onlyFor && nameOf(onlyFor),
        })),
  };
}
