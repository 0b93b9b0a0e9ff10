import type { Topic } from '../expectations.ts';

export default {
  seed: ({ sql }) => sql`
    insert into bren.airdrop_grants (key, wallet, amount, reason)
    values ('sample', '0x' || repeat('ab', 20), 5, 'Sample grant')`,
  reads: { 'bren.airdrop_grants': 'admins' },
} satisfies Topic;
