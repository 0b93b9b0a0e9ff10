import type { Screen } from '../screen.ts';

export default {
  async show({ actor, database }) {
    const standing = actor && (await database.call('viewer_standing', String(actor.fid)));
    return { location: standing?.profileId ? `/members/${standing.profileId}` : '/settings' };
  },
} satisfies Screen;
