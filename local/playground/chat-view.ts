import { html } from 'hono/html';
import { nameInText } from '#shared/wording/names.ts';
import { CAST } from '../platform/sample-people.ts';
import type { Form, Line, Room } from '../platform/room.ts';
import { FIELD_PREFIX, type ActResult } from './acts.ts';
import { APP_TAB, SCREENS_TAB, sceneUrl, type Scene } from './scene.ts';
import { miniAppView, screensView } from './screens-view.ts';

export type Markup = ReturnType<typeof html>;

const SCREEN_TABS = [
  { id: SCREENS_TAB, label: 'Screens' },
  { id: APP_TAB, label: 'Mini App' },
];

/** Only URLs in the bot's messages become links. It never echoes a URL that a person wrote. */
function textOf({ text, isBot }: Line): (Markup | string)[] {
  return text
    .split(/(https?:\/\/[^\s]+)/)
    .map((part, index) => (isBot && index % 2 ? html`<a href="${part}">${part}</a>` : part));
}

function buttonsView(scene: Scene, { id, buttons = [] }: Line): Markup | false {
  const actions = scene.room?.actions ?? [];
  return (
    buttons.length + actions.length > 0 &&
    html`<form method="post" action="${sceneUrl(scene)}" class="row buttons">
      <input type="hidden" name="line" value="${id}" />
      ${buttons.map((button) =>
        'url' in button
          ? html`<a href="${button.url}">${button.label}</a>`
          : html`<button name="button" value="${button.label}">${button.label}</button>`,
      )}
      ${actions.map(
        ({ label }) => html`<button name="menu" value="${label}" class="action">${label}</button>`,
      )}
    </form>`
  );
}

function formView(scene: Scene, { title, fields }: Form, typed: ActResult['typed']): Markup {
  return html`<form method="post" action="${sceneUrl(scene)}" class="popup" aria-label="${title}">
    <b>${title}</b>
    ${fields.map(
      ({ name, label, value, isRequired }) =>
        html`<label>
          ${label}
          <input
            name="${FIELD_PREFIX + name}"
            value="${typed?.[FIELD_PREFIX + name] ?? value}"
            autocomplete="off"
            ${isRequired ? 'required' : ''}
          />
        </label>`,
    )}
    <div class="row">
      <button name="form" class="primary">Submit</button>
      <a href="${sceneUrl(scene)}">Cancel</a>
    </div>
  </form>`;
}

function lineView(scene: Scene, line: Line): Markup {
  const parent = scene.lines.find(({ id }) => id === line.replyTo);
  const side = line.isBot ? 'bot' : line.author === scene.person.handle ? 'mine' : '';
  return html`<li class="line ${side}">
    <p class="byline">
      <b>${nameInText(line.author)}</b>
      ${line.onlyFor && html`<span>only ${line.onlyFor} sees this</span>`}
      ${
        !line.isBot &&
        html`<a
          href="${sceneUrl(scene, { reply: line.id })}"
          aria-label="Reply to ${nameInText(line.author)}"
          >Reply</a
        >`
      }
    </p>
    ${parent && html`<p class="quote">${nameInText(parent.author)}: ${parent.text}</p>`}
    <p class="words">${textOf(line)}</p>
    ${line.cards?.map((path) => html`<img class="card" src="${path}" alt="The reply’s card" />`)}
    ${line.reactions.map((reaction) => html`<span class="reaction">${reaction}</span>`)}
    ${buttonsView(scene, line)}
  </li>`;
}

function composer(scene: Scene, room: Room, result: ActResult = {}): Markup {
  const { form, note, problem, typed } = result;
  const notices = html`${note && html`<p class="note" role="status">${note}</p>`}
  ${problem && html`<p class="problem" role="alert">${problem}</p>`}`;
  if (form) {
    return html`<div class="composer" id="composer">
      ${notices}${formView(scene, form, typed)}
    </div>`;
  }
  const { person, replyTo, settings } = scene;
  const [friend = person, otherFriend = person] = CAST.filter((one) => one !== person);
  const suggestions = room.suggestions({
    bot: room.botName?.(settings) ?? settings.botNames[0],
    symbol: settings.symbol,
    friend: friend.handle,
    otherFriend: otherFriend.handle,
    value: settings.values[1] ?? settings.values[0] ?? 'thanks',
  });
  const action = sceneUrl(scene, replyTo && { reply: replyTo.id });
  return html`<div class="composer" id="composer">
    ${notices}
    <form method="post" action="${action}" class="row suggestions" aria-label="Things to say">
      ${suggestions.map((text) => html`<button name="text" value="${text}">${text}</button>`)}
    </form>
    ${
      replyTo &&
      html`<p class="quote">
        <a href="${sceneUrl(scene)}">Cancel</a> Replying to ${nameInText(replyTo.author)}:
        ${replyTo.text}
      </p>`
    }
    <form method="post" action="${action}" class="send">
      <input
        name="text"
        value="${typed?.text}"
        aria-label="Message"
        placeholder="Write as ${person.handle}"
        autocomplete="off"
        required
      />
      <button class="primary">Send</button>
    </form>
  </div>`;
}

function roomView(scene: Scene, room: Room, result?: ActResult): Markup {
  return html`<div class="transcript" role="log" aria-label="Messages" tabindex="0">
      <ol class="plain-list" id="lines" data-live>
        <li class="hint muted small">${room.hint}</li>
        ${scene.lines.map((line) => lineView(scene, line))}
      </ol>
    </div>
    ${composer(scene, room, result)}`;
}

export function chatView(scene: Scene, result?: ActResult): Markup {
  const { room, rooms, tab, screen } = scene;
  if (!room) {
    return html`<p class="panel">
      This stack talks to the real platforms, so say something there.
    </p>`;
  }
  const hasScreens = rooms.some(({ platform }) => platform === 'farcaster');
  const tabs = hasScreens ? [...rooms, ...SCREEN_TABS] : rooms;
  const screenView = tab === APP_TAB ? miniAppView : screensView;
  return html`<section class="panel chat" aria-label="Chat">
    <nav aria-label="Platform">
      ${tabs.map(
        ({ id, label }) =>
          html`<a href="${sceneUrl(scene, { room: id })}" aria-current="${String(id === tab)}"
            >${label}</a
          >`,
      )}
    </nav>
    ${screen ? screenView(scene, screen) : roomView(scene, room, result)}
  </section>`;
}
