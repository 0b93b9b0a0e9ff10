import { toHex, type Address, type Hash, type Hex } from 'viem';
import * as z from 'zod';
import { ANVIL_CHAIN_ID, type AnvilClient } from '../chain/anvil.ts';
import { giveGas } from '../chain/gas.ts';
import { ImpossibleAct } from '../stand-ins/people-http.ts';

const hex = <Type extends Hex>(): z.ZodType<Type> =>
  z.custom<Type>((text) => typeof text === 'string' && /^0x[0-9a-f]*$/i.test(text));
const quantity = z.union([z.int(), z.string().regex(/^(\d+|0x[0-9a-f]+)$/i)]).transform(BigInt);
const transaction = z.object({
  chainId: quantity,
  to: hex<Address>(),
  data: hex().optional(),
  value: quantity.optional(),
});

/** The part of EIP-1193 that the site and the screens use. */
export const walletCall = z.discriminatedUnion('method', [
  z.object({ method: z.enum(['eth_accounts', 'eth_requestAccounts']) }),
  z.object({ method: z.literal('eth_chainId') }),
  z.object({ method: z.literal('wallet_switchEthereumChain') }),
  z.object({ method: z.literal('eth_getTransactionReceipt'), params: z.tuple([hex<Hash>()]) }),
  z.object({ method: z.literal('eth_sendTransaction'), params: z.tuple([transaction]) }),
]);

/** Plays a sample person's wallet. Nobody has its key, so the local chain sends in its name. */
export async function answerAsWallet(
  client: AnvilClient,
  address: Address,
  call: z.infer<typeof walletCall>,
): Promise<unknown> {
  const onlyLocal = new ImpossibleAct('This wallet is on the local chain only.');
  switch (call.method) {
    case 'eth_accounts':
    case 'eth_requestAccounts':
      return [address];
    case 'eth_chainId':
      return toHex(ANVIL_CHAIN_ID);
    case 'wallet_switchEthereumChain':
      throw onlyLocal;
    case 'eth_getTransactionReceipt':
      return client.transport.request(call);
    case 'eth_sendTransaction': {
      const [{ chainId, ...request }] = call.params;
      if (chainId !== BigInt(ANVIL_CHAIN_ID)) throw onlyLocal;
      await giveGas(client, address);
      await client.impersonateAccount({ address });
      return client.sendTransaction({ ...request, account: address }).catch((error: unknown) => {
        throw new ImpossibleAct((error as { shortMessage: string }).shortMessage);
      });
    }
  }
}
