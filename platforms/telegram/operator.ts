import type { Operator } from '#cli/operator/operator.ts';
import { doctor } from './operator/doctor.ts';
import { setUp } from './operator/setup.ts';

export const operator: Operator = {
  needs: 'TELEGRAM_BOT_TOKEN',
  formats: {
    TELEGRAM_BOT_TOKEN: { pattern: /^\d+:[\w-]+$/, expected: 'the token from @BotFather' },
    TELEGRAM_WEBHOOK_SECRET: {
      pattern: /^[\w-]{16,256}$/,
      expected: '16 to 256 letters, digits, _ or -',
    },
  },
  generatedSecrets: ['TELEGRAM_WEBHOOK_SECRET'],
  setup: setUp,
  doctor,
};
