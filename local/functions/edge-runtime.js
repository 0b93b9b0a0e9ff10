// Runs on Deno, and gives one bundle what Supabase's edge runtime would.
const [bundleUrl, socketPath, readyLine] = Deno.args;
const GRACE_MS = 3000;

const background = new Set();
globalThis.EdgeRuntime = {
  waitUntil(promise) {
    const task = Promise.resolve(promise)
      .catch((error) => console.error('A background task failed:', error))
      .finally(() => background.delete(task));
    background.add(task);
  },
};

// The platform, not the function, chooses where to listen.
let server;
const serve = Deno.serve;
Deno.serve = (...args) => {
  const handler = args.find((arg) => typeof arg === 'function') ?? args[0].handler;
  server = serve(
    { path: socketPath, onListen: () => console.log(readyLine), onError: args[0].onError },
    (request, info) => {
      const path = request.url.slice(request.url.indexOf('/', 'http+unix://'.length));
      return handler(new Request(`http://${request.headers.get('host')}${path}`, request), info);
    },
  );
  return server;
};

// Standard input closes when the stack stops or is killed, so this process is never orphaned.
async function exitWithTheStack() {
  await Deno.stdin.readable.pipeTo(new WritableStream());
  setTimeout(() => Deno.exit(), GRACE_MS);
  await server?.shutdown();
  await Promise.all(background);
  Deno.exit();
}

void exitWithTheStack();
await import(bundleUrl);
