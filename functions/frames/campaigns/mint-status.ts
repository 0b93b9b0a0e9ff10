// What became of a transaction. A client can report any hash, so only the chain is believed.
import type { Address, Hash } from 'viem';
import { chainOf } from '#shared/campaigns/chains.ts';
import { shortHex } from '#shared/chain/short-hex.ts';
import { inTimeForPress } from '#platforms/farcaster/api/press-deadline.ts';
import * as m from '#shared/i18n/messages.ts';
import type { Button, View } from '../screen.ts';
import { HOME, notice } from '../views.ts';
import { openChain } from './chain.ts';
import { type CampaignVisit, go } from './context.ts';
import { arrivalOf } from './decent.ts';
import { mintButton, sourceChains } from './mint.ts';
import { isApproved, openSale, verdictOn } from './sale.ts';

type MintVisit = CampaignVisit<'mint'>;

interface Report {
  /** "approval", the chain that was paid on, or nothing for a plain mint. */
  what: string | undefined;
  hash: Hash;
  buyer: Address;
  again: Button;
}

/** After the first look, the hash and the wallet travel in the address, which outlasts any state. */
function readReport(visit: MintVisit): Report | undefined {
  const steps = visit.step.slice(1);
  const what = steps.find((step) => /^(approval|\d+)$/.test(step));
  const given = [visit.transactionId, visit.address, ...steps].map(
    (text) => text?.toLowerCase() ?? '',
  );
  const hash = given.find((text): text is Hash => /^0x[0-9a-f]{64}$/.test(text));
  const buyer = given.find((text): text is Address => /^0x[0-9a-f]{40}$/.test(text));
  if (!hash || !buyer) return undefined;
  return {
    what,
    hash,
    buyer,
    again: go(visit, m.screen_check_again(), 'status', ...(what ? [what] : []), hash, buyer),
  };
}

function waiting(text: string, { again }: Report): View {
  return { title: m.mint_pending(), text, buttons: [again] };
}

async function checkApproval(visit: MintVisit, report: Report): Promise<View> {
  const sale = await openSale(visit.env, visit.campaign.details);
  // The receipt first: an approval that is mined between the two questions must not look failed.
  const receipt = await sale.view.receipt(report.hash);
  if (await isApproved(sale, report.buyer)) {
    const text = m.mint_approved_text({ price: sale.priceText });
    return { title: m.mint_approved(), text, buttons: [mintButton(visit, sale)] };
  }
  if (!receipt) return waiting(m.mint_approval_pending(), report);
  const text = m.mint_not_approved_text({ price: sale.priceText });
  return notice('error', m.mint_not_approved(), text, [
    go(visit, m.screen_start_again(), 'buy'),
    report.again,
  ]);
}

async function checkMint(visit: MintVisit, report: Report): Promise<View> {
  const { env, campaign } = visit;
  const { details } = campaign;
  const { name } = chainOf(details.chain_id);
  const failed = (text: string): View =>
    notice('error', m.mint_failed(), text, [go(visit, m.screen_start_again(), 'buy')]);
  const source = sourceChains(visit).find((id) => String(id) === report.what);
  const hash = source ? await arrivalOf(env, source, report.hash) : report.hash;
  if (hash === 'pending') return waiting(m.mint_bridge_pending({ chain: name }), report);
  if (hash === 'failed') return failed(m.mint_bridge_failed());

  const wallet = shortHex(report.buyer);
  switch (await verdictOn(await openChain(env, details.chain_id), details, hash, report.buyer)) {
    case 'minted':
      return notice(
        'success',
        m.mint_done(),
        m.mint_done_text({ campaign: campaign.title, wallet, chain: name }),
        [HOME],
      );
    case 'pending':
      return waiting(m.mint_not_mined({ chain: name }), report);
    case 'reverted':
      return failed(m.mint_reverted());
    case 'no_mint':
      return failed(m.mint_not_to_wallet({ wallet }));
  }
}

export async function showMintStatus(visit: MintVisit): Promise<View> {
  const report = readReport(visit);
  if (!report) {
    return {
      title: m.mint_no_report(),
      text: m.mint_no_report_text(),
      buttons: [go(visit, m.common_back(), 'buy')],
    };
  }
  const check = report.what === 'approval' ? checkApproval : checkMint;
  return (
    (await inTimeForPress('mint_status_unavailable', check(visit, report))) ?? {
      title: m.screen_not_checked(),
      text: m.mint_do_not_pay_again(),
      buttons: [report.again],
    }
  );
}
