import { deflateSync, inflateSync } from 'fflate/browser';
import { base64url } from 'jose';
import { clip, graphemeCount } from '../lib/clip.ts';
import { type Environment, requireSetting } from '../lib/environment.ts';
import { matchesSecret } from '../http/secrets.ts';
import { type Aspect, type Card, MAX_TIP_NAMES, type TipCard } from './card.ts';

export interface Picture {
  card: Card;
  aspect: Aspect;
}

/** A tip goes without its field names, to fit in a cast. Empty strings stand for what is absent. */
type ShortTip = [
  community: string,
  footer: string,
  from: string,
  amount: string,
  value: string,
  others: number,
  ...to: string[],
];

const MAX_EMBED_URL_BYTES = 256;
const SIGNATURE_BYTES = 12;
const FILE_NAME = /^([\w-]+)\.([\w-]+)\.png$/;
const encoder = new TextEncoder();

function pack(card: Card): Card | ShortTip {
  if (card.kind !== 'tip') return card;
  const { community = '', footer = '', from, amount, value = '', others = 0, to } = card;
  return [community, footer, from, amount, value, others, ...to];
}

function unpack(packed: Card | ShortTip): Card {
  if (!Array.isArray(packed)) return packed;
  const [community, footer, from, amount, value, others, ...to] = packed;
  return { kind: 'tip', community, footer, from, amount, value, others, to };
}

/** The prefix keeps it from passing for anything else that the same secret signs. */
async function sign(env: Environment, payload: string): Promise<string> {
  const secret = encoder.encode(requireSetting(env, 'BREN_SIGNING_SECRET'));
  const algorithm = { name: 'HMAC', hash: 'SHA-256' };
  const key = await crypto.subtle.importKey('raw', secret, algorithm, false, ['sign']);
  const signature = await crypto.subtle.sign('HMAC', key, encoder.encode(`card ${payload}`));
  return base64url.encode(new Uint8Array(signature, 0, SIGNATURE_BYTES));
}

/** The address holds the whole card, so its picture never changes and needs no database. */
export async function cardUrl(
  env: Environment,
  card: Card,
  aspect: Aspect = '1.91:1',
): Promise<string> {
  const json = encoder.encode(JSON.stringify([aspect, pack(card)]));
  // Not CompressionStream, each of which holds memory outside the heap until it is collected.
  const payload = base64url.encode(deflateSync(json, { level: 9 }));
  const path = `/i/${payload}.${await sign(env, payload)}.png`;
  return new URL(path, requireSetting(env, 'BREN_SITE_URL')).href;
}

/** Reads what follows `/i/`. Nothing is unpacked until the signature has passed. */
export async function readCardFile(env: Environment, file: string): Promise<Picture | undefined> {
  const [, payload = '', signature] = FILE_NAME.exec(file) ?? [];
  if (!matchesSecret(signature, await sign(env, payload))) return undefined;
  const json = new TextDecoder().decode(inflateSync(base64url.decode(payload)));
  const [aspect, packed] = JSON.parse(json) as [Aspect, Card | ShortTip];
  return { aspect, card: unpack(packed) };
}

/** The whole card, then ever shorter ones. The amount and the value are never touched. */
function* shortenings(card: Card): Generator<Card> {
  if (card.kind !== 'tip') return yield* [card, { ...card, community: undefined }];
  const naming = (count: number): TipCard => ({
    ...card,
    to: card.to.slice(0, count),
    others: (card.others ?? 0) + Math.max(0, card.to.length - count),
  });
  for (let count = MAX_TIP_NAMES; count > 0; count--) yield naming(count);
  const bare = { ...naming(1), community: '', footer: '' };
  for (const length of [32, 16, 8]) {
    const cut = (name: string): string => clip(name, length, graphemeCount);
    yield { ...bare, from: cut(bare.from), to: bare.to.map(cut) };
  }
}

/** An address short enough to embed in a cast, if there can be one. */
export async function castEmbedUrl(env: Environment, card: Card): Promise<string | undefined> {
  for (const shorter of shortenings(card)) {
    const url = await cardUrl(env, shorter);
    if (url.length <= MAX_EMBED_URL_BYTES) return url;
  }
  return undefined;
}
