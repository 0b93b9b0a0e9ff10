import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Sql } from 'postgres';
import { SUPABASE_DIR } from '../lib/paths.ts';
import { readSupabaseConfig } from '../lib/supabase-config.ts';
import type { ConfigChange, Project } from './project.ts';

/** What sign-in and access depend on. */
function accessConfig(siteUrl: string): { api: object; auth: object } {
  return {
    api: readSupabaseConfig().api,
    auth: {
      site_url: siteUrl,
      enable_signup: true,
      enable_refresh_token_rotation: true,
      // With any of these on, a stolen session could add its own way to sign in, or fill Auth's tables.
      enable_anonymous_sign_ins: false,
      enable_manual_linking: false,
      sms: { enabled: false },
      email: {
        enabled: true,
        // Without these, anyone could take the admin's address, or move a sign-in to their own.
        enable_confirmations: true,
        double_confirm_changes: true,
        // Auth counts no wrong codes for an address, so a code must be long and short-lived.
        otp_length: 10,
        otp_expiry: 900,
      },
    },
  };
}

const HOOK_FUNCTION = 'bren.refuse_password_token';
const HOOK = {
  custom_access_token: {
    enabled: true,
    uri: `pg-functions://postgres/${HOOK_FUNCTION.replace('.', '/')}`,
  },
};

export function pushAccessConfig(project: Project, siteUrl: string): Promise<void> {
  return project.pushConfig(accessConfig(siteUrl));
}

/** After the migrations: nobody can sign in while Auth has a hook that it cannot call. */
export async function pushPasswordHook(project: Project, sql: Sql): Promise<void> {
  await sql`grant usage on schema bren to supabase_auth_admin`;
  await sql`grant execute on function ${sql(HOOK_FUNCTION)} to supabase_auth_admin`;
  await project.pushConfig({ auth: { hook: HOOK } });
}

/** The settings that a deploy pins and that have changed since. */
export function accessConfigChanges(project: Project, siteUrl: string): Promise<ConfigChange[]> {
  const { api, auth } = accessConfig(siteUrl);
  return project.diffConfig({ api, auth: { ...auth, hook: HOOK } });
}

/** Supabase's own emails hold only a link. A new address gets one template, a known one the other. */
export async function pushEmailTemplates(project: Project): Promise<void> {
  const email = { subject: 'Your sign-in code', content_path: './supabase/sign-in.html' };
  await project.pushConfig(
    { auth: { email: { template: { confirmation: email, magic_link: email } } } },
    { 'sign-in.html': await readFile(join(SUPABASE_DIR, 'templates/sign-in.html'), 'utf8') },
  );
}
