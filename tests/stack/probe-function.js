// An edge function that shows tests what the gateway and the runtime do.
let released;
const release = new Promise((resolve) => (released = resolve));
let backgroundDone = false;

const routes = {
  env: () => Response.json(Deno.env.toObject()),
  page: () => new Response('<h1>Hi</h1>', { headers: { 'content-type': 'text/html' } }),
  mirror: (request) => new Response(request.body),
  refuse: () => new Response('too large', { status: 413 }),
  crash: () => Deno.exit(1),
  pid: () => Response.json(Deno.pid),
  later() {
    EdgeRuntime.waitUntil(release.then(() => (backgroundDone = true)));
    EdgeRuntime.waitUntil(Promise.reject(new Error('sample failure')));
    return Response.json(backgroundDone);
  },
  release() {
    released();
    return Response.json(backgroundDone);
  },
};

Deno.serve((request) => {
  const route = routes[new URL(request.url).pathname.split('/')[2]];
  return route ? route(request) : Response.json({ url: request.url, method: request.method });
});
