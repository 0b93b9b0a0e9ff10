// Generated from shared/wording/locales by `npm run generate -- --messages`. Do not edit.
// @ts-nocheck
/* eslint-disable */
/** @typedef {import('../../locale.ts').LocalizedString} LocalizedString */
/** @typedef {{}} Common_UnnamedInputs */
/** @typedef {{ bot: NonNullable<unknown>, symbol: NonNullable<unknown> }} Help_ExampleInputs */
/** @typedef {{}} Help_In_A_ReplyInputs */
/** @typedef {{ period: "day" | "week", symbol: NonNullable<unknown> }} Help_IntroInputs */
/** @typedef {{ emoji: NonNullable<unknown>, points: NonNullable<unknown> }} Help_ReactionInputs */
/** @typedef {{ address: NonNullable<unknown> }} Notice_Account_EmailInputs */
/** @typedef {{ platform: NonNullable<unknown>, name: NonNullable<unknown> }} Notice_Account_On_PlatformInputs */
/** @typedef {{}} Notice_Account_UnnamedInputs */
/** @typedef {{ address: NonNullable<unknown> }} Notice_Account_WalletInputs */
/** @typedef {{ reason: NonNullable<unknown> }} Notice_Admin_WroteInputs */
/** @typedef {{ name: NonNullable<unknown> }} Notice_Affiliate_ApprovedInputs */
/** @typedef {{ name: NonNullable<unknown>, amount: NonNullable<unknown> }} Notice_Affiliate_Approved_With_AllocationInputs */
/** @typedef {{ name: NonNullable<unknown> }} Notice_Affiliate_RejectedInputs */
/** @typedef {{ name: NonNullable<unknown> }} Notice_Affiliate_SuspendedInputs */
/** @typedef {{ tips: NonNullable<unknown>, senders: NonNullable<unknown>, week: NonNullable<unknown>, points: NonNullable<unknown> }} Notice_DigestInputs */
/** @typedef {{ name: NonNullable<unknown> }} Notice_Import_ReversedInputs */
/** @typedef {{}} Notice_Link_ReversedInputs */
/** @typedef {{ accounts: NonNullable<unknown> }} Notice_LinkedInputs */
/** @typedef {{}} Notice_Linked_To_ImportedInputs */
/** @typedef {{ accounts: NonNullable<unknown>, others: NonNullable<unknown> }} Notice_Linked_To_ManyInputs */
/** @typedef {{ amount: NonNullable<unknown>, symbol: NonNullable<unknown>, name: NonNullable<unknown> }} Notice_Name_CollectedInputs */
/** @typedef {{}} Notice_PausedInputs */
/** @typedef {{}} Notice_Payouts_KeptInputs */
/** @typedef {{ faucet: NonNullable<unknown> }} Notice_Payouts_RefillInputs */
/** @typedef {{ count: NonNullable<unknown>, cause: NonNullable<unknown> }} Notice_Payouts_WaitingInputs */
/** @typedef {{}} Period_AllInputs */
/** @typedef {{}} Period_WeekInputs */
/** @typedef {{}} Qualify_By_AdminInputs */
/** @typedef {{}} Qualify_By_InviteInputs */
/** @typedef {{}} Qualify_In_Approved_ChatInputs */
/** @typedef {{ hashtags: NonNullable<unknown> }} Question_Add_ValueInputs */
/** @typedef {{ name: NonNullable<unknown> }} Question_No_UsernameInputs */
/** @typedef {{ count: NonNullable<unknown> }} Question_WhichInputs */
/** @typedef {{}} Refusal_Ambiguous_AmountInputs */
/** @typedef {{ example: NonNullable<unknown> }} Refusal_Ambiguous_RecipientInputs */
/** @typedef {{}} Refusal_Anonymous_RecipientInputs */
/** @typedef {{}} Refusal_Anonymous_SenderInputs */
/** @typedef {{}} Refusal_Bad_AmountInputs */
/** @typedef {{}} Refusal_Bad_Link_CodeInputs */
/** @typedef {{}} Refusal_Bot_RecipientInputs */
/** @typedef {{}} Refusal_Cannot_InviteInputs */
/** @typedef {{}} Refusal_Chat_Not_ApprovedInputs */
/** @typedef {{}} Refusal_Inactive_RecipientInputs */
/** @typedef {{}} Refusal_Link_On_SiteInputs */
/** @typedef {{}} Refusal_Needs_No_InviteInputs */
/** @typedef {{ howToQualify: NonNullable<unknown> }} Refusal_No_AllowanceInputs */
/** @typedef {{ bot: NonNullable<unknown> }} Refusal_No_InviteeInputs */
/** @typedef {{ example: NonNullable<unknown> }} Refusal_No_RecipientInputs */
/** @typedef {{}} Refusal_No_Verified_AddressInputs */
/** @typedef {{}} Refusal_Nothing_To_UndoInputs */
/** @typedef {{}} Refusal_Out_Of_InvitesInputs */
/** @typedef {{ points: NonNullable<unknown> }} Refusal_Over_AllowanceInputs */
/** @typedef {{}} Refusal_Recipient_BlockedInputs */
/** @typedef {{}} Refusal_Self_InviteInputs */
/** @typedef {{}} Refusal_Self_TipInputs */
/** @typedef {{}} Refusal_Sender_BlockedInputs */
/** @typedef {{ most: NonNullable<unknown> }} Refusal_Too_Many_RecipientsInputs */
/** @typedef {{}} Refusal_Undo_Too_LateInputs */
/** @typedef {{}} Refusal_Unknown_AuthorInputs */
/** @typedef {{ hashtags: NonNullable<unknown> }} Refusal_Value_RequiredInputs */
/** @typedef {{ remaining: NonNullable<unknown>, total: NonNullable<unknown>, time: NonNullable<unknown> }} Reply_Allowance_LeftInputs */
/** @typedef {{}} Reply_Board_EmptyInputs */
/** @typedef {{ tips: NonNullable<unknown> }} Reply_CountedInputs */
/** @typedef {{ tips: NonNullable<unknown>, sender: NonNullable<unknown> }} Reply_Counted_FromInputs */
/** @typedef {{ tips: NonNullable<unknown>, bot: NonNullable<unknown> }} Reply_HeldInputs */
/** @typedef {{ tips: NonNullable<unknown>, bot: NonNullable<unknown> }} Reply_Held_In_PrivateInputs */
/** @typedef {{ example: NonNullable<unknown> }} Reply_HintInputs */
/** @typedef {{ link: NonNullable<unknown> }} Reply_LinkInputs */
/** @typedef {{}} Reply_No_ValuesInputs */
/** @typedef {{ rank: NonNullable<unknown> }} Reply_RankInputs */
/** @typedef {{ points: NonNullable<unknown>, thisWeek: NonNullable<unknown> }} Reply_ReceivedInputs */
/** @typedef {{ tips: NonNullable<unknown> }} Reply_SentInputs */
/** @typedef {{ tips: NonNullable<unknown>, value: NonNullable<unknown> }} Reply_Sent_For_ValueInputs */
/** @typedef {{ points: NonNullable<unknown>, name: NonNullable<unknown> }} Reply_ShareInputs */
/** @typedef {{ tips: NonNullable<unknown> }} Reply_Still_HeldInputs */
/** @typedef {{ points: NonNullable<unknown> }} Reply_UndoneInputs */
/** @typedef {{ hashtags: NonNullable<unknown> }} Reply_ValuesInputs */
/** @typedef {{ help: NonNullable<unknown> }} Reply_WelcomeInputs */
import * as __paraglideRegistry from "../registry.js"


