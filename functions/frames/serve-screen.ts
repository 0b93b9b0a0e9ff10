import type { Context } from 'hono';
import { HttpError } from '#shared/http/errors.ts';
import { PAGE_HEADER } from '#shared/http/page.ts';
import { SNAP_TYPE } from '#platforms/farcaster/api/snap-type.ts';
import { quickAuthOrigin } from '#platforms/farcaster/mini-app/quick-auth.ts';
import type { AppAnswer, AppOpening } from '#platforms/farcaster/mini-app/view.ts';
import * as m from '#shared/i18n/messages.ts';
import { ACTION_PARAMETER, screenUrl, siteUrl, STATE_PARAMETER } from './addresses.ts';
import type { ScreenFinder } from './find-screen.ts';
import { appTransactionOf, appViewOf } from './formats/app.ts';
import { miniAppEmbed } from './formats/embed.ts';
import { transactionAnswer } from './formats/frame.ts';
import { pageOf } from './formats/page.ts';
import { snapOf } from './formats/snap.ts';
import { NOBODY, type Proof, repeatedPress } from './presses/proof.ts';
import { type Caller, readCaller } from './presses/read-caller.ts';
import type { Redirect, Route, Services, Signed, Transaction, View } from './screen.ts';
import { readChoice, readPlace } from './signed-choice.ts';
import { openState } from './state.ts';
import { HOME } from './views.ts';

/** With the site's name, a route must fit in a button's 256 bytes. */
const MAX_ROUTE_LENGTH = 200;

type Answer = View | Redirect | { transaction: Transaction };

interface Target {
  route: Route;
  /** Never set for a GET. */
  action: string | undefined;
  sealedState: string | undefined;
  /** The action was reached and not chosen, so its screen is shown again. */
  isUnchosen?: boolean;
}

function readTarget({ req }: Context): Target {
  const { pathname, searchParams: query } = new URL(req.url);
  const action = (req.method === 'POST' && query.get(ACTION_PARAMETER)) || undefined;
  const sealedState = query.get(STATE_PARAMETER) ?? undefined;
  query.delete(ACTION_PARAMETER);
  query.delete(STATE_PARAMETER);
  const path = pathname.split('/').slice(2).filter(Boolean).join('/') || 'home';
  const whole = query.size > 0 ? `${path}?${query.toString()}` : path;
  // A long query is more likely a tracker's than ours.
  const route = whole.length > MAX_ROUTE_LENGTH ? path.slice(0, MAX_ROUTE_LENGTH) : whole;
  return { route, action, sealedState };
}

/** Every press is recorded, so that one made for any button cannot be sent again to one that spends. */
async function admit(
  { database }: Services,
  { proof, speaksSnap }: Caller,
  { action }: Target,
): Promise<void> {
  const isNew = proof && (await database.call('record_press', proof.digest));
  if (action === undefined || isNew) return;
  if (proof) throw repeatedPress();
  throw speaksSnap
    ? new HttpError(400, 'snap_v2_required', m.press_needs_update())
    : new HttpError(401, 'unsigned_press', m.press_needs_signature());
}

async function run(
  services: Services,
  find: ScreenFinder,
  proof: Proof | null,
  { route, action, sealedState, isUnchosen }: Target,
): Promise<Answer> {
  const [path = '', search] = route.split('?');
  const [name = '', ...segments] = path.split('/');
  const screen = await find(name);
  if (!screen) throw new HttpError(404, 'not_found', m.screen_not_found());

  const { env } = services;
  const { actor, input, cast, address, transactionId, isInApp }: Signed = proof ?? NOBODY;
  const sealed = proof?.frame ? proof.frame.state : sealedState;
  const state = actor
    ? await openState(env, sealed, actor.fid, [
        screenUrl(env, route, action),
        proof?.frame?.buttonIndex,
      ])
    : undefined;
  const query = Object.fromEntries(new URLSearchParams(search));
  const signed = { actor, input, cast, address, transactionId, isInApp };
  const visit = { ...services, ...signed, segments, query, state };
  if (action === undefined) return screen.show(visit);
  if (isUnchosen)
    return { ...asView(services, await screen.show(visit)), problem: m.screen_choose_first() };

  const { actions = {} } = screen;
  const act = Object.hasOwn(actions, action) ? actions[action] : undefined;
  if (!act || !proof) throw new HttpError(404, 'not_found', m.screen_no_button());
  const offer = { route, sealedState: state === undefined ? undefined : sealedState };
  return act({
    ...visit,
    actor: proof.actor,
    placeChosen: (labels) => readPlace(visit, proof, offer, labels),
  });
}

