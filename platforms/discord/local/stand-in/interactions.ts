// The life of an interaction: its signed delivery, its first answer, and then its token.
import { randomBytes } from 'node:crypto';
import { BoundedMap } from '#local/stand-ins/bounded-map.ts';
import { EPHEMERAL, RESPONSE } from '../../api/constants.ts';
import { checked, firstAnswer, type MessageBody, type Modal, pingsOf, Refusal } from './rules.ts';
import { signatureHeaders } from './signing.ts';
import { type Message, STAND_IN_BOT, type World } from './world.ts';

const FIRST_ANSWER_MS = 3000;
const TOKEN_LIFE_MS = 15 * 60_000;
/** An interaction's messages ping no role unless they ask to. */
const DEFAULT_PINGS = ['users'];

export interface Interaction {
  /** What is posted to the app. */
  payload: { id: string; token: string } & Record<string, unknown>;
  channel: string;
  user: string;
  replyTo?: string;
  createdAt: number;
  original?: Message;
  isThinking?: boolean;
  modal?: Modal;
  /** Why the user was shown "The application did not respond". */
  failure?: string;
}

export class Interactions {
  /** Null once it has been unset. */
  endpoint: string | null;
  readonly #world: World;
  readonly #secret: string;
  readonly #byToken = new BoundedMap<string, Interaction>();

  constructor(world: World, endpoint: string, secret: string) {
    this.#world = world;
    this.endpoint = endpoint;
    this.#secret = secret;
  }

  open(
    fields: object,
    place: Pick<Interaction, 'channel' | 'user' | 'replyTo'>,
    token = randomBytes(48).toString('base64url'),
  ): Interaction {
    const id = this.#world.nextId();
    const payload = { id, token, application_id: STAND_IN_BOT.id, version: 1, ...fields };
    const interaction = { ...place, payload, createdAt: this.#world.now() };
    this.#byToken.set(token, interaction);
    return interaction;
  }

  #post(url: string, payload: object, secret = this.#secret): Promise<Response> {
    const body = JSON.stringify(payload);
    return fetch(url, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...signatureHeaders(secret, body) },
      body,
      signal: AbortSignal.timeout(FIRST_ANSWER_MS),
    });
  }

  /** An endpoint must answer a ping, and refuse one that has a bad signature. */
  async verifies(url: string): Promise<boolean> {
    const ping = { id: this.#world.nextId(), application_id: STAND_IN_BOT.id, type: 1, version: 1 };
    try {
      const [signed, forged] = [await this.#post(url, ping), await this.#post(url, ping, 'forged')];
      const isJson = signed.headers.get('content-type')?.startsWith('application/json') ?? false;
      const { type } = (await signed.json()) as { type?: number };
      return signed.status === 200 && isJson && type === RESPONSE.pong && forged.status === 401;
    } catch {
      return false;
    }
  }

  /** Once only. With no good answer in three seconds, the token dies. */
  async deliver(interaction: Interaction): Promise<Interaction> {
    try {
      if (!this.endpoint) throw new Error('The app has no endpoint.');
      const response = await this.#post(this.endpoint, interaction.payload);
      if (!response.ok) throw new Error(`It answered ${response.status}.`);
      this.answer(interaction.payload.token, await response.json());
    } catch (error) {
      interaction.failure = (error as Error).message;
    }
    return interaction;
  }

  /** Takes the first answer to an interaction. Any later one changes nothing. */
  answer(token: string, response: unknown): void {
    const answer = checked(firstAnswer, response);
    const interaction = this.#byToken.get(token);
    if (!interaction || interaction.original || interaction.modal) return;
    if (answer.type === RESPONSE.modal) {
      if (interaction.payload.type === 5) throw new Error('A modal cannot answer a modal.');
      interaction.modal = answer.data;
      return;
    }
    interaction.isThinking = answer.type === RESPONSE.deferral;
    const thinking = { content: `${STAND_IN_BOT.username} is thinking…`, flags: 0 };
    interaction.original = this.#say(interaction, { ...thinking, ...answer.data });
  }

  #say({ channel, user, replyTo }: Interaction, body: MessageBody): Message {
    const onlyFor = body.flags & EPHEMERAL ? user : undefined;
    return this.#world.addFromBot({ channel, onlyFor, replyTo }, body, DEFAULT_PINGS);
  }

  #answered(application: string, token: string): [Interaction, Message] {
    // A program that signs for itself has ids of its own. Its interaction is taken to be deferred.
    if (application !== STAND_IN_BOT.id && !this.#byToken.has(token)) {
      this.open({}, { channel: application, user: application }, token);
      this.answer(token, { type: RESPONSE.deferral, data: { flags: EPHEMERAL } });
    }
    const interaction = this.#byToken.get(token);
    if (!interaction?.original) throw new Refusal(404, 10015, 'Unknown Webhook');
    if (this.#world.now() - interaction.createdAt > TOKEN_LIFE_MS) {
      throw new Refusal(401, 50027, 'Invalid Webhook Token');
    }
    return [interaction, interaction.original];
  }

  original(application: string, token: string): Message {
    return this.#answered(application, token)[1];
  }

  /** Who sees the message cannot be changed. */
  edit(application: string, token: string, body: MessageBody): Message {
    const [interaction, original] = this.#answered(application, token);
    interaction.isThinking = false;
    return Object.assign(original, { content: body.content, pings: pingsOf(body, DEFAULT_PINGS) });
  }

  /** Straight after a deferral, it edits that instead. */
  followUp(application: string, token: string, body: MessageBody): Message {
    const [interaction] = this.#answered(application, token);
    return interaction.isThinking
      ? this.edit(application, token, body)
      : this.#say(interaction, body);
  }
}
