// The form that "Tip this message" opens.
import type { APILabelComponent, APIModalInteractionResponse } from 'discord-api-types/v10';
import { clip } from '#shared/lib/clip.ts';
import type { Person } from '#shared/messages/request.ts';
import * as m from '#shared/i18n/messages.ts';
import { nameInText } from '#shared/wording/names.ts';
import { COMPONENT, RESPONSE } from '../api/constants.ts';
import { MAX_REASON_LENGTH } from '../commands.ts';
import { type Command, commandOf, fieldText, recipientOf } from '../requests/command.ts';
import type { Interaction } from '../requests/interaction.ts';

const MAX_TITLE_LENGTH = 45;
const MAX_AMOUNT_LENGTH = 40;
const ONE_LINE = 1;

/** The author of the chosen message, or the words that refuse them. */
export function readAuthor({ data, sender }: Interaction): Person | string {
  const message = data.resolved?.messages?.[data.target_id ?? ''];
  // A webhook's "author" is the webhook, under any name that it likes.
  if (!message || message.webhook_id) return m.refusal_anonymous_recipient();
  if (message.author.id === sender.id) return m.refusal_self_tip();
  return recipientOf(message.author).shown ?? m.refusal_bot_recipient();
}

function field(name: 'amount' | 'reason', label: string, hint: string): APILabelComponent {
  return {
    type: COMPONENT.label,
    label,
    component: {
      type: COMPONENT.textInput,
      custom_id: name,
      style: ONE_LINE,
      placeholder: hint,
      required: name === 'amount',
      max_length: name === 'amount' ? MAX_AMOUNT_LENGTH : MAX_REASON_LENGTH,
    },
  };
}

/** A submitted form does not say which message it was opened on, so its id holds the recipient's. */
export function tipForm({ id, name }: Person): APIModalInteractionResponse {
  return {
    type: RESPONSE.modal,
    data: {
      custom_id: `tip:${id}`,
      title: clip(m.tip_form_title({ name: nameInText(name) }), MAX_TITLE_LENGTH),
      components: [
        field('amount', m.tip_form_amount(), m.tip_author_input()),
        field('reason', m.tip_form_reason(), m.command_option_reason()),
      ],
    },
  };
}

/**
 * Undefined for any other form. The id passes through the sender's client, so it introduces nobody:
 * only an account that Bren knows, and so no bot, can be paid.
 */
export function readTipForm(interaction: Interaction): Command | undefined {
  const { custom_id: formId = '', components } = interaction.data;
  const id = /^tip:(\d{1,20})$/.exec(formId)?.[1];
  if (!id) return undefined;
  const inputs = components.flatMap((one) => one.components ?? one.component ?? []);
  const typed = (name: string): string =>
    fieldText(inputs.find(({ custom_id }) => custom_id === name)?.value);
  return commandOf(interaction, 'tip', {
    to: { kind: 'account', id },
    amount: typed('amount'),
    reason: typed('reason'),
  });
}
