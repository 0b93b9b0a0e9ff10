import { join } from 'node:path';
import { beforeAll } from 'vitest';
import { bundleFunction } from '#cli/build/functions.ts';
import { projectFunctions } from '#local/functions/host.ts';
import { ROOT } from '#cli/lib/paths.ts';
import { sharedCommunity } from '../farcaster/helpers.ts';
import { screensOf } from './helpers.ts';

const SAMPLE = {
  name: 'sample',
  bundle: join(ROOT, 'dist/sample-screens/index.js'),
  verifyJwt: false,
};

beforeAll(async () => {
  await bundleFunction('frames', 'tests/frames/sample-function.ts', SAMPLE.bundle);
});
export const community = sharedCommunity({ functions: [...projectFunctions(), SAMPLE] });
export let screens: ReturnType<typeof screensOf>;
/** The screen of sample-function.ts. */
export let sample: typeof screens;
beforeAll(() => {
  screens = screensOf(community.bren);
  sample = screensOf(community.bren, 'sample');
});
