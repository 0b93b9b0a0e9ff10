import { describe, expect, test } from 'vitest';
import { newAddress } from '../farcaster/helpers.ts';
import { PROTOCOLS } from '../frames/helpers.ts';
import { community, create, screens } from './stack.ts';

const STORY = { kind: 'story', pages: '# The secret', links: 'Go https://sample.example' };
const CAST = { targetFid: 7, targetHash: newAddress() };
const LIKE = { like: true, cast_fid: CAST.targetFid, cast_hash: CAST.targetHash };

describe('a gate', () => {
  test.each(PROTOCOLS)(
    'in a %s says what is left to do, and opens once it is done',
    async (protocol) => {
      const { fid } = community.stranger();
      const story = await create({ ...STORY, ...LIKE, recast: true, follow_fid: 7 });
      const shut = await screens.walk(await story.open(protocol), { fid }, 'Start');
      expect(shut.text).toContain('like the cast, recast the cast and follow its author');
      community.network.reactions.set({ type: 'Like', fid, ...CAST });
      community.network.reactions.set({ type: 'follow', fid, targetFid: 7 });
      expect((await screens.walk(shut, { fid }, 'Check again')).text).toContain(
        'First recast the cast.',
      );
      community.network.reactions.set({ type: 'Recast', fid, ...CAST });
      expect((await screens.walk(shut, { fid }, 'Check again')).text).toContain('The secret');
      expect((await story.open(protocol, '/1')).body).not.toContain('The secret');
    },
  );

  test('takes no like on another cast that the press names', async () => {
    const { fid } = community.stranger();
    const cast = { fid: CAST.targetFid, hash: newAddress() };
    community.network.reactions.set({
      type: 'Like',
      fid,
      targetFid: cast.fid,
      targetHash: cast.hash,
    });
    const [named, unnamed] = [
      await create({ ...STORY, ...LIKE }),
      await create({ ...STORY, like: true }),
    ];
    expect((await screens.walk(await named.open(), { fid, cast }, 'Start')).text).toContain(
      'First like',
    );
    expect((await screens.walk(await unnamed.open(), { fid, cast }, 'Start')).text).toContain(
      'Not open yet',
    );
  });

  test.each([400, 404, 429, 500])(
    'says neither yes nor no when the hub fails with %i',
    async (status) => {
      const { fid } = community.stranger();
      community.network.reactions.set({ type: 'Like', fid, ...CAST });
      const badge = await create({ kind: 'badge', supply: 1, ...LIKE });
      community.network.fail('/v1/reactionById', { status });
      const unsure = await screens.walk(await badge.open(), { fid }, 'Claim my badge');
      expect(unsure.text).toContain('could not be checked');
      expect(await community.sql`select from bren.badge_claims where fid = ${fid}`).toHaveLength(0);
      expect((await screens.walk(unsure, { fid }, 'Check again')).text).toContain('on its way');
    },
  );

  test('is not passed by a claim that carries the preview key', async () => {
    const { fid } = community.stranger();
    const badge = await create({ kind: 'badge', supply: 1, ...LIKE });
    const [row] =
      await community.sql`select preview_key from bren.campaigns where id = ${badge.id}`;
    const cover = await badge.open();
    cover.buttons[0]!.target += `&preview=${row!.preview_key}`;
    expect((await screens.walk(cover, { fid }, 'Claim my badge')).text).toContain('First like');
  });
});
