import { randomSecret } from '#local/lib/random-secret.ts';
import type { LocalPlatform } from '#local/platform/local-platform.ts';
import { benchmark } from './benchmark.ts';
import { discordRoom } from './rooms.ts';
import { sample, SAMPLE_SERVER } from './sample.ts';
import { publicKeyOf } from './stand-in/signing.ts';
import { type DiscordStandIn, startDiscordStandIn } from './stand-in/stand-in.ts';

const SECRETS = { DISCORD_BOT_TOKEN: randomSecret, DISCORD_STAND_IN_SECRET: randomSecret };

export const local: LocalPlatform<keyof typeof SECRETS, DiscordStandIn> = {
  portOffset: 6,
  secrets: SECRETS,
  async start(parts, { env, secrets, port, webhookUrl: endpoint }) {
    const { DISCORD_BOT_TOKEN: token, DISCORD_STAND_IN_SECRET: secret } = secrets;
    const publicKey = env.DISCORD_PUBLIC_KEY ?? publicKeyOf(secret);
    const keys = { DISCORD_BOT_TOKEN: token, DISCORD_PUBLIC_KEY: publicKey };
    // Credentials alone do not mean the real Discord, which cannot reach loopback.
    if (env.DISCORD_API_URL) {
      return { standIn: undefined, functionEnv: { ...keys, DISCORD_API_URL: env.DISCORD_API_URL } };
    }
    const standIn = await parts.add(
      startDiscordStandIn({ port, token, publicKey, secret, endpoint }),
    );
    standIn.world.servers.set(SAMPLE_SERVER.id, SAMPLE_SERVER);
    return { standIn, functionEnv: { ...keys, ...local.standInEnv(standIn.url) } };
  },
  standInEnv: (url) => ({ DISCORD_API_URL: `${url}/api/v10` }),
  // The function takes one key, and if that is somebody else's the stand-in cannot sign.
  rooms: (standIn) =>
    standIn.publicKey === publicKeyOf(standIn.secret) ? [discordRoom(standIn)] : [],
  sample,
  benchmark,
};
