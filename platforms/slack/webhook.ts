import { parseJsonObject } from '#shared/http/body.ts';
import { requireSetting } from '#shared/lib/environment.ts';
import type { Adapter, Delivery, Webhook, WebhookServices } from '#shared/platforms/adapter.ts';
import { definition } from './definition.ts';
import { outbox } from './outbox.ts';
import { answerCommand } from './webhook/command.ts';
import { handleCallback } from './webhook/events.ts';
import { createIntake } from './webhook/intake.ts';
import { answerInteraction } from './webhook/press.ts';
import { verifyRequest } from './webhook/verify.ts';

/** Commands and presses come as forms, and events as JSON. */
function isForm(delivery: Delivery): boolean {
  return delivery.header('content-type')?.startsWith('application/x-www-form-urlencoded') ?? false;
}

function webhook(services: WebhookServices): Webhook {
  const { database, env } = services;
  const intake = createIntake(services);

  return {
    async verify(delivery) {
      const bytes = await delivery.bytes();
      const secret = requireSetting(env, 'SLACK_SIGNING_SECRET');
      // Slack checks the certificate without signing.
      if (isForm(delivery) && new URLSearchParams(new TextDecoder().decode(bytes)).has('ssl_check'))
        return false;
      await verifyRequest(delivery, secret);
      return true;
    },
    async answer(body, delivery) {
      if (!isForm(delivery)) return handleCallback(parseJsonObject(body), database, intake);
      const form = new URLSearchParams(body);
      const payload = form.get('payload');
      if (payload !== null) return answerInteraction(payload, services, intake);
      return form.has('command') ? answerCommand(form, { database, env, intake }) : null;
    },
  };
}

export const adapter: Adapter = { definition, outbox, webhook };
