import { AxeBuilder } from '@axe-core/playwright';
import { createClient } from '@supabase/supabase-js';
import {
  chromium,
  type Browser,
  type BrowserContextOptions,
  type Locator,
  type Page,
} from 'playwright-core';
import { expect, onTestFinished } from 'vitest';
import { buildSite } from '#cli/build/site.ts';
import { startSite } from '#local/stack/site.ts';
import { Parts } from '#cli/lib/parts.ts';
import { LOOPBACK } from '#cli/lib/loopback.ts';
import { findFreePorts } from '#cli/lib/ports.ts';
import { startBren, type Bren, type BrenOptions } from './bren.ts';
import { findProgram, hasSystemPackage } from './system-packages.ts';

export interface BrowsableBren extends Bren {
  /** A visitor with no cookies, for one test, which fails if a script throws or the CSP is broken. */
  newPage: (options?: BrowserContextOptions) => Promise<Page>;
}

const brenOfPage = new WeakMap<Page, Bren>();

/** `describe.runIf(hasChromium())('in a browser', ...)` */
export function hasChromium() {
  return hasSystemPackage('chromium', process.env.CHROMIUM_PATH || 'chromium');
}

/** Bren with its site at `siteUrl`. Chromium starts with the first page. */
export async function startBrenWithSite(options: BrenOptions = {}): Promise<BrowsableBren> {
  const build = await buildSite();
  const port = await findFreePorts();
  const parts = new Parts();
  try {
    const env = { BREN_SITE_URL: `http://${LOOPBACK}:${port}`, ...options.env };
    const bren = await parts.add(startBren({ ...options, env }));
    const log = (line: string) => {
      bren.logs.push(line);
      console.log(line);
    };
    const { apiUrl, publishableKey } = bren;
    await parts.add(startSite({ build, port, apiUrl, publishableKey, log }));

    let launching: ReturnType<typeof launch> | undefined;
    return {
      ...bren,
      stop: () => parts.stop(),
      async newPage(contextOptions) {
        const { browser } = await (launching ??= parts.add(launch()));
        const page = await watchedPage(browser, { baseURL: bren.siteUrl, ...contextOptions });
        brenOfPage.set(page, bren);
        return page;
      },
    };
  } catch (error) {
    await parts.stop();
    throw error;
  }
}

export async function watchedPage(browser: Browser, options: BrowserContextOptions) {
  const context = await browser.newContext(options);
  // As generous as the tests’ own limit, so that a busy machine is slow and not red.
  context.setDefaultTimeout(100_000);
  const page = await context.newPage();
  const problems = watchForProblems(page);
  onTestFinished(async () => {
    await context.close();
    expect(problems).toEqual([]);
  });
  return page;
}

export async function launch() {
  const browser = await chromium.launch({
    executablePath: process.env.CHROMIUM_PATH || findProgram('chromium'),
    args: [
      '--disable-background-networking',
      `--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE ${LOOPBACK}`,
    ],
  });
  return { browser, stop: () => browser.close() };
}

function watchForProblems(page: Page) {
  const problems: string[] = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => {
    if (message.text().includes('Content Security Policy')) problems.push(message.text());
  });
  return problems;
}

/** Opens a page and waits until its scripts have taken over. */
export async function visit(page: Page, path: string) {
  const response = await page.goto(path);
  await page.locator('[data-hydrated]').waitFor();
  return response!;
}

/** The path of a link that signs this address in, as an email would hold it. */
export async function signInLink(bren: Bren, email: string, next = '/') {
  const { auth } = createClient(bren.apiUrl, bren.secretKey, { auth: { persistSession: false } });
  const { data, error } = await auth.admin.generateLink({ type: 'magiclink', email });
  if (error) throw error;
  const { hashed_token: token_hash, verification_type: type } = data.properties;
  return `/auth/confirm?${new URLSearchParams({ token_hash, type, next })}`;
}

/** Signs the page's visitor in without opening a page. For an admin, call bren.appoint_admin first. */
export async function signIn(page: Page, email: string) {
  const bren = brenOfPage.get(page)!;
  const response = await page.request.post(await signInLink(bren, email), {
    form: { email },
    headers: { origin: bren.siteUrl, accept: 'text/html' },
    maxRedirects: 0,
  });
  expect(response.headers().location).toBe('/');
}

/** Waits for a picture, and fails if it is broken or blocked. */
export async function expectLoaded(image: Locator) {
  const width = await image.evaluate(async (element) => {
    const picture = element as unknown as { decode(): Promise<void>; naturalWidth: number };
    await picture.decode();
    return picture.naturalWidth;
  });
  expect(width).toBeGreaterThan(0);
}

/** Fails on any serious or critical finding by axe. */
export async function expectAccessible(page: Page) {
  const { violations } = await new AxeBuilder({ page })
    .setLegacyMode()
    .options({ resultTypes: ['violations'], preload: false })
    .analyze();
  const findings = violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}\n${node.failureSummary}`));
  expect(findings, `on ${page.url()}`).toEqual([]);
}
