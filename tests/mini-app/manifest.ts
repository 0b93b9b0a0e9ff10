import { domainManifestSchema, safeParseMiniAppEmbed } from '@farcaster/miniapp-core';
import { describe, expect, test } from 'vitest';
import { checkAssociation } from '#platforms/farcaster/mini-app/association.ts';
import { custodyOf } from '#platforms/farcaster/local/stand-in/quick-auth.ts';
import { cookieFrom } from '#local/sample/sign-in.ts';
import { signInLink } from '../support/browser.ts';
import { bren, DOMAIN, ledger } from './stack.ts';

async function associate(domain: string, { type = 'custody', signer = 3, asText = false } = {}) {
  const encode = (json: object) => Buffer.from(JSON.stringify(json)).toString('base64url');
  const header = encode({ fid: 3, type, key: (await custodyOf(3)).address });
  const payload = encode({ domain });
  const hex = await (await custodyOf(signer)).signMessage({ message: `${header}.${payload}` });
  const bytes = asText ? Buffer.from(hex) : Buffer.from(hex.slice(2), 'hex');
  return { header, payload, signature: bytes.toString('base64url') };
}

/** The validators take no loopback address, so a public one takes its place. */
const published = (json: string) =>
  JSON.parse(json.replaceAll(bren.siteUrl, 'https://bren.example'));
const manifest = async () =>
  published(await (await fetch(`${bren.siteUrl}/.well-known/farcaster.json`)).text());

describe('the manifest', () => {
  test('takes the association that an admin pastes, for this domain alone', async () => {
    expect(Object.keys(await manifest())).toEqual(['miniapp']);
    const link = await signInLink(bren, 'first-admin@sample.example');
    const cookie = await cookieFrom(bren.siteUrl + link);
    async function paste(accountAssociation: object) {
      const response = await fetch(`${bren.siteUrl}/admin/farcaster/mini-app?/associate`, {
        method: 'POST',
        headers: { cookie, origin: bren.siteUrl, accept: 'text/html' },
        body: new URLSearchParams({ association: JSON.stringify({ accountAssociation }) }),
      });
      return response.text();
    }

    const foreign = await associate('other.example');
    expect(await paste(foreign)).toContain(`signed for other.example, and this site is ${DOMAIN}`);
    const own = await associate(DOMAIN);
    expect(await paste(own)).toContain(`Signed for ${DOMAIN} by fid 3`);
    expect(domainManifestSchema.parse(await manifest())).toMatchObject({
      accountAssociation: own,
      miniapp: {
        homeUrl: 'https://bren.example/app',
        castShareUrl: 'https://bren.example/app/share',
        webhookUrl: 'https://bren.example/f/mini-app/webhook',
      },
    });

    // As after a move to another domain.
    await ledger.admin.call('set_account_association', foreign);
    expect(Object.keys(await manifest())).toEqual(['miniapp']);
  });

  test('an association needs its owner’s signature, in either encoding', async () => {
    const check = async (options: object) =>
      checkAssociation(JSON.stringify(await associate('a.example', options)), 'a.example');
    expect(await check({ asText: true })).toHaveProperty('signature');
    expect(await check({ signer: 4 })).toEqual({ problem: expect.stringContaining('not match') });
    expect(await check({ type: 'app_key' })).toEqual({
      problem: expect.stringContaining('custody'),
    });
    expect(await checkAssociation('{', 'a.example')).toHaveProperty('problem');
  });
});

describe('the page', () => {
  test('has an embed that opens the same place', async () => {
    const page = await (await fetch(`${bren.siteUrl}/app?screen=redeem`)).text();
    const content = /name="fc:miniapp" content="(.*?)"/.exec(page)![1]!.replaceAll('&quot;', '"');
    expect(safeParseMiniAppEmbed(published(content)).data).toMatchObject({
      button: { action: { url: 'https://bren.example/app?screen=redeem' } },
    });
  });

  test.each([
    ['/app', false],
    ['/app?screen=nothing', false],
    ['/', true],
    ['/claim', true],
    ['/app/nothing', true],
    ['/f/home', true],
  ])('%s forbids framing: %s', async (path, forbids) => {
    const policy = (await fetch(bren.siteUrl + path)).headers.get('content-security-policy')!;
    expect(policy.includes("frame-ancestors 'none'")).toBe(forbids);
  });
});
