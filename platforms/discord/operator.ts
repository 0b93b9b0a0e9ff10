import type { Operator } from '#cli/operator/operator.ts';
import { doctor } from './operator/doctor.ts';
import { setUp } from './operator/setup.ts';

export const operator: Operator = {
  needs: 'DISCORD_BOT_TOKEN',
  formats: {
    DISCORD_PUBLIC_KEY: {
      pattern: /^[0-9a-f]{64}$/i,
      expected: 'the app’s Public Key, 64 hexadecimal digits',
    },
  },
  companions: {
    DISCORD_BOT_TOKEN: ['DISCORD_PUBLIC_KEY'],
    DISCORD_PUBLIC_KEY: ['DISCORD_BOT_TOKEN'],
  },
  setup: setUp,
  doctor,
};
