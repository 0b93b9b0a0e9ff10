import { expect } from 'vitest';
import { buttonsOf } from '#platforms/slack/local/stand-in/blocks.ts';
import { formattedSpans } from '#platforms/slack/local/stand-in/formatted-spans.ts';
import { STAND_IN_TEAM, type User } from '#platforms/slack/local/stand-in/workspace.ts';
import {
  Bot,
  commandForm,
  envelope,
  FORM,
  message,
  nextTs,
  signed,
} from '../../../slack/helpers.ts';
import { type CreateDriver, openingLinkIn } from '../driver.ts';

const accountOf = ({ id }: User) => ({ id: `${STAND_IN_TEAM}:${id}`, mention: `<@${id}>` });

export const createDriver: CreateDriver = (bren) => {
  const bot = Object.assign(new Bot(), { bren });
  return {
    keepsOutcomesPrivate: true,
    botMention: '<@UBRENBOT>',
    secret: {
      variable: 'SLACK_SIGNING_SECRET',
      value: bren.slackSigningSecret,
      refusal: 'bad_signature',
    },
    sign: (body, secret) => signed(secret, body),
    unknownEvent: '{"type":"something_new"}',

    async newScene() {
      const [{ channel, sender, recipient }, mei] = [await bot.scene(), await bot.newUser()];
      await bot.meet(mei);
      const payload = (text: string, extra?: object) =>
        JSON.stringify(envelope(message(channel, sender, text, extra)));
      return {
        sender: accountOf(sender),
        ana: accountOf(recipient),
        mei: accountOf(mei),
        lane: channel.id,
        payload,
        async payloadInReplyTo(name, text) {
          const author = await bot.newUser({ name });
          return payload(text, { thread_ts: nextTs(), parent_user_id: author.id });
        },
        replies: () =>
          bren.slack
            .transcript(channel.id)
            .filter(({ user }) => user === 'UBRENBOT')
            .map(({ text, onlyFor }) => ({ text, isPublic: !onlyFor })),
        async lastQuestion() {
          const shown = () => bren.slack.transcript(channel.id);
          const question = shown().findLast(({ blocks }) => blocks)!;
          const buttons = buttonsOf(question);
          const current = () => shown().find(({ ts }) => ts === question.ts)!;
          return {
            labels: buttons.map(({ text }) => text.text),
            async press(by, place) {
              const from = [sender, recipient, mei].find((user) => accountOf(user).id === by.id)!;
              const notes = () =>
                shown().filter(
                  ({ onlyFor, text }) => onlyFor === from.id && !text.includes('keep trying'),
                );
              const earlier = notes().length;
              const { action_id: actionId } = buttons[place]!;
              await bren.slack.press({
                channel,
                from,
                ts: question.ts,
                actionId,
                asShown: question,
              });
              // The reason for a refusal follows in a note.
              const answer = () =>
                notes()[earlier] ??
                (from === sender &&
                !current().blocks &&
                !current().text.endsWith('>: Nothing was sent.')
                  ? current()
                  : undefined);
              await expect.poll(answer, { timeout: 30_000 }).toBeDefined();
              return answer()!.text;
            },
            now: async () => ({ text: current().text, buttons: buttonsOf(current()).length }),
          };
        },
        async startLink() {
          const answer = await bot.postRaw(commandForm(channel, sender, 'link'), FORM);
          return openingLinkIn((await answer.json()).text);
        },
      };
    },

    failNextReply: (status) =>
      bren.slack.failNext(
        'chat.postEphemeral',
        status === 429 ? { error: 'ratelimited', retryAfter: 1 } : { error: 'bad_gateway', status },
      ),
    draw: (text) => ({
      text: text.replaceAll('&lt;', '<').replaceAll('&gt;', '>').replaceAll('&amp;', '&'),
      markup: [...formattedSpans({ text }), ...(text.match(/<|@here/g) ?? [])],
    }),
  };
};
