import { SLASH_COMMAND } from '../../commands.ts';
import { ImpossibleAct } from '#local/stand-ins/people-http.ts';
import { blockActions } from './block-actions.ts';
import { buttonsOf } from './blocks.ts';
import type { Deliveries, SlackEvent } from './deliveries.ts';
import { emojiName, formatText } from './format-text.ts';
import { type Interaction, responseSchema, type ResponseUrls } from './response-urls.ts';
import {
  type Channel,
  type Room,
  SLACKBOT,
  STAND_IN_APP_ID,
  STAND_IN_BOT,
  STAND_IN_TEAM,
  type TranscriptMessage,
  type User,
  type Workspace,
} from './workspace.ts';

export interface Typing {
  channel: Channel;
  from: User;
  /** As typed. `@name` becomes a mention of whoever has that name: see `setUser`. */
  text: string;
}

export interface Saying extends Typing {
  threadTs?: string;
  /** An app posts it with the person's own token, so it has their `user` and the app's `bot_id`. */
  viaApp?: boolean;
}

export interface Reacting {
  channel: Channel;
  from: User;
  ts: string;
  /** A character, or a name such as `taco`. */
  emoji: string;
}

export interface Pressing {
  channel: Channel;
  from: User;
  ts: string;
  /** The button's `action_id`. By default, the first button. */
  actionId?: string;
  /** The message as a client that has missed its edit still shows it. */
  asShown?: TranscriptMessage;
}

/** What people do in Slack. Each act resolves once the bot has answered, or failed to. */
export interface People {
  /** Adds someone to the workspace, or changes them. Speaking adds them too. */
  setUser(user: User): Promise<void>;
  say(saying: Saying): Promise<TranscriptMessage>;
  /** Runs `/bren` with this text, and gives the answer. What the bot says later is in the transcript. */
  command(typing: Typing): Promise<TranscriptMessage>;
  react(reacting: Reacting): Promise<void>;
  /** What the bot makes of it is in the transcript. Throws where a client would show its warning sign. */
  press(pressing: Pressing): Promise<void>;
  /** Invites the bot to a channel, or removes it. A channel starts with the bot in it. */
  setBotMember(channel: Channel, isMember: boolean): Promise<void>;
  transcript(channelId: string): TranscriptMessage[];
}

