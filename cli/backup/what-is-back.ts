// A restore undoes whatever was done to shut a thief out after the backup, so it says who can act.
import type { Sql } from 'postgres';
import { formatTokenAmount } from '#shared/amounts/token-amounts.ts';
import { CEILING_KINDS } from '#shared/ceilings/types.ts';
import { countOf } from '#shared/i18n/numbers.ts';
import { readCeilings } from '../database/ceilings.ts';

export async function describeWhatIsBack(sql: Sql): Promise<string> {
  const [{ admins, keys, events }] = await sql<[{ admins: string; keys: number; events: number }]>`
    select
      (select coalesce(string_agg(given.email, ', ' order by identity_id), 'none')
       from bren.sign_in_roles as given
       join bren.identities on identities.id = identity_id
       join bren.members on members.id = identities.member_id
       where role = 'admin' and not blocked) as admins,
      (select count(*)::integer from bren.partner_keys where revoked_at is null) as keys,
      (select count(*)::integer from bren.events
       where closed_as is null and expires_at > bren.now() and reserved_value > 0 and not awaits_reissue) as events`;
  const ceilings = await readCeilings(sql);
  const { token, pausedAt } = ceilings;
  const bounds = CEILING_KINDS.map((kind) => {
    const { ceiling } = ceilings[kind];
    return `Ceiling on ${kind}: ${ceiling && token ? formatTokenAmount(ceiling, token) : 'not set'}.`;
  });
  return [
    'These are back as they were in the backup:',
    `  Admins: ${admins}`,
    `  ${countOf(keys, 'live partner key')}, and ${countOf(events, 'event')} with open codes`,
    `  ${bounds.join(' ')} ${pausedAt ? 'Paused' : 'Not paused'}.`,
    'If you have since removed an admin, blocked a member, revoked a key, reissued or cancelled an',
    'event, changed a ceiling or paused, do it again now. After a theft, run `npx bren pause` first.',
  ].join('\n');
}
