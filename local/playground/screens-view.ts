import { html } from 'hono/html';
import { fidOf } from '#platforms/farcaster/local/sample.ts';
import type { Markup } from './chat-view.ts';
import { SCREENS_TAB, type Scene } from './scene.ts';

const SUGGESTED = ['home', 'me', 'tip', 'leaderboard', 'eligibility', 'redeem', 'claim'];

/** The community's screens, shown by the script that any page can use. playground.js signs the presses. */
export function screensView(scene: Scene, route: string): Markup {
  const { person, siteUrl } = scene;
  return html`<div class="screen">
      <div data-frame-url="${siteUrl}/f/${route}" data-frame-fid="${fidOf(person)}"></div>
      <p class="muted small">
        Each press is signed with ${person.handle}’s key, and checked against the stand-in hub.
      </p>
      <script src="/embed.js" defer></script>
    </div>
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
