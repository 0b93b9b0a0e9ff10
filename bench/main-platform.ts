// The seeded community is on one platform, whose function takes the load. The rivals read its updates.
export { GROUP, tipAmong } from '#platforms/telegram/local/benchmark.ts';

export const MAIN_PLATFORM = 'telegram';
