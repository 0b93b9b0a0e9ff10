// Reads only the signed bytes. frog and a hub's validateMessage each let forgeries through.
import {
  FarcasterNetwork,
  Message,
  MessageData,
  MessageType,
  validations,
} from '@farcaster/hub-web';
import { bytesToHex as toHex, hexToBytes } from 'viem/utils';
import * as z from 'zod/mini';
import type { Environment } from '#shared/lib/environment.ts';
import { FARCASTER_EPOCH_SECONDS } from '#platforms/farcaster/api/hub-client.ts';
import { requireActiveSigner } from '#platforms/farcaster/api/signers.ts';
import { HttpError } from '#shared/http/errors.ts';
import * as m from '#shared/i18n/messages.ts';
import { siteUrl } from '../addresses.ts';
import { type Proof, requireRecent, wrongOrigin } from './proof.ts';

const packetSchema = z.object({
  trustedData: z.object({ messageBytes: z.string().check(z.regex(/^(0x)?[0-9a-f]{2,20000}$/i)) }),
});

const toText = (bytes: Uint8Array): string => new TextDecoder().decode(bytes);

/** Some clients sign an address or a hash as bytes, and some as its text. */
function readHex(bytes: Uint8Array, length: number): `0x${string}` | null {
  if (bytes.length === length) return toHex(bytes);
  const text = toText(bytes).toLowerCase();
  return new RegExp(`^0x[0-9a-f]{${length * 2}}$`).test(text) ? (text as `0x${string}`) : null;
}

function decode(hex: string): Message {
  try {
    const message = Message.decode(hexToBytes(`0x${hex.replace(/^0x/i, '')}`));
    // With both present, the signature covers only `dataBytes`.
    return message.dataBytes?.length
      ? { ...message, data: MessageData.decode(message.dataBytes) }
      : message;
  } catch {
    throw new HttpError(400, 'bad_message', m.press_unreadable());
  }
}

/** Open Frames from other networks, and anonymous ones, name no Farcaster account. */
export function isFromElsewhere({ clientProtocol }: Record<string, unknown>): boolean {
  return typeof clientProtocol === 'string' && !/^farcaster(@|$)/.test(clientProtocol);
}

export async function verifyFramePress(env: Environment, body: unknown): Promise<Proof> {
  const { data: packet } = packetSchema.safeParse(body);
  if (!packet) throw new HttpError(401, 'unsigned_press', m.press_unsigned());

  const message = decode(packet.trustedData.messageBytes);
  const { data } = message;
  const action = data?.frameActionBody;
  // First, because validating some other types of message calls out to a chain.
  if (
    data?.type !== MessageType.FRAME_ACTION ||
    !action ||
    data.network !== FarcasterNetwork.MAINNET
  ) {
    throw new HttpError(400, 'wrong_message_type', m.press_wrong_type());
  }
  requireRecent(data.timestamp + FARCASTER_EPOCH_SECONDS);
  const isValid = await validations.validateMessage(message).then(
    (result) => result.isOk(),
    () => false,
  );
  if (!isValid) throw new HttpError(401, 'bad_signature', m.press_bad_signature());

  // Clients sign the address of the first frame, which may be any of the screens.
  const url = URL.parse(toText(action.url))?.href;
  if (!url?.startsWith(siteUrl(env, '/f/'))) throw wrongOrigin();
  const { fid } = data;
  await requireActiveSigner(env, {
    fid,
    key: toHex(message.signer),
    scopes: ['MESSAGE_TYPE_FRAME_ACTION'],
  });

  const { castId, buttonIndex } = action;
  return {
    actor: { fid },
    digest: toHex(message.hash),
    input: toText(action.inputText).trim(),
    cast: castId ? { hash: toHex(castId.hash), authorFid: castId.fid } : null,
    address: readHex(action.address, 20),
    transactionId: readHex(action.transactionId, 32),
    frame: { url, buttonIndex, state: toText(action.state) },
  };
}
