import { capitalize } from '../capitalize.ts';
import { CHAT_PLATFORMS } from '#shared/platform-names.generated.ts';
import { PLATFORM_NAMES, type Platform } from '../platforms.ts';

const PROPER_NAMES = new RegExp(`\\b(${[...CHAT_PLATFORMS, 'stack'].join('|')})\\b`, 'g');

/** "POWER_BADGE" and "weeklyAllocation" become "Power badge" and "Weekly allocation". */
export function inWords(name: string): string {
  const words = name.replaceAll(/_|(?<=[a-z])(?=[A-Z])/g, ' ').toLowerCase();
  return capitalize(words.replaceAll(PROPER_NAMES, capitalize));
}

export function platformName(platform: string | null): string {
  return PLATFORM_NAMES[platform as Platform] ?? inWords(platform ?? '');
}

/** The options of a select. With `blank`, the first one chooses nothing. */
export function optionsOf(
  values: readonly string[],
  blank?: string,
  label = inWords,
): { value: string; label: string }[] {
  const options = values.map((value) => ({ value, label: label(value) }));
  return blank ? [{ value: '', label: blank }, ...options] : options;
}
