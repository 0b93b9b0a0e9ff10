import { Rejection, type Database } from '../database/client.ts';
import type { Environment } from '../lib/environment.ts';
import { logError } from '../lib/log.ts';
import { ChainView } from '../chain/chain-view.ts';
import { connectNode, isNodeUrl, NodeError } from '../chain/node.ts';
import { sleep } from '../lib/sleep.ts';
import { ROOT_STATE } from './contract.ts';
import { wasNeverSent } from './doubt.ts';
import { distributorAt, requireChain } from './read-contract.ts';
import { sendRoot } from './send-root.ts';
import { hashPage, type PageInput } from './tree.ts';
import { Obstacle, type RootedEpoch, type ClaimsState } from './state.ts';

const MEMBERS_PER_STEP = 1000;
/** A request may use 2 s of CPU. bench/claims.ts measures what this many pages take. */
const PAGES_PER_RUN = 12;
const LOOKS_PER_RUN = 20;
const FIRST_PAUSE_MS = 250;
const LONGEST_PAUSE_MS = 2000;

declare global {
  interface CallShapes {
    next_tree_page: { result: PageInput | null };
  }
}

/** Settles the epoch by what the contract says, or else sends its root. True once it is settled. */
async function followRoot(
  database: Database,
  env: Environment,
  state: ClaimsState<RootedEpoch>,
): Promise<boolean> {
  const url = env.BREN_RPC_URL?.trim();
  if (!isNodeUrl(url)) throw new Obstacle('BREN_RPC_URL must be set to an http or https URL.');
  const node = connectNode(url);
  const { distributor, epoch } = state;
  const [chain] = await Promise.all([ChainView.atHead(node), requireChain(node, distributor)]);
  const atHead = distributorAt(node, distributor, chain.head);
  const confirmedBlock = Math.max(chain.head - state.confirmations + 1, state.deployedBlock);
  const [rootState, confirmedState, totalClaimed, totalOwed, limit] = await Promise.all([
    atHead('stateOf', epoch.root),
    distributorAt(node, distributor, confirmedBlock)('stateOf', epoch.root),
    atHead('totalClaimed'),
    atHead('totalOwed'),
    atHead('limit'),
  ]);
  await database.call('report_mint_limit', String(limit));

  const isSettled = rootState !== ROOT_STATE.unknown && rootState === confirmedState;
  if (isSettled) {
    const receipt = epoch.attempt && (await chain.receipt(epoch.attempt.hash));
    const status = rootState === ROOT_STATE.live ? 'published' : 'revoked';
    await database.call('settle_epoch', epoch.number, status, receipt?.transactionHash ?? null);
  }
  // By this Postgres refuses to sign over an epoch that it does not know. A root of ours that awaits
  // its confirmations would look like one.
  if (isSettled || rootState === ROOT_STATE.unknown) {
    await database.call('report_total_owed', String(totalOwed));
  }
  if (rootState === ROOT_STATE.unknown) {
    try {
      await sendRoot(database, env, chain, state);
    } catch (error) {
      // Only a root that is held back can be abandoned, so only then does the doubt matter.
      if (epoch.doubt && (await wasNeverSent(chain, state, epoch.doubt))) {
        await database.call('clear_epoch_doubt', epoch.number);
      }
      throw error;
    }
  }
  await database.call('report_distributor', String(totalClaimed), null);
  return isSettled;
}

/** True also when it cannot go on, which is then told to the admins and left to cron. */
async function lookAtChain(
  database: Database,
  env: Environment,
  state: ClaimsState<RootedEpoch>,
): Promise<boolean> {
  try {
    return await followRoot(database, env, state);
  } catch (error) {
    // It was abandoned or held as its root was being signed, so the signature is dropped.
    if (error instanceof Rejection) return true;
    if (!(error instanceof Obstacle || error instanceof NodeError)) throw error;
    logError('root_not_sent', error, { epoch: state.epoch.number });
    await database.call('report_distributor', null, error.message);
    return true;
  }
}

/**
 * The claims worker. It assigns the newest epoch's points, hashes its tree, then sees its root onto
 * the chain. Each step is one transaction, so it may be killed at any point, or run twice at once.
 */
export async function advanceClaims(
  database: Database,
  env: Environment,
  budgetMs: number,
): Promise<void> {
  const lease = crypto.randomUUID();
  const deadline = Date.now() + budgetMs;
  let pages = 0;
  let looks = 0;
  do {
    const state = await database.call('take_claims_turn', lease);
    if (!state) return;
    const { epoch } = state;
    if (!epoch) break;
    if (epoch.status === 'assigning') {
      await database.call('assign_epoch', MEMBERS_PER_STEP);
    } else if (epoch.status === 'hashing') {
      const input = await database.call('next_tree_page');
      if (input) await database.call('save_tree_page', input.epoch, input.page, hashPage(input));
      pages++;
    } else {
      if (await lookAtChain(database, env, { ...state, epoch })) break;
      await sleep(Math.min(++looks * FIRST_PAUSE_MS, LONGEST_PAUSE_MS));
    }
  } while (pages < PAGES_PER_RUN && looks < LOOKS_PER_RUN && Date.now() < deadline);
  await database.call('end_claims_turn', lease, pages >= PAGES_PER_RUN);
}
