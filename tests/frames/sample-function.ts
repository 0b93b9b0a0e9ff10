// The frames function with one screen, which uses what the real screens do not.
import { createApp } from '../../functions/frames/app.ts';
import type { Screen } from '../../functions/frames/screen.ts';

const CONTRACT = `0x${'12'.repeat(20)}` as const;
const LONG = '🎉é'.repeat(200);

const sample: Screen<{ item: string }> = {
  show({ segments: [item = ''], transactionId, address, state }) {
    if (item === 'long') {
      return {
        title: LONG,
        text: LONG,
        input: { label: LONG },
        buttons: [{ kind: 'post', label: LONG, to: 'shop' }],
      };
    }
    if (item === 'far') {
      return {
        title: 'Far',
        buttons: [{ kind: 'link', label: 'Go', url: `https://bren.example/${'a'.repeat(256)}` }],
      };
    }
    if (item === 'status')
      return { title: `${state?.item} ${transactionId} from ${address}`, buttons: [] };
    return {
      title: `Buy a ${item}`,
      picture: { url: 'https://pictures.example/hat.png' },
      isSquare: true,
      buttons: [
        { kind: 'post', label: 'Refresh', to: `shop/${item}` },
        { kind: 'tx', label: 'Pay', to: `shop/${item}`, action: 'pay', after: 'shop/status' },
        { kind: 'mint', label: 'Mint', token: `eip155:8453:${CONTRACT}:1` },
      ],
      state: { item },
    };
  },
  actions: {
    pay: () => ({
      transaction: { chainId: 8453, to: CONTRACT, data: '0xabcd', value: 10n ** 20n },
    }),
  },
};

const app = createApp(Deno.env.toObject(), () => Promise.resolve(sample));
Deno.serve((request) =>
  app.fetch(new Request(request.url.replace('/sample/', '/frames/'), request)),
);
