// site.ts runs this in a process of its own, with the port as its argument.
import { createServer, type Plugin } from 'vite';
import { LOOPBACK } from '#cli/lib/loopback.ts';

const port = Number(process.argv[2]);

/** Pages come through the playground's proxy, so to their policy Vite's socket is another origin. */
const allowSocket: Plugin = {
  name: 'allow-socket',
  configureServer({ middlewares }) {
    middlewares.use((_request, response, next) => {
      const setHeader = response.setHeader.bind(response);
      response.setHeader = (name, value) =>
        name === 'content-security-policy'
          ? setHeader(name, `${String(value)}; connect-src 'self' ws://${LOOPBACK}:${port}`)
          : setHeader(name, value);
      next();
    });
  },
};

process.on('disconnect', () => process.exit());
const server = await createServer({
  configFile: 'vite.config.ts',
  clearScreen: false,
  plugins: [allowSocket],
  server: {
    host: LOOPBACK,
    port,
    strictPort: true,
    hmr: { clientPort: port },
    // Not the whole checkout, which holds .env and the stack's secrets.
    fs: { allow: ['.', '../contracts', '../node_modules', '../platforms', '../shared'] },
  },
});
await server.listen();
process.send?.('listening');
