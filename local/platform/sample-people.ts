import type { ChatPlatform } from '#shared/messages/request.ts';
import { STAND_IN_TEAM } from '#platforms/slack/local/stand-in/workspace.ts';

export interface SamplePerson {
  handle: string;
  name: string;
  email: string;
  telegramId: number;
  slackUserId: string;
  fid: number;
}

const ANIMALS = `Otter Heron Badger Lynx Marten Newt Puffin Wombat Gecko Ibis Koala Lemur Moose
  Narwhal Ocelot Panda Quail Raven Stoat Tapir Urchin Vole Walrus Yak Zebra Bison Crane Dingo
  Egret Ferret`.split(/\s+/);

/** Their ids are far from any that a first experiment would use. */
function samplePerson(animal: string): SamplePerson {
  const index = ANIMALS.indexOf(animal);
  return {
    // The animal comes first, because an avatar shows a name's initial.
    handle: `${animal.toLowerCase()}sample`,
    name: `${animal} (sample)`,
    email: `${animal.toLowerCase()}@example.com`,
    telegramId: 9_100_000_001 + index,
    slackUserId: `USAMPLE${animal.toUpperCase()}`,
    fid: 91_000_001 + index,
  };
}

/** The sample community's one-click sign-ins. */
export const ROLES = {
  member: samplePerson('Otter'),
  affiliate: samplePerson('Heron'),
  admin: samplePerson('Badger'),
};
export type Role = keyof typeof ROLES;

/** Waits in the admins' queue of affiliate applications. */
export const APPLICANT = samplePerson('Lynx');
/** Has no history, tier or linked account, so that linking and invites can be tried. */
const NEWCOMER = samplePerson('Newt');

export const REGULARS = [...Object.values(ROLES), APPLICANT, samplePerson('Marten')];
/** The people whom the playground can play. */
export const CAST = [...REGULARS, NEWCOMER];
export const EXTRAS = ANIMALS.slice(CAST.length).map(samplePerson);

export const SAMPLE_GROUP = {
  id: -1_009_100_000_000,
  type: 'supergroup',
  title: 'Sample community',
} as const;
export const SAMPLE_CHANNEL = { id: 'CSAMPLE', name: 'sample-thanks' };

export function accountId(person: SamplePerson, platform: ChatPlatform): string {
  return {
    telegram: String(person.telegramId),
    slack: `${STAND_IN_TEAM}:${person.slackUserId}`,
    farcaster: String(person.fid),
  }[platform];
}
