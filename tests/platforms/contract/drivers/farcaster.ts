import { linkCast } from '#platforms/farcaster/accounts/link-phrase.ts';
import { signWebhook } from '#platforms/farcaster/local/stand-in/people.ts';
import { BOT, type Caster, Community, event, newFid } from '../../../farcaster/helpers.ts';
import { screensOf } from '../../../frames/helpers.ts';
import type { CreateDriver } from '../driver.ts';

const accountOf = ({ fid, username }: Caster) => ({ id: String(fid), mention: `@${username}` });

export const createDriver: CreateDriver = (bren) => {
  const community = Object.assign(new Community(), { bren });
  const { network } = community;
  const screens = screensOf(bren);
  return {
    botMention: '@brenisbot',
    secret: {
      variable: 'NEYNAR_WEBHOOK_SECRET',
      value: network.webhook.secret,
      refusal: 'bad_signature',
    },
    sign: (body, secret) => ({ 'x-neynar-signature': signWebhook(body, secret) }),
    unknownEvent: '{"type":"follow.created"}',

    async newScene() {
      const [sender, ana, mei] = [
        await community.listed(),
        await community.listed(),
        await community.listed(),
      ];
      const hashes: string[] = [];
      function payload(text: string, extra?: object, alsoShown: object[] = []) {
        const mentioned = [BOT, sender, ana, mei]
          .filter(({ username }) => text.includes(`@${username}`))
          .map(({ fid, username }) => ({ fid, username }));
        const cast = event(sender, text, {
          mentioned_profiles: [...mentioned, ...alsoShown],
          ...extra,
        });
        hashes.push(cast.data.hash);
        return JSON.stringify(cast);
      }
      return {
        sender: accountOf(sender),
        ana: accountOf(ana),
        mei: accountOf(mei),
        lane: String(sender.fid),
        payload,
        async payloadInReplyTo(name, text) {
          const author = { fid: newFid(), username: null, display_name: name };
          return payload(text, { parent_author: { fid: author.fid } }, [author]);
        },
        replies: () =>
          hashes
            .flatMap((hash) => community.repliesTo({ hash }))
            .map(({ text }) => ({ text, isPublic: true })),
        async lastQuestion() {
          const { hash, embedUrls } = await community.reply({ hash: hashes.at(-1)! });
          const open = () => screens.open('snap', embedUrls[0]!.replace(screens.url(''), ''));
          const first = await open();
          const labels = first.input!.options!;
          const cast = { hash, fid: BOT.fid };
          return {
            labels,
            press: async ({ id }, place) =>
              (await screens.press(first, labels[place]!, { fid: Number(id), cast })).screen!.text,
            async now() {
              const { text, input } = await open();
              return { text, buttons: input?.options?.length ?? 0 };
            },
          };
        },
        async startLink(member) {
          await member.call('start_farcaster_link');
          const { code } = (await member.call('my_farcaster_link')) as { code: string };
          await community.reply(await community.cast(sender, linkCast('brenisbot', code)));
          return (who) => who.call('confirm_farcaster_link', { fid: String(sender.fid) });
        },
      };
    },

    failNextReply: (status) => network.fail('/v2/farcaster/cast', { status }),
    // Neynar makes mentions, and clients make links of channels and of domains.
    draw: (text) => ({ text, markup: text.match(/[@/]\w|\w\.[a-z]/g) ?? [] }),
  };
};
