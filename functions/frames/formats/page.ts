// One document for three readers: frame clients, clients that show Mini Apps, and people.
import { html, raw } from 'hono/html';
import { shareUrl } from '#platforms/farcaster/api/client-url.ts';
import { getLocale } from '#shared/i18n/locale.ts';
import * as m from '#shared/i18n/messages.ts';
import { splitAtTags } from '#shared/i18n/tags.ts';
import { miniAppUrl, screenUrl, siteUrl } from '../addresses.ts';
import type { Button } from '../screen.ts';
import { type Drawing, pictureUrl } from './drawing.ts';
import { miniAppEmbed } from './embed.ts';
import { frameTags, type Tag } from './frame.ts';
import { PAGE_STYLE } from './page-style.ts';

/** A browser signs nothing, so a button that needs a signature has nowhere to go. */
function hrefOf({ env, route }: Drawing, button: Button): string | undefined {
  switch (button.kind) {
    case 'post':
    case 'redirect': {
      const url = screenUrl(env, button.to);
      return ('action' in button && button.action) || url === screenUrl(env, route)
        ? undefined
        : url;
    }
    case 'link':
      return button.url;
    case 'tx':
    case 'mint':
      return button.fallbackUrl ?? miniAppUrl(env, route);
  }
}

export async function pageOf(drawing: Drawing): Promise<string> {
  const { env, settings, view, route } = drawing;
  const image = await pictureUrl(drawing);
  const tags: Tag[] = [
    ['og:title', view.title],
    ['og:description', view.text ?? settings.communityName],
    ['og:image', image],
    ...(await frameTags(drawing, image)),
  ];
  const castUrl = shareUrl(env, screenUrl(env, route));
  // A form's main button sends what was typed, which only a client can sign.
  const buttons = view.input
    ? view.buttons.toSpliced(0, 1, { kind: 'link', label: 'Open in Farcaster', url: castUrl })
    : view.buttons;
  const links = buttons.flatMap((button) => {
    const href = hrefOf(drawing, button);
    return href && /^https?:/.test(href) ? [html`<a href="${href}">${button.label}</a>`] : [];
  });
  const addsToText = view.picture && ('url' in view.picture || view.picture.kind !== 'text');
  const picture = html`<img
    src="${image}"
    alt="${view.title}"
    class="${view.isSquare ? 'square' : ''}"
  />`;

  const footer = splitAtTags(m.screen_footer.parts()).map(({ tag, text }) =>
    tag ? html`<a href="${castUrl}">${text}</a>` : text,
  );
  const page = await html`<!doctype html>
    <html lang="${getLocale()}">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>${view.title} · ${settings.communityName}</title>
        <link rel="icon" href="/favicon.svg" />
        ${tags.map(([property, content]) => html`<meta property="${property}" content="${content}" />`)}
        <meta name="fc:miniapp" content="${JSON.stringify(await miniAppEmbed(drawing))}" />
        ${raw(`<style>${PAGE_STYLE}</style>`)}
      </head>
      <body>
        <header><a href="${siteUrl(env, '/')}">${settings.communityName}</a></header>
        <main>
          ${addsToText && picture}
          <div>
            <h1>${view.title}</h1>
            ${view.text && html`<p>${view.text}</p>`}
            ${links.length > 0 && html`<nav>${links}</nav>`}
          </div>
        </main>
        <footer>${footer}</footer>
      </body>
    </html>`;
  return page.toString();
}
