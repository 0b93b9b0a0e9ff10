import type { Profile } from '../api/user.ts';

/** The protocol allows 10 mentions and 10,000 bytes. These only bound the work. */
export const MAX_MENTIONS = 100;
export const MAX_TEXT_LENGTH = 20_000;

/** A run of a cast's text, or the fid of a mention. */
export type Piece = string | number;

/** A cast as Bren reads it, whether a webhook or a hub told of it. Embeds are never read. */
export interface Cast {
  /** In lower case. */
  hash: string;
  sentAt: Date;
  authorFid: number;
  parentFid: number | undefined;
  pieces: Piece[];
  /** For the record. A hub's text has its mentions as "@!fid". */
  text: string;
  /** What came with the cast about its people. A hub sends nothing. */
  profiles: Profile[];
}
