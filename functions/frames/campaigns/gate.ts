import { clientUrl } from '#platforms/farcaster/api/client-url.ts';
import { awaitsCast, type Gate } from '#shared/campaigns/campaign.ts';
import type { Environment } from '#shared/lib/environment.ts';
import { askHub, isMissingFromHub } from '#platforms/farcaster/api/hub-client.ts';
import { inTimeForPress, pressDeadline } from '#platforms/farcaster/api/press-deadline.ts';
import { RefusedCall } from '#shared/lib/call-service.ts';
import { formatList } from '#shared/i18n/lists.ts';
import * as m from '#shared/i18n/messages.ts';
import type { Button, View } from '../screen.ts';
import type { CampaignVisit } from './context.ts';

interface Condition {
  task: string;
  route: 'reactionById' | 'linkById';
  query: Record<string, string>;
  link: Button;
}

/** Always of the cast that the admin named. The one in a press is whichever its signer likes. */
function conditionsOf(
  env: Environment,
  { like, recast, cast_fid, cast_hash, follow_fid }: Gate,
): Condition[] {
  const reaction = (type: string, task: string): Condition => ({
    task,
    route: 'reactionById',
    query: { target_fid: String(cast_fid), target_hash: String(cast_hash), reaction_type: type },
    link: {
      kind: 'link',
      label: m.gate_open_cast(),
      url: clientUrl(env, `conversations/${cast_hash}`),
    },
  });
  const follow: Condition = {
    task: follow_fid === cast_fid ? m.gate_follow_author() : m.gate_follow_account(),
    route: 'linkById',
    query: { target_fid: String(follow_fid), link_type: 'follow' },
    link: {
      kind: 'link',
      label: m.gate_open_account(),
      url: clientUrl(env, `profiles/${follow_fid}`),
    },
  };
  return [
    like && reaction('Like', m.gate_like()),
    recast && reaction('Recast', m.gate_recast()),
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
  const conditions = conditionsOf(env, campaign.gate);
  if (conditions.length === 0) return undefined;
  const again = { ...retry, label: m.screen_check_again() };
  if (awaitsCast(campaign.gate)) {
    return {
      title: m.gate_not_open(),
      text: m.gate_not_open_text({ campaign: campaign.title }),
      buttons: [again],
    };
  }
  if (!actor) {
    const tasks = formatList(conditions.map(({ task }) => task));
    return {
      title: campaign.title,
      text: m.gate_open_in_farcaster({ tasks }),
      buttons: [again],
    };
  }

  const deadline = pressDeadline();
  const answers = await Promise.all(
    conditions.map((one) =>
      inTimeForPress('gate_unavailable', isMet(env, actor.fid, one), deadline),
    ),
  );
  const unmet = conditions.filter((_, place) => answers[place] === false);
  if (unmet.length > 0) {
    return {
      title: m.screen_nearly_there(),
      text: m.gate_unmet({ tasks: formatList(unmet.map(({ task }) => task)) }),
      buttons: [again, ...new Map(unmet.map(({ link }) => [link.label, link])).values()],
    };
  }
  if (answers.every(Boolean)) return undefined;
  return {
    title: m.screen_not_checked(),
    text: m.gate_no_answer(),
    buttons: [again],
  };
}
