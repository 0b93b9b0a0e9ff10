import type { Address } from 'viem';
import type { Database } from '../database/client.ts';
import { requireSetting, type Environment } from '../lib/environment.ts';
import { HttpError } from '../http/errors.ts';
import { logError } from '../lib/log.ts';
import { connectNode, NodeError } from '../chain/node.ts';
import * as m from '../i18n/messages.ts';
import { claimTransaction, ROOT_STATE } from './contract.ts';
import { distributorAt, requireChain } from './read-contract.ts';
import type { Offer } from './types.ts';

type Stored = Pick<Offer, 'distributor' | 'leaf'>;

declare global {
  interface CallShapes {
    claim_proof: { result: Stored | null };
  }
}

/**
 * What a wallet can claim now. The contract is asked each time, so no proof is given for a root
 * that was revoked, or lost in a reorganisation. It throws an HttpError that is fit to show.
 */
export async function readOffer(
  database: Database,
  env: Environment,
  address: string,
): Promise<Offer> {
  const wallet = address.toLowerCase() as Address;
  const stored = await database.call('claim_proof', wallet);
  if (!stored) throw new HttpError(404, 'no_distributor', m.claim_no_distributor());
  const { distributor, leaf } = stored;
  const nothing = { wallet, distributor, leaf, claimed: '0', claimable: '0', transaction: null };
  if (!leaf) return nothing;

  const node = connectNode(requireSetting(env, 'BREN_RPC_URL').trim());
  const read = distributorAt(node, distributor);
  const [state, claimed, totalClaimed, limit] = await Promise.all([
    read('stateOf', leaf.root),
    read('claimed', wallet),
    read('totalClaimed'),
    read('limit'),
    requireChain(node, distributor),
  ]).catch((error: unknown) => {
    if (!(error instanceof NodeError)) throw error;
    logError('claim_not_read', error);
    throw new HttpError(503, 'chain_unavailable', m.claim_chain_unavailable());
  });
  if (state !== ROOT_STATE.live) {
    const message = m.claim_root_not_on_chain({ epoch: leaf.epoch });
    throw new HttpError(503, 'root_not_on_chain', message);
  }

  const claimable = BigInt(leaf.total) - claimed;
  if (claimable <= 0n) return { ...nothing, claimed: String(claimed) };
  if (totalClaimed + claimable > limit) {
    throw new HttpError(503, 'claims_paused', m.claim_paused());
  }
  const transaction = claimTransaction(distributor, wallet, leaf);
  return { ...nothing, claimed: String(claimed), claimable: String(claimable), transaction };
}