export const common_unnamed = /** @type {(inputs: Common_UnnamedInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Unnamed`)
};

export const help_example = /** @type {(inputs: Help_ExampleInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`${i?.bot} 10 $${i?.symbol} @name`)
};

export const help_in_a_reply = /** @type {(inputs: Help_In_A_ReplyInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`In a reply, leave the name out to tip the author.`)
};

export const help_intro = /** @type {(inputs: Help_IntroInputs) => LocalizedString} */ (i) => {
	if (i?.period === "week") return /** @type {LocalizedString} */ (`Thank someone with $${i?.symbol} from an allowance that renews every week:`);
	if (i?.period === "day") return /** @type {LocalizedString} */ (`Thank someone with $${i?.symbol} from an allowance that renews every day:`);
	return /** @type {LocalizedString} */ ("help_intro");
};

export const help_reaction = /** @type {(inputs: Help_ReactionInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`A ${i?.emoji} reaction tips ${i?.points}.`)
};

export const notice_account_email = /** @type {(inputs: Notice_Account_EmailInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`email ${i?.address}`)
};

export const notice_account_on_platform = /** @type {(inputs: Notice_Account_On_PlatformInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`${i?.platform} ${i?.name}`)
};

export const notice_account_unnamed = /** @type {(inputs: Notice_Account_UnnamedInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`account`)
};

export const notice_account_wallet = /** @type {(inputs: Notice_Account_WalletInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`wallet ${i?.address}`)
};

export const notice_admin_wrote = /** @type {(inputs: Notice_Admin_WroteInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`The admin wrote: ${i?.reason}`)
};

export const notice_affiliate_approved = /** @type {(inputs: Notice_Affiliate_ApprovedInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`${i?.name} is approved as an affiliate. Create events on the site's Affiliates page.`)
};

export const notice_affiliate_approved_with_allocation = /** @type {(inputs: Notice_Affiliate_Approved_With_AllocationInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`${i?.name} is approved as an affiliate, with ${i?.amount} a week. Create events on the site's Affiliates page.`)
};

export const notice_affiliate_rejected = /** @type {(inputs: Notice_Affiliate_RejectedInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`${i?.name} was not approved as an affiliate. You can apply again in your settings on the site.`)
};

export const notice_affiliate_suspended = /** @type {(inputs: Notice_Affiliate_SuspendedInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`${i?.name} is suspended as an affiliate. Its open codes are paused until an admin restores it.`)
};

export const notice_digest = /** @type {(inputs: Notice_DigestInputs) => LocalizedString} */ (i) => {
	const tipsForm = __paraglideRegistry.plural("en", i?.tips, {}, true);
	const tipsText = __paraglideRegistry.number("en", i?.tips, {}, true);
	const sendersForm = __paraglideRegistry.plural("en", i?.senders, {}, true);
	const sendersText = __paraglideRegistry.number("en", i?.senders, {}, true);
	if (tipsForm === "one" && sendersForm === "one") return /** @type {LocalizedString} */ (`The week of ${i?.week}: ${i?.points} in ${tipsText} tip from ${sendersText} member.`);
	if (tipsForm === "one") return /** @type {LocalizedString} */ (`The week of ${i?.week}: ${i?.points} in ${tipsText} tip from ${sendersText} members.`);
	if (sendersForm === "one") return /** @type {LocalizedString} */ (`The week of ${i?.week}: ${i?.points} in ${tipsText} tips from ${sendersText} member.`);
	return /** @type {LocalizedString} */ (`The week of ${i?.week}: ${i?.points} in ${tipsText} tips from ${sendersText} members.`)
};

