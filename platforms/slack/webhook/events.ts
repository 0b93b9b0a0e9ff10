import type * as z from 'zod/mini';
import type { Database } from '#shared/database/client.ts';
import { logError } from '#shared/lib/log.ts';
import { type SlackEvent, externalId } from '../requests/event.ts';
import { accountOf } from '../api/directory.ts';
import type { Intake } from './intake.ts';
import * as payloads from './payloads.ts';

interface EventContext {
  database: Database;
  intake: Intake;
  installation: Pick<SlackEvent, 'team' | 'botId'>;
  happenedAt: Date;
}

type Handler = (event: unknown, context: EventContext) => Promise<unknown> | undefined;

/** The subtypes that carry a person's own, new words. */
const SPOKEN = ['thread_broadcast', 'file_share', 'me_message'];

/** Slack would only retry a refused event, and switch the app off if many were refused. */
function skipUnreadable({ issues }: z.core.$ZodError): undefined {
  logError('event_unreadable', `unexpected ${issues[0]?.path.join('.')}`);
}

function on<Event>(
  schema: z.ZodMiniType<Event>,
  handle: (event: Event, context: EventContext) => ReturnType<Handler>,
): Handler {
  return (event, context) => {
    const parsed = schema.safeParse(event);
    return parsed.success ? handle(parsed.data, context) : skipUnreadable(parsed.error);
  };
}

const onMessage = on(payloads.messageSchema, (event, { intake, installation }) => {
  const { channel, ts, user, text, subtype, thread_ts: threadTs } = event;
  if (!user || !text || event.edited) return undefined;
  if (subtype && !SPOKEN.includes(subtype)) return undefined;
  const starter = event.parent_user_id ?? event.root?.user ?? undefined;
  const thread = threadTs && threadTs !== ts ? { ts: threadTs, starter } : undefined;
  const viaApp = Boolean(event.bot_id) || undefined;
  return intake.take({ ...installation, kind: 'message', channel, user, ts, text, thread, viaApp });
});

const onLeave = on(payloads.leaveSchema, ({ channel }, { intake }) =>
  intake.noteChannel(channel, { botPresent: false }),
);

const onRename = on(payloads.renameSchema, ({ channel }, { intake }) =>
  intake.noteChannel(channel.id, { title: channel.name }),
);

/** By event type. The manifest subscribes to exactly these. */
export const HANDLERS = new Map<string, Handler>(
  Object.entries<Handler>({
    app_mention: onMessage,
    message: onMessage,
    channel_left: onLeave,
    group_left: onLeave,
    channel_rename: onRename,
    group_rename: onRename,

    reaction_added: on(payloads.reactionSchema, (event, { intake, installation }) => {
      const { user, reaction: emoji, item } = event;
      const { channel, ts } = item;
      if (!channel || !ts) return undefined;
      const author = event.item_user ?? undefined;
      return intake.take({ ...installation, kind: 'reaction', channel, user, ts, emoji, author });
    }),

    member_joined_channel: on(payloads.joinSchema, ({ channel, user, event_ts: ts }, context) =>
      context.intake.take({ ...context.installation, kind: 'join', channel, user, ts }),
    ),

    channel_id_changed: on(payloads.moveSchema, (event, { database }) =>
      database.call('move_chat', 'slack', event.old_channel_id, event.new_channel_id),
    ),

    user_change: on(
      payloads.userChangeSchema,
      ({ user }, { database, installation, happenedAt }) => {
        const { name, status } = accountOf(user);
        const id = externalId(installation.team, user.id);
        return database.call(
          'update_account',
          'slack',
          id,
          name,
          status !== 'person',
          happenedAt.toISOString(),
        );
      },
    ),

    app_uninstalled: (_, { database }) => database.call('leave_all_chats', 'slack'),
  }),
);

/** Resolves after the commit, with the body of the answer. */
export async function handleCallback(
  body: Record<string, unknown>,
  database: Database,
  intake: Intake,
): Promise<object> {
  if (body.type === 'url_verification') return { challenge: body.challenge };
  if (body.type === 'app_rate_limited') {
    logError(
      'slack_rate_limited',
      'Slack is dropping events: the workspace passed 30,000 in an hour.',
    );
  }
  if (body.type !== 'event_callback') return {};

  const envelope = payloads.envelopeSchema.safeParse(body);
  if (!envelope.success) return skipUnreadable(envelope.error) ?? {};
  const { team_id: team, authorizations, event, event_time: time } = envelope.data;
  const [own] = authorizations ?? [];
  await HANDLERS.get(event.type)?.(event, {
    database,
    intake,
    installation: {
      // In a shared channel, the envelope may name the other workspace.
      team: own?.team_id ?? team,
      botId: (own?.is_bot && own.user_id) || undefined,
    },
    // Slack gives whole seconds, and a change must not lose to a name read earlier in its second.
    happenedAt: time === undefined ? new Date() : new Date((time + 1) * 1000),
  });
  return {};
}
