import { describe, expect, test } from 'vitest';
import { PROTOCOLS } from '../frames/helpers.ts';
import { community, create, screens } from './stack.ts';

const CID = `bafy${'a'.repeat(55)}`;
const STORY = {
  kind: 'story',
  pages: `https://pictures.example/1.png <b>First</b>\r\n\r\n  ipfs://${CID}\r\n# The end`,
  links: 'Join us https://sample.example/join\nTwo /leaderboard\nThree https://sample.example/3',
};

async function destinationOf(url: string) {
  const response = await screens.fetch(url.replace(screens.url(''), ''));
  return response.headers.get('location') ?? response.status;
}

describe('a story', () => {
  test.each(PROTOCOLS)('as a %s turns its pages and ends in links', async (protocol) => {
    const reader = community.stranger();
    const first = await screens.walk(await (await create(STORY)).open(protocol), reader, 'Start');
    expect(first.image).toBe('https://pictures.example/1.png');
    expect(first.text).toContain('<b>First</b>');
    const second = await screens.walk(first, reader, 'Next');
    expect(await destinationOf(second.image!)).toBe(`https://ipfs.io/ipfs/${CID}`);
    expect(await destinationOf(second.image!.replace('.png', '0.png'))).toBe(404);
    const last = await screens.walk(second, reader, 'Next');
    expect(last.text).toContain('The end');
    expect((await screens.press(last, 'Join us', reader)).location).toBe(
      'https://sample.example/join',
    );
    expect((await screens.press(last, 'Two', reader)).location).toBe(
      new URL('/leaderboard', screens.url('')).href,
    );
    expect((await screens.walk(last, reader, 'Back')).image).toBe(second.image);
  });

  test('is hidden while paused, except from its preview', async () => {
    const story = await create(STORY);
    await story.pause();
    const [row] =
      await community.sql`select preview_key from bren.campaigns where id = ${story.id}`;
    for (const rest of ['', '/1', '/1?preview=wrong']) {
      expect((await story.open('frame', rest)).text).toContain('paused');
    }
    const preview = await story.open('frame', `?preview=${row!.preview_key}`);
    expect((await screens.walk(preview, community.stranger(), 'Start')).text).toContain('1 of 3');
    await story.pause(false);
    expect((await story.open('frame', '/1')).text).toContain('1 of 3');
  });

  test.each(['nothing', '%00'])('that does not exist, such as %s, is a 404', async (slug) => {
    expect((await screens.fetch(`campaign/${slug}`)).status).toBe(404);
  });
});

describe('a gallery', () => {
  const cast = (channelId: string, embedUrls: string[], at?: string) =>
    community.cast({ fid: 2 }, 'Look', { channelId, embedUrls, at, deliver: false });
  const pagesRead = (channel: string) =>
    community.network.calls.filter(({ query }) => query.url?.endsWith(channel)).length;

  test.each(PROTOCOLS)(
    'as a %s finds pictures past the first page, and shows none twice running',
    async (protocol) => {
      const channel = `art-${protocol}`;
      const delivered = 'https://imagedelivery.net/account/picture-1/original';
      await cast(channel, ['https://pictures.example/a.jpg'], '2025-01-01T00:00:00Z');
      await cast(channel, [delivered], '2025-01-02T00:00:00Z');
      const others = [
        'https://sample.example/page',
        'http://pictures.example/b.png',
        'https://pictures.example/c.svg',
      ];
      for (let count = 0; count < 60; count++) await cast(channel, others);

      const viewer = community.stranger();
      const gallery = await create({ kind: 'gallery', channel });
      const one = await screens.walk(await gallery.open(protocol), viewer, 'Show me one');
      expect(pagesRead(channel)).toBe(2);
      const other = await screens.walk(one, viewer, 'Another');
      const [redirecting, direct] = [one.image!, other.image!].toSorted();
      expect([await destinationOf(redirecting!), direct]).toEqual([
        delivered,
        'https://pictures.example/a.jpg',
      ]);
    },
  );

  test('tells an empty channel from a hub that is away', async () => {
    const viewer = community.stranger();
    const gallery = await create({ kind: 'gallery', channel: '/empty' });
    const empty = await screens.walk(await gallery.open(), viewer, 'Show me one');
    expect(empty.text).toContain('No pictures');
    community.network.fail('/v1/castsByParent', { status: 500 });
    expect((await screens.walk(empty, viewer, 'Try again')).text).toContain('could not be read');
  });
});
