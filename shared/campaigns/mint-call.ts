// The call that a paid mint makes, from the function and the arguments that an admin typed.
import {
  type AbiFunction,
  type Address,
  encodeFunctionData,
  type Hex,
  isAddress,
  parseAbiItem,
} from 'viem';

export const BUYER = '{buyer}';

export interface MintCall {
  abi: [AbiFunction];
  args: unknown[];
  data: Hex;
}

export interface MintCallProblem {
  field: 'signature' | 'arguments';
  problem: string;
}

function readFunction(signature: string): AbiFunction | undefined {
  try {
    return parseAbiItem(`function ${signature} payable`) as AbiFunction;
  } catch {
    return undefined;
  }
}

function readArgument(type: string, typed: string, buyer: Address): unknown {
  if (type === 'address') {
    if (typed === BUYER) return buyer;
    return isAddress(typed, { strict: false }) ? typed.toLowerCase() : undefined;
  }
  if (typed === BUYER) return undefined;
  if (/^uint\d+$/.test(type)) return /^\d+$/.test(typed) ? BigInt(typed) : undefined;
  if (/^bytes\d*$/.test(type)) return /^0x([0-9a-f]{2})*$/i.test(typed) ? typed : undefined;
  if (type === 'bool') return /^(true|false)$/.test(typed) ? typed === 'true' : undefined;
  return type === 'string' ? typed : undefined;
}

export function mintCall(
  signature: string,
  list: string | null,
  buyer: Address,
): MintCall | MintCallProblem {
  const item = readFunction(signature);
  if (!item) {
    return {
      field: 'signature',
      problem: 'Write the function with its types, such as mint(address, uint256).',
    };
  }
  const refuse = (problem: string): MintCallProblem => ({ field: 'arguments', problem });
  const typed = list ? list.split(',').map((one) => one.trim()) : [];
  if (typed.length !== item.inputs.length) {
    return refuse(`The function takes ${item.inputs.length}, and this gives ${typed.length}.`);
  }
  const args = item.inputs.map(({ type }, place) => readArgument(type, typed[place] ?? '', buyer));
  const wrong = args.indexOf(undefined);
  if (wrong >= 0)
    return refuse(`Argument ${wrong + 1} cannot be read as ${item.inputs[wrong]?.type}.`);
  try {
    return { abi: [item], args, data: encodeFunctionData({ abi: [item], args }) };
  } catch {
    return refuse('An argument does not fit the size of its type.');
  }
}
