import { createRoute, type OpenAPIHono, z } from '@hono/zod-openapi';
import { HttpError } from '#shared/http/errors.ts';
import { safeName } from '#shared/wording/names.ts';
import { address, countingNumber, pageSize, withDefault } from '../parameters.ts';
import { json, type Services } from '../routing.ts';
import {
  accountIds,
  accountIdsOf,
  type Accounts,
  farcasterDetails,
  farcasterDetailsOf,
  label,
} from './accounts.ts';
import { failures, LEGACY_TAGS, plainError, routeGroup } from './route-group.ts';

const MAX_PAGE = 1_000_000;

const counters = z.object({
  tipsReceived: z.int(),
  tipsSent: z.int(),
  tipsReceivedCount: z.int(),
  tipsSentCount: z.int(),
});
const sort = counters.keyof();
const page = countingNumber.refine((number) => number <= MAX_PAGE, `must be at most ${MAX_PAGE}`);
const pageQuery = z.object({ sort, page, limit: pageSize });

const row = z.object({ id: z.uuid(), userId: z.uuid(), ...counters.shape });
const flatRow = row.extend({ ...accountIds.shape, rank: z.int() });
const nestedRow = row.extend({
  user: accountIds.extend({
    farcasterDetails: farcasterDetails.nullable(),
    telegramDetails: z.object({ display_name: label, pfp: z.null() }).nullable(),
  }),
});
const pagination = z.object({
  currentPage: z.int(),
  totalPages: z.int(),
  totalItems: z.int(),
  itemsPerPage: z.int(),
});

type RankedMember = Accounts & z.infer<typeof counters> & { rank: number };

const rankingsRoute = createRoute({
  method: 'get',
  path: '/api/rankings',
  operationId: 'getRankings',
  tags: LEGACY_TAGS,
  summary: 'All-time rankings, with profiles',
  request: {
    query: z.object({
      sort: sort.default('tipsReceived'),
      page: withDefault(page, 1),
      limit: withDefault(pageSize, 20),
    }),
  },
  responses: {
    200: json('One page, highest first', z.object({ data: z.array(nestedRow), pagination })),
    ...failures,
  },
});

const dbRankingsRoute = createRoute({
  method: 'get',
  path: '/api/db-rankings',
  operationId: 'getDbRankings',
  tags: LEGACY_TAGS,
  summary: 'All-time rankings, with ranks',
  request: { query: pageQuery },
  responses: {
    200: json(
      'One page, highest first. Equal counts share a rank.',
      z.object({ data: z.array(flatRow), pagination }),
    ),
    ...failures,
  },
});

const userRankingRoute = createRoute({
  method: 'get',
  path: '/api/user-ranking',
  operationId: 'getUserRanking',
  tags: LEGACY_TAGS,
  summary: "One member's row of the rankings",
  request: { query: z.object({ address, sort }) },
  responses: {
    200: json(
      'The row',
      flatRow.extend({
        userDetails: z.object({
          fid: z.int().optional(),
          username: label,
          display_name: label,
          pfp_url: label,
        }),
      }),
    ),
    404: json('The address is unknown, or its member is hidden or blocked', plainError),
    ...failures,
  },
});

declare global {
  interface CallShapes {
    rankings: { result: { rows: RankedMember[]; total: number } };
    address_ranking_row: { result: RankedMember | null };
  }
}

function rowOf(member: RankedMember): z.infer<typeof row> {
  const { userId, tipsReceived, tipsSent, tipsReceivedCount, tipsSentCount } = member;
  return { id: userId, userId, tipsReceived, tipsSent, tipsReceivedCount, tipsSentCount };
}

function flatRowOf(member: RankedMember): z.infer<typeof flatRow> {
  return { ...rowOf(member), ...accountIdsOf(member), rank: member.rank };
}

function nestedRowOf(member: RankedMember): z.infer<typeof nestedRow> {
  const { farcaster, telegram } = member;
  return {
    ...rowOf(member),
    user: {
      ...accountIdsOf(member),
      farcasterDetails: farcaster && farcasterDetailsOf(member),
      // The address of a Telegram picture holds the bot's token.
      telegramDetails: telegram && {
        display_name: safeName(telegram.displayName, '') || null,
        pfp: null,
      },
    },
  };
}

export function rankingRoutes({ database }: Services): OpenAPIHono[] {
  async function pageOf<Row>(
    { sort, page, limit }: z.infer<typeof pageQuery>,
    toRow: (member: RankedMember) => Row,
  ): Promise<{ data: Row[]; pagination: z.infer<typeof pagination> }> {
    const { rows, total } = await database.call('rankings', sort, page, limit);
    return {
      data: rows.map(toRow),
      pagination: {
        currentPage: page,
        totalPages: Math.ceil(total / limit),
        totalItems: total,
        itemsPerPage: limit,
      },
    };
  }

  return [
    routeGroup({ serverFault: 'Failed to fetch rankings' }, (app) => {
      app.openapi(rankingsRoute, async (c) =>
        c.json(await pageOf(c.req.valid('query'), nestedRowOf), 200),
      );
    }),
    routeGroup({}, (app) => {
      app.openapi(dbRankingsRoute, async (c) =>
        c.json(await pageOf(c.req.valid('query'), flatRowOf), 200),
      );

      app.openapi(userRankingRoute, async (c) => {
        const { address, sort } = c.req.valid('query');
        const member = await database.call('address_ranking_row', address.toLowerCase(), sort);
        if (!member)
          throw new HttpError(404, 'not_ranked', 'Nobody on the rankings has that address');

        const { farcaster, name } = member;
        const userDetails = {
          fid: farcaster ? Number(farcaster.fid) : undefined,
          username: safeName(farcaster?.username ?? name),
          display_name: safeName(farcaster?.displayName, safeName(name)),
          pfp_url: farcaster?.pictureUrl ?? null,
        };
        return c.json({ ...flatRowOf(member), userDetails }, 200);
      });
    }),
  ];
}
