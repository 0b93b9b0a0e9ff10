import { randomUUID } from 'node:crypto';
import * as z from 'zod';
import { BoundedMap } from '#local/stand-ins/bounded-map.ts';
import { blocksSchema } from './blocks.ts';
import {
  type Room,
  STAND_IN_BOT,
  STAND_IN_TEAM,
  type TranscriptMessage,
  type Workspace,
} from './workspace.ts';

/** What an app says in its answer to a command, or through a `response_url`. */
export const responseSchema = z.object({
  response_type: z.string().optional(),
  text: z.string().default(''),
  mrkdwn: z.boolean().optional(),
  blocks: blocksSchema.optional(),
  replace_original: z.boolean().optional(),
  thread_ts: z.string().optional(),
});
export type AppResponse = z.infer<typeof responseSchema>;

/** A command or a press. */
export interface Interaction {
  kind: 'commands' | 'actions';
  room: Room;
  user: string;
  /** The message that was pressed, or that was the command's immediate answer. No other can be replaced. */
  originalTs?: string;
}

const MOST_POSTS = 5;
const LIFETIME_MS = 30 * 60_000;

/** The addresses at which interactions can be answered later. They need no token, and no bot in the channel. */
export class ResponseUrls {
  /** Takes the place of https://hooks.slack.com, once the stand-in listens. */
  origin = '';
  readonly #issued = new BoundedMap<
    string,
    { interaction: Interaction; expiresAt: number; posts: number }
  >(10_000);
  readonly #workspace: Workspace;

  constructor(workspace: Workspace) {
    this.#workspace = workspace;
  }

  issue(interaction: Interaction): string {
    const path = `/${interaction.kind}/${STAND_IN_TEAM}/${randomUUID()}`;
    this.#issued.set(path, { interaction, expiresAt: Date.now() + LIFETIME_MS, posts: 0 });
    return this.origin + path;
  }

  show(
    { kind, room, user, originalTs = '' }: Interaction,
    response: AppResponse,
  ): TranscriptMessage {
    const { text, mrkdwn, blocks, replace_original: replaces = kind === 'actions' } = response;
    const content = { text, mrkdwn, blocks: blocks?.length ? blocks : undefined };
    const original = replaces && room.messages.get(originalTs);
    // A replaced message stays as public, or as private, as it was.
    if (original) return Object.assign(original, content);
    const onlyFor = response.response_type === 'in_channel' ? undefined : user;
    const threadTs = kind === 'actions' ? response.thread_ts : undefined;
    return this.#workspace.post(room, { ...content, user: STAND_IN_BOT.id, onlyFor, threadTs });
  }

  async respond(request: Request): Promise<Response> {
    const refuse = (error: string, status: number): Response => new Response(error, { status });
    const { data: response, error } = responseSchema.safeParse(
      await request.json().catch(() => null),
    );
    const issued = this.#issued.get(new URL(request.url).pathname);
    if (!issued) return refuse('invalid_url', 404);
    if (Date.now() > issued.expiresAt) return refuse('expired_url', 404);
    if (issued.posts >= MOST_POSTS) return refuse('used_url', 404);
    if (!response)
      return refuse(
        error.issues[0]?.path[0] === 'blocks' ? 'invalid_blocks' : 'invalid_payload',
        400,
      );
    if (!response.text && !response.blocks?.length) return refuse('no_text', 400);
    issued.posts++;
    this.show(issued.interaction, response);
    return new Response('ok');
  }
}
