import type { JSONValue, Sql, TransactionSql } from 'postgres';
import { LOCAL_PLATFORMS } from '#platforms/local-platforms.generated.ts';
import { CHAT_PLATFORMS } from '#shared/platform-names.generated.ts';
import type { Settings } from '#shared/settings.ts';
import { sampleAddress } from '../chain/sample-address.ts';
import { REGULARS, ROLES, type SamplePerson } from '../platform/sample-people.ts';
import { sampleTips, type SampleTip } from './story.ts';

type Account = [platform: string, id: string];

/**
 * Gives an empty community its past, through the same call that records real messages, and says
 * whether it did. The clock is moved inside the transaction, so nothing else ever sees that.
 */
export function seedHistory(sql: Sql): Promise<boolean> {
  return sql.begin(async (transaction) => {
    const [{ isEmpty, clock, now, settings }] = await transaction<
      [{ isEmpty: boolean; clock: string; now: Date; settings: Settings }]
    >`select not exists (select from bren.members) as "isEmpty", bren.now() as now,
        pg_get_functiondef('bren.now'::regproc) as clock, bren.settings_json() as settings`;
    if (!isEmpty) return false;

    await transaction`
      create or replace function bren.now() returns timestamptz language sql stable
      as $$ select current_setting('bren.story_time')::timestamptz $$`;
    const joined = new Set<SamplePerson>();
    for (const [index, tip] of sampleTips(now, settings.values).entries()) {
      await transaction`select set_config('bren.story_time', ${tip.at.toISOString()}, true)`;
      for (const person of [tip.from, tip.to]) {
        if (!joined.has(person)) await join(transaction, person, siteAccounts(person));
        joined.add(person);
      }
      const request = transaction.json(requestOf(tip, `sample:${index}`, settings));
      await transaction`select bren.receive_message(${request}, ${settings.version})`;
    }
    await transaction.unsafe(clock);
    await transaction`select bren.appoint_admin(${ROLES.admin.email})`;
    return true;
  });
}

/**
 * Makes members of those regulars whom the community has never met, as in one that started empty.
 * They get no sign-in, so that a newcomer can link their own.
 */
export async function joinRegulars(sql: Sql): Promise<void> {
  await sql.begin(async (transaction) => {
    await transaction`select bren.lock_membership()`;
    for (const person of REGULARS) {
      const met = await transaction`
        select from bren.identities join jsonb_each_text(${transaction.json(Object.fromEntries(chatAccounts(person)))}) as account
          on platform = account.key::bren.platform and external_id = account.value`;
      if (met.length === 0) await join(transaction, person);
    }
  });
}

function chatAccounts(person: SamplePerson): Account[] {
  return CHAT_PLATFORMS.map((platform) => [
    platform,
    LOCAL_PLATFORMS[platform].sample.account(person).id,
  ]);
}

/** Most have a wallet, and the regulars a sign-in. */
function siteAccounts(person: SamplePerson): Account[] {
  const accounts: Account[] = [];
  if (REGULARS.includes(person)) accounts.push(['email', person.email]);
  // Some have no wallet, so that an epoch's preview has points to carry forward.
  if (person.number % 4 !== 0) accounts.push(['wallet', sampleAddress(person.handle)]);
  return accounts;
}

/** One member with an account on each platform, and any `others`. */
async function join(
  sql: TransactionSql,
  person: SamplePerson,
  others: Account[] = [],
): Promise<void> {
  await sql`select bren.lock_membership()`;
  let memberId: string | null = null;
  for (const [platform, id] of [...chatAccounts(person), ...others]) {
    const [merged]: [{ id: string }] = await sql<[{ id: string }]>`
      select bren.merge_members(coalesce(${memberId}, member_id), member_id) as id
      from bren.ensure_identity(${platform}, ${id})`;
    memberId = merged.id;
  }
  for (const { sample } of Object.values(LOCAL_PLATFORMS)) await sample.join?.(sql, person);
  await sql`
    insert into bren.sign_ins (identity_id, email)
    select id, external_id from bren.identities where member_id = ${memberId} and platform = 'email'`;
}

function requestOf(tip: SampleTip, key: string, { symbol }: Settings): JSONValue {
  const { platform, from, to, amount, value, reason } = tip;
  const { chat, account } = LOCAL_PLATFORMS[platform].sample;
  const recipients = [{ kind: 'account', id: account(to).id }];
  return {
    platform,
    key,
    sentAt: tip.at.toISOString(),
    chat: chat && { ...chat, isPrivate: false, botPresent: true },
    people: [{ ...account(from) }, { ...account(to) }],
    senderId: account(from).id,
    text: `${amount} $${symbol} @${to.handle} ${reason}${value ? ` #${value}` : ''}`,
    intent: { kind: 'tip', via: 'text', awards: [{ amount, recipients }], value },
    reply: { target: null, silentOn: ['everything'] },
  };
}
