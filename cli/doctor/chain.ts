import { createPublicClient, erc20Abi, formatEther, formatUnits, http } from 'viem';
import { signingAccount } from '#shared/chain/signing-account.ts';
import { PROBLEMS, type ProblemCode } from '#shared/payouts/problems.ts';
import { countOf } from '#shared/i18n/numbers.ts';
import type { Installation } from '../operator/installation.ts';
import { storedToken, type Token } from '../setup/token.ts';
import { type Check, type Finding, found } from '../operator/check.ts';

/** A wallet is low once it could not pay for this many more transactions. */
const SPARE_TRANSACTIONS = 20;
const GAS_PER_TRANSACTION = 100_000n;

interface Queue {
  waiting: number;
  failed: number;
  owed: string;
  problem: ProblemCode | null;
}

async function funds({ env }: Installation, token: Token, queue: Queue): Promise<Finding[]> {
  const client = createPublicClient({ transport: http(env.BREN_RPC_URL, { retryCount: 1 }) });
  const chainId = await client.getChainId();
  if (chainId !== token.chainId || !(await client.getCode(token))) {
    const problem = `The node, on chain ${chainId}, has no token at ${token.address}.`;
    return [{ problem, remedy: `Set BREN_RPC_URL to a node of chain ${token.chainId}.` }];
  }

  const findings: Finding[] = [];
  const price = await client.getGasPrice();
  const faucet = signingAccount(env.BREN_FAUCET_PRIVATE_KEY)?.address;
  const publisher = signingAccount(env.BREN_PUBLISHER_PRIVATE_KEY)?.address;
  const wallets = [
    { name: 'faucet', address: faucet, transactions: queue.waiting + SPARE_TRANSACTIONS },
    { name: 'publisher', address: publisher, transactions: SPARE_TRANSACTIONS },
  ];
  for (const { name, address, transactions } of wallets) {
    if (!address) continue;
    const lacking =
      price * GAS_PER_TRANSACTION * BigInt(transactions) - (await client.getBalance({ address }));
    if (lacking <= 0n) continue;
    findings.push({
      problem: `The ${name} has gas for fewer than ${transactions} transactions.`,
      remedy: `Send at least ${formatEther(lacking)} of the chain’s own coin to ${address}.`,
    });
  }
  if (!faucet) return findings;

  const call = { address: token.address, abi: erc20Abi, functionName: 'balanceOf' } as const;
  const held = await client.readContract({ ...call, args: [faucet] });
  const tokens = (amount: bigint): string =>
    `${formatUnits(amount, token.decimals)} ${token.symbol}`;
  return findings.concat(
    found([
      held === 0n || held < BigInt(queue.owed),
      `The faucet holds ${tokens(held)}, and owes ${tokens(BigInt(queue.owed))}.`,
      `Send ${token.symbol} to ${faucet}, or mint with \`npx bren setup contracts --faucet-tokens <n>\`.`,
    ]),
  );
}

export const chain: Check = async (installation) => {
  const { sql, env } = installation;
  const token = await storedToken(installation);
  if (!token) return 'there is no token';
  const [queue] = await sql<[Queue]>`
    select waiting::int, failed::int, owed, problem from public.admin_faucet`;
  const { waiting, failed, problem } = queue;
  const page = 'The dashboard’s Payouts page';
  return [
    ...found(
      [!env.BREN_RPC_URL, 'There is a token, but no node.', 'Set BREN_RPC_URL and BREN_CHAIN_ID.'],
      [
        waiting > 0 && problem,
        `${countOf(waiting, 'payout')} cannot go out. ${problem && PROBLEMS[problem]}`,
        `${page} says more. None is lost.`,
      ],
      [failed, `${countOf(failed, 'payout')} failed.`, `${page} gives each cause, and can retry.`],
    ),
    ...(env.BREN_RPC_URL ? await funds(installation, token, queue) : []),
  ];
};
