import {
  BaseError,
  HttpRequestError,
  RpcRequestError,
  http,
  type EIP1193RequestFn,
  type PublicRpcSchema,
} from 'viem';

/** Public nodes commonly refuse a longer batch. */
export const CALLS_PER_BATCH = 10;
const TIMEOUT_MS = 10_000;
const MAX_MESSAGE_LENGTH = 200;
const EVM_FAILURE = /revert|invalid opcode|invalid jump|out of gas|EVM error/i;

/** The only error that a node's request throws. It never holds the URL, which may hold a key. */
export class NodeError extends Error {
  /** The node ran the call and the contract failed it, as opposed to the node failing. */
  get isRevert(): boolean {
    return EVM_FAILURE.test(this.message);
  }
}

export interface Node {
  request: EIP1193RequestFn<PublicRpcSchema>;
  calls(): number;
}

/** A node may quote its caller's key back, so each word of the URL that could be one is hidden. */
export function withoutSecrets(text: string, url: string): string {
  const words = url.match(/[\w%~+-]{8,}/g) ?? [];
  return [url, ...words].reduce((rest, word) => rest.replaceAll(word, '…'), text);
}

function describeFailure(error: unknown, url: string): string {
  const refusal = error instanceof BaseError && error.walk((e) => e instanceof RpcRequestError);
  if (refusal instanceof RpcRequestError) {
    return withoutSecrets(`The node said: ${refusal.details}`, url).slice(0, MAX_MESSAGE_LENGTH);
  }
  return error instanceof HttpRequestError && error.status
    ? `The node answered with HTTP ${error.status}.`
    : 'The node gave no answer.';
}

export function isNodeUrl(url: string | undefined): url is string {
  return url !== undefined && /^https?:\/\//.test(url) && URL.canParse(url);
}

/** Raw JSON-RPC, with no retries: what to do after a failure is decided from the database. */
export function connectNode(url: string): Node {
  const options = { batch: { batchSize: CALLS_PER_BATCH }, retryCount: 0, timeout: TIMEOUT_MS };
  const transport = http(url, options)({});
  let calls = 0;

  async function request(call: { method: string; params?: unknown }): Promise<unknown> {
    calls++;
    try {
      return await transport.request(call);
    } catch (error) {
      throw new NodeError(describeFailure(error, url));
    }
  }
  return { request: request as Node['request'], calls: () => calls };
}

export async function chainIdOf(node: Node): Promise<number> {
  return Number(await node.request({ method: 'eth_chainId' }));
}
