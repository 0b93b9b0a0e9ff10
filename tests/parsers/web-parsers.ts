import { createPrivateKey, sign } from 'node:crypto';
import { parseTokenAmount } from '#shared/amounts/token-amounts.ts';
import { cardUrl, readCardFile } from '#shared/cards/card-url.ts';
import { clip } from '#shared/lib/clip.ts';
import { readCode } from '#shared/codes/code.ts';
import { literal } from '#shared/database/literal.ts';
import { openJfs } from '#platforms/farcaster/api/jfs.ts';
import { HttpError } from '#shared/http/errors.ts';
import { withoutSecrets } from '#shared/chain/node.ts';
import { readCodeGroups } from '../../admin/src/lib/affiliates/code-groups.ts';
import { readCodeNumbers } from '../../admin/src/lib/affiliates/code-numbers.ts';
import { readMessage, writeMessage } from '../../functions/auth/message.ts';
import { SNAP_TYPE } from '#platforms/farcaster/api/snap-type.ts';
import { prefersSnap } from '../../functions/frames/negotiate.ts';
import { readMetadata } from '../../functions/proxy/frame-tags.ts';
import { readAddress } from '../../functions/redeem/address.ts';
import { type Parser, wordsOf } from './parser.ts';

const SITE = new URL('https://bren.example');
const ENV = { BREN_SITE_URL: SITE.href, BREN_SIGNING_SECRET: 'sample' };
const ADDRESS = `0x${'12'.repeat(20)}` as const;
const NUMBER_WORDS = wordsOf("000 ,000 .000 ' ５ − e");
const NODE_KEY = 'sample-provider-key';

function sampleJfs() {
  const encode = (value: object) => Buffer.from(JSON.stringify(value)).toString('base64url');
  // A fixed key, so that a seed always gives the same inputs.

  const der = Buffer.from(`302e020100300506032b657004220420${'07'.repeat(32)}`, 'hex');
  const secret = createPrivateKey({ key: der, format: 'der', type: 'pkcs8' });
  const key = `0x${Buffer.from(secret.export({ format: 'jwk' }).x!, 'base64url').toString('hex')}`;
  const signed = `${encode({ fid: 3, type: 'app_key', key })}.${encode({ inputs: {} })}`;
  return `${signed}.${sign(null, Buffer.from(signed), secret).toString('base64url')}`;
}

const card = await cardUrl(ENV, { kind: 'tip', from: 'Ana', to: ['Bo'], amount: '5 $bren' });
const signIn = writeMessage(
  SITE,
  { address: ADDRESS, chainId: 1, linksTo: null },
  { nonce: 'samplenonce', issuedAt: '2027-01-01T00:00:00Z', expiresAt: '2027-01-01T00:10:00Z' },
);

export const WEB_PARSERS: Parser[] = [
  {
    name: 'token amounts',
    read: (text) => parseTokenAmount(text, 18),
    sample: '1,000.50',
    words: NUMBER_WORDS,
    places: ['0.…1'],
  },
  { name: 'codes', read: readCode, sample: '7K2M-9XQ4-ABCD-EFGH', words: wordsOf('O İ ß _ ７') },
  {
    name: 'code numbers',
    read: readCodeNumbers,
    sample: '3, #7-12',
    words: wordsOf('# – 1-9999, 000'),
    places: ['1…1'],
  },
  {
    name: 'code counts',
    read: (count) => readCodeGroups([{ count, amount: '5' }], 18),
    sample: '1,000',
    words: NUMBER_WORDS,
    places: ['1…x'],
  },
  {
    name: 'wallet addresses',
    read: readAddress,
    declares: HttpError,
    sample: `ethereum:${ADDRESS}`,
    words: wordsOf('0x F :'),
  },
  {
    name: 'Accept',
    read: prefersSnap,
    sample: `${SNAP_TYPE};q=0.9, text/html;q=0.5`,
    words: [SNAP_TYPE, ...wordsOf('; q= */* NaN')],
    places: ['…x', 'a;…x'],
    length: 200_000,
  },
  {
    name: 'JFS',
    read: openJfs,
    declares: HttpError,
    sample: sampleJfs(),
    words: wordsOf('{ } " [ = + / _ "header": e30'),
    places: ['…!', '{"header":…', '….e30.e30'],
  },
  {
    name: 'frame metadata',
    read: (html) => readMetadata(SITE.href, html),
    sample: [
      'fc:frame" content="vNext',
      'of:image" content="/a.png',
      'of:button:1" content="Go',
      'of:button:1:target" content="//b',
    ]
      .map((tag) => `<meta property="${tag}">`)
      .join(''),
    words: [
      '<meta ',
      'a=b ',
      ...wordsOf('< > <b> </i> <svg> <!-- <script> " & &amp; http://[ __proto__'),
    ],
    places: ['…', '<meta name="fc:frame" content="vNext"><meta name="of:image" content="…">'],
    length: 100_000,
  },
  {
    name: 'card addresses',
    read: (file) => readCardFile(ENV, file),
    sample: card.split('/i/')[1]!,
    words: wordsOf('.png _ % /'),
  },
  {
    name: 'SIWE messages',
    read: (text) => readMessage(text, SITE, 'sign-in'),
    declares: HttpError,
    sample: signIn,
    words: ['URI: ', '\nNot Before: ', '\nResources:', '\n- ', ...wordsOf(':// : T Z +275760')],
    places: ['…', signIn.replace('Sign in.', '…'), `${signIn}…`],
    // The most that functions/auth/input.ts lets through.
    length: 2000,
  },
  {
    name: 'log redaction',
    read(text) {
      const shown = withoutSecrets(text, `https://node.example/v2/${NODE_KEY}`);
      if (shown.includes(NODE_KEY)) throw new Error('The key is shown.');
      return shown;
    },
    sample: `Unknown key ${NODE_KEY}`,
    words: [NODE_KEY, ...wordsOf('sample- provider-key https://node.example/v2/ $&')],
  },
  {
    name: 'SQL literals',
    read: (text) => literal({ text }),
    sample: "it's",
    words: wordsOf('\' \\ " $$ \\u0000'),
    length: 200_000,
  },
  {
    name: 'clipping',
    read: (text) => clip(text, 90),
    sample: 'Café 👩‍👩‍👧',
    words: wordsOf('\u200D 🇫 \uFE0F'),
  },
];
