// What the Open Frames proxy API answers with.

export const BUTTON_ACTIONS = ['post', 'post_redirect', 'link', 'mint', 'tx'] as const;

export interface FrameButton {
  action: (typeof BUTTON_ACTIONS)[number];
  label: string;
  target?: string;
  postUrl?: string;
}

export interface FrameInfo {
  /** The earliest version of each protocol whose presses it takes. */
  acceptedClients: Record<string, string>;
  image: { content: string; aspectRatio: '1.91:1' | '1:1'; alt?: string };
  ogImage: string;
  postUrl?: string;
  textInput?: { content: string };
  /** By index, from 1. */
  buttons: Record<string, FrameButton>;
  state?: string;
}

export interface FrameMetadata {
  url: string;
  extractedTags: Record<string, string>;
  /** Absent when the page is not a frame. */
  frameInfo?: FrameInfo;
}

export interface FrameRedirect {
  originalUrl: string;
  redirectedTo: string;
}

export interface FrameTransaction {
  chainId: string;
  method: 'eth_sendTransaction' | 'eth_signTypedData_v4';
  params: Record<string, unknown>;
}

/** The whole address, if it is http or https. Any other scheme could run as a script. */
export function webUrl(text: string | null | undefined, base?: string): string | undefined {
  if (!text || !URL.canParse(text, base)) return undefined;
  const { protocol, href } = new URL(text, base);
  return protocol === 'https:' || protocol === 'http:' ? href : undefined;
}
