import { html } from 'hono/html';
import { CAST, ROLES, type Role } from '../platform/sample-people.ts';
import type { Markup } from './chat-view.ts';
import { sceneUrl, type Balance, type Scene } from './scene.ts';

const ROLE_LABELS: Record<Role, string> = {
  member: 'a member',
  affiliate: 'an affiliate',
  admin: 'an admin',
};

function describe(balance: Balance | null | undefined): string {
  if (!balance) return 'Not met here yet';
  const { points, allowance } = balance;
  return `${points.toLocaleString('en')} points · ${allowance.remaining} of ${allowance.total} left`;
}

function peopleView(scene: Scene): Markup {
  return html`<nav class="panel people" aria-labelledby="people-title">
    <h2 id="people-title">Speak as</h2>
    <ul class="plain-list">
      ${CAST.map(
        (person, index) =>
          html`<li>
            <a
              href="${sceneUrl(scene, { as: person.handle })}"
              aria-current="${String(person === scene.person)}"
            >
              <b>${person.handle}</b>
              <span id="${person.handle}" data-live>${describe(scene.balances[index])}</span>
            </a>
          </li>`,
      )}
    </ul>
  </nav>`;
}

function signInView(): Markup {
  return html`<form method="post" action="/playground/sign-in" class="row sign-in">
    <span class="muted">Sign in as</span>
    ${Object.entries(ROLE_LABELS).map(
      ([role, label]) =>
        html`<button name="role" value="${role}" title="${ROLES[role as Role].handle}">
          ${label}
        </button>`,
    )}
  </form>`;
}

/** `stylesheets` are the site's own, so that the page shares its fonts and colours. */
export function pageView(
  scene: Scene,
  main: Markup,
  { stylesheets, theme = 'system' }: { stylesheets: string[]; theme?: string },
): Markup {
  return html`<!doctype html>
    <html lang="en" data-theme="${theme}">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>Playground · ${scene.settings.communityName}</title>
        <link rel="icon" href="/favicon.svg" />
        ${stylesheets.map((href) => html`<link rel="stylesheet" href="${href}" />`)}
        <link rel="stylesheet" href="/playground/playground.css" />
        <script type="module" src="/playground/playground.js"></script>
      </head>
      <body class="playground">
        <header class="row">
          <a class="brand display" href="/">
            <img src="/favicon.svg" alt="" width="32" height="32" />${scene.settings.communityName}
          </a>
          <a href="/leaderboard">Leaderboard</a>
          ${scene.hasSample && signInView()}
        </header>
        <main class="stack">
          <div>
            <h1>Playground</h1>
            <p class="muted">
              Sample people on stand-in platforms. Each message reaches the real functions as a
              webhook.
            </p>
          </div>
          <div class="stage">${peopleView(scene)}${main}</div>
        </main>
      </body>
    </html>`;
}
