// One site for all of these tests, since starting it and Chromium is most of their cost.
import type { Page } from 'playwright-core';
import { newAdmin } from '../admin/helpers.ts';
import { ledgerOn, person } from '../support/ledger.ts';
import { signIn, startBrenWithSite, visit } from '../support/browser.ts';

export const MARKUP = '<img src=x onerror=alert(1)>';
/** Goes after a name, and no page may show it. */
export const UNSAFE = '\u202E\u3164';
export const PRIVATE_TEXT = 'said in a closed group';
export const ADMIN_EMAIL = 'keeper@sample.example';

export async function startScene() {
  const bren = await startBrenWithSite();
  const { sql } = bren;
  const ledger = ledgerOn(sql);
  const admin = await newAdmin(sql, ADMIN_EMAIL);

  // A ring of two, so that the markup is also in the farming report.
  const marked = { ...person(6_100_200_301, null), name: MARKUP + UNSAFE };
  const nameless = { id: '6100200302', handle: null, name: null };
  const chat = { id: '-1006100200303', title: MARKUP + UNSAFE, isPrivate: false, botPresent: true };
  const said = { chat, value: 'teamwork', text: `${MARKUP} ${PRIVATE_TEXT}` };
  await ledger.tip(marked, 100, nameless, said);
  await ledger.tip(nameless, 90, marked, said);
  const onSlack = (id: string) => ({ id: `T0SAMPLE:${id}`, handle: null, name: null });
  await ledger.tip(onSlack('U0GIVER'), 5, onSlack('U0TAKER'), {
    platform: 'slack',
    text: PRIVATE_TEXT,
  });
  await sql`select bren.observe_chat('discord', '{"id": "6100200304", "isPrivate": false}')`;
  const roles = sql.json([{ id: '6100200305', name: MARKUP + UNSAFE }]);
  await sql`select bren.describe_chat('discord', '6100200304', ${`Server ${MARKUP}${UNSAFE}`}, ${roles})`;

  const markedId = await ledger.memberId(marked);
  for (const member_id of [markedId, await admin.memberId()]) {
    await admin.call('give_bonus', {
      member_id,
      amount: 7,
      reason: MARKUP,
      request_id: crypto.randomUUID(),
    });
  }
  await sql`
    insert into bren.outbox (service, lane, payload, status, last_error, finished_at)
    values ('telegram', ${chat.id}, '{}', 'dead', ${MARKUP}, now())`;

  async function signedIn(email: string, path?: string) {
    const page = await bren.newPage();
    await signIn(page, email);
    if (path) await visit(page, path);
    return page;
  }

  return {
    ...bren,
    ledger,
    markedId,
    signedIn,
    asAdmin: (path?: string) => signedIn(ADMIN_EMAIL, path),
    profilePath: async (memberId: string) =>
      `/members/${(await sql`select public_id from bren.members where id = ${memberId}`)[0]!.public_id}`,
  };
}

export type Scene = Awaited<ReturnType<typeof startScene>>;

export const press = (page: Page, name: string | RegExp) =>
  page.getByRole('button', { name, exact: true }).click();

export const sees = (page: Page, text: string | RegExp) =>
  page.getByText(text).filter({ visible: true }).first().waitFor();
