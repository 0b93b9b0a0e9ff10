import { expect } from 'vitest';
import type { Interaction } from '#platforms/discord/local/stand-in/interactions.ts';
import type { CommandAct } from '#platforms/discord/local/stand-in/people.ts';
import { signatureHeaders } from '#platforms/discord/local/stand-in/signing.ts';
import type { Server, User } from '#platforms/discord/local/stand-in/world.ts';
import type { Bren } from '../support/index.ts';

export let bren: Bren;
export function useBren(started: Bren) {
  bren = started;
}

/** Above 2^53, so that an id which passes through a number is spoilt. */
let lastId = 1_300_000_000_000_000_000n;
export const newId = () => String(++lastId);

export function newUser(fields: Partial<User> = {}): User {
  const id = newId();
  return { id, username: `user${id.slice(-4)}`, ...fields };
}

/** The first answer, once any deferral has been edited. */
export async function shown(interaction: Interaction) {
  expect(interaction.failure).toBeUndefined();
  await expect.poll(() => interaction.isThinking).toBe(false);
  return interaction.original!;
}

/** Posts a payload as Discord would, with no client to check it first. */
export async function post(payload: object, secret = bren.discord.secret) {
  const body = JSON.stringify(payload);
  const headers = { 'content-type': 'application/json', ...signatureHeaders(secret, body) };
  const response = await fetch(`${bren.apiUrl}/functions/v1/discord`, {
    method: 'POST',
    headers,
    body,
  });
  return { status: response.status, ...(await response.json()) };
}

export async function balanceOf({ id }: User) {
  return (await bren.sql`select bren.member_balance('discord', ${id}) as it`)[0]!.it;
}

/** A new server that has installed the app, with two people in it. */
export function newScene(fields: Partial<Server> = {}) {
  const { discord } = bren;
  const [server, sender, ana] = [newId(), newUser(), newUser()];
  discord.world.servers.set(server, { id: server, name: 'Sample guild', ...fields });
  const command = async (name: string, act: Partial<CommandAct> = {}) =>
    shown(await discord.command({ from: sender, server, name, ...act }));
  return {
    server,
    sender,
    ana,
    command,
    tip: (amount: number, options = {}, act: Partial<CommandAct> = {}) =>
      command('tip', { options: { to: ana, amount, ...options }, ...act }),
    /** A tip to Ana that is not yet delivered. */
    compose: (amount: number) =>
      discord.compose({ from: sender, server, name: 'tip', options: { to: ana, amount } }),
  };
}

/** Wakes the worker until nothing waits in a lane, and gives its rows. */
export async function drained(lane: string) {
  const rows = () =>
    bren.sql`select status, attempts from bren.outbox where lane = ${lane} order by id`;
  await fetch(`${bren.apiUrl}/functions/v1/worker`, {
    method: 'POST',
    headers: { apikey: bren.secretKey },
  });
  await expect
    .poll(async () => (await rows()).filter(({ status }) => status === 'pending'))
    .toEqual([]);
  return rows();
}
