/** With no 0x. viem's would add to the start of every function that needs nothing else of it. */
export function hexOf(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
}
