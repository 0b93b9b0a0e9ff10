// Plays a Farcaster client for the screen or the Mini App on this page, as the chosen person.
import { expose, windowEndpoint } from '/playground/comlink.js';

const { as, fid } = document.querySelector('.screen').dataset;

async function call(route, body = {}) {
  const response = await fetch(`/playground/${route}?as=${as}`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(body),
  });
  const answer = await response.json();
  if (!response.ok) throw new Error(answer.error.message);
  return answer;
}

const askWallet = async (method, params) => (await call('wallet', { method, params })).result;

function answer(question, respond) {
  document.addEventListener(`frame:${question}`, ({ detail }) =>
    detail.respondWith(respond(detail)),
  );
}

answer('sign', ({ press: { inputText, ...press } }) =>
  call('sign', { ...press, target: undefined, input: inputText }),
);
answer('wallet', async () => (await askWallet('eth_requestAccounts'))[0]);
answer('transaction', ({ transaction: { chainId, params } }) =>
  askWallet('eth_sendTransaction', [{ ...params, chainId: chainId.replace('eip155:', '') }]),
);

const app = document.querySelector('iframe[data-src]');
if (app) {
  const host = {
    context: { user: { fid: Number(fid) }, client: { clientFid: 1, added: false } },
    ready: () => {},
    getCapabilities: () => ['wallet.getEthereumProvider'],
    signIn: async ({ nonce }) => ({ result: await call('quick-auth', { nonce }) }),
    addFrame: async () => ({ result: await call('notifications') }),
    openUrl: (url) => void window.open(url, '_blank', 'noopener'),
    ethProviderRequestV2: ({ id, jsonrpc, method, params }) =>
      askWallet(method, params).then(
        (result) => ({ id, jsonrpc, result }),
        ({ message }) => ({ id, jsonrpc, error: { code: -32603, message } }),
      ),
  };
  expose(host, windowEndpoint(app.contentWindow), [location.origin]);
  // Only now, because the app asks for its context once.
  app.src = app.dataset.src;
}
