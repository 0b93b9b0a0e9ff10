import { createRoute, type OpenAPIHono, z } from '@hono/zod-openapi';
import { readOffer } from '#shared/claims/offer.ts';
import { streamTreeFile } from '#shared/claims/tree-file.ts';
import type { PublishedEpochs } from '#shared/claims/types.ts';
import { HttpError } from '#shared/http/errors.ts';
import { address, countingNumber, pageSize, withDefault } from '../parameters.ts';
import { errorBody, json, serverFaults, type Services } from '../routing.ts';

const amount = z.string().describe("In the token's smallest unit");
const distributor = z.object({
  chainId: z.int(),
  address: z.string(),
  explorerUrl: z.string().nullable(),
  token: z.object({ address: z.string(), symbol: z.string(), decimals: z.int() }),
});
const faults = { 400: json('A parameter is not valid', errorBody), ...serverFaults };

const claimRoute = createRoute({
  method: 'get',
  path: '/api/v1/claims/{address}',
  operationId: 'getClaim',
  tags: ['Version 1'],
  summary: 'What a wallet can claim, with its proof and the transaction to send',
  request: { params: z.object({ address }) },
  responses: {
    200: json(
      'The leaf is null for a wallet in no epoch, and the transaction when nothing is claimable',
      z.object({
        wallet: z.string(),
        distributor,
        leaf: z
          .object({ epoch: z.int(), root: z.string(), total: amount, proof: z.array(z.string()) })
          .nullable(),
        claimed: amount,
        claimable: amount,
        transaction: z.object({ chainId: z.int(), to: z.string(), data: z.string() }).nullable(),
      }),
    ),
    404: json('The community has no distributor', errorBody),
    ...faults,
    503: json('The database or the chain is away, or claims are paused', errorBody),
  },
});

const epochsRoute = createRoute({
  method: 'get',
  path: '/api/v1/epochs',
  operationId: 'listEpochs',
  tags: ['Version 1'],
  summary: 'The published epochs, newest first',
  request: {
    query: z.object({ before: countingNumber.optional(), limit: withDefault(pageSize, 25) }),
  },
  responses: {
    200: json(
      'For the next page, pass the last number as `before`',
      z.object({
        distributor: distributor.nullable(),
        epochs: z.array(
          z.object({
            number: z.int(),
            root: z.string(),
            wallets: z.int(),
            total: amount,
            rate: amount,
            transactionHash: z.string().nullable(),
            publishedAt: z.iso.datetime(),
          }),
        ),
      }),
    ),
    ...faults,
  },
});

const treeRoute = createRoute({
  method: 'get',
  path: '/api/v1/epochs/{number}/tree',
  operationId: 'getEpochTree',
  tags: ['Version 1'],
  summary: "An epoch's whole tree, as OpenZeppelin's StandardMerkleTree.load takes it",
  request: { params: z.object({ number: countingNumber }) },
  responses: {
    200: json(
      'Streamed. It takes about 230 bytes for each wallet.',
      z.object({
        format: z.literal('standard-v1'),
        leafEncoding: z.array(z.string()),
        epoch: z.int(),
        chainId: z.int(),
        distributor: z.string(),
        total: amount,
        tree: z.array(z.string()),
        values: z.array(z.object({ value: z.array(z.string()), treeIndex: z.int() })),
      }),
    ),
    404: json('No such epoch has been published', errorBody),
    ...faults,
  },
});

export function addClaimRoutes(app: OpenAPIHono, { env, database }: Services): void {
  const published = (before: number | null, limit: number): Promise<PublishedEpochs> =>
    database.call('published_epochs', before, limit);

  app.openapi(claimRoute, async (c) => {
    c.header('cache-control', 'no-store');
    return c.json(await readOffer(database, env, c.req.valid('param').address), 200);
  });

  app.openapi(epochsRoute, async (c) => {
    const { before, limit } = c.req.valid('query');
    return c.json(await published(before ?? null, limit), 200);
  });

  app.openapi(treeRoute, async (c) => {
    const { number } = c.req.valid('param');
    const found = await published(number + 1, 1);
    const [epoch] = found.epochs;
    if (!found.distributor || epoch?.number !== number) {
      throw new HttpError(404, 'epoch_not_found', `Epoch ${number} has not been published.`);
    }
    const headers = { 'content-type': 'application/json', 'cache-control': 'public, max-age=3600' };
    // The route's type knows JSON only as a value, not as a stream.
    return c.body(streamTreeFile(database, found.distributor, epoch), 200, headers) as never;
  });
}
