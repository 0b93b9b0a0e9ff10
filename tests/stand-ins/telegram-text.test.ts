import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { formatText, type FormattedText } from '#platforms/telegram/local/stand-in/format-text.ts';
import { parseHtml } from '#platforms/telegram/local/stand-in/parse-html.ts';
import { bruno } from './telegram-fixtures.ts';

const spans = ({ text, entities }: FormattedText) =>
  entities.map(({ type, offset, length }) => `${type} ${text.slice(offset, offset + length)}`);

describe('typed text', () => {
  test.each([
    ['@brenisbot 50 $bren @alice!', ['mention @brenisbot', 'mention @alice']],
    ['5 $BREN #teamwork #2026 #équipe', ['cashtag $BREN', 'hashtag #teamwork', 'hashtag #équipe']],
    ['now /tip@brenisbot and/or 1/2', ['bot_command /tip@brenisbot']],
    ['@ana @aliceé x@alice', []],
    ['ask alice@example.org.', ['email alice@example.org']],
    ['(https://example.org/@alice/7#top).', ['url https://example.org/@alice/7#top']],
    ['Example.COM/7, 1.5k and node.js', ['url Example.COM/7']],
    ['`@alice 5` @bruno `#x`', ['code @alice 5', 'mention @bruno', 'code #x']],
    ['```sql\nselect `@alice`\n``` @bruno', ['pre select `@alice`', 'mention @bruno']],
    ['a lone ` @alice', ['mention @alice']],
  ])('%j has the entities %j', (typed, expected) => {
    expect(spans(formatText(typed))).toEqual(expected);
  });

  test('offsets count UTF-16 units of the text that remains', () => {
    expect(formatText('  🎉 `x` @alice\n')).toEqual({
      text: '🎉 x @alice',
      entities: [
        { type: 'code', offset: 3, length: 1 },
        { type: 'mention', offset: 5, length: 6 },
      ],
    });
  });

  test('entities are in order, apart and inside the text, whatever is typed', () => {
    const pieces = [
      '`',
      '```',
      '\n',
      ' ',
      '@',
      'alice',
      '#',
      '/',
      '$BREN',
      '🎉',
      '.org',
      'https://',
    ];
    fc.assert(
      fc.property(fc.string({ unit: fc.constantFrom(...pieces), maxLength: 20 }), (typed) => {
        const { text, entities } = formatText(typed);
        let end = 0;
        for (const { offset, length } of entities) {
          expect(offset).toBeGreaterThanOrEqual(end);
          expect(length).toBeGreaterThan(0);
          end = offset + length;
        }
        expect(end).toBeLessThanOrEqual(text.length);
      }),
      { seed: 1, numRuns: 1000 },
    );
  });
});

describe('HTML', () => {
  const parse = (html: string) => parseHtml(html, () => bruno);

  test('becomes visible text and entities', () => {
    const parsed = parse(
      '🎉 <b>a <I>&lt;b&gt;</I></b> &amp;lt; &#39;&#x1F44D; <a href="https://example.org/?a&amp;b">c</a>',
    );
    expect(parsed.text).toBe("🎉 a <b> &lt; '👍 c");
    expect(spans(parsed)).toEqual(['italic <b>', 'bold a <b>', 'text_link c']);
    expect(parsed.entities[2]).toMatchObject({ url: 'https://example.org/?a&b' });
  });

  test('a link to a user id is a mention of that user', () => {
    expect(parse('<a href="tg://user?id=12">B</a>').entities).toEqual([
      { type: 'text_mention', user: bruno, offset: 0, length: 1 },
    ]);
  });

  test.each([
    '1 < 2',
    '2 > 1',
    'R&D',
    '&nbsp;',
    '&#1114112;',
    '<b>a',
    'a</b>',
    '<b><i>a</b></i>',
    'a<br>b',
    '<span>a</span>',
    '<a>a</a>',
  ])('%j is refused', (html) => {
    expect(() => parse(html)).toThrow("can't parse entities");
  });
});