export const notice_import_reversed = /** @type {(inputs: Notice_Import_ReversedInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`An admin has taken back the points imported under the name ${i?.name}. They wait for their owner again.`)
};

export const notice_link_reversed = /** @type {(inputs: Notice_Link_ReversedInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`An admin has reversed a link to this account. Each side has its own points and allowance again.`)
};

export const notice_linked = /** @type {(inputs: Notice_LinkedInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`This account is now linked to ${i?.accounts}, and shares its points and allowance. If that is not you, do not tip, and tell an admin at once: they can reverse it for 7 days.`)
};

export const notice_linked_to_imported = /** @type {(inputs: Notice_Linked_To_ImportedInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`This account is now linked to an imported member, and shares its points and allowance. If that is not you, do not tip, and tell an admin at once: they can reverse it for 7 days.`)
};

export const notice_linked_to_many = /** @type {(inputs: Notice_Linked_To_ManyInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`This account is now linked to ${i?.accounts} and ${i?.others} more, and shares its points and allowance. If that is not you, do not tip, and tell an admin at once: they can reverse it for 7 days.`)
};

export const notice_name_collected = /** @type {(inputs: Notice_Name_CollectedInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`The ${i?.amount} $${i?.symbol} imported under the name ${i?.name} went to the account that now has it. If that is wrong, an admin can reverse it for 7 days.`)
};

export const notice_paused = /** @type {(inputs: Notice_PausedInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Payouts and epochs have been paused. Nothing is lost. Only the operator can end the pause, with “bren resume”.`)
};

export const notice_payouts_kept = /** @type {(inputs: Notice_Payouts_KeptInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`None is lost. The dashboard’s Payouts page says more.`)
};

export const notice_payouts_refill = /** @type {(inputs: Notice_Payouts_RefillInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`Refill ${i?.faucet} and they go out by themselves.`)
};

export const notice_payouts_waiting = /** @type {(inputs: Notice_Payouts_WaitingInputs) => LocalizedString} */ (i) => {
	const countForm = __paraglideRegistry.plural("en", i?.count, {}, true);
	const countText = __paraglideRegistry.number("en", i?.count, {}, true);
	if (countForm === "one") return /** @type {LocalizedString} */ (`${countText} payout is waiting. ${i?.cause}`);
	return /** @type {LocalizedString} */ (`${countText} payouts are waiting. ${i?.cause}`)
};

