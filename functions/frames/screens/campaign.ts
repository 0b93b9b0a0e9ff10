// Serves every campaign, at /f/campaign/<its name>. Each kind is a file in ../campaigns.
import type { Campaign, Kind } from '#shared/campaigns/campaign.ts';
import { HttpError } from '#shared/http/errors.ts';
import * as m from '#shared/i18n/messages.ts';
import { claimBadge, claimButton, claimedView, showBadge } from '../campaigns/badge.ts';
import { type CampaignVisit, go } from '../campaigns/context.ts';
import { showGallery } from '../campaigns/gallery.ts';
import { obstacleTo } from '../campaigns/gate.ts';
import { showMintStatus } from '../campaigns/mint-status.ts';
import { type Payment, preparePayment, showMint } from '../campaigns/mint.ts';
import { findPicture } from '../campaigns/pictures.ts';
import { showPrice } from '../campaigns/price.ts';
import { showStory } from '../campaigns/story.ts';
import type { Button, Screen, View, Visit } from '../screen.ts';
import { HOME } from '../views.ts';

const SHOW: { [K in Kind]: (visit: CampaignVisit<K>) => Promise<View> } = {
  story: showStory,
  gallery: showGallery,
  price: showPrice,
  badge: showBadge,
  mint: showMint,
};

function showKind<K extends Kind>(visit: CampaignVisit<K>): Promise<View> {
  return SHOW[visit.campaign.kind](visit);
}

function isOf<K extends Kind>(visit: CampaignVisit, kind: K): visit is CampaignVisit<K> {
  return visit.campaign.kind === kind;
}

async function open(visit: Visit): Promise<CampaignVisit & { campaign: Campaign }> {
  const [slug, ...step] = visit.segments;
  const campaign = await visit.database.call('find_campaign', slug ?? '');
  if (!campaign) throw new HttpError(404, 'not_found', m.campaign_not_found());
  return { ...visit, campaign, step, isPreview: visit.query.preview === campaign.preview_key };
}

/** For an action, to which a preview's key means nothing. */
async function openAs<K extends Kind>(press: Visit, kind: K): Promise<CampaignVisit<K>> {
  const visit: CampaignVisit = { ...(await open(press)), isPreview: false };
  if (!isOf(visit, kind)) throw new HttpError(404, 'not_found', m.campaign_no_button());
  return visit;
}

function paused({ campaign }: CampaignVisit): View | undefined {
  if (!campaign.is_paused) return undefined;
  return {
    title: campaign.title,
    text: m.campaign_paused(),
    buttons: [HOME],
  };
}

async function keptOut(visit: CampaignVisit, retry: Button): Promise<View | undefined> {
  return paused(visit) ?? obstacleTo(visit, retry);
}

function pay(payment: Payment): NonNullable<Screen['actions']>[string] {
  return async (press) => {
    const visit = await openAs(press, 'mint');
    const obstacle = await keptOut(visit, go(visit, m.common_back(), 'buy'));
    // A wallet's button can be answered only with a transaction or an error.
    return obstacle ? { ...obstacle, problem: obstacle.text } : preparePayment(visit, payment);
  };
}

export default {
  async show(plain) {
    if (plain.segments.length === 0) return { location: '/f/home' };
    const visit = await open(plain);
    const [first, ...rest] = visit.step;
    if (first === 'picture') return findPicture(visit, rest.join('/'));
    // Whoever has claimed or paid can always learn what came of it.
    if (first === 'status' && isOf(visit, 'mint')) return showMintStatus(visit);
    if (visit.isPreview || (first === 'status' && isOf(visit, 'badge'))) return showKind(visit);
    const obstacle = first
      ? await keptOut(visit, go(visit, m.common_back(), ...visit.step))
      : paused(visit);
    return obstacle ?? showKind(visit);
  },
  actions: {
    async claim(press) {
      const visit = await openAs(press, 'badge');
      return (
        (await claimedView(visit)) ??
        (await keptOut(visit, claimButton(visit))) ??
        claimBadge(visit, press.actor.fid)
      );
    },
    approve: pay('approve'),
    mint: pay('mint'),
    bridge: pay('bridge'),
  },
} satisfies Screen;
