import type { Context } from 'hono';
import * as z from 'zod';
import { VISITOR_HEADER } from './visitor-header.ts';

const ipAddress = z.union([z.ipv4(), z.ipv6()]).nullable().catch(null);

function readIpAddress(header: string | undefined): string | null {
  const [first] = header?.split(',') ?? [];
  return ipAddress.parse(first?.trim().replace(/^::ffff:(?=\d+\.)/i, ''));
}

/** Where the request came from, and whom it says that it is for. Hosted Supabase is behind Cloudflare. */
export function networkAddresses({ req }: Context): [string | null, string | null] {
  return [
    readIpAddress(req.header('cf-connecting-ip') ?? req.header('x-forwarded-for')),
    readIpAddress(req.header(VISITOR_HEADER)),
  ];
}
