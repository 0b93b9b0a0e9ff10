import type { Database } from '#shared/database/client.ts';
import type { Environment } from '#shared/lib/environment.ts';
import type { Outcome, Question } from '#shared/messages/outcome.ts';
import type { Attempt, OutboxHandler, OutboxRow } from '#shared/outbox/types.ts';
import type { Outbox } from '#shared/platforms/adapter.ts';
import type { Settings } from '#shared/settings.ts';
import { signText } from '#shared/wording/sign.ts';
import { voiceOf } from '#shared/wording/voice.ts';
import { isDirect } from './requests/event.ts';
import { attemptAfter, isDeclined, slackApi } from './api/client.ts';
import { questionBlocks } from './text/buttons.ts';
import { contentOf, literalText } from './text/literal-text.ts';
import type { ReplyTarget } from './requests/request.ts';
import { addSign, editHandler, type ShownQuestion } from './outbox/question-edits.ts';
import { waitingHandler } from './outbox/waiting-events.ts';
import { addressed, noticeText, replyText } from './outbox/wording.ts';

interface Reply {
  outcome: Outcome;
  target?: ReplyTarget | null;
}

/** Everything else is for the one person who asked. */
const PUBLIC_OUTCOMES: Outcome['kind'][] = ['digest', 'leaderboard', 'undone', 'welcome'];

/** Slack limits each method for the whole workspace, so one member's replies must not use that up. */
const BUSY_AT = 30;
const SENT: Attempt = { kind: 'sent', pace: { gapMs: 0, busyAt: BUSY_AT } };
/** Only chat.postMessage is limited by channel. */
const POSTED: Attempt = { kind: 'sent', pace: { gapMs: 1000, busyAt: BUSY_AT } };

/** For a `catch`: where Slack declines one way of saying something, tries the next. */
function orElse<Result>(next: () => Promise<Result>): (error: unknown) => Promise<Result> {
  return (error) => {
    if (isDeclined(error)) return next();
    throw error;
  };
}

function replyHandler(database: Database, env: Environment): OutboxHandler<Reply> {
  const api = slackApi(env);

  async function post(channel: string, text: string, threadTs?: string): Promise<Attempt> {
    await api('chat.postMessage', {
      channel,
      ...contentOf(text),
      thread_ts: threadTs,
      unfurl_links: false,
    });
    return POSTED;
  }

  /** An ordinary message, because an ephemeral one could not be edited when it expires. */
  async function ask(
    channel: string,
    { team, user, ts, threadTs }: Extract<ReplyTarget, { kind: 'channel' }>,
    question: Question & { promptId: string },
    settings: Settings,
  ): Promise<Attempt> {
    const text = addressed(await replyText(database, env, question, settings), user, channel);
    const blocks = JSON.stringify(questionBlocks(question, text, team, settings));
    const content = { channel, text, blocks, thread_ts: threadTs };
    const posted = await api<{ ts: string }>('chat.postMessage', content).catch(
      orElse(() => api('chat.postEphemeral', { ...content, user }).then(() => undefined)),
    );
    const shown: ShownQuestion = { kind: 'message', user, ts, questionTs: posted?.ts };
    await database.call('note_prompt_shown', question.promptId, channel, shown);
    return POSTED;
  }

  async function send(
    { lane: channel, payload }: OutboxRow<Reply>,
    settings: Settings,
  ): Promise<Attempt> {
    const { outcome, target } = payload;
    const isPublic = PUBLIC_OUTCOMES.includes(outcome.kind);
    const compose = (): Promise<string> => replyText(database, env, outcome, settings);

    if (!target) {
      if (isPublic) return post(channel, await compose());
      return {
        kind: 'rejected',
        error: 'The channel changed its id before this private reply was sent.',
      };
    }
    if (target.kind === 'notice') {
      return post(
        channel,
        noticeText(target, outcome.kind === 'tipped' ? outcome.value : null, settings),
      );
    }
    if (target.kind === 'direct') return post(target.user, await compose());
    if (outcome.kind === 'asked' && outcome.promptId)
      return ask(channel, target, { ...outcome, promptId: outcome.promptId }, settings);

    const { user, ts, threadTs } = target;
    const whisper = async (text: string): Promise<Attempt> => {
      await api('chat.postEphemeral', { channel, user, text, thread_ts: threadTs });
      return SENT;
    };
    if (outcome.kind === 'tipped') {
      const sign = literalText(signText(outcome, undefined, voiceOf(settings)));
      return addSign(api, channel, ts)
        .then(() => SENT)
        .catch(orElse(() => post(channel, sign, threadTs ?? ts)))
        .catch(orElse(() => whisper(sign)));
    }
    const text = await compose();
    return isPublic || isDirect(channel) ? post(channel, text, threadTs) : whisper(text);
  }

  return { service: 'slack', send: (row, settings) => send(row, settings).catch(attemptAfter) };
}

export const outbox: Outbox = (database, env) => [
  replyHandler(database, env),
  waitingHandler(database, env),
  editHandler(env),
];
