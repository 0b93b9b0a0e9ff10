import { awaitsCast, type Gate } from '#shared/campaigns/campaign.ts';
import type { Environment } from '#shared/lib/environment.ts';
import { askHub, isMissingFromHub } from '#platforms/farcaster/api/hub-client.ts';
import { startPatience } from '#platforms/farcaster/api/patience.ts';
import { RefusedCall } from '#shared/lib/call-service.ts';
import type { Button, View } from '../screen.ts';
import type { CampaignVisit } from './context.ts';

interface Condition {
  task: string;
  route: 'reactionById' | 'linkById';
  query: Record<string, string>;
  link: Button;
}

const LIST = new Intl.ListFormat('en-GB');

/** Always of the cast that the admin named. The one in a press is whichever its signer likes. */
function conditionsOf({ like, recast, cast_fid, cast_hash, follow_fid }: Gate): Condition[] {
  const reaction = (type: string): Condition => ({
    task: `${type.toLowerCase()} the cast`,
    route: 'reactionById',
    query: { target_fid: String(cast_fid), target_hash: String(cast_hash), reaction_type: type },
    link: {
      kind: 'link',
      label: 'Open the cast',
      url: `https://farcaster.xyz/~/conversations/${cast_hash}`,
    },
  });
  const follow: Condition = {
    task: follow_fid === cast_fid ? 'follow its author' : 'follow the account',
    route: 'linkById',
    query: { target_fid: String(follow_fid), link_type: 'follow' },
    link: {
      kind: 'link',
      label: 'Open the account',
      url: `https://farcaster.xyz/~/profiles/${follow_fid}`,
    },
  };
  return [
    like && reaction('Like'),
    recast && reaction('Recast'),
    follow_fid !== null && follow,
  ].filter((condition) => condition !== false);
}

async function isMet(env: Environment, fid: number, { route, query }: Condition): Promise<boolean> {
  try {
    const { data } = (await askHub(env, route, { fid: String(fid), ...query })) as {
      data?: { fid?: unknown; type?: unknown };
    };
    if (data?.fid !== fid) throw new Error(`The hub's answer to ${route} has an unexpected shape.`);
    return (
      data.type === (route === 'linkById' ? 'MESSAGE_TYPE_LINK_ADD' : 'MESSAGE_TYPE_REACTION_ADD')
    );
  } catch (error) {
    // A 404 is a wrong address for the hub, and says nothing of this account.
    if (error instanceof RefusedCall && error.status === 400 && isMissingFromHub(error))
      return false;
    throw error;
  }
}

/** What keeps this visitor out, if anything does. No answer is stored, so none is final. */
export async function obstacleTo(visit: CampaignVisit, retry: Button): Promise<View | undefined> {
  const { campaign, actor, env } = visit;
  const conditions = conditionsOf(campaign.gate);
  if (conditions.length === 0) return undefined;
  const again = { ...retry, label: 'Check again' };
  if (awaitsCast(campaign.gate)) {
    return { title: 'Not open yet', text: `${campaign.title} opens soon.`, buttons: [again] };
  }
  if (!actor) {
    const tasks = LIST.format(conditions.map(({ task }) => task));
    return {
      title: campaign.title,
      text: `Open this in Farcaster, and ${tasks}.`,
      buttons: [again],
    };
  }

  const patiently = startPatience();
  const answers = await Promise.all(
    conditions.map((one) => patiently('gate_unavailable', isMet(env, actor.fid, one))),
  );
  const unmet = conditions.filter((_, place) => answers[place] === false);
  if (unmet.length > 0) {
    return {
      title: 'Nearly there',
      text: `First ${LIST.format(unmet.map(({ task }) => task))}. It can take a moment to show.`,
      buttons: [again, ...new Map(unmet.map(({ link }) => [link.label, link])).values()],
    };
  }
  if (answers.every(Boolean)) return undefined;
  return {
    title: 'That could not be checked',
    text: 'Farcaster did not answer. Try again in a moment.',
    buttons: [again],
  };
}
