import type { APIInteractionResponse } from 'discord-api-types/v10';
import { parseJsonObject } from '#shared/http/body.ts';
import type { Adapter, Webhook, WebhookServices } from '#shared/platforms/adapter.ts';
import * as m from '#shared/i18n/messages.ts';
import { COMMAND, INTERACTION, RESPONSE } from './api/constants.ts';
import { definition } from './definition.ts';
import { outbox } from './outbox.ts';
import { privately } from './text/reply.ts';
import { answerWith, createAnswerer } from './webhook/answer.ts';
import { commandOf, readSlashCommand } from './requests/command.ts';
import { type Interaction, readInteraction } from './requests/interaction.ts';
import { readAuthor, readTipForm } from './webhook/tip-form.ts';
import { createVerifier } from './webhook/verify.ts';

const refuse = (text: string): APIInteractionResponse => answerWith(privately(text));

function webhook(services: WebhookServices): Webhook {
  const answer = createAnswerer(services);

  async function openForm(interaction: Interaction): Promise<APIInteractionResponse> {
    const opening = commandOf(interaction, 'form');
    if (!opening.server) return refuse(m.reply_in_a_server());
    const author = readAuthor(interaction);
    return typeof author === 'string' ? refuse(author) : answer.form(opening, author);
  }

  async function respond(interaction: Interaction): Promise<APIInteractionResponse> {
    if (interaction.sender.bot) return refuse(m.reply_people_only());
    if (interaction.data.type === COMMAND.messageMenu) return openForm(interaction);
    const read = interaction.type === INTERACTION.modalSubmit ? readTipForm : readSlashCommand;
    const command = read(interaction);
    if (!command) return refuse(m.reply_unknown_command({ command: '/help' }));
    // Outside a server there is no chat, so an admin's approval could not be asked for.
    if (command.tip && !command.server) return refuse(m.reply_in_a_server());
    return answer.command(command);
  }

  return {
    verify: createVerifier(services.env),
    async answer(body) {
      const payload = parseJsonObject(body);
      if (payload.type === INTERACTION.ping) return { type: RESPONSE.pong };
      const isKnown =
        payload.type === INTERACTION.command || payload.type === INTERACTION.modalSubmit;
      return isKnown ? respond(readInteraction(payload)) : {};
    },
  };
}

export const adapter: Adapter = { definition, outbox, webhook };
