import type { Outbox } from '#shared/platforms/adapter.ts';
import { notificationHandler } from './mini-app/notifications.ts';
import { replyHandler } from './outbox/replies.ts';
import { stackHandler } from './outbox/stack-mirror.ts';

export const outbox: Outbox = (database, env) => [
  replyHandler(database, env),
  stackHandler(env),
  notificationHandler(database, env),
];
