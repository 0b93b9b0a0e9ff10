// One stack for every suite, because starting it is most of their time.
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { startBren } from '../support/index.ts';
import { expectCleanAudit } from '../support/ledger.ts';
import { commands } from './commands.ts';
import { deferrals } from './deferrals.ts';
import { balanceOf, bren, newScene, post, useBren } from './helpers.ts';
import { operating } from './operating.ts';
import { servers } from './servers.ts';

beforeAll(async () => useBren(await startBren()));
afterAll(async () => {
  try {
    await expectCleanAudit(bren.sql);
  } finally {
    await bren.stop();
  }
});

test('a ping is answered, and a forged ping or tip gets 401', async () => {
  const { compose, ana } = newScene();
  expect(await post({ type: 1 })).toEqual({ status: 200, type: 1 });
  expect(await post({ type: 1 }, 'another key')).toMatchObject({ status: 401 });
  expect(await post(compose(5).payload, 'another key')).toMatchObject({ status: 401 });
  expect(await balanceOf(ana)).toBeNull();
});

describe('commands', () => {
  commands();
});
describe('deferrals', () => {
  deferrals();
});
describe('servers', () => {
  servers();
});
describe('operating', () => {
  operating();
});
