export interface Edit {
  file: string;
  from: string;
  to: string;
}

/** A safeguard, the edits that remove it, and the test that must then fail. */
export interface Mutation {
  name: string;
  edits: Edit[];
  test: { file: string; title: string };
}

const MESSAGES = 'supabase/schemas/2_tipping/30_messages';

export const MUTATIONS: Mutation[] = [
  {
    name: "the sender's lock",
    edits: [
      {
        file: `${MESSAGES}/give_tips.sql`,
        from: 'where id = p_sender_id for no key update;',
        to: 'where id = p_sender_id;',
      },
    ],
    test: {
      file: 'tests/faults/locks.test.ts',
      title: 'a tip waits for an uncommitted one of its sender, and cannot spend the same points',
    },
  },
  {
    name: 'only the sender presses',
    edits: [
      {
        file: 'supabase/schemas/2_tipping/35_prompts/receive_press.sql',
        from: "v_sender.external_id is distinct from p_press ->> 'accountId'",
        to: 'false',
      },
    ],
    test: {
      file: 'tests/ledger/prompts.test.ts',
      title: 'nobody else can press, and a forged press leaves the question open',
    },
  },
  {
    name: 'the duplicate key',
    // Either one alone still keeps a second copy out.
    edits: [
      {
        file: `${MESSAGES}/admit_message.sql`,
        from: "and key = p_request ->> 'key';",
        to: 'and false;',
      },
      {
        file: 'supabase/schemas/2_tipping/10_ledger/00_tables.sql',
        from: 'a_message_counts_once unique (platform, key)',
        to: 'a_message_counts_once check (true)',
      },
    ],
    test: {
      file: 'tests/telegram/exactly-once.test.ts',
      title: '50 simultaneous copies of an update count once, and get one 👍',
    },
  },
  {
    name: "the allowance's count of what was spent",
    edits: [
      {
        file: 'supabase/schemas/2_tipping/10_ledger/allowance.sql',
        from: 'greatest(0, v_total - v_spent)',
        to: 'v_total',
      },
    ],
    test: {
      file: 'tests/ledger/batches.test.ts',
      title: "a member's two accounts cannot spend the same points in one batch",
    },
  },
  {
    name: "the redemption's lock",
    edits: [
      {
        file: 'supabase/schemas/6_tokens/20_affiliates/40_redeeming/lock_code.sql',
        from: 'perform bren.lock_budget(v_affiliate_id);',
        to: '',
      },
    ],
    test: {
      file: 'tests/faults/locks.test.ts',
      title: 'a redemption waits for an uncommitted one, and cannot spend the same code',
    },
  },
  {
    name: "Telegram's secret",
    edits: [
      {
        file: 'platforms/telegram/webhook.ts',
        from: "matchesSecret(delivery.header('x-telegram-bot-api-secret-token'), secret)",
        to: 'true',
      },
    ],
    test: {
      file: 'tests/platforms/contract/contract.test.ts',
      title: 'a missing or wrong proof is a 401 that writes nothing',
    },
  },
  {
    name: "Discord's signature",
    edits: [
      {
        file: 'platforms/discord/webhook/verify.ts',
        from: "await crypto.subtle.verify('Ed25519', key, bytesOf(signature), signed)",
        to: 'true',
      },
    ],
    test: {
      file: 'tests/discord/discord.test.ts',
      title: 'a ping is answered, and a forged ping or tip gets 401',
    },
  },
  {
    name: "Slack's signature",
    edits: [
      {
        file: 'platforms/slack/webhook/verify.ts',
        from: "matchesSecret(delivery.header('x-slack-signature'), expected)",
        to: 'true',
      },
    ],
    test: {
      file: 'tests/slack/bad-input.test.ts',
      title: 'a request that is unsigned, forged, stale or from the future gets 401',
    },
  },
  {
    name: "Neynar's signature",
    edits: [
      {
        file: 'platforms/farcaster/webhook.ts',
        from: "requireSignature(body, delivery.header('x-neynar-signature'), secret);",
        to: '',
      },
    ],
    test: {
      file: 'tests/platforms/contract/contract.test.ts',
      title: 'a missing or wrong proof is a 401 that writes nothing',
    },
  },
  {
    name: 'the policy on tips',
    edits: [
      {
        file: 'supabase/schemas/3_accounts/20_access/core_tables.sql',
        from: '(select bren.current_member_id()) in (sender_id, recipient_id)',
        to: 'true',
      },
    ],
    test: {
      file: 'tests/access/matrix.test.ts',
      title: 'every table, view and function gives each person what its topic says, and no more',
    },
  },
];

export function applyEdit(text: string, { file, from, to }: Edit): string {
  const parts = text.split(from);
  if (parts.length !== 2) {
    throw new Error(`${file} must have this once, and has it ${parts.length - 1} times: ${from}`);
  }
  return parts.join(to);
}
