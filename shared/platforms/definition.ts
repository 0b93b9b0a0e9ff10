import type { Environment } from '../lib/environment.ts';
import type { CommandSpelling } from '../messages/commands.ts';
import type { ChatPlatform } from '../platform-names.generated.ts';

/** Which emoji people can react with. */
export type Reactions =
  /** Only these, written without variation selectors. `examples` are shown to admins. */
  | { kind: 'listed'; emoji: ReadonlySet<string>; examples: string }
  /** Any standard emoji, and those that a community names itself. */
  | { kind: 'any'; customName: RegExp };

/** How a member starts to link an account, from their settings on the site. */
export type Linking =
  /** An address opens a private chat with the bot, which sends a link. */
  | { kind: 'private_chat'; url(env: Environment, botName: string): string }
  /** They run the link command in a channel, and only they see its answer. */
  | { kind: 'command' }
  /** Nothing on the platform is private, so the site has steps of its own for it. */
  | { kind: 'site' };

/** How a tier list or a list of grants names the accounts. Headings are lower-case letters only. */
export interface ListHeadings {
  /** Of a column of ids. */
  id: readonly string[];
  /** Of a column of usernames. None where usernames are not unique. */
  username: readonly string[];
  /** What a "platform" column may say in place of the platform's name. */
  aliases: readonly string[];
  /** An @name in the column of ids is read as a username, and not refused. */
  takesNameAsId?: true;
}

/**
 * What the rest of Bren knows of a platform. The browser loads it, so it holds no secret and calls
 * nothing. `label`, `automaticTier`, `accountId` and `hasPrivateMessages` must agree with the
 * platform's row in `bren.platforms`, which the contract suite checks.
 */
export interface PlatformDefinition {
  /** Its folder, its function and its value of `bren.platform`. */
  name: ChatPlatform;
  label: string;
  /** Lists show the lowest first. */
  position: number;
  /** An SVG path, stroked in a box of 24 by 24. */
  icon: string;
  /** The environment variables that its deployed code reads, which `bren deploy` sends. */
  variables: readonly string[];
  /**
   * The one of them that says where links to the platform's own app lead, if Bren gives such links.
   * The site shows its value to visitors, and the local stack points it at the playground.
   */
  linkVariable?: string;
  /** The headers that prove a delivery, in lower case. The site passes them on to the functions. */
  signatureHeaders: readonly string[];
  /** The tier that comes with an account, and that no admin can list anyone in. */
  automaticTier: string | null;
  /** An id that is not public can be looked up only with the secret key. */
  accountId: { pattern: RegExp; example: string; isPublic: boolean };
  hasPrivateMessages: boolean;
  /** Whether a tip in a group has to mention the bot. */
  needsMention: boolean;
  /** The bot hears commands with named options, and no messages. So no tip is ever in doubt. */
  hearsOnlyCommands?: true;
  /** Its chats have roles, which its requests carry as `senderRoles`, and to which admins give tiers. */
  hasRoles?: true;
  listHeadings: ListHeadings;
  linking: Linking;
  /** Null where there are none. A command's name after a mention of the bot works everywhere. */
  commands: CommandSpelling | null;
  reactions: Reactions | null;
}

export type Definitions = Readonly<Record<ChatPlatform, PlatformDefinition>>;
