import * as z from 'zod';
import type { Manifest } from '../../operator/manifest.ts';
import { emojiByName } from '../../text/emoji.ts';
import { type Block, blocksSchema } from './blocks.ts';
import {
  directChannel,
  type Room,
  SLACKBOT,
  STAND_IN_APP_ID,
  STAND_IN_BOT,
  STAND_IN_BOT_ID,
  STAND_IN_TEAM,
  type Workspace,
} from './workspace.ts';

export type Params = Record<string, string | undefined>;

/** An `ok: false`, thrown where it is found and turned into an answer in one place. */
export class Refusal extends Error {
  readonly status: number;
  readonly retryAfter: number | undefined;

  constructor(
    error: string,
    { status, retryAfter }: { status?: number; retryAfter?: number } = {},
  ) {
    super(error);
    this.status = status ?? (retryAfter ? 429 : 200);
    this.retryAfter = retryAfter;
  }
}

export interface MethodSpec {
  /** The bot's, unless it takes an app configuration token. */
  token?: 'bot' | 'config';
  scope?: string;
  perMinute?: number;
  /** A JSON body is ignored, as if the call had no arguments. */
  formOnly?: boolean;
  run(params: Params, workspace: Workspace): object;
}

const MAX_TEXT_LENGTH = 40_000;
const MAX_UPDATED_TEXT_LENGTH = 4000;
const MAX_EMOJI_ON_A_MESSAGE = 50;

function roomFor(id: string | undefined, workspace: Workspace, { asMember = true } = {}): Room {
  if (!id || !/^[CDG]\w+$/.test(id)) throw new Refusal('channel_not_found');
  const room = workspace.room({ id });
  if (!room.botIsMember && room.type !== 'channel') throw new Refusal('channel_not_found');
  if (!room.botIsMember && asMember) throw new Refusal('not_in_channel');
  return room;
}

const manifestSchema = z.object({
  display_information: z.object({ name: z.string().min(1).max(35) }),
  settings: z.object({
    interactivity: z
      .object({ is_enabled: z.boolean(), request_url: z.url().optional() })
      .refine((given) => !given.is_enabled || given.request_url)
      .optional(),
  }),
});

function readJson(json: string, error: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    throw new Refusal(error);
  }
}

function blocksOf({ blocks = '[]' }: Params): Block[] | undefined {
  const { data } = blocksSchema.safeParse(readJson(blocks, 'invalid_blocks_format'));
  if (!data) throw new Refusal('invalid_blocks');
  return data.length > 0 ? data : undefined;
}

function contentOf(params: Params): {
  user: string;
  text: string;
  blocks?: Block[];
  threadTs?: string;
} {
  const { text = '', thread_ts: threadTs } = params;
  const blocks = blocksOf(params);
  if (!text && !blocks) throw new Refusal('no_text');
  if (text.length > MAX_TEXT_LENGTH) throw new Refusal('msg_too_long');
  return { user: STAND_IN_BOT.id, text, blocks, threadTs };
}

function requireApp({ app_id: id }: Params): void {
  if (id !== STAND_IN_APP_ID) throw new Refusal('invalid_app_id');
}

