import { adapter } from '#platforms/discord/webhook.ts';
import { createWebhookApp } from '#shared/platforms/webhook-app.ts';

Deno.serve(createWebhookApp(adapter, Deno.env.toObject()).fetch);
