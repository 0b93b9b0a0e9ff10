// One stack for every suite, because starting it is most of their time.
import { afterAll, beforeAll, describe } from 'vitest';
import { startBren } from '../support/index.ts';
import { expectCleanAudit } from '../support/ledger.ts';
import { commands } from './commands.ts';
import { deferrals } from './deferrals.ts';
import { bren, useBren } from './helpers.ts';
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
