import { createApp } from './app.ts';

Deno.serve(createApp(Deno.env.toObject()).fetch);
