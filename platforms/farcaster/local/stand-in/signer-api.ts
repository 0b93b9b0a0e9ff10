import { type Context, Hono } from 'hono';
import type { Keyring, ListedKey } from './keyring.ts';
import type { Network } from './network.ts';

const PAGE_SIZE = 1000;

/** A hub says both "not found" and "bad request" with a 400. */
function refuse(c: Context, detail: string): Response {
  return c.json({ error: 'Request failed', error_detail: detail }, 400);
}

function signerOf(fid: number, { publicKey, gasless }: ListedKey): object {
  const source = gasless ? 'SIGNER_SOURCE_OFFCHAIN' : 'SIGNER_SOURCE_ONCHAIN';
  return { source, key: publicKey, keyType: 1, fid, ...gasless };
}

/** The hub's routes that say whose a key or a name is. An expired gasless key is still listed. */
export function signerApi(network: Network, keyring: Keyring): Hono {
  const withKeys =
    (answer: (c: Context, fid: number, keys: ListedKey[]) => Response) =>
    (c: Context): Response => {
      const fid = c.req.query('fid') ?? '';
      if (!/^\d{1,15}$/.test(fid)) return refuse(c, 'Invalid query parameters: fid');
      return answer(c, Number(fid), keyring.keysOf(Number(fid)));
    };

  return (
    new Hono()
      .get(
        '/signersByFid',
        withKeys((c, fid, keys) => {
          const start = Number(Buffer.from(c.req.query('pageToken') ?? '', 'base64').toString());
          const end = start + Number(c.req.query('pageSize') ?? PAGE_SIZE);
          return c.json({
            signers: keys.slice(start, end).map((key) => signerOf(fid, key)),
            nextPageToken: end < keys.length ? btoa(String(end)) : '',
          });
        }),
      )
      // Like the real one, it leaves gasless keys out and ignores the `signer` filter.
      .get(
        '/onChainSignersByFid',
        withKeys((c, fid, keys) => {
          const events = keys
            .filter(({ gasless }) => !gasless)
            .map(({ publicKey }) => ({
              type: 'EVENT_TYPE_SIGNER',
              fid,
              signerEventBody: { key: publicKey, keyType: 1, eventType: 'SIGNER_EVENT_TYPE_ADD' },
            }));
          return c.json({ events });
        }),
      )
      .get('/userNameProofByName', (c) => {
        const name = c.req.query('name');
        const owner = network.ownerOf(name);
        return owner ? c.json({ name, fid: owner.fid }) : refuse(c, 'NotFound: no username proof');
      })
  );
}
