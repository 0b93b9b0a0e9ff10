import { publicKeyOf, signatureHeaders } from '#platforms/discord/local/stand-in/signing.ts';
import type { User } from '#platforms/discord/local/stand-in/world.ts';
import { newScene, newUser, useBren } from '../../../discord/helpers.ts';
import { type CreateDriver, openingLinkIn } from '../driver.ts';

const accountOf = ({ id }: User) => ({ id, mention: `<@${id}>` });
const MARKUP = /(?<!\\)[*_~`|[<]|@(?:everyone|here)|:\/\/|^[#>-]/gm;

export const createDriver: CreateDriver = (bren) => {
  useBren(bren);
  const { discord } = bren;
  return {
    botMention: '/',
    secret: {
      variable: 'DISCORD_PUBLIC_KEY',
      value: publicKeyOf(discord.secret),
      refusal: 'bad_signature',
    },
    // Any other key stands for another signer.
    sign: (body, key) => signatureHeaders(key === discord.publicKey ? discord.secret : key, body),
    unknownEvent: '{"type":99}',
    takeAnswer(body, answer) {
      if ('type' in answer) discord.interactions.answer(JSON.parse(body).token, answer);
    },

    async newScene() {
      const { server, sender, ana, command } = newScene();
      const mei = newUser();
      const people = [sender, ana, mei].map(({ id, username }) => ({ id, name: username }));
      await bren.sql`select bren.observe_people('discord', ${bren.sql.json(people)}, '{}', now(), false)`;

      /** The command that somebody who meant these words would choose. The last name is the recipient. */
      function payload(text: string, to?: User) {
        const id = /.*<@(\d+)>/s.exec(text)?.[1];
        to ??= [sender, ana, mei].find((user) => user.id === id);
        const amount = Number(/^\/ (\d+)/.exec(text)?.[1] ?? 10);
        const act = to
          ? { name: 'tip', options: { to, amount, reason: text } }
          : { name: /balance|allowance|leaderboard|undo|link|help/.exec(text.toLowerCase())![0] };
        return JSON.stringify(discord.compose({ from: sender, server, ...act }).payload);
      }
      return {
        sender: accountOf(sender),
        ana: accountOf(ana),
        mei: accountOf(mei),
        lane: sender.id,
        payload,
        payloadInReplyTo: async (name, text) => payload(text, newUser({ global_name: name })),
        replies: () =>
          discord.world
            .transcript(server)
            // On a busy machine an answer is deferred, and then shown both in private and in public.
            .filter(
              ({ content, onlyFor }, at, all) =>
                !onlyFor || all[at + 1]?.onlyFor || all[at + 1]?.content !== content,
            )
            .map(({ content, onlyFor }) => ({ text: content, isPublic: !onlyFor })),
        startLink: async () => openingLinkIn((await command('link')).content),
      };
    },

    draw: (text) => ({
      text: text.replace(/\\([^\w\s]|_)/g, '$1'),
      markup: text.match(MARKUP) ?? [],
    }),
  };
};
