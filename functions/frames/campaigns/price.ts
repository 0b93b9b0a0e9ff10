import type { Address } from 'viem';
import { chainOf } from '#shared/campaigns/chains.ts';
import { inTimeForPress } from '#platforms/farcaster/api/press-deadline.ts';
import { logError } from '#shared/lib/log.ts';
import { getLocale } from '#shared/i18n/locale.ts';
import * as m from '#shared/i18n/messages.ts';
import type { View } from '../screen.ts';
import { notice } from '../views.ts';
import { openChain } from './chain.ts';
import { type CampaignVisit, cover, go } from './context.ts';
import { readPool, type Side } from './uniswap.ts';

interface Prices {
  figures: { label: string; value: string; note?: string }[];
  at: Date;
}

function dollars(amount: number): string {
  const digits =
    amount < 1 ? { maximumSignificantDigits: 4 } : { maximumFractionDigits: amount < 1e4 ? 2 : 0 };
  return amount.toLocaleString(getLocale(), { style: 'currency', currency: 'USD', ...digits });
}

/** The side of a pool that is priced in a token whose worth is known, the earliest such first. */
function priced(sides: Side[], worths: [Address, number][]): Side {
  for (const [token, worth] of worths) {
    const side = sides.find(({ other }) => other === token);
    if (side) return { ...side, price: side.price * worth };
  }
  throw new Error('A pool holds neither the dollar token nor ETH.');
}

async function readPrices({ env, campaign: { details } }: CampaignVisit<'price'>): Promise<Prices> {
  const chain = await openChain(env, details.chain_id);
  const dollar: [Address, number] = [details.dollar, 1];
  const eth = readPool(chain, details.eth_pool).then((sides) => priced(sides, [dollar]));

  async function figure(pool: Address | null, name?: string): Promise<Prices['figures']> {
    if (!pool) return [];
    try {
      const [sides, { token, price }] = await Promise.all([readPool(chain, pool), eth]);
      const side = priced(sides, [dollar, [token, price]]);
      return [{ label: name ?? side.symbol, value: dollars(side.price) }];
    } catch (error) {
      logError('pool_unavailable', error);
      return [{ label: name ?? m.price_our_token(), value: '–', note: m.price_unread() }];
    }
  }
  const [{ price }, btc, own] = await Promise.all([
    eth,
    figure(details.btc_pool, 'BTC'),
    figure(details.token_pool),
  ]);
  return {
    figures: [{ label: 'ETH', value: dollars(price) }, ...btc, ...own],
    at: chain.view.minedAt,
  };
}

export async function showPrice(visit: CampaignVisit<'price'>): Promise<View> {
  const { title, is_square: isSquare, details } = visit.campaign;
  // Clients keep the first picture, and would show its prices for days.
  if (visit.step[0] !== 'now') return cover(visit, [go(visit, m.price_start(), 'now')]);

  const prices = await inTimeForPress('prices_unavailable', readPrices(visit));
  const source = m.price_source({ chain: chainOf(details.chain_id).name });
  if (!prices) {
    return notice('error', m.price_unavailable(), m.price_unavailable_text({ source }), [
      go(visit, m.common_try_again(), 'now'),
    ]);
  }
  const { figures, at } = prices;
  const footer = `${source} · ${at.toUTCString().slice(5).replace('GMT', 'UTC')}`;
  return {
    title,
    text: [...figures.map(({ label, value, note }) => `${label}: ${note ?? value}`), footer].join(
      '\n',
    ),
    picture: { kind: 'figures', title, figures, footer },
    isSquare,
    buttons: [go(visit, m.price_refresh(), 'now')],
  };
}
