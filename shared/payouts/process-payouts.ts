import type { Address } from 'viem';
import type { Database } from '../database/client.ts';
import { ChainView } from '../chain/chain-view.ts';
import { resubmit, replayForgotten } from './resubmit.ts';
import type { SigningAccount } from '../chain/signing-account.ts';
import { openingFees, readMarket } from '../chain/fees.ts';
import { chainIdOf, NodeError, type Node } from '../chain/node.ts';
import { decideOffers } from './offers.ts';
import { mostPressing, type Problem } from './problems.ts';
import type { Round } from './round.ts';
import { settle } from './settle.ts';
import { startPayouts } from './start.ts';
import { objectionTo, readToken } from './token.ts';
import type { OpenNonce, PayoutState } from './state.ts';

/** Only for showing admins what the waiting payouts may cost. */
const TYPICAL_GAS = 65_000n;

export interface RoundResult {
  /** Something moved, so another round should follow at once. */
  progressed?: boolean;
  problem?: Problem | null;
  reading?: { address: Address; tokenBalance?: string; gasBalance: string; gasPerPayout: string };
}

async function unminedOf(chain: ChainView, open: OpenNonce[]): Promise<OpenNonce[]> {
  const isUnmined = await Promise.all(
    open.map(async ({ sender, nonce }) => nonce >= (await chain.nextNonce(sender))),
  );
  return open.filter((_, index) => isUnmined[index]);
}

/** Settles what is confirmed, resubmits what is not mined, and starts what is queued. */
export async function processPayouts(
  database: Database,
  node: Node,
  faucet: SigningAccount,
  state: PayoutState,
): Promise<RoundResult> {
  const [chainId, chain] = await Promise.all([chainIdOf(node), ChainView.atHead(node)]);
  const { proposal, token } = state;
  if (proposal) {
    await database.call(
      'decide_token_proposal',
      proposal.id,
      await objectionTo(proposal, chain, chainId),
    );
    return { progressed: true };
  }
  if (!token) return {};
  if (chainId !== token.chainId) {
    return {
      problem: { code: 'wrong_chain', detail: `It is on chain ${chainId}, not ${token.chainId}.` },
    };
  }
  if (chain.baseFee === undefined) throw new NodeError('The node’s blocks have no base fee.');

  const [market, gasBalance, holding, unmined] = await Promise.all([
    readMarket(chain, token.maxFeePerGas),
    chain.gasBalance(faucet.address),
    readToken(chain, token.address, faucet.address),
    unminedOf(chain, state.open),
  ]);
  const own = unmined.filter(({ sender }) => sender === faucet.address);
  const spareGas = own.reduce(
    (left, { latest }) => left - BigInt(latest.gas) * BigInt(latest.maxFeePerGas),
    gasBalance,
  );
  const problems: Problem[] = holding?.decimals === token.decimals ? [] : [{ code: 'wrong_token' }];
  const round: Round = { database, faucet, chain, token, state, market, spareGas, problems };

  const settled = await settle(round);
  const isBehind = await replayForgotten(round);
  await resubmit(round, unmined);
  const started = !isBehind && (await startPayouts(round, own));
  const decided = await decideOffers(round);
  return {
    progressed: settled || decided || started,
    problem: mostPressing(problems),
    reading: {
      address: faucet.address,
      tokenBalance: holding?.balance.toString(),
      gasBalance: String(gasBalance),
      gasPerPayout: String(TYPICAL_GAS * openingFees(market).maxFeePerGas),
    },
  };
}
