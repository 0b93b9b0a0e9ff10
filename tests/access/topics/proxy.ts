import type { Topic } from '../expectations.ts';

export default {
  seed: ({ admin }) => admin.call('allow_frame_host', { host: 'frames.example' }),
  reads: { 'bren.frame_hosts': 'admins', 'public.admin_frame_hosts': 'admins' },
  calls: {
    'public.allow_frame_host': { by: 'admins', args: `select 'other.example' as host` },
    'public.remove_frame_host': { by: 'admins', args: 'select host from bren.frame_hosts' },
  },
} satisfies Topic;
