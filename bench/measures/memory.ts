import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { cardUrl } from '#shared/cards/card-url.ts';
import { CHAT_PLATFORMS } from '#shared/platform-names.generated.ts';
import type { Parts } from '#cli/lib/parts.ts';
import { sampleAddress } from '#local/chain/sample-address.ts';
import { load, type Call } from '../client.ts';
import { show, type Figure } from '../figures.ts';
import { bundleOf, runBundle } from '../function.ts';
import { cpuSeconds, peakMegabytes } from '../process-usage.ts';
import type { Rig } from '../rig.ts';
import { MAIN_PLATFORM } from '../main-platform.ts';
import { addPlatformPeople, platformTip } from '../webhooks.ts';
import { startWholeStack } from '../whole-stack.ts';

const CALLS = 500;
const PICTURES = 40;
const NAMES = [
  'ottersample',
  'Образец 🦦',
  '見本のカワウソ',
  'عينة',
  'a-rather-long-sample-name.eth',
];

/** The functions that no other measure loads. */
export async function memory(parts: Parts, rig: Rig): Promise<Figure[]> {
  const { community, keys } = await startWholeStack(parts, rig, 'memory');
  await addPlatformPeople(community.sql);
  const emptyCache = await mkdtemp(join(tmpdir(), 'bren-bench-'));
  await parts.add({ stop: () => rm(emptyCache, { recursive: true }) });
  const env = { ...rig.envFor(community.url), SUPABASE_URL: keys.apiUrl, DENO_DIR: emptyCache };

  const pictures: Call[] = [];
  for (let index = 0; index < PICTURES; index++) {
    const rows = NAMES.map((name, place) => ({ rank: place + 1, name, value: String(index) }));
    const url = await cardUrl(
      env,
      { kind: 'ranking', title: 'Sample board', rows },
      index % 2 ? '1:1' : '1.91:1',
    );
    pictures.push({ path: new URL(url).pathname.replace('/i/', '/images/'), expect: 'PNG' });
  }
  const many = (call: (index: number) => Call) => (): Call[] =>
    Array.from({ length: CALLS }, (_, index) => call(index));
  const work: Record<string, () => Call[]> = {
    ...Object.fromEntries(
      CHAT_PLATFORMS.filter((name) => name !== MAIN_PLATFORM).map((name) => [
        name,
        many(() => platformTip(name, rig.secrets)),
      ]),
    ),
    api: many(() => ({ path: '/api/v1/leaderboard?period=all&limit=100', expect: '"rank":1,' })),
    auth: many((index) => ({
      path: '/auth/wallet/challenge',
      body: JSON.stringify({ address: sampleAddress(String(index)), chainId: 1 }),
      expect: 'Nonce',
    })),
    frames: many(() => ({ path: '/frames/leaderboard', expect: 'fc:frame' })),
    proxy: many(() => ({ path: '/proxy?url=https://bren.example/f/home', expect: 'frameInfo' })),
    images: () => pictures,
  };

  async function usageOf(name: string, calls: Call[]): Promise<{ cpu: Figure; peak: Figure }> {
    const running = await parts.add(runBundle(await bundleOf(name), env));
    const { port, pid } = running;
    await load(port, () => calls[1] as Call, { clients: 1, calls: 1 });
    const cpu = await cpuSeconds(`\`${name}\`, for its start and first request`, pid, 2);
    await load(port, (index) => calls[index] as Call, { clients: 8, calls: calls.length });
    const what = `\`${name}\`, after ${calls.length} requests`;
    const peak = await peakMegabytes(what, pid, name === 'images' ? 200 : 128);
    await running.stop();
    return { cpu, peak };
  }

  const figures: Figure[] = [];
  for (const [name, calls] of Object.entries(work)) {
    // Deno parses a new bundle once for its imports, and that process keeps the memory.
    const first = await usageOf(name, calls());
    const { peak } = await usageOf(name, calls());
    if (name === 'images' || name === 'frames') figures.push(first.cpu);
    figures.push({
      ...peak,
      detail: `${show(first.peak.result)} MB when Deno first met the bundle`,
    });
  }
  return figures;
}
