import { AsyncLocalStorage } from 'node:async_hooks';
import type { EmailMessage } from '@supabase/lite';
import type { Sql } from 'postgres';
import { readSupabaseConfig } from '#cli/lib/supabase-config.ts';
import type { ProjectKeys } from './keys.ts';
import { readEmail, withSiteLink, type Email, type Mailbox } from './mailbox.ts';
import { withQuietRefusals } from './quiet-refusals.ts';

export interface LiteOptions {
  dbUrl: string;
  apiUrl: string;
  siteUrl: string;
  keys: ProjectKeys;
  mailbox: Mailbox;
}

export interface Lite {
  sql: Sql;
  fetch(request: Request): Promise<Response>;
  /** Like `fetch`, but hands back the email that the request sends, in place of delivering it. */
  intercept(request: Request): Promise<{ response: Response; email: Email | undefined }>;
  reloadSchema(): Promise<void>;
  stop(): Promise<void>;
}

/** The OIDs of json and jsonb. */
const JSON_TYPES = [114, 3802];

/** Supabase's Data API and Auth, as a library. Only its command line has telemetry. */
export async function openLite(options: LiteOptions): Promise<Lite> {
  const { App } = await import('@supabase/lite');
  const { createPostgresConnection } = await import('@supabase/lite/postgres');
  const connection = createPostgresConnection({
    url: options.dbUrl,
    postgresOptions: { onnotice: () => {} },
  });
  // Unless it believes that it has set up RLS already, lite grants every table to the API roles.
  // That would hide a missing grant until it failed on Supabase.
  Object.assign(connection, { rlsState: 'active' });
  // lite encodes a JSON argument itself, and the driver would encode it again, into a string.
  for (const type of JSON_TYPES) {
    connection.driver.options.serializers[type] = (value: unknown) =>
      typeof value === 'string' ? value : JSON.stringify(value);
  }

  const intercepted = new AsyncLocalStorage<Email[]>();
  const send = async (message: EmailMessage): Promise<void> => {
    const emails = intercepted.getStore();
    if (emails) emails.push(readEmail(message));
    else options.mailbox.deliver(withSiteLink(readEmail(message), options.siteUrl));
  };
  const app = new App({
    connection,
    api: { ...readSupabaseConfig().api, external_url: options.apiUrl },
    auth: {
      enabled: true,
      jwt_secret: options.keys.jwtSecret,
      publishable_key: options.keys.publishableKey,
      secret_key: options.keys.secretKey,
      site_url: options.siteUrl,
      // As on a hosted project, a password alone does not prove an address.
      email: { enable_confirmations: true },
    },
    options: { server: { admin: false, disableStudio: true }, drivers: { email: { send } } },
  });

  return {
    sql: connection.driver,
    fetch: async (request) => withQuietRefusals(() => app.fetch(request)),
    async intercept(request) {
      const emails: Email[] = [];
      const response = await intercepted.run(emails, async () => app.fetch(request));
      return { response, email: emails[0] };
    },
    reloadSchema: () => connection.clearSchemaCache(),
    stop: () => connection.driver.end({ timeout: 3 }),
  };
}
