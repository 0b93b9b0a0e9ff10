import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { handlersUnder } from '../routes.ts';
import type { Scene } from '../scene.ts';

export function exporting(scene: Scene) {
  test('every export answers with a spreadsheet', async () => {
    const { request } = await scene.asAdmin();
    for (const { path } of handlersUnder('admin').filter((one) => one.path.endsWith('/export'))) {
      const response = await request.get(path);
      expect(response.headers()['content-disposition'], path).toMatch(
        /^attachment; filename=".+\.csv"$/,
      );
      expect(parse(await response.body(), { bom: true }).length, path).toBeGreaterThan(0);
    }
  });

  test('keeps the filter, goes past 1,000 rows, and holds no formula', async () => {
    await scene.sql`select bren.ensure_identity('farcaster', (900000 + n)::text) from generate_series(1, 1030) as n`;
    await scene.sql`
      update bren.identities set display_name = '=SUM(' || external_id || ')' where platform = 'farcaster'`;
    const page = await scene.asAdmin('/admin/members?q=sum(');
    await page.getByRole('link', { name: 'Next' }).click();
    await page.getByRole('link', { name: 'First page' }).waitFor();

    const downloading = page.waitForEvent('download');
    await page.getByRole('link', { name: 'Export CSV' }).click();
    const file = Buffer.concat(await (await (await downloading).createReadStream()).toArray());
    const rows = parse<{ Name: string }>(file, { bom: true, columns: true });
    expect(rows.map(({ Name }) => Name)).toEqual(
      Array.from({ length: 1030 }, (_, at) => `'=SUM(${901030 - at})`),
    );
  });
}
