import { randomUUID } from 'node:crypto';
import { BoundedMap } from '#local/stand-ins/bounded-map.ts';
import {
  type Room,
  STAND_IN_BOT,
  STAND_IN_TEAM,
  type TranscriptMessage,
  type Workspace,
} from './workspace.ts';

/** What an app says to a command, in its answer or through the command's `response_url`. */
export interface CommandResponse {
  response_type?: string;
  text?: string;
  mrkdwn?: boolean;
}

interface Command {
  room: Room;
  user: string;
}

const MOST_POSTS = 5;
const LIFETIME_MS = 30 * 60_000;

/** The addresses at which commands can be answered later. They need no token, and no bot in the channel. */
export class ResponseUrls {
  /** Takes the place of https://hooks.slack.com, once the stand-in listens. */
  origin = '';
  readonly #issued = new BoundedMap<string, Command & { expiresAt: number; posts: number }>(10_000);
  readonly #workspace: Workspace;

  constructor(workspace: Workspace) {
    this.#workspace = workspace;
  }

  issue(command: Command): string {
    const path = `/commands/${STAND_IN_TEAM}/${randomUUID()}`;
    this.#issued.set(path, { ...command, expiresAt: Date.now() + LIFETIME_MS, posts: 0 });
    return this.origin + path;
  }

  show(
    { room, user }: Command,
    { response_type: type, text = '', mrkdwn }: CommandResponse,
  ): TranscriptMessage {
    const onlyFor = type === 'in_channel' ? undefined : user;
    return this.#workspace.post(room, { user: STAND_IN_BOT.id, text, mrkdwn, onlyFor });
  }

  async respond(request: Request): Promise<Response> {
    const refuse = (error: string, status: number): Response => new Response(error, { status });
    const response = (await request.json().catch(() => null)) as CommandResponse | null;
    const command = this.#issued.get(new URL(request.url).pathname);
    if (!command) return refuse('invalid_url', 404);
    if (Date.now() > command.expiresAt) return refuse('expired_url', 404);
    if (command.posts >= MOST_POSTS) return refuse('used_url', 404);
    if (!response) return refuse('invalid_payload', 400);
    if (!response.text || typeof response.text !== 'string') return refuse('no_text', 400);
    command.posts++;
    this.show(command, response);
    return new Response('ok');
  }
}
