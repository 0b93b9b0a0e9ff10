import { LOCAL_PLATFORMS } from '#platforms/local-platforms.generated.ts';
import { CHAT_PLATFORMS, type ChatPlatform } from '#shared/platform-names.generated.ts';
import { EXTRAS, REGULARS, type SamplePerson } from '../platform/sample-people.ts';

export interface SampleTip {
  at: Date;
  platform: ChatPlatform;
  from: SamplePerson;
  to: SamplePerson;
  amount: number;
  value: string | null;
  reason: string;
}

const DAYS = 56;
const DAY_MS = 86_400_000;
const RING = EXTRAS.slice(-3);
const HONEST = [...REGULARS, ...EXTRAS.slice(0, -3)];
const AMOUNTS = [5, 5, 10, 10, 10, 15, 20, 25, 25, 40];
const PLATFORMS = CHAT_PLATFORMS.flatMap((name) =>
  Array<ChatPlatform>(LOCAL_PLATFORMS[name].sample.weight).fill(name),
);
const REASONS = [
  'for the clear release notes',
  'for answering every question today',
  'for finding that bug',
  'for hosting the call',
  'for the translation',
  'for welcoming the newcomers',
];

/** Eight weeks of a growing community, oldest first. Only `now` changes it from run to run. */
export function sampleTips(now: Date, values: string[]): SampleTip[] {
  let state = 1;
  const random = (): number => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
  /** A higher skew favours the start of the list. */
  const pick = <T>(list: readonly T[], skew = 1): T =>
    list[Math.floor(random() ** skew * list.length)] as T;

  const tips: SampleTip[] = [];
  function tipAmong(people: SamplePerson[], at: number, platform: ChatPlatform): void {
    const from = pick(people);
    const others = people.filter((person) => person !== from);
    tips.push({
      at: new Date(at),
      platform,
      from,
      to: pick(others, 1.6),
      amount: pick(AMOUNTS),
      value: pick([...values, null], 1.3),
      reason: pick(REASONS),
    });
  }

  for (let day = 0; day < DAYS; day++) {
    const start = now.getTime() - (DAYS - day) * DAY_MS;
    const joined = HONEST.slice(0, 6 + Math.ceil(((HONEST.length - 6) * day) / (DAYS - 1)));
    for (let count = joined.length * 0.7 * random() + 2; count > 0; count--) {
      tipAmong(joined, start + random() * DAY_MS, pick(PLATFORMS));
    }
    // Three who tip only each other give the farming report something to find.
    if (day < DAYS - 14) continue;
    for (let count = 0; count < 3; count++)
      tipAmong(RING, start + random() * DAY_MS, CHAT_PLATFORMS[0]);
  }
  // So that this week's board is never empty, even on a Monday morning.
  for (let count = 1; count <= 16; count++) {
    tipAmong(HONEST, now.getTime() - count * 1000, pick(PLATFORMS));
  }
  return tips.sort((one, other) => one.at.getTime() - other.at.getTime());
}
