import type { Sample } from '#local/platform/local-platform.ts';
import type { SamplePerson } from '#local/platform/sample-people.ts';
import { STAND_IN_TEAM, type User } from './stand-in/workspace.ts';

export const SAMPLE_CHANNEL = { id: 'CSAMPLE', name: 'sample-thanks' };

/** `ottersample` is USAMPLEOTTER. */
export function userOf({ handle }: SamplePerson): User {
  return { id: `USAMPLE${handle.replace(/sample$/, '').toUpperCase()}`, name: handle };
}

export const sample: Sample = {
  weight: 1,
  chat: { id: SAMPLE_CHANNEL.id, title: `#${SAMPLE_CHANNEL.name}` },
  account: (person) => ({
    id: `${STAND_IN_TEAM}:${userOf(person).id}`,
    handle: null,
    name: person.handle,
  }),
};