export const METHODS: Record<string, MethodSpec> = {
  'auth.test': {
    run: () => ({
      team_id: STAND_IN_TEAM,
      user: STAND_IN_BOT.name,
      user_id: STAND_IN_BOT.id,
      bot_id: STAND_IN_BOT_ID,
    }),
  },

  'bots.info': {
    scope: 'users:read',
    perMinute: 50,
    formOnly: true,
    run({ bot }) {
      if (bot !== STAND_IN_BOT_ID) throw new Refusal('bot_not_found');
      return { bot: { id: bot, app_id: STAND_IN_APP_ID, user_id: STAND_IN_BOT.id } };
    },
  },

  'apps.manifest.export': {
    token: 'config',
    perMinute: 50,
    run(params, { manifest }) {
      requireApp(params);
      return { manifest };
    },
  },

  'apps.manifest.update': {
    token: 'config',
    perMinute: 1,
    run(params, workspace) {
      requireApp(params);
      const manifest = readJson(params.manifest ?? '', 'invalid_manifest');
      if (!manifestSchema.safeParse(manifest).success) throw new Refusal('invalid_manifest');
      workspace.manifest = manifest as Manifest;
      return { app_id: STAND_IN_APP_ID, permissions_updated: false };
    },
  },

  'chat.postMessage': {
    scope: 'chat:write',
    run(params, workspace) {
      const { channel = '' } = params;
      const room = roomFor(/^[UW]/.test(channel) ? directChannel(channel).id : channel, workspace);
      // Of the two ways to post, only this one can turn formatting off.
      const content = { ...contentOf(params), ...(params.mrkdwn === 'false' && { mrkdwn: false }) };
      const retryAfter = room.flood.admit(Date.now());
      if (retryAfter > 0) throw new Refusal('ratelimited', { retryAfter });
      return { channel: room.id, ts: workspace.post(room, content).ts };
    },
  },

  'chat.postEphemeral': {
    scope: 'chat:write',
    perMinute: 100,
    run(params, workspace) {
      const room = roomFor(params.channel, workspace);
      if (!params.user) throw new Refusal('user_not_in_channel');
      return {
        message_ts: workspace.post(room, { ...contentOf(params), onlyFor: params.user }).ts,
      };
    },
  },

  'chat.update': {
    scope: 'chat:write',
    perMinute: 50,
    run(params, workspace) {
      const room = roomFor(params.channel, workspace);
      const message = room.messages.get(params.ts ?? '');
      if (!message || message.onlyFor) throw new Refusal('message_not_found');
      if (message.user !== STAND_IN_BOT.id) throw new Refusal('cant_update_message');
      const { text, blocks } = contentOf(params);
      if (text.length > MAX_UPDATED_TEXT_LENGTH) throw new Refusal('msg_too_long');
      // Text without blocks takes the old blocks away, and an update cannot turn formatting off.
      Object.assign(message, { text, blocks, mrkdwn: undefined });
      return { channel: room.id, ts: message.ts, text };
    },
  },

  'reactions.add': {
    scope: 'reactions:write',
    perMinute: 50,
    run({ channel, timestamp = '', name = '' }, workspace) {
      const room = roomFor(channel, workspace);
      if (!/^\d+\.\d+$/.test(timestamp)) throw new Refusal('bad_timestamp');
      if (!emojiByName().has(name)) throw new Refusal('invalid_name');
      const reactions = room.messages.get(timestamp)?.reactions ?? [];
      if (reactions.some((one) => one.user === STAND_IN_BOT.id && one.name === name)) {
        throw new Refusal('already_reacted');
      }
      if (new Set([name, ...reactions.map((one) => one.name)]).size > MAX_EMOJI_ON_A_MESSAGE) {
        throw new Refusal('too_many_emoji');
      }
      reactions.push({ user: STAND_IN_BOT.id, name });
      return {};
    },
  },

  'users.info': {
    scope: 'users:read',
    perMinute: 100,
    formOnly: true,
    run({ user }, workspace) {
      if (!user) throw new Refusal('user_not_found');
      return { user: workspace.profile(user) };
    },
  },

  'users.list': {
    scope: 'users:read',
    perMinute: 20,
    formOnly: true,
    run({ cursor, limit }, workspace) {
      const ids = [...new Set([STAND_IN_BOT.id, SLACKBOT.id, ...workspace.users.keys()])].sort();
      const first = cursor ? ids.findIndex((id) => btoa(`user:${id}`) === cursor) : 0;
      if (first < 0) throw new Refusal('invalid_cursor');
      const end = first + Math.min(Number(limit) || 1000, 1000);
      return {
        members: ids.slice(first, end).map((id) => workspace.profile(id)),
        response_metadata: { next_cursor: ids[end] ? btoa(`user:${ids[end]}`) : '' },
      };
    },
  },

  'conversations.info': {
    scope: 'channels:read',
    perMinute: 50,
    formOnly: true,
    run({ channel }, workspace) {
      const { id, name, type, botIsMember } = roomFor(channel, workspace, { asMember: false });
      return {
        channel: type === 'im' ? { id, is_im: true } : { id, name, is_member: botIsMember },
      };
    },
  },

  'conversations.replies': {
    scope: 'channels:history',
    perMinute: 50,
    formOnly: true,
    run({ channel, ts, limit = '1000' }, workspace) {
      const thread = [...roomFor(channel, workspace).messages.values()].filter(
        (message) => !message.onlyFor && (message.ts === ts || message.threadTs === ts),
      );
      if (thread[0]?.ts !== ts) throw new Refusal('thread_not_found');
      return {
        messages: thread.slice(0, Number(limit)).map(({ ts, user, text }) => ({ ts, user, text })),
      };
    },
  },
};
