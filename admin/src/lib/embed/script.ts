// Served as /embed.js. It shows a frame in each div with data-frame-url, now or later.
import { EmbeddedFrame } from './embedded-frame.ts';

const site = new URL((document.currentScript as HTMLScriptElement).src).origin;
const shown = new Map<HTMLElement, { setup: string; frame: EmbeddedFrame }>();

/** A frame starts again when any of these changes. */
const ATTRIBUTES = ['data-frame-url', 'data-frame-fid', 'data-frame-transactions-enabled'];

const setupOf = (host: HTMLElement): string =>
  JSON.stringify(ATTRIBUTES.map((name) => host.getAttribute(name)));

function refresh(): void {
  for (const [host, { setup, frame }] of shown) {
    if (host.isConnected && setup === setupOf(host)) continue;
    frame.remove();
    shown.delete(host);
  }
  for (const host of document.querySelectorAll<HTMLElement>('div[data-frame-url]')) {
    const url = host.dataset.frameUrl;
    if (!url || shown.has(host)) continue;
    shown.set(host, { setup: setupOf(host), frame: new EmbeddedFrame(host, site, url) });
  }
}

function start(): void {
  const changes = { subtree: true, childList: true, attributeFilter: ATTRIBUTES };
  new MutationObserver(refresh).observe(document, changes);
  refresh();
}

if (document.readyState === 'loading') document.addEventListener('DOMContentLoaded', start);
else start();
