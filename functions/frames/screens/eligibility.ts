import { type Standing, standingOf } from '#platforms/farcaster/accounts/standing.ts';
import type { Settings } from '#shared/settings.ts';
import { points, voiceOf } from '#shared/wording/voice.ts';
import type { Button, Screen } from '../screen.ts';
import { HOME, invitation, notice, whyNot } from '../views.ts';

const AGAIN: Button = { kind: 'post', label: 'Check again', to: 'eligibility' };

function obstacles(standing: Standing, settings: Settings): string[] {
  const reason = (code: 'sender_blocked' | 'no_verified_address'): string =>
    whyNot({ kind: 'refused', code, allowance: null }, settings);
  if (standing.isBlocked) return [reason('sender_blocked')];
  const follow = standing.channelId ? `follow /${standing.channelId} or ` : '';
  return [
    ...(standing.hasAddress ? [] : [reason('no_verified_address')]),
    ...(standing.allowance.total > 0
      ? []
      : [`For an allowance, ${follow}ask a member to invite you.`]),
  ];
}

export default {
  async show({ actor, database, env, settings }) {
    if (!actor) {
      return invitation(
        'eligibility',
        'Can you tip?',
        'Anyone can receive. To give, you need an allowance and a verified Ethereum address.',
        'Check me',
      );
    }
    // Somebody who asks may have just followed the channel or verified an address.
    const standing = await standingOf(database, env, actor.fid, '1 minute');
    const { allowance, tier, channelId, isChecked } = standing;
    const missing = obstacles(standing, settings);
    if (missing.length === 0) {
      const source = tier ? ` Your tier is ${tier.toLowerCase().replaceAll('_', ' ')}.` : '';
      const text = `Your allowance is ${points(allowance.total, voiceOf(settings))} a ${settings.tippingPeriod}.${source}`;
      return notice('success', 'You can tip', text, [
        { kind: 'post', label: 'Tip someone', to: 'tip' },
        { kind: 'post', label: 'Tip from any cast', to: 'install' },
        HOME,
      ]);
    }
    if (!isChecked)
      return notice(
        'error',
        'We could not check yet',
        'Farcaster or a chain did not answer in time.',
        [AGAIN, HOME],
      );

    const follow: Button[] =
      channelId && allowance.total === 0
        ? [
            {
              kind: 'link',
              label: `Open /${channelId}`,
              url: `https://farcaster.xyz/~/channel/${channelId}`,
            },
          ]
        : [];
    return notice('error', 'You cannot tip yet', missing.join(' '), [AGAIN, ...follow, HOME]);
  },
} satisfies Screen;
