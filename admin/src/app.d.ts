import type { Account } from '#lib/account.ts';
import type { Supabase } from '#lib/server/supabase.ts';
import type { Environment } from '#shared/lib/environment.ts';
import type { Settings } from '#shared/settings.ts';

declare global {
  namespace App {
    interface Locals {
      /** Acts as the signed-in person, or as anon. */
      supabase: Supabase;
      account: Account | null;
      settings: Settings;
      /** Set by the Mini App's page, whose policy must let it call there. */
      quickAuthOrigin?: string;
    }
    interface PageData {
      account: Account | null;
      linkEnv: Environment;
      settings: Settings;
    }
    interface Error {
      code?: string;
    }
  }
}