export const period_all = /** @type {(inputs: Period_AllInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`All time`)
};

export const period_week = /** @type {(inputs: Period_WeekInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`This week`)
};

export const qualify_by_admin = /** @type {(inputs: Qualify_By_AdminInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Ask an admin for one.`)
};

export const qualify_by_invite = /** @type {(inputs: Qualify_By_InviteInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Ask a member for an invite or an admin for a tier, or link a chat account that has one.`)
};

export const qualify_in_approved_chat = /** @type {(inputs: Qualify_In_Approved_ChatInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Say something in one of the community’s approved chats, or ask an admin for one.`)
};

export const question_add_value = /** @type {(inputs: Question_Add_ValueInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`Add what it is for: ${i?.hashtags}`)
};

export const question_no_username = /** @type {(inputs: Question_No_UsernameInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`${i?.name} has no username, so pick them from the list that @ opens.`)
};

export const question_which = /** @type {(inputs: Question_WhichInputs) => LocalizedString} */ (i) => {
	const countForm = __paraglideRegistry.plural("en", i?.count, {}, true);
	if (countForm === "one") return /** @type {LocalizedString} */ (`Nothing was sent. Did you mean this? If so, send it:`);
	return /** @type {LocalizedString} */ (`Nothing was sent. Did you mean one of these? If so, send it:`)
};

