import type { User } from 'grammy/types';
import type { Sample } from '#local/platform/local-platform.ts';
import type { SamplePerson } from '#local/platform/sample-people.ts';

export const SAMPLE_GROUP = {
  id: -1_009_100_000_000,
  type: 'supergroup',
  title: 'Sample community',
} as const;

export function userOf({ number, name, handle }: SamplePerson): User {
  return { id: 9_100_000_000 + number, is_bot: false, first_name: name, username: handle };
}

export const sample: Sample = {
  weight: 2,
  chat: { id: String(SAMPLE_GROUP.id), title: SAMPLE_GROUP.title },
  account: (person) => ({
    id: String(userOf(person).id),
    handle: person.handle,
    name: person.name,
  }),
  // Their @name is theirs in every chat, so that it can be tipped before they have spoken.
  async join(sql, person) {
    const account = sample.account(person);
    await sql`select bren.observe_people('telegram', ${sql.json([{ ...account }])}, '{}', bren.now(), false)`;
    await sql`
      update bren.identities set vouched_handle = handle
      where platform = 'telegram' and external_id = ${account.id}`;
  },
};
