import type { Outbox } from '#shared/platforms/adapter.ts';
import { deferredHandler } from './outbox/deferred.ts';
import { noticeHandler } from './outbox/notices.ts';

export const outbox: Outbox = (database, env) => [
  noticeHandler(env),
  deferredHandler(database, env),
];
