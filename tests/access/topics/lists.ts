import type { Topic } from '../expectations.ts';

export default {
  calls: {
    'public.import_list': {
      by: 'admins',
      args: `select 'tiers' as kind, '[{"line": 2, "platform": "farcaster", "id": "3", "tier": "ALLIES"}]' as entries,
        true as apply, 'sample.csv' as file_name`,
    },
  },
} satisfies Topic;
