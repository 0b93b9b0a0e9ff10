import { zeroAddress } from 'viem';
import { describe, expect, test } from 'vitest';
import { mintCall } from '#shared/campaigns/mint-call.ts';
import { outcomeOf } from '../admin/helpers.ts';
import { admin, community, create } from './stack.ts';

const STORY = {
  kind: 'story',
  pages: 'https://pictures.example/1.png',
  links: 'Go https://sample.example',
};
const CONTRACT = `0x${'12'.repeat(20)}`;
const MINT = { kind: 'mint', chain_id: 1, contract: CONTRACT, signature: 'mint()', price: '1' };

describe('saving a campaign', () => {
  test.each([
    ['kind', { kind: 'raffle' }],
    ['title', { ...STORY, title: ' ' }],
    ['slug', { ...STORY, slug: 'Two words' }],
    ['picture', { ...STORY, picture: 'javascript:alert(1)' }],
    ['pages', { ...STORY, pages: 'http://pictures.example/1.png' }],
    ['pages', { ...STORY, pages: 'https://pictures.example/1.svg' }],
    ['pages', { ...STORY, pages: `ipfs://${'b'.repeat(46)}/../other` }],
    ['pages', { ...STORY, pages: '#' }],
    ['pages', { ...STORY, pages: `# ${'a'.repeat(101)}` }],
    ['pages', { ...STORY, pages: '# Words\n'.repeat(21) }],
    ['links', { ...STORY, links: 'https://sample.example' }],
    ['links', { ...STORY, links: 'Go //sample.example' }],
    ['links', { ...STORY, links: `Far https://sample.example/${'a'.repeat(250)}` }],
    ['links', { ...STORY, links: 'Go https://sample.example\n'.repeat(4) }],
    ['cast_hash', { ...STORY, like: true, cast_hash: '0x12345678' }],
    ['cast_fid', { ...STORY, like: true, cast_hash: CONTRACT }],
    ['channel', { kind: 'gallery', channel: 'two words' }],
    ['supply', { kind: 'badge', supply: 0 }],
    ['dollar', { kind: 'price', chain_id: 1, dollar: '0x12' }],
    ['contract', { ...MINT, contract: zeroAddress }],
    ['price', { ...MINT, price: '0.00' }],
  ])('names the bad %s in %j', async (field, fields) => {
    expect(await outcomeOf(create(fields))).toBe(`bad_${field}`);
  });

  test('a link is taken once, an edit keeps it, and both are logged', async () => {
    const { id } = await create({ ...STORY, slug: 'taken' });
    expect(await outcomeOf(create({ ...STORY, slug: 'taken' }))).toBe('bad_slug');
    await admin.call('save_campaign', {
      campaign_id: id,
      fields: { ...STORY, title: 'New', slug: 'moved', kind: 'badge' },
    });
    expect(
      await community.sql`select slug, kind, title from bren.campaigns where id = ${id}`,
    ).toEqual([{ slug: 'taken', kind: 'story', title: 'New' }]);
    expect(
      await community.sql`select from bren.admin_log where details ->> 'campaign' = 'taken'`,
    ).toHaveLength(2);
  });

  test.each([
    ['mint(adress)', '{buyer}', 'with its types'],
    ['mint(address, uint256)', '{buyer}', 'takes 2, and this gives 1'],
    ['mint(uint256)', '{buyer}', 'Argument 1 cannot be read as uint256'],
    ['mint(uint8)', '256', 'does not fit'],
  ])('%s cannot be called with %s', (signature, list, problem) => {
    expect(mintCall(signature, list, zeroAddress)).toMatchObject({
      problem: expect.stringContaining(problem),
    });
  });
});
