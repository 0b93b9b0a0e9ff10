/** The dashboard's navigation, in order. A new section is a folder in routes/admin and a line here. */
export const SECTIONS = [
  { label: 'Overview', href: '/admin' },
  { label: 'Members', href: '/admin/members' },
  { label: 'Lists', href: '/admin/lists' },
  { label: 'Tips', href: '/admin/tips' },
  { label: 'Farming', href: '/admin/farming' },
  { label: 'Chats', href: '/admin/chats' },
  { label: 'Farcaster', href: '/admin/farcaster' },
  { label: 'Campaigns', href: '/admin/campaigns' },
  { label: 'Affiliates', href: '/admin/affiliates' },
  { label: 'Payouts', href: '/admin/payouts' },
  { label: 'Claims', href: '/admin/claims' },
  { label: 'Partners', href: '/admin/partners' },
  { label: 'Embeds', href: '/admin/embeds' },
  { label: 'Jobs', href: '/admin/jobs' },
  { label: 'Audit log', href: '/admin/log' },
  { label: 'Settings', href: '/admin/settings' },
];
