// What people can do in Discord's client, and the interactions that it makes of that.
import { ImpossibleAct } from '#local/stand-ins/people-http.ts';
import { COMMAND, COMPONENT, INTERACTION, OPTION } from '../../api/constants.ts';
import type { Interaction, Interactions } from './interactions.ts';
import type { RegisteredCommand } from './rules.ts';
import type { Message, User, World } from './world.ts';

export interface Actor {
  from: User;
  /** A server's id. With none, it is the user's direct messages with the bot. */
  server?: string;
  roles?: string[];
}

export interface CommandAct extends Actor {
  name: string;
  options?: Record<string, string | number | User>;
  /** The line that the answer is shown under. */
  replyTo?: string;
}

export interface MenuAct extends Actor {
  name: string;
  messageId: string;
}

export interface People {
  /** The bot hears nothing of this. */
  say(act: Actor & { text: string; webhookId?: string; replyTo?: string }): Message;
  /** A slash command that is not yet delivered. */
  compose(act: CommandAct): Interaction;
  command(act: CommandAct): Promise<Interaction>;
  useMenu(act: MenuAct): Promise<Interaction>;
  /** Fills in the form that an interaction opened. */
  submit(actor: Actor, opening: Interaction, fields: Record<string, string>): Promise<Interaction>;
}

type Option = NonNullable<RegisteredCommand['options']>[number];

function checkOption(option: Option, value: string | number | User | undefined): void {
  const { name, type, required, min_value: least = -Infinity, max_value: most = Infinity } = option;
  if (value === undefined && !required) return;
  if (value === undefined) throw new ImpossibleAct(`The option ${name} is required.`);
  const isValid =
    type === OPTION.user
      ? typeof value === 'object'
      : type === OPTION.integer
        ? typeof value === 'number' && Number.isInteger(value) && value >= least && value <= most
        : typeof value === 'string' && value.length <= (option.max_length ?? 6000);
  if (!isValid) throw new ImpossibleAct(`That is not a valid ${name}.`);
}

export function createPeople(world: World, interactions: Interactions): People {
  const channelOf = ({ server, from }: Actor): string => server ?? from.id;

  function registered(type: number, name: string, { server }: Actor): RegisteredCommand {
    const command = world.commands.find((one) => one.type === type && one.name === name);
    if (command?.contexts.includes(server ? 0 : 1)) return command;
    throw new ImpossibleAct(`There is no command “${name}” here.`);
  }

  function open(actor: Actor, type: number, data: object, replyTo?: string): Interaction {
    const { from: user, server, roles = [] } = actor;
    const channel = channelOf(actor);
    const place = server
      ? {
          context: 0,
          guild_id: server,
          guild: { id: server, locale: 'en-US', features: [] },
          member: {
            user,
            roles,
            nick: null,
            permissions: '2048',
            joined_at: '2020-01-01T00:00:00Z',
          },
          // In any other server, it is the user who has installed the app.
          authorizing_integration_owners: world.servers.has(server)
            ? { 0: server }
            : { 1: user.id },
        }
      : { context: 1, user, authorizing_integration_owners: { 0: '0' } };
    const fields = { type, data, ...place, channel_id: channel, locale: 'en-US', entitlements: [] };
    return interactions.open(fields, { channel, user: user.id, replyTo });
  }

  function compose(act: CommandAct): Interaction {
    const { name, options: given = {} } = act;
    const { options: known = [] } = registered(COMMAND.slash, name, act);
    const stray = Object.keys(given).find((key) => !known.some((option) => option.name === key));
    if (stray) throw new ImpossibleAct(`/${name} has no option ${stray}.`);
    const options = known.flatMap((option) => {
      const value = given[option.name];
      checkOption(option, value);
      const sent = typeof value === 'object' ? value.id : value;
      return sent === undefined ? [] : [{ name: option.name, type: option.type, value: sent }];
    });
    const users = Object.values(given).filter((value) => typeof value === 'object');
    const data = {
      type: COMMAND.slash,
      name,
      ...(options.length > 0 && { options }),
      ...(users.length > 0 && {
        resolved: { users: Object.fromEntries(users.map((user) => [user.id, user])) },
      }),
    };
    return open(act, INTERACTION.command, data, act.replyTo);
  }

  return {
    say: ({ text, webhookId, replyTo, ...actor }) =>
      world.add({
        channel: channelOf(actor),
        author: actor.from,
        content: text,
        webhookId,
        replyTo,
      }),
    compose,
    command: async (act) => interactions.deliver(compose(act)),

    async useMenu(act) {
      const { name, messageId: id } = act;
      registered(COMMAND.messageMenu, name, act);
      const message = world.messages.get(id);
      if (message?.channel !== channelOf(act))
        throw new ImpossibleAct('There is no such message here.');
      const { author, content, webhookId } = message;
      const resolved = { messages: { [id]: { id, author, content, webhook_id: webhookId } } };
      const data = { type: COMMAND.messageMenu, name, target_id: id, resolved };
      return interactions.deliver(open(act, INTERACTION.command, data, id));
    },

    async submit(actor, { modal, replyTo }, fields) {
      if (!modal) throw new ImpossibleAct('No form is open.');
      const components = modal.components.map(({ label, component }) => {
        const { custom_id, required, max_length } = component;
        const value = fields[custom_id] ?? '';
        if ((required && !value) || value.length > max_length) {
          throw new ImpossibleAct(`${label} is missing or too long.`);
        }
        return {
          type: COMPONENT.label,
          component: { type: COMPONENT.textInput, custom_id, value },
        };
      });
      const submitted = { custom_id: modal.custom_id, components };
      return interactions.deliver(open(actor, INTERACTION.modalSubmit, submitted, replyTo));
    },
  };
}
