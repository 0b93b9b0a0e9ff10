import { encodeFunctionData, keccak256, parseAbi, type Hex } from 'viem';
import type { Database } from '../database/client.ts';
import type { Environment } from '../lib/environment.ts';
import type { ChainView } from '../chain/chain-view.ts';
import { signingAccount, type SigningAccount } from '../chain/signing-account.ts';
import { openingFees, replacementFees, type Fees } from '../chain/fees.ts';
import { NodeError, sendSigned } from '../chain/node.ts';
import { DISTRIBUTOR_ABI } from './contract.ts';
import { distributorAt } from './read-contract.ts';
import { Obstacle, type Attempt, type RootedEpoch, type Work } from './work.ts';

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
async function requireMintable(chain: ChainView, work: Work<RootedEpoch>): Promise<void> {
  const { distributor, epoch } = work;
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

async function feesAfter(
  chain: ChainView,
  ceiling: bigint,
  stuck?: Attempt,
): Promise<Fees | undefined> {
  const tip = BigInt(await chain.node.request({ method: 'eth_maxPriorityFeePerGas' }));
  const market = { baseFee: chain.baseFee ?? 0n, tip, ceiling };
  if (market.baseFee > ceiling) {
    throw new Obstacle(
      'Fees are above the ceiling set for the token. The root waits for them to fall.',
    );
  }
  if (!stuck) return openingFees(market);
  const { maxFeePerGas, maxPriorityFeePerGas } = stuck;
  return replacementFees(
    { maxFeePerGas: BigInt(maxFeePerGas), maxPriorityFeePerGas: BigInt(maxPriorityFeePerGas) },
    market,
  );
}

async function sign(
  chain: ChainView,
  work: Work<RootedEpoch>,
  publisher: SigningAccount,
  fees: Fees,
): Promise<Attempt> {
  const { chainId, address: to } = work.distributor;
  const { number, root, total } = work.epoch;
  const sender = publisher.address;
  const args = [BigInt(number), root, BigInt(total)] as const;
  const data = encodeFunctionData({ abi: DISTRIBUTOR_ABI, functionName: 'publish', args });
  const estimate = await orObstacle(
    chain.node.request({ method: 'eth_estimateGas', params: [{ from: sender, to, data }] }),
    `${sender} may not publish roots. The distributor’s admin must give it PUBLISHER_ROLE.`,
  );
  const gas = (BigInt(estimate) * 5n) / 4n;
  if ((await chain.gasBalance(sender)) < gas * fees.maxFeePerGas) {
    throw new Obstacle(`The publisher cannot pay for gas. Send some to ${sender}.`);
  }

  const nonce = await chain.nextNonce(sender);
  const signedBytes: Hex = await publisher.signTransaction({
    chainId,
    to,
    data,
    nonce,
    gas,
    ...fees,
  });
  return {
    sender,
    nonce,
    hash: keccak256(signedBytes),
    signedBytes,
    maxFeePerGas: String(fees.maxFeePerGas),
    maxPriorityFeePerGas: String(fees.maxPriorityFeePerGas),
  };
}

/** Sends a root that the chain does not have. Any number of times is harmless. */
export async function sendRoot(
  database: Database,
  env: Environment,
  chain: ChainView,
  work: Work<RootedEpoch>,
): Promise<void> {
  const publisher = publisherOf(env);
  const { number, attempt: last, attemptedSecondsAgo } = work.epoch;
  const nonce = await chain.nextNonce(publisher.address);
  let attempt = last?.sender === publisher.address && last.nonce === nonce ? last : undefined;

  if (!attempt || (attemptedSecondsAgo ?? 0) >= OUTBID_AFTER_SECONDS) {
    await requireMintable(chain, work);
    const fees = await feesAfter(chain, BigInt(work.maxFeePerGas), attempt);
    if (fees) {
      attempt = await sign(chain, work, publisher, fees);
      await database.call('record_root_attempt', number, attempt);
    }
  }
  if (attempt) await sendSigned(chain.node, attempt.signedBytes);
}
