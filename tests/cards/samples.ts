import type { Card } from '#shared/cards/card.ts';

const community = 'Sample Community';
const LONG = 'Wolfeschlegelsteinhausenbergerdorff the Third, of Llanfairpwllgwyngyll';

const ranked = (...names: string[]) =>
  names.map((name, index) => ({
    rank: index + 1,
    name,
    value: (12_500 - index * 1370).toLocaleString('en'),
    highlight: index === 2,
  }));

/** Every kind of card, plain and at its fullest. */
export const SAMPLES = {
  headline: {
    kind: 'text',
    community,
    title: 'Thank someone with $bren',
    text: 'Reply to a cast with an amount, such as 25 $bren #teamwork.',
  },
  success: { kind: 'text', tone: 'success', community, title: 'Your badge is on its way 🎉' },
  error: {
    kind: 'text',
    tone: 'error',
    community,
    title: `${LONG} could not be tipped`,
    text: `That is more than you have left this week.\n${'Your allowance comes back on Monday. '.repeat(7)}`,
    footer: 'Nothing was spent.',
  },
  standing: {
    kind: 'figures',
    community,
    title: 'Zoë Nguyễn-Łęcka 👩🏽‍🚀',
    figures: [
      { label: 'Left to give', value: '275', note: 'of 500 this week' },
      { label: 'Points', value: '12,480', note: 'Rank 3' },
    ],
  },
  prices: {
    kind: 'figures',
    community,
    title: 'Sample prices',
    figures: [
      { label: 'ETH', value: '$3,412.08', note: 'Uniswap v3' },
      { label: 'BTC', value: '$104,220.51', note: 'Uniswap v3' },
      { label: 'BREN', value: '$0.00004213', note: 'Uniswap v3' },
    ],
    footer: 'Read at 14:05 UTC',
  },
  fourFigures: {
    kind: 'figures',
    community: LONG,
    title: LONG,
    figures: ['1', '1,000,000,000', '42', '7'].map((value) => ({ label: LONG, value, note: LONG })),
    footer: LONG + LONG,
  },
  scripts: {
    kind: 'ranking',
    community,
    title: 'Most thanked this week',
    rows: ranked(
      'Αλέξανδρος Дмитрий Їжак',
      'محمد عبد الله 42',
      'שרה כהן (Sarah)',
      '王小明 山田さくら 陳美麗 김민준',
      LONG,
      'प्रिया शर्मा สมชาย ใจดี',
      '🦊🇧🇷 ❤️ 👨‍👩‍👧 1️⃣ constructor',
      'علی‌رضا پژمان '.repeat(6),
    ),
    footer: 'You are 3rd of 120.',
  },
  fallbacks: {
    kind: 'ranking',
    title: 'Spelled in Latin letters',
    rows: ranked(
      'ნინო Արամ ሰላም முருகன்',
      '𝓐𝓵𝓲𝓬𝓮 Ｂｏｂ ★ ↑',
      '龘 똠 Z̸̢̛͓͙̈́a̷l̶g̵o',
      '\u3164\u202e',
      '<b>&amp;</b>',
    ),
  },
  tip: {
    kind: 'tip',
    community,
    from: 'alice',
    to: ['bob'],
    amount: '25 $bren',
    value: 'teamwork',
    footer: '475 $bren left this week',
  },
  crowdedTip: {
    kind: 'tip',
    community,
    from: LONG,
    to: ['שרה כהן', LONG, '山田さくら🌸', 'dave', 'erin'],
    amount: '1,250 $bren each',
    value: 'creativity',
  },
} satisfies Record<string, Card>;
