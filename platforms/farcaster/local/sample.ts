import type { Sample } from '#local/platform/local-platform.ts';
import { REGULARS, type SamplePerson } from '#local/platform/sample-people.ts';

export function fidOf({ number }: SamplePerson): number {
  return 91_000_000 + number;
}

export const sample: Sample = {
  weight: 1,
  account: (person) => ({ id: String(fidOf(person)), handle: person.handle, name: person.name }),
  // Nobody tips here without a tier.
  async join(sql, person) {
    await sql`
      insert into bren.tier_grants (identity_id, source, tier)
      select id, 'admin', ${REGULARS.includes(person) ? 'ALLIES' : 'SPLITTERS'}
      from bren.identities where platform = 'farcaster' and external_id = ${String(fidOf(person))}`;
  },
};
