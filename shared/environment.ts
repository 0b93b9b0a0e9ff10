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
