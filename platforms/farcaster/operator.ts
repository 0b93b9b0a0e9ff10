import type { Operator } from '#cli/operator/operator.ts';
import { doctor } from './operator/doctor.ts';
import { setUp } from './operator/setup.ts';

export const operator: Operator = {
  needs: 'NEYNAR_API_KEY',
  companions: { NEYNAR_API_KEY: ['SIGNER_UUID'], STACK_API_KEY: ['STACK_POINT_SYSTEM_ID'] },
  setup: setUp,
  doctor,
};
