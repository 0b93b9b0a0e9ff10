import { createApp } from '#platforms/slack/webhook.ts';

Deno.serve(createApp(Deno.env.toObject()).fetch);