export function createPeople(
  workspace: Workspace,
  deliveries: Deliveries,
  responseUrls: ResponseUrls,
): People {
  function enter(channel: Channel, from: User): Room {
    if (from.deactivated) throw new ImpossibleAct(`${from.name} is deactivated.`);
    workspace.users.refresh(from.id, from);
    return workspace.room(channel);
  }

  function find(room: Room, ts: string): TranscriptMessage {
    const message = room.messages.get(ts);
    if (!message || message.onlyFor) throw new ImpossibleAct(`${room.id} has no message ${ts}.`);
    return message;
  }

  async function announce(
    room: Room,
    from: User,
    event: SlackEvent,
    subscription?: string,
  ): Promise<void> {
    if (room.botIsMember) await deliveries.event(event, subscription, from.team);
  }

  return {
    async setUser(user) {
      const isChange = workspace.users.has(user.id);
      workspace.users.refresh(user.id, user);
      if (isChange)
        await deliveries.event({ type: 'user_change', user: workspace.profile(user.id) });
    },

    async say({ channel, from, text, threadTs, viaApp }) {
      if (text.trim() === '') throw new ImpossibleAct('Slack would not send an empty message.');
      const room = enter(channel, from);
      const parent = threadTs === undefined ? undefined : find(room, threadTs);
      const root = parent?.threadTs ? find(room, parent.threadTs) : parent;
      const message = workspace.post(room, {
        user: from.id,
        text: formatText(text, workspace),
        threadTs: root?.ts,
      });
      const fields = {
        channel: room.id,
        user: from.id,
        team: from.team ?? STAND_IN_TEAM,
        text: message.text,
        ts: message.ts,
        event_ts: message.ts,
        ...(root && { thread_ts: root.ts, parent_user_id: root.user }),
        ...(viaApp && { bot_id: 'BOTHERAPP', app_id: 'AOTHERAPP' }),
        ...(from.isBot && { bot_id: `B${from.id}` }),
      };
      const subscription = room.type === 'im' ? 'message.im' : `message.${room.type}s`;
      const mentionsBot = room.type !== 'im' && message.text.includes(`<@${STAND_IN_BOT.id}>`);
      await Promise.all([
        announce(room, from, { type: 'message', channel_type: room.type, ...fields }, subscription),
        mentionsBot && announce(room, from, { type: 'app_mention', ...fields }),
      ]);
      return structuredClone(message);
    },

    async command({ channel, from, text: typed }) {
      if (from.isBot || from.team)
        throw new ImpossibleAct("Only the workspace's own people can run its commands.");
      const room = enter(channel, from);
      const text = formatText(typed, workspace, { labels: true });
      const command: Interaction = { kind: 'commands', room, user: from.id };
      const body = await deliveries.form({
        command: SLASH_COMMAND,
        text,
        team_id: STAND_IN_TEAM,
        channel_id: room.id,
        channel_name: room.nameInPayloads,
        user_id: from.id,
        trigger_id: workspace.nextTs(),
        response_url: responseUrls.issue(command),
        api_app_id: STAND_IN_APP_ID,
      });
      const answer =
        body === undefined ? undefined : responseSchema.safeParse(JSON.parse(body || '{}')).data;
      if (!answer) {
        const cause = body === undefined ? 'the app did not respond' : 'its answer is not valid';
        const failure = `${SLASH_COMMAND} failed because ${cause}.`;
        return structuredClone(
          workspace.post(room, { user: SLACKBOT.id, text: failure, onlyFor: from.id }),
        );
      }
      if (answer.response_type === 'in_channel') {
        workspace.post(room, { user: from.id, text: `${SLASH_COMMAND} ${text}` });
      }
      const shown = responseUrls.show(command, answer);
      // An empty answer only acknowledges.
      if (!answer.text && !shown.blocks) room.messages.delete(shown.ts);
      command.originalTs = shown.ts;
      return structuredClone(shown);
    },

    async press({ channel, from, ts, actionId, asShown }) {
      const room = enter(channel, from);
      const message = asShown ?? room.messages.get(ts);
      if (!message || (message.onlyFor ?? from.id) !== from.id)
        throw new ImpossibleAct(`${from.name} sees no message ${ts} in ${room.id}.`);
      const button = buttonsOf(message).find((one) => !actionId || one.action_id === actionId);
      if (!button) throw new ImpossibleAct(`The message ${ts} has no such button.`);
      const { interactivity } = workspace.manifest.settings;
      if (!interactivity?.is_enabled || interactivity.request_url !== deliveries.url)
        throw new ImpossibleAct('This app is not configured to handle interactive responses.');

      const responseUrl = responseUrls.issue({
        kind: 'actions',
        room,
        user: from.id,
        originalTs: ts,
      });
      const payload = blockActions({
        room,
        from,
        message,
        button,
        at: workspace.nextTs(),
        responseUrl,
      });
      if ((await deliveries.form({ payload: JSON.stringify(payload) })) === undefined)
        throw new ImpossibleAct('The app did not respond to the press in time.');
    },

    /** Reacting again takes the reaction back. */
    async react({ channel, from, ts, emoji }) {
      const name = /^[\w+':-]+$/.test(emoji) ? emoji : emojiName(emoji);
      if (!name) throw new ImpossibleAct(`${emoji} is not an emoji.`);
      const room = enter(channel, from);
      const { reactions, user: author } = find(room, ts);
      const index = reactions.findIndex((one) => one.user === from.id && one.name === name);
      if (index < 0) reactions.push({ user: from.id, name });
      else reactions.splice(index, 1);
      await announce(room, from, {
        type: index < 0 ? 'reaction_added' : 'reaction_removed',
        user: from.id,
        reaction: name,
        item: { type: 'message', channel: room.id, ts },
        item_user: author,
        event_ts: workspace.nextTs(),
      });
    },

    async setBotMember(channel, isMember) {
      const room = workspace.room(channel);
      if (room.type === 'im')
        throw new ImpossibleAct('The bot cannot join or leave a direct message.');
      room.botIsMember = isMember;
      const type = isMember ? 'member_joined_channel' : `${room.type}_left`;
      await deliveries.event({
        type,
        channel: room.id,
        user: STAND_IN_BOT.id,
        event_ts: workspace.nextTs(),
      });
    },

    transcript: (channelId) =>
      structuredClone([...(workspace.rooms.get(channelId)?.messages.values() ?? [])]),
  };
}
