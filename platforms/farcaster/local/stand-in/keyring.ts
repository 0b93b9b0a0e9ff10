import { generateKeyPairSync, sign } from 'node:crypto';
import { BoundedMap } from '#local/stand-ins/bounded-map.ts';

export interface AppKey {
  /** 0x and hex. */
  publicKey: string;
  sign(bytes: Uint8Array): Buffer;
  /** A key registered off chain has scopes, and expires at a Unix time. */
  gasless?: { scopes: string[]; expiresAt: number };
}

/** A real Ed25519 key that no account has registered. */
export function newAppKey(): AppKey {
  const { publicKey, privateKey } = generateKeyPairSync('ed25519');
  const raw = publicKey.export({ format: 'der', type: 'spki' }).subarray(-32);
  return { publicKey: `0x${raw.toString('hex')}`, sign: (bytes) => sign(null, bytes, privateKey) };
}

/** What a hub knows of a key. Some are other programs' own, and cannot sign here. */
export type ListedKey = Omit<AppKey, 'sign'>;

/** Each account's active keys. An ordinary person has one, on chain, made when it is first needed. */
export class Keyring {
  readonly #keys = new BoundedMap<number, (AppKey | ListedKey)[]>();

  keysOf(fid: number): (AppKey | ListedKey)[] {
    return this.#keys.get(fid) ?? [];
  }

  usualKey(fid: number): AppKey {
    return (
      this.keysOf(fid).find((key): key is AppKey => 'sign' in key && !key.gasless) ?? this.add(fid)
    );
  }

  add(fid: number, gasless?: AppKey['gasless']): AppKey {
    const key = { ...newAppKey(), gasless };
    this.#keys.refresh(fid, [...this.keysOf(fid), key]);
    return key;
  }

  list(fid: number, publicKey: string): void {
    this.#keys.refresh(fid, [...this.keysOf(fid), { publicKey: publicKey.toLowerCase() }]);
  }

  revoke(fid: number, key: AppKey): void {
    this.#keys.refresh(
      fid,
      this.keysOf(fid).filter((one) => one !== key),
    );
  }
}
