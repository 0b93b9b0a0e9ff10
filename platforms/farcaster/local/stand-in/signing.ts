// Signs as Farcaster's clients do.
import type * as HubWeb from '@farcaster/hub-web';
import { FARCASTER_EPOCH_SECONDS } from '../../api/hub-client.ts';
import type { AppKey } from './keyring.ts';

export interface CastId {
  hash: string;
  fid: number;
}

export interface FrameAction {
  fid: number;
  /** The first frame's address, or a cast action's. */
  url: string;
  buttonIndex: number;
  input?: string;
  state?: string;
  cast?: CastId;
  address?: string;
  transactionId?: string;
  /** By default, now. */
  unixSeconds?: number;
}

export interface FramePacket {
  untrustedData: object;
  trustedData: { messageBytes: string };
}

export interface Jfs {
  header: string;
  payload: string;
  signature: string;
}

/** Slow to load, and most runs never need it. */
export async function loadHubWeb(): Promise<Omit<typeof HubWeb, 'default'>> {
  return (await import('./hub-web.cjs')).default;
}

const fromHex = (hex = '0x'): Buffer => Buffer.from(hex.slice(2), 'hex');

/** `changes` are laid over the message before it is signed, to make one that no client would. */
export async function signFrameAction(
  key: AppKey,
  action: FrameAction,
  changes: Partial<HubWeb.MessageData> = {},
): Promise<FramePacket> {
  const hub = await loadHubWeb();
  const { fid, url, buttonIndex, input = '', state = '', cast, address, transactionId } = action;
  const { unixSeconds = Math.floor(Date.now() / 1000) } = action;
  const data = hub.MessageData.create({
    type: hub.MessageType.FRAME_ACTION,
    network: hub.FarcasterNetwork.MAINNET,
    fid,
    timestamp: unixSeconds - FARCASTER_EPOCH_SECONDS,
    frameActionBody: {
      url: Buffer.from(url),
      buttonIndex,
      inputText: Buffer.from(input),
      state: Buffer.from(state),
      castId: cast && { fid: cast.fid, hash: fromHex(cast.hash) },
      address: fromHex(address),
      transactionId: fromHex(transactionId),
    },
    ...changes,
  });
  const hash = (await hub.makeMessageHash(data))._unsafeUnwrap();
  const message = hub.Message.create({
    data,
    hash,
    hashScheme: hub.HashScheme.BLAKE3,
    signature: key.sign(hash),
    signatureScheme: hub.SignatureScheme.ED25519,
    signer: fromHex(key.publicKey),
  });
  return {
    untrustedData: {
      fid,
      url,
      buttonIndex,
      state,
      address,
      transactionId,
      inputText: input,
      castId: cast,
      network: data.network,
      timestamp: unixSeconds * 1000,
      messageHash: `0x${Buffer.from(hash).toString('hex')}`,
    },
    trustedData: {
      messageBytes: Buffer.from(hub.Message.encode(message).finish()).toString('hex'),
    },
  };
}

export function signJfs(key: AppKey, fid: number, content: object): Jfs {
  const encode = (json: object): string => Buffer.from(JSON.stringify(json)).toString('base64url');
  const header = encode({ fid, type: 'app_key', key: key.publicKey });
  const payload = encode(content);
  return {
    header,
    payload,
    signature: key.sign(Buffer.from(`${header}.${payload}`)).toString('base64url'),
  };
}

export function compactJfs({ header, payload, signature }: Jfs): string {
  return `${header}.${payload}.${signature}`;
}
