import { createInterface } from 'node:readline/promises';

export type Ask = (question: string) => Promise<string>;

/** Undefined in a script, where nobody could answer. */
export function terminalAsker(): Ask | undefined {
  if (!process.stdin.isTTY || !process.stdout.isTTY) return undefined;
  return async (question) => {
    const terminal = createInterface({ input: process.stdin, output: process.stdout });
    return terminal.question(question).finally(() => terminal.close());
  };
}
