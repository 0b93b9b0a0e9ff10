import { DatabaseAway } from '#shared/database/client.ts';
import { MissingSetting } from '#shared/lib/environment.ts';
import { HttpError } from '#shared/http/errors.ts';
import { logError } from '#shared/lib/log.ts';
import { webUrl } from '#shared/open-frames.ts';
import { checkDestination, ownFunctionUrl, type Surroundings } from './destination.ts';

export interface Ask {
  url: URL;
  accept: string;
  maxMegabytes: number;
  /** JSON, which makes it a POST. */
  body?: string;
}

export interface Answer {
  /** After any redirects. */
  url: string;
  status: number;
  headers: Headers;
  bytes: ArrayBuffer;
  /** Where the answer to a POST sends the viewer. It is not fetched. */
  location?: string;
}

const MAX_REDIRECTS = 3;
/** For the look-ups, every hop and the whole body together. */
const DEADLINE_SECONDS = 8;
/** The project's own functions may have to boot first. */
const OWN_DEADLINE_SECONDS = 25;
const REDIRECTS = new Set([301, 302, 303, 307, 308]);
const REPEATS_POST = new Set([307, 308]);

/** Counts what arrives after decompression, whatever length was promised. */
async function readCapped(response: Response, megabytes: number): Promise<ArrayBuffer> {
  let length = 0;
  const cap = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller) {
      length += chunk.length;
      if (length > megabytes * 1_000_000) {
        throw new HttpError(502, 'answer_too_large', `The answer is over ${megabytes} MB.`);
      }
      controller.enqueue(chunk);
    },
  });
  const chunks: Uint8Array[] = [];
  await response.body
    ?.pipeThrough(cap)
    .pipeTo(new WritableStream({ write: (chunk) => void chunks.push(chunk) }));
  return new Blob(chunks as BlobPart[]).arrayBuffer();
}

async function follow(around: Surroundings, ask: Ask, signal: AbortSignal): Promise<Answer> {
  const { accept, body } = ask;
  const { fetch } = around.network;
  let { url } = ask;
  for (let hop = 0; hop <= MAX_REDIRECTS; hop++) {
    const response = await fetch(await checkDestination(around, url, signal), {
      method: body ? 'POST' : 'GET',
      // Nothing of the viewer's request is passed on but its body.
      headers: {
        accept,
        'user-agent': 'bren-proxy',
        ...(body && { 'content-type': 'application/json' }),
      },
      body,
      redirect: 'manual',
      signal,
    });
    const { status, headers } = response;
    const answer = { url: url.href, status, headers };
    if (!REDIRECTS.has(status)) {
      return { ...answer, bytes: await readCapped(response, ask.maxMegabytes) };
    }

    await response.body?.cancel();
    const location = webUrl(headers.get('location'), url.href);
    if (!location) throw new HttpError(502, 'bad_redirect', 'It redirects to no web address.');
    if (body && !REPEATS_POST.has(status))
      return { ...answer, bytes: new ArrayBuffer(0), location };
    url = new URL(location);
  }
  throw new HttpError(502, 'too_many_redirects', `It redirects over ${MAX_REDIRECTS} times.`);
}

export async function fetchUpstream(around: Surroundings, ask: Ask): Promise<Answer> {
  const seconds = ownFunctionUrl(around.env, ask.url) ? OWN_DEADLINE_SECONDS : DEADLINE_SECONDS;
  const signal = around.network.deadline(seconds * 1000);
  try {
    return await follow(around, ask, signal);
  } catch (error) {
    if ([HttpError, DatabaseAway, MissingSetting].some((kind) => error instanceof kind))
      throw error;
    const { host } = ask.url;
    if (signal.aborted) {
      throw new HttpError(504, 'too_slow', `${host} took over ${seconds} seconds.`);
    }
    logError('frame_unreachable', error, { host });
    throw new HttpError(502, 'unreachable', `${host} could not be reached.`);
  }
}
