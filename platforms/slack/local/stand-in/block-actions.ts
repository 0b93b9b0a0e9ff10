import type { Button } from './blocks.ts';
import {
  type Room,
  STAND_IN_APP_ID,
  STAND_IN_BOT_ID,
  STAND_IN_TEAM,
  type TranscriptMessage,
  type User,
} from './workspace.ts';

interface Pressed {
  room: Room;
  from: User;
  message: TranscriptMessage;
  button: Button;
  /** The time of the press, as a `ts`. */
  at: string;
  responseUrl: string;
}

/** The `payload` that Slack posts for a press. */
export function blockActions({ room, from, message, button, at, responseUrl }: Pressed): object {
  const { ts, user, text, blocks, threadTs, onlyFor } = message;
  const name = from.name.toLowerCase();
  return {
    type: 'block_actions',
    api_app_id: STAND_IN_APP_ID,
    team: { id: STAND_IN_TEAM, domain: 'sample' },
    enterprise: null,
    is_enterprise_install: false,
    user: { id: from.id, username: name, name, team_id: from.team ?? STAND_IN_TEAM },
    channel: { id: room.id, name: room.nameInPayloads },
    container: {
      type: 'message',
      message_ts: ts,
      channel_id: room.id,
      is_ephemeral: Boolean(onlyFor),
      thread_ts: threadTs,
    },
    // Slack does not keep an ephemeral message, so it cannot send it along.
    message: onlyFor
      ? undefined
      : { type: 'message', user, bot_id: STAND_IN_BOT_ID, ts, thread_ts: threadTs, text, blocks },
    trigger_id: at,
    response_url: responseUrl,
    actions: [{ ...button, action_ts: at }],
  };
}
