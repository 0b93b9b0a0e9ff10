import { encodeFunctionData, parseAbi, type Address } from 'viem';
import type { Database } from '../database/client.ts';
import type { Environment } from '../lib/environment.ts';
import type { ChainView } from '../chain/chain-view.ts';
import { signingAccount, type SigningAccount } from '../chain/signing-account.ts';
import { feesOf, openingFees, readMarket, replacementFees, type Fees } from '../chain/fees.ts';
import { NodeError } from '../chain/node.ts';
import {
  resend,
  signAndSend,
  type TransactionSender,
  type UnsignedTransaction,
} from '../chain/transaction-sender.ts';
import { DISTRIBUTOR_ABI } from './contract.ts';
import { distributorAt } from './read-contract.ts';
import { Obstacle, type RootedEpoch, type ClaimsState } from './state.ts';

const OUTBID_AFTER_SECONDS = 60;
const MINT_ABI = parseAbi(['function mint(address to, uint256 amount)']);

/** A key of its own, so that no root ever takes one of the faucet's nonces. */
function publisherOf(env: Environment): SigningAccount {
  const publisher = signingAccount(env.BREN_PUBLISHER_PRIVATE_KEY);
  if (!publisher) {
    throw new Obstacle('BREN_PUBLISHER_PRIVATE_KEY must be set to 64 hexadecimal digits.');
  }
  if (publisher.address === signingAccount(env.BREN_FAUCET_PRIVATE_KEY)?.address) {
    throw new Obstacle('BREN_PUBLISHER_PRIVATE_KEY must not be the faucet’s key.');
  }
  return publisher;
}

function orObstacle<T>(call: Promise<T>, obstacle: string): Promise<T> {
  return call.catch((error: unknown) => {
    throw error instanceof NodeError && error.isRevert ? new Obstacle(obstacle) : error;
  });
}

/** A root goes out only if every claim in it could be paid. */
async function requireMintable(chain: ChainView, state: ClaimsState<RootedEpoch>): Promise<void> {
  const { distributor, epoch } = state;
  const read = distributorAt(chain.node, distributor, chain.head);
  const [limit, claimed] = await Promise.all([read('limit'), read('totalClaimed')]);
  const total = BigInt(epoch.total);
  if (total > limit) {
    throw new Obstacle(
      'The epoch is over the distributor’s limit. The operator can raise that with “bren setup contracts --distributor-limit”.',
    );
  }
  const args = [distributor.address, total > claimed ? total - claimed : 0n] as const;
  const data = encodeFunctionData({ abi: MINT_ABI, functionName: 'mint', args });
  const call = { from: distributor.address, to: distributor.token.address, data };
  await orObstacle(
    chain.node.request({ method: 'eth_call', params: [call, 'latest'] }),
    'The distributor cannot mint this much. It needs the token’s MINTER_ROLE, and room under its cap.',
  );
}

/** Undefined if the fee ceiling leaves no room to outbid `stuck`. */
async function feesAfter(
  chain: ChainView,
  ceiling: string,
  stuck?: Fees,
): Promise<Fees | undefined> {
  const market = await readMarket(chain, ceiling);
  if (market.baseFee > market.ceiling) {
    throw new Obstacle(
      'Fees are above the ceiling set for the token. The root waits for them to fall.',
    );
  }
  return stuck ? replacementFees(stuck, market) : openingFees(market);
}

async function publishTransaction(
  chain: ChainView,
  { distributor, epoch }: ClaimsState<RootedEpoch>,
  from: Address,
  fees: Fees,
): Promise<UnsignedTransaction> {
  const args = [BigInt(epoch.number), epoch.root, BigInt(epoch.total)] as const;
  const data = encodeFunctionData({ abi: DISTRIBUTOR_ABI, functionName: 'publish', args });
  const call = { to: distributor.address, data };
  const estimate = await orObstacle(
    chain.node.request({ method: 'eth_estimateGas', params: [{ from, ...call }] }),
    `${from} may not publish roots. The distributor’s admin must give it PUBLISHER_ROLE.`,
  );
  const gas = (BigInt(estimate) * 5n) / 4n;
  if ((await chain.gasBalance(from)) < gas * fees.maxFeePerGas) {
    throw new Obstacle(`The publisher cannot pay for gas. Send some to ${from}.`);
  }
  return { call, nonce: await chain.nextNonce(from), gas, fees };
}

/** Sends a root that the chain does not have. Any number of times is harmless. */
export async function sendRoot(
  database: Database,
  env: Environment,
  chain: ChainView,
  state: ClaimsState<RootedEpoch>,
): Promise<void> {
  const account = publisherOf(env);
  const sender: TransactionSender = {
    chain,
    chainId: state.distributor.chainId,
    account,
    onBroadcast([result]) {
      if (result?.error) throw new NodeError(result.error);
    },
  };
  const { number, attempt: last, attemptedSecondsAgo } = state.epoch;
  const nonce = await chain.nextNonce(account.address);
  const unmined = last?.sender === account.address && last.nonce === nonce ? last : undefined;

  if (!unmined || (attemptedSecondsAgo ?? 0) >= OUTBID_AFTER_SECONDS) {
    await requireMintable(chain, state);
    const fees = await feesAfter(chain, state.maxFeePerGas, unmined && feesOf(unmined));
    if (fees) {
      const transaction = await publishTransaction(chain, state, account.address, fees);
      return signAndSend(sender, [transaction], async ([signed]) => {
        // It refuses by throwing.
        await database.call('record_root_attempt', number, signed ?? null);
        return true;
      });
    }
  }
  if (unmined) await resend(sender, [unmined]);
}
