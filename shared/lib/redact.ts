import type { Environment } from './environment.ts';

const HIDDEN = '[hidden]';
const SECRET_NAME = /_(KEYS?|SECRET|TOKEN|PASSWORD|UUID)$/;
/** Hiding a shorter value would also hide ordinary words and numbers. */
const SHORTEST_SECRET = 8;

const CREDENTIALS: [RegExp, string][] = [
  [/(\b[a-z][a-z0-9+]{1,15}:\/\/)[^\s/]+@/gi, `$1${HIDDEN}@`],
  // A Telegram bot's token, which is also part of each URL that the bot calls.
  [/(?<!\d)\d{5,}(:|%3A)[\w-]{30,}/gi, HIDDEN],
  [/\b(xox[a-z]-|sb_secret_|sbp_|bren_partner_)[\w-]{8,}/g, HIDDEN],
  [/\beyJ[\w-]+\.[\w-]+\.[\w-]*/g, HIDDEN],
];

/** What people send to Bren, as errors are known to quote it. */
const INPUTS: [RegExp, string][] = [
  // A path or a query may hold a node's key, a code or a link token.
  [/(\b(?:https?|wss?):\/\/[^\s/?#"')]+)[/?#][^\s"')]+/gi, `$1/${HIDDEN}`],
  [/(invalid input (?:syntax|value) for [^:]+|malformed \w+ literal): "[^]*"/g, `$1: ${HIDDEN}`],
  [/Unexpected token [^]* is not valid JSON/g, 'Not valid JSON'],
  // Link tokens. A transaction's hash starts with 0x, and stays.
  [/\b[0-9a-f]{64,}\b/gi, HIDDEN],
  // Codes, as stored and as printed.
  [/\b(?=\d*[A-Z])[0-9A-Z]{16}\b/g, HIDDEN],
  [/(?<![\w-])[0-9a-z]{4}(-[0-9a-z]{4}){3}(?![\w-])/gi, HIDDEN],
  [/\b[\w.+-]{1,64}@[a-z0-9-]+(\.[a-z0-9-]+)*\.[a-z]{2,}\b/gi, HIDDEN],
];

function secretsIn(name: string, value: string): string[] {
  if (name.endsWith('_DB_URL')) {
    const password = /^[^/]*\/\/[^:]*:(.*)@/.exec(value)?.[1] ?? '';
    return [password, new URLSearchParams(`p=${password}`).get('p') ?? ''];
  }
  if (name.includes('_RPC_URL')) return value.replace(/\/\/[^/@]*(\/|$)/, ' ').split(/[^\w%~+-]/);
  if (name.endsWith('_KEYS')) return value.match(/[\w.-]{16,}/g) ?? [];
  return SECRET_NAME.test(name) ? [value.trim().replace(/^0x/, '')] : [];
}

function replaceEach(text: string, rules: [RegExp, string][]): string {
  return rules.reduce((rest, [pattern, replacement]) => rest.replace(pattern, replacement), text);
}

/** Hides the value of every secret setting, and whatever else has the shape of a credential. */
export function hideSecrets(text: string, env: Environment): string {
  const withoutValues = Object.entries(env)
    .flatMap(([name, value]) => secretsIn(name, value ?? ''))
    .filter((secret) => secret.length >= SHORTEST_SECRET)
    .sort((a, b) => b.length - a.length)
    .reduce((rest, secret) => rest.replaceAll(secret, HIDDEN), text);
  return replaceEach(withoutValues, CREDENTIALS);
}

/** Makes text fit for a log, or for a column that admins read: no secret, code, token or email. */
export function redact(text: string): string {
  const { process } = globalThis as { process?: { env: Environment } };
  return replaceEach(hideSecrets(text, process?.env ?? {}), INPUTS);
}