export const refusal_ambiguous_amount = /** @type {(inputs: Refusal_Ambiguous_AmountInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`That amount can be read two ways. Write one plain number, such as 1250.`)
};

export const refusal_ambiguous_recipient = /** @type {(inputs: Refusal_Ambiguous_RecipientInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`I can't tell who it is for. Put the names right after the amount: ${i?.example}`)
};

export const refusal_anonymous_recipient = /** @type {(inputs: Refusal_Anonymous_RecipientInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`That message has no person behind it that I can see. Tip them by name.`)
};

export const refusal_anonymous_sender = /** @type {(inputs: Refusal_Anonymous_SenderInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`I can't tell who you are while you post as a group or a channel.`)
};

export const refusal_bad_amount = /** @type {(inputs: Refusal_Bad_AmountInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`A tip is a whole number from 1 to a billion, such as 10, 1,250 or 2k.`)
};

export const refusal_bad_link_code = /** @type {(inputs: Refusal_Bad_Link_CodeInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`That code has expired or been used. Get a new one from your settings page.`)
};

export const refusal_bot_recipient = /** @type {(inputs: Refusal_Bot_RecipientInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Bots can't be tipped.`)
};

export const refusal_cannot_invite = /** @type {(inputs: Refusal_Cannot_InviteInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Your tier comes with no invites.`)
};

export const refusal_chat_not_approved = /** @type {(inputs: Refusal_Chat_Not_ApprovedInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Tipping is off here until an admin approves this chat.`)
};

export const refusal_inactive_recipient = /** @type {(inputs: Refusal_Inactive_RecipientInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Someone you named no longer has an account here.`)
};

export const refusal_link_on_site = /** @type {(inputs: Refusal_Link_On_SiteInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`To link this account, start from Settings on the community’s site.`)
};

export const refusal_needs_no_invite = /** @type {(inputs: Refusal_Needs_No_InviteInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Someone you named already has as much as your invite would give.`)
};

export const refusal_no_allowance = /** @type {(inputs: Refusal_No_AllowanceInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`This account has no allowance to tip from. ${i?.howToQualify}`)
};

export const refusal_no_invitee = /** @type {(inputs: Refusal_No_InviteeInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`Name the person to invite: ${i?.bot} invite @name`)
};

export const refusal_no_recipient = /** @type {(inputs: Refusal_No_RecipientInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`Who is it for? Reply to their message, or name them: ${i?.example}`)
};

export const refusal_no_verified_address = /** @type {(inputs: Refusal_No_Verified_AddressInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`To tip, first verify an Ethereum address in your Farcaster settings.`)
};

export const refusal_nothing_to_undo = /** @type {(inputs: Refusal_Nothing_To_UndoInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`You have no tip to undo.`)
};

export const refusal_out_of_invites = /** @type {(inputs: Refusal_Out_Of_InvitesInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`That needs more invites than you have left this week.`)
};

export const refusal_over_allowance = /** @type {(inputs: Refusal_Over_AllowanceInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`That needs ${i?.points}.`)
};

export const refusal_recipient_blocked = /** @type {(inputs: Refusal_Recipient_BlockedInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Someone you named can't receive tips.`)
};

export const refusal_self_invite = /** @type {(inputs: Refusal_Self_InviteInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`You can't invite yourself.`)
};

export const refusal_self_tip = /** @type {(inputs: Refusal_Self_TipInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`You can't tip yourself.`)
};

export const refusal_sender_blocked = /** @type {(inputs: Refusal_Sender_BlockedInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`An admin has turned tipping off for you. Ask one to turn it back on.`)
};

export const refusal_too_many_recipients = /** @type {(inputs: Refusal_Too_Many_RecipientsInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`One message can tip up to ${i?.most} people.`)
};

export const refusal_undo_too_late = /** @type {(inputs: Refusal_Undo_Too_LateInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`A tip can be undone for 5 minutes. After that, ask an admin to void it.`)
};

export const refusal_unknown_author = /** @type {(inputs: Refusal_Unknown_AuthorInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`I didn't see who wrote that message. Tip them with a reply instead.`)
};

export const refusal_value_required = /** @type {(inputs: Refusal_Value_RequiredInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`Add the value that it is for: ${i?.hashtags}`)
};

export const reply_allowance_left = /** @type {(inputs: Reply_Allowance_LeftInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`You have ${i?.remaining} of ${i?.total} left until ${i?.time}.`)
};

export const reply_board_empty = /** @type {(inputs: Reply_Board_EmptyInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`No tips yet.`)
};

export const reply_counted = /** @type {(inputs: Reply_CountedInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`Counted: ${i?.tips}.`)
};

export const reply_counted_from = /** @type {(inputs: Reply_Counted_FromInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`Counted: ${i?.tips}, from ${i?.sender}.`)
};

export const reply_held = /** @type {(inputs: Reply_HeldInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`Held: ${i?.tips}, whom I have not seen in this group. They collect it by writing here within 30 days, in a message that I can read, such as /help${i?.bot}. Writing to me in private does not count. Wrong name? Send ${i?.bot} undo`)
};

export const reply_held_in_private = /** @type {(inputs: Reply_Held_In_PrivateInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`Held: ${i?.tips}, whom I have not seen in a group where I have seen you write. They collect it by writing in one within 30 days, in a message that I can read, such as /help${i?.bot}. Writing to me in private does not count. Wrong name? Send ${i?.bot} undo`)
};

export const reply_hint = /** @type {(inputs: Reply_HintInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`Nothing was sent. To tip, give an amount and a name: ${i?.example} · I also know balance, undo and help.`)
};

export const reply_link = /** @type {(inputs: Reply_LinkInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`Open this to link your wallet or email. It works once, for 15 minutes. Don't share it.
${i?.link}`)
};

export const reply_no_values = /** @type {(inputs: Reply_No_ValuesInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`This community has not named any values.`)
};

export const reply_rank = /** @type {(inputs: Reply_RankInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`That ranks you number ${i?.rank}.`)
};

export const reply_received = /** @type {(inputs: Reply_ReceivedInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`You have ${i?.points}, ${i?.thisWeek} of them from this week.`)
};

export const reply_sent = /** @type {(inputs: Reply_SentInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`Sent ${i?.tips}.`)
};

export const reply_sent_for_value = /** @type {(inputs: Reply_Sent_For_ValueInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`Sent ${i?.tips} #${i?.value}.`)
};

export const reply_share = /** @type {(inputs: Reply_ShareInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`${i?.points} for ${i?.name}`)
};

export const reply_still_held = /** @type {(inputs: Reply_Still_HeldInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`Held until I see them: ${i?.tips}.`)
};

export const reply_undone = /** @type {(inputs: Reply_UndoneInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`Undone: ${i?.points} taken back.`)
};

export const reply_values = /** @type {(inputs: Reply_ValuesInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`Add one to a tip to say what it is for: ${i?.hashtags}`)
};

export const reply_welcome = /** @type {(inputs: Reply_WelcomeInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`Hello! ${i?.help}`)
};