/** Runs a Snap's action that has state only if the choice of it is among the signed inputs. */
async function runChosen(
  services: Services,
  find: ScreenFinder,
  proof: Proof | null,
  target: Target,
): Promise<Answer> {
  const { action, sealedState } = target;
  const choice =
    action && sealedState && proof?.inputs
      ? await readChoice(proof.inputs, sealedState)
      : 'accepted';
  if (choice === 'declined')
    return run(services, find, proof, { ...target, route: 'home', action: undefined });
  return run(services, find, proof, { ...target, isUnchosen: choice === 'missing' });
}

/** A Snap's submit can be answered only with another Snap. */
function asView({ env }: Services, answer: Answer): View {
  if ('transaction' in answer) throw new HttpError(400, 'no_wallet', m.screen_no_transactions());
  if (!('location' in answer)) return answer;
  const url = siteUrl(env, answer.location);
  return {
    title: m.screen_in_browser(),
    buttons: [{ kind: 'link', label: m.screen_open(), url }, HOME],
  };
}

async function answerApp(
  services: Services,
  answer: Answer,
  route: Route,
  proof: Proof | null,
): Promise<AppAnswer | AppOpening> {
  const { env } = services;
  if ('transaction' in answer) return { transaction: appTransactionOf(answer.transaction) };
  if (proof && 'location' in answer) return { location: siteUrl(env, answer.location) };
  const drawing = { ...services, view: asView(services, answer), route, fid: proof?.actor.fid };
  const view = await appViewOf(drawing);
  if (proof) return { view };
  return { view, embed: await miniAppEmbed(drawing), quickAuthOrigin: quickAuthOrigin(env) };
}

export async function serveScreen(
  c: Context,
  services: Services,
  find: ScreenFinder,
): Promise<Response> {
  const target = readTarget(c);
  const caller = await readCaller(services.env, c.req);
  await admit(services, caller, target);

  const { speaksSnap, isApp, proof } = caller;
  const isFramePress = c.req.method === 'POST' && !speaksSnap;
  const answer = await runChosen(services, find, proof, target).catch((error: unknown): View => {
    if (isFramePress || !(error instanceof HttpError)) throw error;
    // A Snap client shows its own words for any status but success.
    if (!speaksSnap && !isApp) c.status(error.status);
    return { title: m.screen_failed(), text: error.message, buttons: [HOME] };
  });

  if (isApp) return c.json(await answerApp(services, answer, target.route, proof));
  if (!speaksSnap && 'transaction' in answer) return c.json(transactionAnswer(answer.transaction));
  if (!speaksSnap && 'location' in answer)
    return c.redirect(siteUrl(services.env, answer.location));
  const view = asView(services, answer);
  if (isFramePress && view.problem) throw new HttpError(400, 'refused', view.problem);

  const url = screenUrl(services.env, target.route);
  c.header(
    'link',
    [SNAP_TYPE, 'text/html'].map((type) => `<${url}>; rel="alternate"; type="${type}"`).join(', '),
  );
  const drawing = { ...services, view, route: target.route, fid: proof?.actor.fid };
  if (speaksSnap) return c.json(await snapOf(drawing), 200, { 'content-type': SNAP_TYPE });
  const page = await pageOf(drawing);
  c.header(PAGE_HEADER, 'true');
  return c.html(page);
}
