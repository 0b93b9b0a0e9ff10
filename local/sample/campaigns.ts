import { call } from './call.ts';
import { ROLES } from '../platform/sample-people.ts';
import { type ProjectKeys, signedInAs } from './sign-in.ts';

const CAMPAIGNS = [
  {
    kind: 'story',
    slug: 'sample-story',
    title: 'A sample story',
    description: 'How thanks become tokens, in three pages.',
    // Words, because pictures would have to come from outside.
    pages: [
      '# Each week brings you an allowance of points.',
      '# Give them to the people who helped you.',
      '# The points you are given become tokens.',
    ].join('\n'),
    links: 'See who is thanked /leaderboard',
  },
  {
    kind: 'badge',
    slug: 'sample-badge',
    title: 'A sample badge',
    description: 'Free, one for each Farcaster account, and minted on the local chain.',
    supply: '1000',
  },
];

export async function seedCampaigns(keys: ProjectKeys): Promise<void> {
  const admin = await signedInAs(keys, ROLES.admin.email);
  for (const fields of CAMPAIGNS) await call(admin, 'save_campaign', { fields });
}
