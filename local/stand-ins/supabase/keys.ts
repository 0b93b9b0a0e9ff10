import type { IncomingHttpHeaders } from 'node:http';
import { jwtVerify } from 'jose';

export interface ProjectKeys {
  jwtSecret: string;
  publishableKey: string;
  secretKey: string;
}

/** Supabase's `verify_jwt`. It admits the publishable key, so it proves nothing about the caller. */
export async function passesJwtCheck(
  headers: IncomingHttpHeaders,
  keys: ProjectKeys,
): Promise<boolean> {
  const token = /^Bearer (.+)$/i.exec(headers.authorization ?? '')?.[1] ?? headers.apikey;
  if (typeof token !== 'string') return false;
  if (token === keys.publishableKey || token === keys.secretKey) return true;
  return jwtVerify(token, Buffer.from(keys.jwtSecret), { algorithms: ['HS256'] }).then(
    () => true,
    () => false,
  );
}
