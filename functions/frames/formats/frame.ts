// Frames v1 and Open Frames. frog writes the buttons and the input. Its router is not mounted: that
// would add a route that draws any picture it is sent, and would take state that nobody signed.
import { Button as FrogButton, TextInput, type TransactionResponse } from 'frog';
import { byteLength, clip } from '#shared/lib/clip.ts';
import type { Environment } from '#shared/lib/environment.ts';
import { screenUrl } from '../addresses.ts';
import type { Button, Transaction } from '../screen.ts';
import { type Offer, sealState } from '../state.ts';
import { carriesState, type Drawing } from './drawing.ts';

export type Tag = [property: string, content: string];

export const MAX_ERROR_LENGTH = 90;
const MAX_BUTTONS = 4;
const MAX_LABEL_BYTES = 256;
const MAX_INPUT_LABEL_BYTES = 32;
/** A label can be cut to fit. These cannot. */
const UNCUTTABLE: [property: RegExp, bytes: number][] = [
  [/:(target|post_url)$/, 256],
  [/:state$/, 4096],
];

/** frog types its components as HTML. Called directly, each gives a list of meta elements. */
function tagsOf(component: unknown): Tag[] {
  const elements = component as ({ props: { property: string; content: string } } | undefined)[];
  return elements.flatMap((one): Tag[] => (one ? [[one.props.property, one.props.content]] : []));
}

function buttonTags(env: Environment, button: Button, index: number): Tag[] {
  const common = { index, children: clip(button.label, MAX_LABEL_BYTES, byteLength) };
  switch (button.kind) {
    case 'post':
      return tagsOf(FrogButton({ ...common, action: screenUrl(env, button.to, button.action) }));
    case 'redirect':
      return [
        ...tagsOf(FrogButton.Redirect({ ...common, location: '' })),
        [`fc:frame:button:${index}:target`, screenUrl(env, button.to)],
      ];
    case 'link':
      return tagsOf(FrogButton.Link({ ...common, href: button.url }));
    case 'mint':
      return tagsOf(FrogButton.Mint({ ...common, target: button.token }));
    case 'tx': {
      const target = screenUrl(env, button.to, button.action);
      return tagsOf(
        FrogButton.Transaction({ ...common, target, action: screenUrl(env, button.after) }),
      );
    }
  }
}

async function stateTags(drawing: Drawing): Promise<Tag[]> {
  const { env, view, fid } = drawing;
  const offers = view.buttons.flatMap((button, place) => {
    const offer = (to: string, action?: string): Offer[] =>
      carriesState(drawing, to) ? [[screenUrl(env, to, action), place + 1]] : [];
    if (button.kind === 'tx') return [...offer(button.to, button.action), ...offer(button.after)];
    if (button.kind === 'post') return offer(button.to, button.action);
    return button.kind === 'redirect' ? offer(button.to) : [];
  });
  if (fid === undefined || offers.length === 0) return [];
  return [['fc:frame:state', await sealState(env, { fid, offers, state: view.state })]];
}

export async function frameTags(drawing: Drawing, image: string): Promise<Tag[]> {
  const { env, view } = drawing;
  if (view.buttons.length > MAX_BUTTONS)
    throw new Error(`A screen has at most ${MAX_BUTTONS} buttons.`);
  const placeholder = view.input && clip(view.input.label, MAX_INPUT_LABEL_BYTES, byteLength);
  const tags: Tag[] = [
    ['fc:frame:image', image],
    ['fc:frame:image:aspect_ratio', view.isSquare ? '1:1' : '1.91:1'],
    ...(placeholder ? tagsOf(TextInput({ placeholder })) : []),
    ...view.buttons.flatMap((button, place) => buttonTags(env, button, place + 1)),
    ...(await stateTags(drawing)),
  ];
  for (const [property, content] of tags) {
    const [, limit = Infinity] = UNCUTTABLE.find(([pattern]) => pattern.test(property)) ?? [];
    if (byteLength(content) > limit) throw new Error(`${property} is over ${limit} bytes.`);
  }
  return [
    ['fc:frame', 'vNext'],
    ...tags,
    ['of:version', 'vNext'],
    ['of:accepts:farcaster', 'vNext'],
    ['of:accepts:anonymous', '1.0'],
    ['of:image:alt', view.title],
    ...tags.map(([property, content]): Tag => [property.replace('fc:frame', 'of'), content]),
  ];
}

export function transactionAnswer({
  chainId,
  to,
  data,
  value,
  abi = [],
}: Transaction): TransactionResponse {
  return {
    chainId: `eip155:${chainId}`,
    method: 'eth_sendTransaction',
    // Else the client adds a suffix to the call's data.
    attribution: false,
    params: { abi, to, data, value: value?.toString() },
  } as TransactionResponse;
}
