export interface SamplePerson {
  handle: string;
  name: string;
  email: string;
  /** From 1. Each platform makes an account's id from it, far from any that a first experiment would use. */
  number: number;
}

const ANIMALS = `Otter Heron Badger Lynx Marten Newt Puffin Wombat Gecko Ibis Koala Lemur Moose
  Narwhal Ocelot Panda Quail Raven Stoat Tapir Urchin Vole Walrus Yak Zebra Bison Crane Dingo
  Egret Ferret`.split(/\s+/);

function samplePerson(animal: string): SamplePerson {
  return {
    // The animal comes first, because an avatar shows a name's initial.
    handle: `${animal.toLowerCase()}sample`,
    name: `${animal} (sample)`,
    email: `${animal.toLowerCase()}@example.com`,
    number: ANIMALS.indexOf(animal) + 1,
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
export const NEWCOMER = samplePerson('Newt');

export const REGULARS = [...Object.values(ROLES), APPLICANT, samplePerson('Marten')];
/** The people whom the playground can play. */
export const CAST = [...REGULARS, NEWCOMER];
export const EXTRAS = ANIMALS.slice(CAST.length).map(samplePerson);
