import {
  BaseError,
  encodeDeployData,
  erc6492SignatureValidatorAbi,
  erc6492SignatureValidatorByteCode,
  hashMessage,
  http,
  RpcRequestError,
  verifyMessage,
  type Hex,
} from 'viem';
import { type Environment, requireSetting } from '#shared/lib/environment.ts';
import { HttpError } from '#shared/http/errors.ts';
import { logError } from '#shared/lib/log.ts';
import * as m from '#shared/i18n/messages.ts';
import type { Signer } from './message.ts';

export interface Signed {
  message: string;
  signature: Hex;
}

/** How nodes report that the call itself failed, as opposed to the node. */
const FAILED_CALL = /revert|out of gas|invalid opcode|EVM error/i;

/** A key's signature is checked offline. Any other is put to the wallet's contract. */
export async function requireSignature(
  env: Environment,
  signer: Signer,
  signed: Signed,
): Promise<void> {
  if (await verifyMessage({ address: signer.address, ...signed }).catch(() => false)) return;

  if (!env.BREN_RPC_URL) {
    throw new HttpError(401, 'no_node', m.signature_no_node());
  }
  const chainId = Number(requireSetting(env, 'BREN_CHAIN_ID'));
  // One address can have different owners on different chains, so only one chain may speak for it.
  if (signer.chainId !== chainId) {
    throw new HttpError(401, 'wrong_chain', m.signature_wrong_chain({ chainId }));
  }

  const accepted = await askContract(env.BREN_RPC_URL, signer, signed).catch((error: unknown) => {
    // viem's full message holds the node's URL, and that often holds a key.
    logError('node_failed', error instanceof BaseError ? error.shortMessage : error);
    throw new HttpError(503, 'node_unavailable', m.signature_node_unavailable());
  });
  if (!accepted) throw new HttpError(401, 'bad_signature', m.signature_bad());
}

/**
 * ERC-1271, and ERC-6492 for a wallet that is not deployed yet. viem's own action is not used,
 * because it reports a node that is away as a bad signature.
 */
async function askContract(rpcUrl: string, signer: Signer, signed: Signed): Promise<boolean> {
  const { request } = http(rpcUrl, { retryCount: 0, timeout: 10_000 })({});
  const nodeChainId = Number(await request({ method: 'eth_chainId' }));
  if (nodeChainId !== signer.chainId) {
    throw new Error(`BREN_RPC_URL serves chain ${nodeChainId}, which is not BREN_CHAIN_ID.`);
  }

  const data = encodeDeployData({
    abi: erc6492SignatureValidatorAbi,
    bytecode: erc6492SignatureValidatorByteCode,
    args: [signer.address, hashMessage(signed.message), signed.signature],
  });
  try {
    return Number(await request({ method: 'eth_call', params: [{ data }, 'latest'] })) === 1;
  } catch (error) {
    const answer = error instanceof BaseError && error.walk((e) => e instanceof RpcRequestError);
    if (answer instanceof RpcRequestError && FAILED_CALL.test(answer.details)) return false;
    throw error;
  }
}
