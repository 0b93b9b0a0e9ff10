import type { HonoRequest } from 'hono';
import type { Environment } from '#shared/lib/environment.ts';
import { parseJsonObject } from '#shared/http/body.ts';
import { APP_VIEW_TYPE } from '#platforms/farcaster/mini-app/view.ts';
import { prefersSnap } from '../negotiate.ts';
import { verifyAppPress } from './app-press.ts';
import { isFromElsewhere, verifyFramePress } from './frame-press.ts';
import type { Proof } from './proof.ts';
import { verifySnapPress } from './snap-press.ts';

export interface Caller {
  speaksSnap: boolean;
  isApp?: boolean;
  proof: Proof | null;
}

/** A request may name nobody. One that names somebody and cannot prove it is refused. */
export async function readCaller(env: Environment, request: HonoRequest): Promise<Caller> {
  if (request.header('accept') === APP_VIEW_TYPE) {
    const proof = request.method === 'POST' ? await verifyAppPress(env, request) : null;
    return { speaksSnap: false, isApp: true, proof };
  }
  if (request.method !== 'POST') {
    const speaksSnap = prefersSnap(request.header('accept'));
    const jfs = speaksSnap && request.header('x-snap-payload');
    return { speaksSnap, proof: jfs ? await verifySnapPress(env, jfs) : null };
  }

  const text = (await request.text()).trim();
  const packet = text.startsWith('{') ? parseJsonObject(text) : undefined;
  if (!packet || 'signature' in packet)
    return { speaksSnap: true, proof: await verifySnapPress(env, text) };
  return {
    speaksSnap: false,
    proof: isFromElsewhere(packet) ? null : await verifyFramePress(env, packet),
  };
}
