import { DEFINITIONS } from '#platforms/definitions.generated.ts';
import type { PlatformDefinition } from '#shared/platforms/definition.ts';
import { PLATFORM_LABELS } from '#shared/platform-names.generated.ts';
import { formatList } from '#shared/i18n/lists.ts';
import * as m from '#shared/i18n/messages.ts';

/** The chat platforms. */
export const PLATFORMS = Object.values(DEFINITIONS);

/** Every kind of account. */
export const PLATFORM_NAMES = {
  ...PLATFORM_LABELS,
  get wallet(): string {
    return m.wallet_label();
  },
  get email(): string {
    return m.sign_in_email();
  },
};

export type Platform = keyof typeof PLATFORM_NAMES;

/** The labels of the platforms that pass the test, as "A, B or C". Empty if none does. */
export function platformsThat(
  passes: (platform: PlatformDefinition) => unknown,
  type: 'conjunction' | 'disjunction' = 'disjunction',
): string {
  const labels = PLATFORMS.filter(passes).map(({ label }) => label);
  return formatList(labels, type);
}

/** What anyone may give on the first platform that comes with an allowance. */
export function typicalAllowance(
  tiers: Record<string, number>,
): { label: string; amount: number } | undefined {
  return PLATFORMS.map(({ label, automaticTier }) => ({
    label,
    amount: tiers[automaticTier ?? ''] ?? 0,
  })).find(({ amount }) => amount > 0);
}
