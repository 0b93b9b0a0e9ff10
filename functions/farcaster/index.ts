import { createApp } from '#platforms/farcaster/webhook.ts';

Deno.serve(createApp(Deno.env.toObject()).fetch);
