import type { Screen } from '../screen.ts';

export default {
  show: ({ settings: { symbol, tippingPeriod } }) => {
    const title = `Say thanks with $${symbol}`;
    const text = `Tip the people who help, from an allowance that renews every ${tippingPeriod}.`;
    return {
      title,
      text,
      picture: { kind: 'text', title, text },
      buttons: [
        { kind: 'post', label: 'Tip someone', to: 'tip' },
        { kind: 'post', label: 'My allowance', to: 'me' },
        { kind: 'post', label: 'Leaderboard', to: 'leaderboard' },
        { kind: 'post', label: 'Redeem a code', to: 'redeem' },
      ],
    };
  },
} satisfies Screen;
