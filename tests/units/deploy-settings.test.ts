import { expect, test } from 'vitest';
import { asEnvFile } from '#cli/deploy/project.ts';
import { checkDeploySettings, readDeploySettings } from '#cli/deploy/settings.ts';
import { castFilterFor } from '#platforms/farcaster/operator/neynar.ts';

const REF = 'abcdefghijklmnopqrst';
const KEY = 'ab'.repeat(32);
const pooler = (port: number, ref = REF) =>
  `postgresql://postgres.${ref}:sample@aws-0-eu-west-1.pooler.supabase.com:${port}/postgres`;
const GOOD = {
  SUPABASE_PROJECT_REF: REF,
  BREN_DB_URL: pooler(5432),
  BREN_SITE_URL: 'https://bren.example/',
};
const CHAIN = { BREN_RPC_URL: 'https://node.example', BREN_CHAIN_ID: '8453' };

test.each([5432, 6543])(
  'from port %i, commands get sessions and functions transactions',
  (port) => {
    expect(checkDeploySettings({ ...GOOD, BREN_DB_URL: pooler(port) }, 'the file')).toMatchObject({
      apiUrl: `https://${REF}.supabase.co`,
      dbUrl: `${pooler(5432)}?sslmode=require`,
      env: {
        BREN_DB_URL: `${pooler(6543)}?sslmode=require`,
        BREN_SITE_URL: 'https://bren.example',
      },
    });
  },
);

test('every missing setting is named at once', () => {
  expect(() => checkDeploySettings({}, 'the file')).toThrow(
    /SUPABASE_PROJECT_REF is not set.*\n.*BREN_DB_URL is not set.*\n.*BREN_SITE_URL is not set/,
  );
});

test.each([
  [
    { BREN_DB_URL: pooler(5432, 'z'.repeat(20)) },
    'BREN_DB_URL is not that of SUPABASE_PROJECT_REF',
  ],
  [{ BREN_DB_URL: pooler(5432).replace('sample', '[YOUR-PASSWORD]') }, 'BREN_DB_URL must be'],
  [{ BREN_DB_URL: pooler(5432).replace('sample', 'a/b') }, 'percent-encoded'],
  [{ BREN_DB_URL: pooler(5432).replace('sample', '100%') }, 'percent-encoded'],
  [{ BREN_SITE_URL: 'http://bren.example' }, 'BREN_SITE_URL must be an https address'],
  [{ BREN_SITE_URL: 'https://example.com/bren' }, 'with no path'],
  [{ BREN_SITE_URL: 'bren.example' }, 'BREN_SITE_URL must be'],
  [
    { SLACK_BOT_TOKEN: 'xoxb-sample' },
    'SLACK_SIGNING_SECRET is not set, and SLACK_BOT_TOKEN needs',
  ],
  [{ TELEGRAM_WEBHOOK_SECRET: 'spaces are not allowed' }, 'TELEGRAM_WEBHOOK_SECRET must be'],
  [{ ...CHAIN, BREN_FAUCET_PRIVATE_KEY: KEY.slice(1) }, 'must be 64 hexadecimal digits'],
  [
    { ...CHAIN, BREN_FAUCET_PRIVATE_KEY: KEY, BREN_DEPLOYER_PRIVATE_KEY: `0x${KEY}` },
    'BREN_DEPLOYER_PRIVATE_KEY must differ from BREN_FAUCET_PRIVATE_KEY',
  ],
])('%o is refused', (changes, cause) => {
  expect(() => checkDeploySettings({ ...GOOD, ...changes }, 'the file')).toThrow(cause);
});

test('a settings file that is named must exist', () => {
  expect(() => readDeploySettings('no-such.env')).toThrow(/There is no file .*no-such\.env/);
});

test('a secret that the CLI would misread is refused by name', () => {
  expect(() => asEnvFile({ STACK_API_KEY: "it's" })).toThrow('STACK_API_KEY cannot hold');
});

test('Neynar’s filter takes the symbol however it is tipped, and not a longer word', () => {
  const { text } = castFilterFor('bren', 1);
  const pattern = new RegExp(text!.replace('(?i)', '').replace('\\PL', '\\P{L}'), 'iu');
  const casts = ['10 $bren', '10$BREN @a', '$bren 10', '$10 Bren!', 'Hello Brenda'];
  expect(casts.filter((cast) => !pattern.test(cast))).toEqual(['Hello Brenda']);
});
