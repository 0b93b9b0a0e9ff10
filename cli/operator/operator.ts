import type { Check } from './check.ts';
import type { SetupPart } from './setup-part.ts';

/** What `bren deploy`, `setup` and `doctor` need of a platform. Each one's `operator.ts` exports it. */
export interface Operator {
  /** Without this variable, the community does not use the platform: setup and doctor leave it out. */
  needs: string;
  /** The form that a variable must have, if it is set. `expected` follows the words "must be". */
  formats?: Record<string, { pattern: RegExp; expected: string }>;
  /** Variables that are of no use without others. */
  companions?: Record<string, string[]>;
  /** Secrets that a deploy makes up when they are not set. Vault keeps them for the next one. */
  generatedSecrets?: string[];
  /** Files for a person to use, by name. A deploy writes them into the release's folder. */
  releaseFiles?(apiUrl: string): Record<string, string>;
  /** What a deploy says at its end, while `needs` is not set. */
  nextStep?(releaseFolder: string): string;
  /** Absent when the platform has no API to set it up through. */
  setup?: SetupPart['run'];
  doctor: Check;
}
