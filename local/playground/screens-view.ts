import { html } from 'hono/html';
import { fidOf } from '#platforms/farcaster/local/sample.ts';
import { appHref } from '#platforms/farcaster/mini-app/places.ts';
import type { Markup } from './chat-view.ts';
import { SCREENS_TAB, type Scene } from './scene.ts';

const SUGGESTED = 'home me tip leaderboard eligibility redeem claim profile'.split(' ');

/** assets/client.js plays the Farcaster client around what is shown. */
function inClient({ person }: Scene, shown: Markup, caption: string): Markup {
  return html`<div class="screen" data-as="${person.handle}" data-fid="${fidOf(person)}">
    ${shown}
    <p class="muted small">${caption}</p>
    <script type="module" src="/playground/client.js"></script>
  </div>`;
}

export function miniAppView(scene: Scene, route: string): Markup {
  const app = html`<iframe title="Mini App" data-src="${appHref(route)}"></iframe>`;
  return inClient(scene, app, `Signed in as ${scene.person.handle}, by the stand-in’s Quick Auth.`);
}

/** The community's screens, shown by the script that any page can use. */
export function screensView(scene: Scene, route: string): Markup {
  const { person, siteUrl } = scene;
  const screen = html`<div
      data-frame-url="${siteUrl}/f/${route}"
      data-frame-fid="${fidOf(person)}"
      data-frame-transactions-enabled
    ></div>
    <script src="/embed.js" defer></script>`;
  const caption = `Each press is signed with ${person.handle}’s key, and checked against the stand-in hub.`;
  return html`${inClient(scene, screen, caption)}
    <div class="composer">
      <form action="/playground" class="row suggestions" aria-label="Screens">
        <input type="hidden" name="room" value="${SCREENS_TAB}" />
        <input type="hidden" name="as" value="${person.handle}" />
        ${SUGGESTED.map((name) => html`<button name="screen" value="${name}">${name}</button>`)}
      </form>
      <form action="/playground" class="send">
        <input type="hidden" name="room" value="${SCREENS_TAB}" />
        <input type="hidden" name="as" value="${person.handle}" />
        <input name="screen" value="${route}" aria-label="What follows /f/" required />
        <button class="primary">Open</button>
      </form>
    </div>`;
}
