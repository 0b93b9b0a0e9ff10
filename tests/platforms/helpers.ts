// One signed tip of 50 for each platform, as that platform's service would post it.
import { signWebhook } from '#platforms/farcaster/local/stand-in/people.ts';
import { event, newAddress, newFid } from '../farcaster/helpers.ts';
import * as slack from '../slack/helpers.ts';
import type { Bren } from '../support/index.ts';
import * as telegram from '../telegram/helpers.ts';

export const PLATFORMS = ['telegram', 'slack', 'farcaster'] as const;
export type Platform = (typeof PLATFORMS)[number];

export function newPerson() {
  const fid = newFid();
  return {
    telegram: telegram.newUser(),
    slack: { id: `U${fid}`, name: `user${fid}` },
    farcaster: { fid, username: `user${fid}`, addresses: [newAddress()] },
  };
}

export function tipFrom(sender: ReturnType<typeof newPerson>, platform: Platform): object {
  const to = newPerson();
  switch (platform) {
    case 'telegram': {
      const chat = telegram.newGroup();
      const reply = { reply_to_message: telegram.message(chat, to.telegram, 'Done') };
      return telegram.update({
        message: telegram.message(chat, sender.telegram, '@brenisbot 50 $bren, merci à toi', reply),
      });
    }
    case 'slack':
      return slack.envelope(
        slack.message(
          slack.newChannel(),
          sender.slack,
          `<@UBRENBOT> 50 $bren <@${to.slack.id}> merci à toi`,
        ),
      );
    case 'farcaster':
      return event(sender.farcaster, '50 $bren, merci à toi', {
        parent_author: { fid: to.farcaster.fid },
      });
  }
}

export function proofOf(bren: Bren, platform: Platform, body: string): Record<string, string> {
  return {
    telegram: { 'x-telegram-bot-api-secret-token': bren.webhookSecret },
    slack: slack.signed(bren.slackSigningSecret, body),
    farcaster: { 'x-neynar-signature': signWebhook(body, bren.farcaster.webhook.secret) },
  }[platform];
}

export async function post(url: string, body: string, headers: Record<string, string>) {
  const response = await fetch(url, {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...headers },
    body,
  });
  return { status: response.status, body: await response.json() };
}
