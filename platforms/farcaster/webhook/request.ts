import { type Profile, unnamed } from '../api/user.ts';
import type { Database } from '#shared/database/client.ts';
import {
  type IntentKeys,
  type Receipt,
  type Receiver,
  type Stale,
  withSettings,
} from '#shared/messages/receiver.ts';
import type { MessageRequest } from '#shared/messages/request.ts';
import type { Settings } from '#shared/settings.ts';
import type { Cast } from './cast.ts';
import { type CastIntent, readIntent } from './intent.ts';

/** A message as `bren.receive_cast` takes it. It has no chat, and its reply goes under the cast. */
export interface CastRequest extends Pick<
  MessageRequest,
  'platform' | 'key' | 'sentAt' | 'text' | 'takesPresses'
> {
  people: Profile[];
  senderId: string;
  intent: CastIntent;
  /** Made with a button, so there is no cast to reply to. */
  isDirect?: true;
}

export interface CastReceipt extends Pick<Receipt, 'queued'> {
  /** The cast is stored, and will be decided once its sender has been checked. */
  waiting?: true;
}

declare global {
  interface CallShapes {
    receive_cast: { request: CastRequest; result: CastReceipt | Stale; passesAlong: IntentKeys };
  }
}

export function castRequest(cast: Cast, settings: Settings): CastRequest {
  const intent = readIntent(cast, settings);
  const { authorFid, parentFid, pieces } = cast;
  // Talk keeps its author's profile current, and makes a member of nobody else.
  const others = intent.kind === 'none' ? [] : [parentFid, ...pieces];
  const fids = [authorFid, ...others].filter((fid) => typeof fid === 'number');
  const people = [...new Set(authorFid === settings.botFid ? [] : fids)]
    .filter((fid) => fid !== settings.botFid)
    .map((fid) => cast.profiles.find(({ id }) => id === String(fid)) ?? unnamed(fid));

  return {
    platform: 'farcaster',
    key: cast.hash,
    sentAt: cast.sentAt.toISOString(),
    people,
    senderId: String(authorFid),
    text: intent.kind === 'none' ? undefined : cast.text,
    intent,
  };
}

/** Records casts, which take steps of their own before `bren.receive_message`. */
export function createCastReceiver(database: Database): Receiver<CastRequest, CastReceipt> {
  return withSettings<CastRequest, CastReceipt>(database, (versioned) =>
    database.callInOneTrip('receive_cast', ...versioned),
  );
}
