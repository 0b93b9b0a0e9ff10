import type { RequestEvent } from '@sveltejs/kit';
import { VISITOR_HEADER } from '#shared/http/visitor-header.ts';
import { logError } from '#shared/lib/log.ts';

/** The socket's peer, or what the proxy that ADDRESS_HEADER names says. Never the visitor's own claim. */
function visitorOf(event: RequestEvent): string {
  try {
    return event.getClientAddress();
  } catch (error) {
    logError('visitor_address_unknown', error);
    return '';
  }
}

/** Tells a function whom the site calls for, so that one visitor's limit is not everyone's. */
export function visitorHeader(event: RequestEvent): Record<string, string> {
  return { [VISITOR_HEADER]: visitorOf(event) };
}
