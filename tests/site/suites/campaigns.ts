import { expect, test } from 'vitest';
import { expectAccessible, visit } from '../../support/browser.ts';
import type { Scene } from '../scene.ts';

export function campaigns(scene: Scene) {
  test('an admin creates a story, previews it, changes it and pauses it', async () => {
    const page = await scene.asAdmin();
    const field = (name: string) => page.getByRole('textbox', { name, exact: true });
    const press = (name: string) => page.getByRole('button', { name, exact: true }).click();
    await visit(page, '/admin/campaigns/new');
    await field('Title').fill('<i>Sample</i>');
    await field('Name in the link').fill('sample');
    await field('Pages').fill('# One\nnot-a-picture');
    await field('Links on the last page').fill('Join https://sample.example');
    await page.getByLabel('Like the cast').check();
    await press('Create campaign');
    await page.getByRole('alert').getByText('Page 2 must be').waitFor();
    await field('Pages').and(page.locator(':focus')).waitFor();

    await field('Pages').fill('# One\n# Two');
    await press('Create campaign');
    await page.getByText('Needs its cast').waitFor();
    expect(await field('Link').inputValue()).toBe(`${scene.siteUrl}/f/campaign/sample`);
    await press('Start');
    await page.getByRole('img', { name: '<i>Sample</i> · 1 of 2' }).waitFor();
    await expectAccessible(page);

    await page.getByLabel('Like the cast').uncheck();
    await press('Save changes');
    await page.getByText('Running', { exact: true }).waitFor();
    expect(await field('Pages').inputValue()).toBe('# One\n# Two');
    await press('Pause');
    await page.getByRole('button', { name: 'Resume' }).waitFor();
    expect(await (await page.request.get('/f/campaign/sample')).text()).toContain('paused');
  });

  test('a mint that cannot be called is refused beside its field', async () => {
    const page = await scene.asAdmin();
    const response = await page.request.post('/admin/campaigns/new?/save', {
      headers: { accept: 'application/json', origin: scene.siteUrl },
      form: { kind: 'mint', signature: 'mint(uint256)', arguments: 'many' },
    });
    expect(await response.text()).toContain('Argument 1 cannot be read as uint256');
  });
}
