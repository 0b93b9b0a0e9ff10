import { clientUrl } from '#platforms/farcaster/api/client-url.ts';
import { type Viewer, checkedViewer } from '#platforms/farcaster/accounts/viewer.ts';
import type { Settings } from '#shared/settings.ts';
import * as m from '#shared/i18n/messages.ts';
import { points, voiceOf } from '#shared/wording/voice.ts';
import type { Button, Screen } from '../screen.ts';
import { buttonTo, HOME, invitation, notice, whyNot } from '../views.ts';

const AGAIN = buttonTo('eligibility', m.screen_check_again);

function obstacles(standing: Viewer, settings: Settings): string[] {
  const reason = (code: 'sender_blocked' | 'no_verified_address'): string =>
    whyNot({ kind: 'refused', code, allowance: null }, settings);
  if (standing.isBlocked) return [reason('sender_blocked')];
  const { channelId: channel } = standing;
  const advice = channel ? m.eligibility_follow_or_invite({ channel }) : m.eligibility_invite();
  return [
    ...(standing.hasAddress ? [] : [reason('no_verified_address')]),
    ...(standing.allowance.total > 0 ? [] : [advice]),
  ];
}

export default {
  async show({ actor, database, env, settings }) {
    if (!actor) {
      return invitation(
        'eligibility',
        m.eligibility_title(),
        m.eligibility_text(),
        m.eligibility_check(),
      );
    }
    // Somebody who asks may have just followed the channel or verified an address.
    const standing = await checkedViewer(database, env, actor.fid, '1 minute');
    const { allowance, tier, channelId, isChecked } = standing;
    const missing = obstacles(standing, settings);
    if (missing.length === 0) {
      const amount = m.eligibility_allowance({
        period: settings.tippingPeriod,
        points: points(allowance.total, voiceOf(settings)),
      });
      const text = tier
        ? `${amount} ${m.eligibility_tier({ tier: tier.toLowerCase().replaceAll('_', ' ') })}`
        : amount;
      return notice('success', m.eligibility_yes(), text, [
        { kind: 'post', label: m.common_tip_someone(), to: 'tip' },
        { kind: 'post', label: m.screen_install(), to: 'install' },
        HOME,
      ]);
    }
    if (!isChecked)
      return notice('error', m.eligibility_unchecked(), m.eligibility_unchecked_text(), [
        AGAIN,
        HOME,
      ]);

    const follow: Button[] =
      channelId && allowance.total === 0
        ? [
            {
              kind: 'link',
              label: m.eligibility_open_channel({ channel: channelId }),
              url: clientUrl(env, `channel/${channelId}`),
            },
          ]
        : [];
    return notice('error', m.eligibility_no(), missing.join(' '), [AGAIN, ...follow, HOME]);
  },
} satisfies Screen;
