/** Something that a person did in Slack. Plain data, so that it can wait in the outbox. */
export type SlackEvent = {
  /** The workspace that Bren is installed in, whichever one the person belongs to. */
  team: string;
  channel: string;
  user: string;
  /** The bot's own user id, when the payload gives it. */
  botId?: string;
} & (
  | {
      kind: 'message';
      ts: string;
      text: string;
      /** `starter` is undefined until it is known, and null if it is nobody. */
      thread?: { ts: string; starter?: string | null };
      /** An app posted it, as its own bot or in a person's name. */
      viaApp?: boolean;
    }
  | {
      kind: 'command';
      triggerId: string;
      text: string;
      channelName: string | null;
      responseUrl?: string;
      /** In milliseconds since 1970. */
      receivedAt?: number;
    }
  | { kind: 'reaction'; ts: string; emoji: string; author?: string }
  /** Someone joined the channel, who may be the bot. */
  | { kind: 'join'; ts: string }
);

export type Command = Extract<SlackEvent, { kind: 'command' }>;

/** A press of a question's button. Plain data too. */
export interface ButtonPress {
  kind: 'press';
  user: string;
  accountId: string;
  /** The button's, unchecked. */
  data: string;
  channel: string;
  threadTs?: string;
  /** Whether the question is an ephemeral message. */
  isEphemeral: boolean;
  responseUrl: string;
}

/**
 * A mention does not say which workspace its target is from. Filing everyone under Bren's own
 * makes an author and a mention of them one identity, in shared channels too.
 */
export function externalId(team: string, user: string): string {
  return `${team}:${user}`;
}

export function userOf(id: string): string {
  return id.slice(id.indexOf(':') + 1);
}

export function isDirect(channel: string): boolean {
  return channel.startsWith('D');
}
