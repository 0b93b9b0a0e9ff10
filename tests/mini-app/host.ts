// A Farcaster client's web page, on another site, which frames the app and speaks the SDK's protocol.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { signInWithFarcaster } from '#platforms/farcaster/local/stand-in/quick-auth.ts';
import { installWallet } from '../claims/wallet.ts';
import { bren, DOMAIN } from './stack.ts';

const HOST_URL = 'http://localhost/client';
const fromSdk = createRequire(createRequire(import.meta.url).resolve('@farcaster/miniapp-sdk'));
const COMLINK = readFileSync(fromSdk.resolve('comlink/dist/umd/comlink.min.js'), 'utf8');

const hostPage = (appUrl: string, fid: number) => `<!doctype html>
  <html lang="en"><title>Sample client</title><body style="margin: 0">
  <iframe title="Mini App" style="display: block; width: 100vw; height: 100vh; border: 0"></iframe>
  <script>${COMLINK}</script>
  <script>
    const frame = document.querySelector('iframe');
    Comlink.expose({
      context: { user: { fid: ${fid} }, client: { clientFid: 1, added: false } },
      ready: () => void (document.body.dataset.ready = ''),
      getCapabilities: () => ['wallet.getEthereumProvider'],
      signIn: async ({ nonce }) => ({ result: await sampleSignIn(nonce) }),
      addFrame: async () => ({ result: await sampleAdd() }),
      openUrl: (url) => sampleOpen(url),
      ethProviderRequestV2: ({ id, jsonrpc, ...call }) =>
        ethereum.request(call).then((result) => ({ id, jsonrpc, result }), (error) => ({ id, jsonrpc, error })),
    }, Comlink.windowEndpoint(frame.contentWindow));
    frame.src = ${JSON.stringify(appUrl)};
  </script>`;

export async function openInClient(fid: number, path: string) {
  const page = await bren.newPage({
    viewport: { width: 390, height: 780 },
    permissions: ['local-network-access'],
  });
  const appUrl = bren.siteUrl + path;
  const opened: string[] = [];
  const wallet = await installWallet(page, bren.chain, bren.chain.client.account.address);
  await page.exposeFunction('sampleOpen', (url: string) => opened.push(url));
  await page.exposeFunction('sampleSignIn', (nonce: string) =>
    signInWithFarcaster(fid, appUrl, nonce),
  );
  await page.exposeFunction('sampleAdd', () => ({
    notificationDetails: bren.farcaster.notifications.enable(fid, DOMAIN).notificationDetails,
  }));
  await page.route(HOST_URL, (route) =>
    route.fulfill({ contentType: 'text/html', body: hostPage(appUrl, fid) }),
  );
  await page.goto(HOST_URL);
  await page.locator('[data-ready]').waitFor();

  const app = page.frameLocator('iframe');
  const click = (name: string) => app.getByRole('button', { name, exact: true }).click();
  const see = (text: string | RegExp) => app.getByText(text).first().waitFor({ state: 'attached' });
  const tab = (name: string) => app.getByRole('link', { name, exact: true }).click();
  return { page, app, click, see, tab, opened, wallet };
}
