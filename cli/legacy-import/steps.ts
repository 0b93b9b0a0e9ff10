// What is read from the legacy Bren, and in which order. Names and types are those of its Prisma schema.

/** Beside these, a row has the fields that its step's function reads. */
export interface SourceRow {
  source: string;
  id: string;
  /** The line of the report that it counts toward. */
  heading: string;
  /** Enough for a person to know the row by. Never a secret. */
  about: string;
  amount?: string;
}

export interface Step {
  label: string;
  /** The function of the `bren` schema that takes a batch. */
  importer: string;
  batchSize: number;
  /** $1 is the Slack team's id, or null. */
  query: string;
}

export const TABLES = [
  'User',
  'FarcasterDetails',
  'TelegramDetails',
  'SlackUser',
  'Invite',
  'ApiCredential',
  'Transaction',
  'SlackTransaction',
  'PointEvent',
  'UserRankings',
  'SlackUserRankings',
];

/** Prisma stores UTC in columns that have no zone. */
const utc = (column: string): string => `(${column} at time zone 'UTC')::text`;
const filled = (column: string): string => `nullif(btrim(${column}), '')`;
const handle = (column: string): string => `nullif(lower(btrim(${column}, '@ ')), '')`;
/** Telegram's ids were kept as floats, which are exact below 2^53. A cast to numeric would round. */
const wholeNumber = (column: string): string =>
  `case when abs(${column}) < 2 ^ 53 and ${column} = trunc(${column}) then nullif(${column}::bigint, 0) end`;

export const ECHOES_A_TIP = `event::text in ('FARCASTER_TIP', 'TELEGRAM_TIP')`;

// Neither email addresses, which partners supplied unproved, nor Telegram's pictures, whose
// addresses hold the bot's token, are read.
const PEOPLE = `
  with users as (
    select "User".id, ${filled('"walletAddress"')} as wallet, "allowanceGivenAt" as created_at,
      coalesce("User".fid, farcaster.fid) as fid, farcaster.fid as other_fid, ${handle('username')} as farcaster_handle,
      ${filled('farcaster.display_name')} as farcaster_name, farcaster.pfp, type::text as tier,
      case when "idTG" > 0 then ${wholeNumber('"idTG"')} end as telegram_id, ${handle('"tgUsername"')} as telegram_handle,
      coalesce(${filled('telegram.display_name')}, ${filled("concat_ws(' ', first_name, last_name)")}) as telegram_name
    from "User"
    left join "FarcasterDetails" as farcaster on farcaster."userId" = "User".id
    left join "TelegramDetails" as telegram on telegram."userId" = "User".id
  ), names as (
    -- "Ada" and "ada" are one name. It tells the id of a row that has none, unless two ids have had it.
    select telegram_handle, min(telegram_id) as id_of_name, min(telegram_id) <> max(telegram_id) as is_shared
    from users group by 1
  )
  select 'User' as source, id, 'Users' as heading,
    concat_ws(', ', 'fid ' || fid, '@' || telegram_handle, wallet) as about, ${utc('created_at')} as created_at, wallet,
    fid, other_fid, farcaster_handle, farcaster_name, pfp as picture_url, tier,
    coalesce(telegram_id, case when not is_shared then id_of_name end) as telegram_id,
    case when telegram_id is null or not is_shared then telegram_handle end as telegram_handle,
    coalesce(telegram_name, telegram_handle) as telegram_name, null as slack_handle
  from users left join names using (telegram_handle)
  union all
  select 'SlackUser', id, 'Slack users', concat_ws(', ', '@' || "slackUsername", "walletAddress"), ${utc('"createdAt"')},
    ${filled('"walletAddress"')}, null, null, null, null, null, null, null, null, null, ${handle('"slackUsername"')}
  from "SlackUser"
  -- Of somebody's several names, the newest is met first and kept.
  order by source desc, created_at desc nulls last, id`;

const INVITES = `
  select 'Invite' as source, id, 'Invites' as heading, format('fid %s invited fid %s', "invitorFid", "inviteeFid") as about,
    "invitorFid" as inviter, "inviteeFid" as invitee, "inviteePfp" as picture_url, lower(${filled('"castHash"')}) as key,
    ${utc('"createdAt"')} as created_at
  from "Invite" order by "createdAt", id`;

// Hashed where they are, so that no key leaves the old database.
const KEYS = `
  select 'ApiCredential' as source, id, 'Partner keys' as heading, platform::text as about, platform::text,
    encode(sha256(convert_to("apiKey", 'UTF8')), 'hex') as hash, length("apiKey"), right("apiKey", 4) as last_characters,
    "isActive" as is_active, ${utc('"createdAt"')} as created_at
  from "ApiCredential" order by "createdAt", id`;

// Each key is the one that this Bren's own adapter gives the same message.
const TIPS = `
  select source, id, initcap(platform) || ' tips' as heading, format('%s to %s on %s', sender, recipient, sent_at::date) as about,
    platform, people, sender, recipient, amount::text, value, key, chat, chat_title, text, ${utc('sent_at')} as created_at
  from (
    select 'Transaction' as source, id, lower(platform::text) as platform, 'User' as people, "fromUserId" as sender,
      "toUserId" as recipient, amount, lower(btrim(value, '# ')) as value,
      case platform::text
        when 'FARCASTER' then lower(${filled('"castHash"')})
        else ${wholeNumber('groupid')} || ':' || ${filled('messageid')}
      end as key,
      (${wholeNumber('groupid')})::text as chat, groupname as chat_title, text, "createdAt" as sent_at
    from "Transaction"
    union all
    select 'SlackTransaction', id, 'slack', 'SlackUser', "fromUserId", "toUserId", amount, null,
      $1::text || ':' || "channelId" || ':' || "messageId", ${filled('"channelId"')},
      nullif("channelName", 'Slack Channel'), text, "createdAt"
    from "SlackTransaction"
  ) as tips order by sent_at, id`;

const EVENTS = `
  select 'PointEvent' as source, events.id, 'Partner points' as heading,
    format('%s for %s on %s', event, "userId", "createdAt"::date) as about, "userId" as recipient, "walletAddress" as wallet,
    event::text, platform::text, points::text as amount, events.amount::text as volume, "additionalData"::text as data,
    ${utc('"createdAt"')} as created_at
  from "PointEvent" as events left join "User" on "User".id = "userId"
  where not ${ECHOES_A_TIP} order by "createdAt", events.id`;

export const PEOPLE_STEP: Step = {
  label: 'People',
  importer: 'import_people',
  batchSize: 500,
  query: PEOPLE,
};

export const HISTORY_STEPS: Step[] = [
  { label: 'Invites', importer: 'import_invites', batchSize: 200, query: INVITES },
  { label: 'Partner keys', importer: 'import_partner_keys', batchSize: 200, query: KEYS },
  { label: 'Tips', importer: 'import_tips', batchSize: 2000, query: TIPS },
  { label: 'Partner points', importer: 'import_point_events', batchSize: 2000, query: EVENTS },
];
