// Slack's rules for the part of Block Kit that the stand-in can show: sections, and rows of buttons.
import { randomBytes } from 'node:crypto';
import * as z from 'zod';

const identifier = z.string().min(1).max(255);
const generatedId = (): string => randomBytes(4).toString('base64url');
const areUnique = (ids: string[]): boolean => new Set(ids).size === ids.length;

function plainText(maxLength: number): z.ZodType<{ type: 'plain_text'; text: string }> {
  return z.strictObject({
    type: z.literal('plain_text'),
    text: z.string().min(1).max(maxLength),
    emoji: z.boolean().optional(),
  });
}

const mrkdwn = z.strictObject({
  type: z.literal('mrkdwn'),
  text: z.string().min(1).max(3000),
  verbatim: z.boolean().optional(),
});

const button = z.strictObject({
  type: z.literal('button'),
  action_id: identifier.default(generatedId),
  text: plainText(75),
  value: z.string().min(1).max(2000).optional(),
  style: z.enum(['primary', 'danger']).optional(),
});

const block = z.discriminatedUnion('type', [
  z.strictObject({
    type: z.literal('section'),
    block_id: identifier.default(generatedId),
    text: z.union([mrkdwn, plainText(3000)]),
  }),
  z.strictObject({
    type: z.literal('actions'),
    block_id: identifier.default(generatedId),
    elements: z
      .array(button)
      .min(1)
      .max(25)
      .refine((buttons) => areUnique(buttons.map((one) => one.action_id))),
  }),
]);

/** Gives them as Slack keeps them, with an id for each block and button that has none. */
export const blocksSchema = z
  .array(block)
  .max(50)
  .refine((blocks) => areUnique(blocks.map((one) => one.block_id)));

export type Block = z.infer<typeof block>;
export type Button = z.infer<typeof button> & { block_id: string };

export function buttonsOf({ blocks = [] }: { blocks?: Block[] }): Button[] {
  return blocks.flatMap((one) =>
    one.type === 'actions' ? one.elements.map((each) => ({ ...each, block_id: one.block_id })) : [],
  );
}

/** A client draws the blocks, and uses `text` only for a notification. */
export function shownText({ text, blocks }: { text: string; blocks?: Block[] }): string {
  return (
    blocks?.flatMap((one) => (one.type === 'section' ? [one.text.text] : [])).join('\n') ?? text
  );
}
