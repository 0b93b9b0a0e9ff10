export type Environment = Readonly<Record<string, string | undefined>>;

export class MissingSetting extends Error {
  constructor(name: string) {
    super(`${name} is not set, so this route is closed.`);
  }
}

export function requireSetting(env: Environment, name: string): string {
  const value = env[name];
  if (!value) throw new MissingSetting(name);
  return value;
}

/** The name of the setting that holds a chain's node. */
export function nodeVariable(env: Environment, chainId: number): string {
  return env.BREN_CHAIN_ID === String(chainId) ? 'BREN_RPC_URL' : `BREN_RPC_URL_${chainId}`;
}
