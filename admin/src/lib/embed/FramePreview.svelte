<!-- @component A frame that can be pressed, in the site's theme. Without `sign`, presses are anonymous. -->
<script lang="ts">
  import { on } from 'svelte/events';
  import type { FrameTransaction } from '#shared/open-frames.ts';
  import { EmbeddedFrame } from './embedded-frame.ts';
  import type { Press, Question, Questions } from './events.ts';

  interface Props {
    /** A whole address, or a path of the site such as /f/home. */
    url: string;
    fid?: number;
    /** Gives the body to post, such as `{ untrustedData, trustedData }`. */
    sign?: (press: Press) => Promise<object>;
    /** Turns transaction buttons on. `send` gives the hash. */
    wallet?: { address: string; send: (transaction: FrameTransaction) => Promise<string> };
  }

  let { url, fid, sign, wallet }: Props = $props();

  // Derived, so that new page data with the same values does not start the frame again.
  const setup = $derived(JSON.stringify([url, fid, Boolean(wallet)]));

  function answer<Name extends keyof Questions>(
    name: Name,
    reply: (detail: Questions[Name][0]) => Promise<Questions[Name][1]> | string | undefined,
  ): (host: HTMLElement) => () => void {
    return (host) =>
      on(host, `frame:${name}`, (event) => {
        const { detail } = event as CustomEvent<Question<Questions[Name][0], unknown>>;
        detail.respondWith(reply(detail));
      });
  }

  function show(host: HTMLElement): () => void {
    const [address] = JSON.parse(setup) as [string];
    const { origin } = location;
    const frame = new EmbeddedFrame(host, origin, address.replace(/^\//, `${origin}/`));
    return () => frame.remove();
  }
</script>

<div
  data-frame-fid={fid}
  data-frame-transactions-enabled={Boolean(wallet)}
  {@attach answer('sign', ({ press }) => sign?.(press))}
  {@attach answer('wallet', () => wallet?.address)}
  {@attach answer('transaction', ({ transaction }) => wallet?.send(transaction))}
  {@attach show}
>
  <noscript>The preview needs JavaScript.</noscript>
</div>

<style>
  div {
    color-scheme: inherit;
  }
</style>
