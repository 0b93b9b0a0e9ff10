import { formatText } from '#platforms/telegram/local/stand-in/format-text.ts';
import { Bot, message, newUser, privateChat, update } from '../../../telegram/helpers.ts';
import { type CreateDriver, openingLinkIn } from '../driver.ts';

const accountOf = (user: ReturnType<typeof newUser>) => ({
  id: String(user.id),
  mention: `@${user.username}`,
});

export const createDriver: CreateDriver = (bren) => {
  const bot = Object.assign(new Bot(), { bren });
  return {
    botMention: '@brenisbot',
    secret: {
      variable: 'TELEGRAM_WEBHOOK_SECRET',
      value: bren.webhookSecret,
      refusal: 'bad_secret',
    },
    sign: (_, secret) => ({ 'x-telegram-bot-api-secret-token': secret }),
    unknownEvent: '{"update_id":1,"invented_next_year":{}}',

    async newScene() {
      const [{ chat, sender, recipient }, mei] = [await bot.scene(), newUser()];
      await bot.say(chat, mei, 'Hello');
      const payload = (text: string, extra?: object) =>
        JSON.stringify(update({ message: message(chat, sender, text, extra) }));
      return {
        sender: accountOf(sender),
        ana: accountOf(recipient),
        mei: accountOf(mei),
        lane: String(chat.id),
        payload,
        async payloadInReplyTo(name, text) {
          const author = newUser({ username: undefined, first_name: name });
          return payload(text, { reply_to_message: message(chat, author, 'Done') });
        },
        replies: () => bot.sent(chat).map(({ text }) => ({ text, isPublic: true })),
        async lastQuestion() {
          const { message_id: messageId, reply_markup } = bot.question(chat);
          const buttons = reply_markup.inline_keyboard.flat();
          return {
            labels: buttons.map(({ text }) => text),
            async press(by, place) {
              const from = [sender, recipient, mei].find(({ id }) => String(id) === by.id)!;
              const data = buttons[place]!.callback_data;
              return (await bren.telegram.press({ chat, from, messageId, data }))!.text!;
            },
            async now() {
              const { text = '', reply_markup: left } = bot.shown(chat, messageId);
              return { text, buttons: left?.inline_keyboard.flat().length ?? 0 };
            },
          };
        },
        async startLink() {
          await bot.say(privateChat(sender), sender, '/connectwallet');
          return openingLinkIn((await bot.replies(sender))[0]!);
        },
      };
    },

    failNextReply: (status) =>
      bren.telegram.failNext('sendMessage', {
        error_code: status,
        description: 'Sample failure',
        parameters: status === 429 ? { retry_after: 1 } : undefined,
      }),
    // Backticks are code only when a person types them: the bot names no parse_mode.
    draw: (text) => ({
      text,
      markup: formatText(text).entities.filter(({ type }) => type !== 'code'),
    }),
  };
};
