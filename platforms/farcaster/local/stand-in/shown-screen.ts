// What a client makes of a frame or a Snap.
import { Parser } from 'htmlparser2';

export interface ShownButton {
  label: string;
  /** The protocol's own word, such as "post_redirect" or "submit". */
  action: string;
  target: string;
  postUrl?: string;
}

export interface ShownScreen {
  protocol: 'frame' | 'snap';
  /** The address that was first opened. */
  url: string;
  /** The HTML or JSON as it came. */
  body: string;
  image?: string;
  /** A Snap's texts and its picture's description, or a frame's title and description. */
  text: string;
  input?: { name: string; label: string; options?: string[] };
  /** What a Snap's inputs hold before anybody touches them. */
  presets?: Record<string, unknown>;
  buttons: ShownButton[];
  state?: string;
}

interface SnapElement {
  type: string;
  props: {
    content?: string;
    alt?: string;
    url?: string;
    label: string;
    name: string;
    options?: string[];
  };
  on?: { press: { action: string; params: { target: string } } };
}

export function metaTags(html: string): Record<string, string | undefined> {
  const tags: Record<string, string | undefined> = {};
  const parser = new Parser({
    onopentag(element, { property, name, content }) {
      if (element === 'meta') tags[property ?? name ?? ''] ??= content;
    },
  });
  parser.end(html);
  return tags;
}

export function readFrame(url: string, body: string): ShownScreen {
  const tags = metaTags(body);
  const label = tags['fc:frame:input:text'];
  const buttons = [1, 2, 3, 4].flatMap((index): ShownButton[] => {
    const [text, action = 'post', target, postUrl] = ['', ':action', ':target', ':post_url'].map(
      (suffix) => tags[`fc:frame:button:${index}${suffix}`],
    );
    if (text === undefined) return [];
    return [
      {
        label: text,
        action,
        target: target ?? postUrl ?? tags['fc:frame:post_url'] ?? url,
        postUrl,
      },
    ];
  });
  return {
    protocol: 'frame',
    url,
    body,
    image: tags['fc:frame:image'],
    text: [tags['og:title'], tags['og:description']].join('\n'),
    input: label === undefined ? undefined : { name: 'text', label },
    buttons,
    state: tags['fc:frame:state'],
  };
}

export function readSnap(url: string, body: string): ShownScreen {
  const { ui } = JSON.parse(body) as {
    ui: { elements: Record<string, SnapElement>; state?: { inputs?: ShownScreen['presets'] } };
  };
  const elements = Object.values(ui.elements);
  return {
    protocol: 'snap',
    url,
    body,
    image: elements.find(({ type }) => type === 'image')?.props.url,
    text: elements.flatMap(({ props }) => props.content ?? props.alt ?? []).join('\n'),
    input: elements.find(({ type }) => type === 'input' || type === 'toggle_group')?.props,
    presets: ui.state?.inputs,
    buttons: elements.flatMap(({ props, on }) =>
      on ? [{ label: props.label, action: on.press.action, target: on.press.params.target }] : [],
    ),
  };
}
