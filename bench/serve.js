// Runs one bundle on Deno with nothing in front of it, and prints the port that it took.
globalThis.EdgeRuntime = { waitUntil() {} };
const serve = Deno.serve;
Deno.serve = (handler) =>
  serve({ hostname: '127.0.0.1', port: 0, onListen: ({ port }) => console.log(port) }, handler);

void Deno.stdin.readable.pipeTo(new WritableStream()).then(() => Deno.exit());
await import(Deno.args[0]);
