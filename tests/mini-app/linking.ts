import { describe, expect, onTestFinished, test } from 'vitest';
import { adoptBotName } from '#platforms/telegram/operator/bot-name.ts';
import { expectAccessible, hasChromium, signIn, visit } from '../support/browser.ts';
import { openInClient } from './host.ts';
import { bren, community, post, tokenOf } from './stack.ts';

describe.runIf(hasChromium())('linking', () => {
  test('a member who opened the app first links it to their email, whatever the Telegram bot is called', async () => {
    await adoptBotName(bren.dbUrl, 'sample_bot');
    onTestFinished(() => adoptBotName(bren.dbUrl, 'brenisbot'));
    const me = await community.listed();
    await post('/app/session', {}, { authorization: `Bearer ${await tokenOf(me.fid)}` });

    const site = await bren.newPage();
    const press = (name: string) => site.getByRole('button', { name, exact: true }).click();
    await signIn(site, 'app-first@sample.example');
    await visit(site, '/settings');
    expect(await site.getByRole('link', { name: 'Link Telegram' }).getAttribute('href')).toContain(
      '/sample_bot',
    );
    await press('Link Farcaster');
    const text = await site
      .getByRole('region', { name: 'Link Farcaster' })
      .locator('code')
      .innerText();
    expect(text).toMatch(/^@brenisbot /);
    await community.verdict(community.cast(me, text));
    await visit(site, '/settings');
    await press('Yes, link it');
    await site.getByRole('heading', { name: 'Agree in the Mini App' }).waitFor();

    const { page, click, see } = await openInClient(me.fid, '/app');
    await see('app-first@sample.example');
    await expectAccessible(page);
    await click('Yes, link it');
    await see('Your accounts are linked.');
    await site.getByRole('button', { name: `Unlink @${me.username}` }).waitFor();
  });
});
