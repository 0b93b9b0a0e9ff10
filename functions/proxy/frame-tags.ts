import { Parser } from 'htmlparser2';
import {
  BUTTON_ACTIONS,
  type FrameButton,
  type FrameInfo,
  type FrameMetadata,
  webUrl,
} from '#shared/open-frames.ts';

type Tags = Record<string, string>;
type ReadTag = (name: string) => string | undefined;

const WANTED_TAG = /^(fc|of|og|xmtp):/;
const INLINE_PICTURE = /^data:image\/(png|jpeg|gif|webp)[;,]/;
const MAX_BUTTONS = 4;

/** Keeps no stack of open elements, which costs the square of a page's depth. */
class FlatParser extends Parser {
  protected override isVoidElement(): boolean {
    return true;
  }
}

function extractTags(html: string): Tags {
  const tags: Tags = {};
  new FlatParser({
    onopentag(element, { property, name, content }) {
      const key = property ?? name ?? '';
      if (element === 'meta' && content !== undefined && WANTED_TAG.test(key))
        tags[key] ??= content;
    },
  }).end(html);
  return tags;
}

function acceptedClients(tags: Tags): Tags {
  const accepted = Object.entries(tags).flatMap(([name, version]) => {
    const protocol = /^of:accepts:(.+)/.exec(name)?.[1];
    return protocol ? [[protocol, version] as const] : [];
  });
  // A Mini App puts JSON in the same tag.
  const farcaster = tags['fc:frame'] === 'vNext' ? { farcaster: 'vNext' } : undefined;
  return { ...farcaster, ...Object.fromEntries(accepted) };
}

/** Buttons are numbered without gaps, so the first that is missing or unusable ends them. */
function readButtons(read: ReadTag, base: string): Record<string, FrameButton> {
  const buttons: Record<string, FrameButton> = {};
  for (let index = 1; index <= MAX_BUTTONS; index++) {
    const tag = `button:${index}`;
    const label = read(tag);
    const action = BUTTON_ACTIONS.find((known) => known === (read(`${tag}:action`) || 'post'));
    const given = read(`${tag}:target`);
    const target = action === 'mint' ? given : webUrl(given, base);
    const needsTarget = action === 'link' || action === 'mint' || Boolean(given);
    if (!label || !action || (needsTarget && !target)) break;
    buttons[index] = { action, label, target, postUrl: webUrl(read(`${tag}:post_url`), base) };
  }
  return buttons;
}

function readFrame(tags: Tags, base: string): FrameInfo | undefined {
  const read: ReadTag = (name) => tags[`of:${name}`] ?? tags[`fc:frame:${name}`];
  const given = read('image') ?? '';
  const content = INLINE_PICTURE.test(given) ? given : webUrl(given, base);
  const accepted = acceptedClients(tags);
  if (!content || Object.keys(accepted).length === 0) return undefined;

  const input = read('input:text');
  return {
    acceptedClients: accepted,
    image: {
      content,
      aspectRatio: read('image:aspect_ratio') === '1:1' ? '1:1' : '1.91:1',
      alt: read('image:alt'),
    },
    ogImage: webUrl(tags['og:image'], base) ?? content,
    postUrl: webUrl(read('post_url'), base),
    textInput: input ? { content: input } : undefined,
    buttons: readButtons(read, base),
    state: read('state'),
  };
}

export function readMetadata(url: string, html: string): FrameMetadata {
  const extractedTags = extractTags(html);
  return { url, extractedTags, frameInfo: readFrame(extractedTags, url) };
}
