// Buttons that people install in their client, and that then appear under every cast.
import { Hono } from 'hono';
import { clip } from '#shared/lib/clip.ts';
import { tipAsFid } from '#platforms/farcaster/direct-tip.ts';
import { parseJsonObject } from '#shared/http/body.ts';
import { HttpError, toHttpError } from '#shared/http/errors.ts';
import type { Settings } from '#shared/settings.ts';
import * as m from '#shared/i18n/messages.ts';
import { isolated, safeName } from '#shared/wording/names.ts';
import { formatNumber } from '#shared/i18n/numbers.ts';
import { points, voiceOf } from '#shared/wording/voice.ts';
import { screenUrl } from './addresses.ts';
import { verifyFramePress } from './presses/frame-press.ts';
import { repeatedPress, wrongOrigin } from './presses/proof.ts';
import type { Services } from './screen.ts';
import { onePressAmount, whyNot } from './views.ts';

const MAX_NAME_LENGTH = 30;
const MAX_MESSAGE_LENGTH = 79;

interface CastAction {
  describe(settings: Settings): { name: string; icon: string; description: string };
  run(
    services: Services,
    press: { fid: number; authorFid: number; digest: string },
  ): Promise<{ type: 'message'; message: string } | { type: 'frame'; frameUrl: string }>;
}

export const CAST_ACTIONS = {
  tip: {
    // A client keeps the name from the day of installing, so the answer repeats the amount.
    describe(settings) {
      const amount = points(onePressAmount(settings), voiceOf(settings));
      return {
        name: m.tip_button({ amount }),
        icon: 'gift',
        description: m.cast_action_tip_description({ amount }),
      };
    },
    async run({ database, env, settings }, { fid, authorFid, digest }) {
      const amount = onePressAmount(settings);
      const tip = {
        fromFid: fid,
        toFid: authorFid,
        amount,
        value: null,
        key: digest,
        isOnePress: true,
      };
      const outcome = await tipAsFid(database, env, tip);
      if (outcome.kind === 'refused')
        throw new HttpError(400, outcome.code, whyNot(outcome, settings).replace('\n', ' '));
      if (outcome.kind === 'waiting')
        return { type: 'message', message: whyNot(outcome, settings) };
      const name = isolated(clip(safeName(outcome.tips[0]?.name), 24));
      const left = formatNumber(outcome.allowance.remaining);
      return {
        type: 'message',
        message: m.cast_action_tipped({ amount: points(amount, voiceOf(settings)), name, left }),
      };
    },
  },
  thank: {
    describe: ({ symbol }) => ({
      name: m.cast_action_thank({ symbol }),
      icon: 'heart',
      description: m.cast_action_thank_description(),
    }),
    run: ({ env }) => Promise.resolve({ type: 'frame', frameUrl: screenUrl(env, 'tip/author') }),
  },
} satisfies Record<string, CastAction>;

export function castActionRoutes(load: () => Promise<Services>): Hono {
  const app = new Hono().onError((error, c) => {
    const { status, code, message } = toHttpError(error, c);
    return c.json({ message: clip(message, MAX_MESSAGE_LENGTH), error: { code, message } }, status);
  });

  for (const [id, action] of Object.entries<CastAction>(CAST_ACTIONS)) {
    app.get(`/${id}`, async (c) => {
      const { env, settings } = await load();
      const { name, icon, description } = action.describe(settings);
      return c.json({
        name: clip(name, MAX_NAME_LENGTH),
        icon,
        description: clip(description, MAX_MESSAGE_LENGTH),
        aboutUrl: screenUrl(env, 'install'),
        action: { type: 'post', postUrl: screenUrl(env, `actions/${id}`) },
      });
    });

    app.post(`/${id}`, async (c) => {
      const services = await load();
      const { env, database } = services;
      const { actor, cast, digest, frame } = await verifyFramePress(
        env,
        parseJsonObject(await c.req.text()),
      );
      // Else a press of any frame in a cast could be turned into a tip to its author.
      if (frame?.url !== screenUrl(env, `actions/${id}`)) throw wrongOrigin();
      if (!cast) throw new HttpError(400, 'no_cast', m.cast_action_no_cast());
      if (!(await database.call('record_press', digest))) throw repeatedPress();

      const answer = await action.run(services, {
        fid: actor.fid,
        authorFid: cast.authorFid,
        digest,
      });
      return c.json(
        answer.type === 'message'
          ? { ...answer, message: clip(answer.message, MAX_MESSAGE_LENGTH) }
          : answer,
      );
    });
  }
  return app;
}
