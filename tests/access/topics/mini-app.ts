import type { Topic } from '../expectations.ts';

export default {
  reads: { 'bren.mini_app_settings': 'admins', 'public.admin_mini_app': 'admins' },
  calls: {
    'public.set_account_association': {
      by: 'admins',
      args: `select 'e30' as header, 'e30' as payload, 'AA' as signature`,
    },
    'public.set_notification_hosts': { by: 'admins', args: `select 'client.example' as hosts` },
  },
} satisfies Topic;
