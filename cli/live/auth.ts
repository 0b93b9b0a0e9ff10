import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { SUPABASE_DIR } from '../paths.ts';
import { readSupabaseConfig } from '../supabase-config.ts';
import type { Project } from './project.ts';

/** What sign-in and access depend on. Without confirmations, anyone could claim the admin's address. */
export function pushAccessConfig(project: Project, siteUrl: string): Promise<void> {
  return project.pushConfig({
    api: readSupabaseConfig().api,
    auth: {
      site_url: siteUrl,
      enable_signup: true,
      email: { enabled: true, enable_confirmations: true },
    },
  });
}

/** Supabase's own emails hold only a link. A new address gets one template, a known one the other. */
export async function pushEmailTemplates(project: Project): Promise<void> {
  const email = { subject: 'Your sign-in code', content_path: './supabase/sign-in.html' };
  await project.pushConfig(
    { auth: { email: { template: { confirmation: email, magic_link: email } } } },
    { 'sign-in.html': await readFile(join(SUPABASE_DIR, 'templates/sign-in.html'), 'utf8') },
  );
}
