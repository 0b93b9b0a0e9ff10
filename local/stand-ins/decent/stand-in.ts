// Plays Decent's quotes and its status service. Whoever starts it plays the relayer.
import { Hono } from 'hono';
import {
  type AbiFunction,
  type Address,
  encodeFunctionData,
  type Hash,
  type Hex,
  keccak256,
  parseAbiItem,
  toHex,
  zeroAddress,
} from 'viem';
import * as z from 'zod';
import { serveOnLoopback } from '../../lib/serve.ts';
import { sampleAddress } from '../../chain/sample-address.ts';

const ROUTER = sampleAddress('decent router');
export const STAND_IN_FEE = 10n ** 14n;

const address = z.string().regex(/^0x[0-9a-f]{40}$/i);
const chainId = z.int().positive();
const requestSchema = z
  .strictObject({
    sender: address,
    srcChainId: chainId,
    srcToken: z.literal(zeroAddress),
    dstChainId: chainId,
    dstToken: address,
    slippage: z.number().positive(),
    actionType: z.literal('evm-function'),
    actionConfig: z.strictObject({
      chainId,
      contractAddress: address,
      signature: z.string(),
      args: z.array(z.union([z.string(), z.bigint(), z.boolean()])),
      cost: z.strictObject({ amount: z.bigint(), isNative: z.boolean(), tokenAddress: address }),
    }),
  })
  .refine(
    ({ dstChainId, dstToken, actionConfig: { chainId: id, cost } }) =>
      id === dstChainId &&
      cost.tokenAddress === dstToken &&
      cost.isNative === (dstToken === zeroAddress),
    'The action does not match the destination',
  );

export interface DecentStandIn {
  url: string;
  /** The call on the destination that a quote's data asks for. */
  callFor(data: string): { to: Address; data: Hex; value: bigint } | undefined;
  /** Says what became of a payment. Until then it is unknown. */
  report(chainId: number, hash: Hash, status: 'Pending' | 'Failed' | { executedIn: Hash }): void;
  stop(): Promise<void>;
}

function reviveBigints(_: string, value: unknown): unknown {
  return typeof value === 'string' && /^\d+n$/.test(value) ? BigInt(value.slice(0, -1)) : value;
}

export async function startDecentStandIn(apiKey: string): Promise<DecentStandIn> {
  const calls = new Map<string, ReturnType<DecentStandIn['callFor']>>();
  const statuses = new Map<string, object>();
  const app = new Hono()
    .onError((error, c) => c.json({ success: false, error: { message: error.message } }, 400))
    .use(async (c, next) =>
      c.req.header('x-api-key') === apiKey ? next() : c.json({ message: 'Forbidden' }, 403),
    )
    .get('/api/getBoxAction', (c) => {
      const given = c.req.query('arguments') ?? '';
      const { signature, args, cost, contractAddress } = requestSchema.parse(
        JSON.parse(given, reviveBigints),
      ).actionConfig;
      const call = encodeFunctionData({ abi: [parseAbiItem(signature) as AbiFunction], args });
      const data = keccak256(toHex(given));
      calls.set(data, {
        to: contractAddress as Address,
        data: call,
        value: cost.isNative ? cost.amount : 0n,
      });
      const value = `${cost.amount + STAND_IN_FEE}n`;
      return c.json({
        tx: { to: ROUTER, data, value },
        tokenPayment: { amount: value, tokenAddress: zeroAddress },
      });
    })
    .get('/getStatus', (c) => {
      const status = statuses.get(`${c.req.query('chainId')} ${c.req.query('txHash')}`);
      return status ? c.json(status) : c.json({ message: 'Transaction not found' }, 404);
    });

  return {
    ...(await serveOnLoopback(app, 0)),
    callFor: (data) => calls.get(data),
    report(id, hash, status) {
      statuses.set(
        `${id} ${hash}`,
        typeof status === 'string'
          ? { status }
          : {
              status: 'Executed',
              transaction: { dstTx: { fast: { transactionHash: status.executedIn } } },
            },
      );
    },
  };
}
