// Turns an interaction into a command, which is plain data that the outbox can keep, and that into a request.
import { clip } from '#shared/lib/clip.ts';
import { intentOfCommand } from '#shared/messages/commands.ts';
import type { Intent, MessageRequest, Person, Recipient } from '#shared/messages/request.ts';
import type { Settings } from '#shared/settings.ts';
import { readAmountField, readValueField } from '#shared/tips/fields.ts';
import { SERVER_INSTALL } from '../api/constants.ts';
import { MAX_REASON_LENGTH } from '../commands.ts';
import { definition } from '../definition.ts';
import type { Interaction, User } from './interaction.ts';

export interface TipFields {
  to: Recipient;
  /** The recipient, if the interaction shows them. */
  shown?: Person;
  amount: string;
  reason: string;
}

export interface Command {
  /** The interaction's. */
  id: string;
  name: string;
  /** The path under which its answer can be edited and followed up, for 15 minutes. */
  webhook: string;
  receivedAt: number;
  /** Null in a DM, and in a server that has not installed the app. */
  server: { id: string; senderRoles: string[] } | null;
  sender: Person;
  tip?: TipFields;
}

/** A nickname differs by server, and a username is not promised to be unique. */
export function personOf(user: User): Person {
  return { id: user.id, handle: null, name: user.global_name ?? user.username ?? user.id };
}

export function recipientOf(user: User | undefined): Pick<TipFields, 'to' | 'shown'> {
  if (!user) return { to: { kind: 'refused', code: 'no_recipient' } };
  if (user.bot || user.system) return { to: { kind: 'refused', code: 'bot_recipient' } };
  return { to: { kind: 'account', id: user.id }, shown: { ...personOf(user), mayBeAbsent: true } };
}

/** `resolved` is optional. Without it the recipient is paid all the same, and keeps their name. */
function chosenUser(id: string, { data }: Interaction): Pick<TipFields, 'to' | 'shown'> {
  const user = Object.values(data.resolved?.users ?? {}).find((one) => one.id === id);
  if (user || data.resolved?.users || !definition.accountId.pattern.test(id))
    return recipientOf(user);
  return {
    to: { kind: 'account', id },
    shown: { id, handle: null, name: null, mayBeAbsent: true },
  };
}

/** An app that a user has installed runs in all their servers, so `guild_id` alone proves nothing. */
function serverOf(interaction: Interaction): Command['server'] {
  const { guild_id: id, member, authorizing_integration_owners: owners } = interaction;
  // Payloads from before user installs, Discord's own examples among them, have no owners.
  const isInstalled = !owners || owners[SERVER_INSTALL] === id;
  return id && member && isInstalled ? { id, senderRoles: member.roles } : null;
}

export function fieldText(value: unknown): string {
  return typeof value === 'string' || typeof value === 'number' ? String(value) : '';
}

export function commandOf(interaction: Interaction, name: string, tip?: TipFields): Command {
  return {
    id: interaction.id,
    name,
    webhook: `/webhooks/${interaction.application_id}/${encodeURIComponent(interaction.token)}`,
    receivedAt: Date.now(),
    server: serverOf(interaction),
    sender: personOf(interaction.sender),
    ...(tip && { tip: { ...tip, reason: clip(tip.reason, MAX_REASON_LENGTH) } }),
  };
}

/** Undefined for a command that Bren does not have. */
export function readSlashCommand(interaction: Interaction): Command | undefined {
  const { name, options } = interaction.data;
  if (name !== 'tip') return intentOfCommand(name) && commandOf(interaction, name);
  const option = (wanted: string): string =>
    fieldText(options.find((one) => one.name === wanted)?.value);
  return commandOf(interaction, name, {
    ...chosenUser(option('to'), interaction),
    amount: option('amount'),
    reason: option('reason'),
  });
}

function intentOf({ name, tip }: Command, settings: Settings): Intent {
  if (!tip) return intentOfCommand(name) ?? { kind: 'none' };
  const amount = readAmountField(tip.amount, settings);
  if (typeof amount === 'string') return { kind: 'refused', code: amount };
  const awards = [{ amount, recipients: [tip.to] }];
  return { kind: 'tip', via: 'text', awards, value: readValueField(tip.reason, settings) };
}

export function requestOf(command: Command, settings: Settings): MessageRequest {
  const { server, sender, tip } = command;
  const others = tip?.shown && tip.shown.id !== sender.id ? [tip.shown] : [];
  return {
    platform: 'discord',
    key: command.id,
    sentAt: new Date(command.receivedAt).toISOString(),
    senderId: sender.id,
    ...(server
      ? {
          chat: { id: server.id, title: null, isPrivate: false, botPresent: true },
          people: [sender, ...others],
          senderRoles: server.senderRoles,
        }
      : // An account comes with an allowance, so only a server can introduce one.
        { people: [{ ...sender, name: null }], stopAtStrangers: true }),
    ...(tip && { text: `/tip ${tip.amount} ${tip.reason}`.trim() }),
    intent: intentOf(command, settings),
    reply: { target: null, silentOn: ['everything'] },
  };
}
