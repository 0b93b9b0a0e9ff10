import { expect, test } from 'vitest';
import { outcomeOf } from '../admin/helpers.ts';
import { signUp } from '../support/affiliates.ts';
import { freshLedger } from '../support/ledger.ts';
import { setClock } from '../support/index.ts';

test('a link needs the code cast in time, and then the consent of whoever holds the sign-in', async () => {
  const { sql } = await freshLedger();
  const [member, other] = [await signUp(sql), await signUp(sql)];
  const newCode = async () => {
    await member.call('start_farcaster_link');
    return (await member.call('my_farcaster_link')).code;
  };
  const cast = async (fid: string, code: string) => {
    const [row] =
      await sql`select bren.answer_farcaster_link(bren.ensure_identity('farcaster', ${fid}), ${code}) as it`;
    return row!.it.code ?? row!.it.kind;
  };
  const confirm = (fid: string, who = member) =>
    outcomeOf(who.call('confirm_farcaster_link', { fid }));
  const linked = async () =>
    (
      await sql`select external_id from bren.identities where platform = 'farcaster' and member_id = ${await member.memberId()}`
    ).map((row) => row.external_id);

  const expired = await newCode();
  await setClock(sql, new Date(Date.now() + 400 * 86_400_000).toISOString());
  expect(await cast('3', expired)).toBe('bad_link_code');

  const cancelled = await newCode();
  expect(await cast('4', cancelled)).toBe('link_claimed');
  await member.call('cancel_farcaster_link');
  expect(await confirm('4')).toBe('not_claimed');

  const code = await newCode();
  expect(await confirm('3')).toBe('not_claimed');
  expect([await cast('3', code), await cast('4', code)]).toEqual(['link_claimed', 'bad_link_code']);
  expect([await confirm('4'), await confirm('3', other)]).toEqual(['not_claimed', 'not_claimed']);
  expect(await linked()).toEqual([]);
  expect((await member.call('my_farcaster_link')).member).toMatchObject({
    accounts: [{ platform: 'farcaster' }],
  });
  expect([await confirm('3'), await cast('3', code)]).toEqual(['done', 'bad_link_code']);
  expect(await linked()).toEqual(['3']);
  expect(await sql`select route from bren.links`).toEqual([{ route: 'farcaster_code' }]);
});
