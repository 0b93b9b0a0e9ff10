/** What can become of a row. The import functions in supabase/schemas/7_integrations decide which. */
export const ROW_RESULTS = {
  taken: { isTaken: true, text: 'Taken as it was' },
  joined: { isTaken: true, text: 'Joined to a member who has the same wallet, id or name' },
  rounded: { isTaken: true, text: 'Rounded to the nearest whole point' },
  bad_wallet: { isTaken: true, text: 'Taken without its wallet, which is not an address' },
  two_fids: { isTaken: true, text: "Has two fids, and the User row's was kept" },
  no_account: {
    isTaken: true,
    text: 'Has no usable account. Its points wait for `bren assign`',
  },
  kept_apart: {
    isTaken: true,
    text: 'Its accounts were not joined, because one already signs in here and must prove the others',
  },
  self_tip: { isTaken: false, text: 'A tip to oneself' },
  self_invite: { isTaken: false, text: 'An invite to oneself' },
  unknown_person: { isTaken: false, text: 'Names a user who does not exist' },
  bad_amount: { isTaken: false, text: 'The amount is zero, negative, too large or not a number' },
  rounds_to_nothing: { isTaken: false, text: 'Less than half a point' },
  bad_date: { isTaken: false, text: 'Dated in the future, or before 2000' },
  counted_already: { isTaken: false, text: 'Its message has been counted already' },
  not_a_chat_platform: { isTaken: false, text: 'A tip on a platform that has no tips' },
  not_a_partner: { isTaken: false, text: 'A key for a platform that is not a partner' },
  inactive_key: { isTaken: false, text: 'A key that was switched off' },
  short_key: { isTaken: false, text: 'A key of under 20 characters. Make the partner a new one' },
  ranking_differs: {
    isTaken: true,
    text: "The legacy Bren's leaderboard differs from its own tips and events, which were used",
  },
} as const;

export type RowResult = keyof typeof ROW_RESULTS;
