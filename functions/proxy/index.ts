import { createApp } from './app.ts';

async function resolve(host: string, signal: AbortSignal): Promise<string[]> {
  const lookUps = (['A', 'AAAA'] as const).map((type) =>
    // The final dot keeps a search domain from being tried.
    Deno.resolveDns(`${host}.`, type, { signal }).catch((error: unknown) => {
      if (error instanceof Deno.errors.NotFound) return [];
      throw error;
    }),
  );
  return (await Promise.all(lookUps)).flat();
}

const network = { resolve, fetch, deadline: (ms: number) => AbortSignal.timeout(ms) };

Deno.serve(createApp(Deno.env.toObject(), network).fetch);
