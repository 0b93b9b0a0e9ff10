import { createClient } from '@supabase/supabase-js';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { startBren, type Bren } from '../support/index.ts';

let bren: Bren;
const client = (key = bren.publishableKey) =>
  createClient(bren.apiUrl, key, { auth: { persistSession: false, autoRefreshToken: false } });

beforeAll(async () => {
  bren = await startBren();
  await bren.sql`
    create view public.sample_numbers as select generate_series(1, 1500) as number;
    create function public.sample_list() returns setof integer
      language sql stable as 'select generate_series(1, 1500)';
    create function public.sample_caller() returns uuid language sql stable return auth.uid();
    create function public.sample_echo(value jsonb) returns jsonb
      language sql return jsonb_build_array(jsonb_typeof(value), value);
    grant execute on function public.sample_echo to anon;
    create table public.sample_ungranted (id integer primary key);
    alter table public.sample_ungranted enable row level security;
    grant select on public.sample_numbers to anon;
    grant execute on function public.sample_list to anon;
    grant execute on function public.sample_caller to authenticated;`.simple();
});
afterAll(() => bren.stop());

test('the Data API cuts an answer at 1,000 rows, from a view or a function', async () => {
  expect((await client().from('sample_numbers').select().limit(1200)).data).toHaveLength(1000);
  expect((await client().rpc('sample_list')).data).toHaveLength(1000);
});

test('a JSON argument reaches a function as it was sent', async () => {
  const echo = async (value: unknown) => (await client().rpc('sample_echo', { value })).data;
  expect(await echo({ symbol: 'kudos' })).toEqual(['object', { symbol: 'kudos' }]);
  expect(await echo([1, 'two'])).toEqual(['array', [1, 'two']]);
});

test('the Data API needs a key, exposes only public, and adds no grants', async () => {
  expect((await fetch(`${bren.apiUrl}/rest/v1/sample_numbers`)).status).toBe(401);
  const hidden = await client(bren.secretKey).schema('bren').from('settings').select();
  expect(hidden.error?.code).toBe('PGRST106');
  expect((await client().from('sample_ungranted').select()).error?.code).toBe('42501');
});

test('an emailed code signs a person in, and Postgres knows who they are', async () => {
  const person = client();
  const email = 'carol@example.com';
  expect((await person.auth.signInWithOtp({ email })).error).toBeNull();
  const token = bren.mailbox.latest(email)!.code!;
  expect(bren.logs.join('\n')).toContain(token);

  const { data, error } = await person.auth.verifyOtp({ email, token, type: 'email' });
  expect(error).toBeNull();
  expect((await person.rpc('sample_caller')).data).toBe(data.user!.id);
});

test('generateLink issues single-use sign-ins and sends no mail, many at once', async () => {
  const signIn = async (email: string) => {
    const link = await client(bren.secretKey).auth.admin.generateLink({ type: 'magiclink', email });
    expect(link.error).toBeNull();
    const { hashed_token, verification_type } = link.data.properties!;
    const verify = () =>
      client().auth.verifyOtp({ token_hash: hashed_token, type: verification_type });

    expect((await verify()).data.user).toMatchObject({ id: link.data.user!.id, email });
    expect((await verify()).error).not.toBeNull();
    expect(bren.mailbox.latest(email)).toBeUndefined();
  };
  await Promise.all(Array.from({ length: 8 }, (_, index) => signIn(`person${index}@example.com`)));
  await signIn('person0@example.com');
});

test('generateLink refuses the publishable key and what it does not support', async () => {
  const email = 'dave@example.com';
  const generate = (key: string, type: 'magiclink' | 'recovery', address = email) =>
    client(key).auth.admin.generateLink({ type, email: address });

  expect((await generate(bren.publishableKey, 'magiclink')).error?.status).toBe(403);
  expect((await generate(bren.secretKey, 'recovery')).error?.status).toBe(400);
  expect((await generate(bren.secretKey, 'magiclink', 'no address')).error?.status).toBe(400);
  expect(await bren.sql`select from auth.users where email = ${email}`).toHaveLength(0);
});
