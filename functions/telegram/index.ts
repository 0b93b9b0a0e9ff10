import { createApp } from '#platforms/telegram/webhook.ts';

Deno.serve(createApp(Deno.env.toObject()).fetch);
