// Generated from shared/wording/locales by `npm run generate -- --messages`. Do not edit.
// @ts-nocheck
/* eslint-disable */
import { getLocale, experimentalStaticLocale } from "../../locale.ts"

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
import * as __en from "./en.js"
/**
* | output |
* | --- |
* | "Unnamed" |
*
* @param {Common_UnnamedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const common_unnamed = /** @type {((inputs?: Common_UnnamedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Common_UnnamedInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.common_unnamed(inputs)
});
/**
* | output |
* | --- |
* | "{bot} 10 ${symbol} @name" |
*
* @param {Help_ExampleInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const help_example = /** @type {((inputs: Help_ExampleInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Help_ExampleInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.help_example(inputs)
});
/**
* | output |
* | --- |
* | "In a reply, leave the name out to tip the author." |
*
* @param {Help_In_A_ReplyInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const help_in_a_reply = /** @type {((inputs?: Help_In_A_ReplyInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Help_In_A_ReplyInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.help_in_a_reply(inputs)
});
/**
* | period | output |
* | --- | --- |
* | "week" | "Thank someone with ${symbol} from an allowance that renews every week:" |
* | "day" | "Thank someone with ${symbol} from an allowance that renews every day:" |
*
* @param {Help_IntroInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const help_intro = /** @type {((inputs: Help_IntroInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Help_IntroInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.help_intro(inputs)
});
/**
* | output |
* | --- |
* | "A {emoji} reaction tips {points}." |
*
* @param {Help_ReactionInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const help_reaction = /** @type {((inputs: Help_ReactionInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Help_ReactionInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.help_reaction(inputs)
});
/**
* | output |
* | --- |
* | "email {address}" |
*
* @param {Notice_Account_EmailInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const notice_account_email = /** @type {((inputs: Notice_Account_EmailInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Notice_Account_EmailInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.notice_account_email(inputs)
});
/**
* | output |
* | --- |
* | "{platform} {name}" |
*
* @param {Notice_Account_On_PlatformInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const notice_account_on_platform = /** @type {((inputs: Notice_Account_On_PlatformInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Notice_Account_On_PlatformInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.notice_account_on_platform(inputs)
});
/**
* | output |
* | --- |
* | "account" |
*
* @param {Notice_Account_UnnamedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const notice_account_unnamed = /** @type {((inputs?: Notice_Account_UnnamedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Notice_Account_UnnamedInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.notice_account_unnamed(inputs)
});
/**
* | output |
* | --- |
* | "wallet {address}" |
*
* @param {Notice_Account_WalletInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const notice_account_wallet = /** @type {((inputs: Notice_Account_WalletInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Notice_Account_WalletInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.notice_account_wallet(inputs)
});
/**
* | output |
* | --- |
* | "The admin wrote: {reason}" |
*
* @param {Notice_Admin_WroteInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const notice_admin_wrote = /** @type {((inputs: Notice_Admin_WroteInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Notice_Admin_WroteInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.notice_admin_wrote(inputs)
});
/**
* | output |
* | --- |
* | "{name} is approved as an affiliate. Create events on the site's Affiliates page." |
*
* @param {Notice_Affiliate_ApprovedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const notice_affiliate_approved = /** @type {((inputs: Notice_Affiliate_ApprovedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Notice_Affiliate_ApprovedInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.notice_affiliate_approved(inputs)
});
/**
* | output |
* | --- |
* | "{name} is approved as an affiliate, with {amount} a week. Create events on the site's Affiliates page." |
*
* @param {Notice_Affiliate_Approved_With_AllocationInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const notice_affiliate_approved_with_allocation = /** @type {((inputs: Notice_Affiliate_Approved_With_AllocationInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Notice_Affiliate_Approved_With_AllocationInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.notice_affiliate_approved_with_allocation(inputs)
});
/**
* | output |
* | --- |
* | "{name} was not approved as an affiliate. You can apply again in your settings on the site." |
*
* @param {Notice_Affiliate_RejectedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const notice_affiliate_rejected = /** @type {((inputs: Notice_Affiliate_RejectedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Notice_Affiliate_RejectedInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.notice_affiliate_rejected(inputs)
});
/**
* | output |
* | --- |
* | "{name} is suspended as an affiliate. Its open codes are paused until an admin restores it." |
*
* @param {Notice_Affiliate_SuspendedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const notice_affiliate_suspended = /** @type {((inputs: Notice_Affiliate_SuspendedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Notice_Affiliate_SuspendedInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.notice_affiliate_suspended(inputs)
});
/**
* | tipsForm | sendersForm | output |
* | --- | --- | --- |
* | "one" | "one" | "The week of {week}: {points} in {tipsText} tip from {sendersText} member." |
* | "one" | * | "The week of {week}: {points} in {tipsText} tip from {sendersText} members." |
* | * | "one" | "The week of {week}: {points} in {tipsText} tips from {sendersText} member." |
* | * | * | "The week of {week}: {points} in {tipsText} tips from {sendersText} members." |
*
* @param {Notice_DigestInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const notice_digest = /** @type {((inputs: Notice_DigestInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Notice_DigestInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.notice_digest(inputs)
});
/**
* | output |
* | --- |
* | "An admin has taken back the points imported under the name {name}. They wait for their owner again." |
*
* @param {Notice_Import_ReversedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const notice_import_reversed = /** @type {((inputs: Notice_Import_ReversedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Notice_Import_ReversedInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.notice_import_reversed(inputs)
});
/**
* | output |
* | --- |
* | "An admin has reversed a link to this account. Each side has its own points and allowance again." |
*
* @param {Notice_Link_ReversedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const notice_link_reversed = /** @type {((inputs?: Notice_Link_ReversedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Notice_Link_ReversedInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.notice_link_reversed(inputs)
});
/**
* | output |
* | --- |
* | "This account is now linked to {accounts}, and shares its points and allowance. If that is not you, do not tip, and tell an admin at once: they can reverse it..." |
*
* @param {Notice_LinkedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const notice_linked = /** @type {((inputs: Notice_LinkedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Notice_LinkedInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.notice_linked(inputs)
});
/**
* | output |
* | --- |
* | "This account is now linked to an imported member, and shares its points and allowance. If that is not you, do not tip, and tell an admin at once: they can re..." |
*
* @param {Notice_Linked_To_ImportedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const notice_linked_to_imported = /** @type {((inputs?: Notice_Linked_To_ImportedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Notice_Linked_To_ImportedInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.notice_linked_to_imported(inputs)
});
/**
* | output |
* | --- |
* | "This account is now linked to {accounts} and {others} more, and shares its points and allowance. If that is not you, do not tip, and tell an admin at once: t..." |
*
* @param {Notice_Linked_To_ManyInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const notice_linked_to_many = /** @type {((inputs: Notice_Linked_To_ManyInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Notice_Linked_To_ManyInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.notice_linked_to_many(inputs)
});
/**
* | output |
* | --- |
* | "The {amount} ${symbol} imported under the name {name} went to the account that now has it. If that is wrong, an admin can reverse it for 7 days." |
*
* @param {Notice_Name_CollectedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const notice_name_collected = /** @type {((inputs: Notice_Name_CollectedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Notice_Name_CollectedInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.notice_name_collected(inputs)
});
/**
* | output |
* | --- |
* | "Payouts and epochs have been paused. Nothing is lost. Only the operator can end the pause, with “bren resume”." |
*
* @param {Notice_PausedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const notice_paused = /** @type {((inputs?: Notice_PausedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Notice_PausedInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.notice_paused(inputs)
});
/**
* | output |
* | --- |
* | "None is lost. The dashboard’s Payouts page says more." |
*
* @param {Notice_Payouts_KeptInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const notice_payouts_kept = /** @type {((inputs?: Notice_Payouts_KeptInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Notice_Payouts_KeptInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.notice_payouts_kept(inputs)
});
/**
* | output |
* | --- |
* | "Refill {faucet} and they go out by themselves." |
*
* @param {Notice_Payouts_RefillInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const notice_payouts_refill = /** @type {((inputs: Notice_Payouts_RefillInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Notice_Payouts_RefillInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.notice_payouts_refill(inputs)
});
/**
* | countForm | output |
* | --- | --- |
* | "one" | "{countText} payout is waiting. {cause}" |
* | * | "{countText} payouts are waiting. {cause}" |
*
* @param {Notice_Payouts_WaitingInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const notice_payouts_waiting = /** @type {((inputs: Notice_Payouts_WaitingInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Notice_Payouts_WaitingInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.notice_payouts_waiting(inputs)
});
/**
* | output |
* | --- |
* | "All time" |
*
* @param {Period_AllInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const period_all = /** @type {((inputs?: Period_AllInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Period_AllInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.period_all(inputs)
});
/**
* | output |
* | --- |
* | "This week" |
*
* @param {Period_WeekInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const period_week = /** @type {((inputs?: Period_WeekInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Period_WeekInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.period_week(inputs)
});
/**
* | output |
* | --- |
* | "Ask an admin for one." |
*
* @param {Qualify_By_AdminInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const qualify_by_admin = /** @type {((inputs?: Qualify_By_AdminInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Qualify_By_AdminInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.qualify_by_admin(inputs)
});
/**
* | output |
* | --- |
* | "Ask a member for an invite or an admin for a tier, or link a chat account that has one." |
*
* @param {Qualify_By_InviteInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const qualify_by_invite = /** @type {((inputs?: Qualify_By_InviteInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Qualify_By_InviteInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.qualify_by_invite(inputs)
});
/**
* | output |
* | --- |
* | "Say something in one of the community’s approved chats, or ask an admin for one." |
*
* @param {Qualify_In_Approved_ChatInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const qualify_in_approved_chat = /** @type {((inputs?: Qualify_In_Approved_ChatInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Qualify_In_Approved_ChatInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.qualify_in_approved_chat(inputs)
});
/**
* | output |
* | --- |
* | "Add what it is for: {hashtags}" |
*
* @param {Question_Add_ValueInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const question_add_value = /** @type {((inputs: Question_Add_ValueInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Question_Add_ValueInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.question_add_value(inputs)
});
/**
* | output |
* | --- |
* | "{name} has no username, so pick them from the list that @ opens." |
*
* @param {Question_No_UsernameInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const question_no_username = /** @type {((inputs: Question_No_UsernameInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Question_No_UsernameInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.question_no_username(inputs)
});
/**
* | countForm | output |
* | --- | --- |
* | "one" | "Nothing was sent. Did you mean this? If so, send it:" |
* | * | "Nothing was sent. Did you mean one of these? If so, send it:" |
*
* @param {Question_WhichInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const question_which = /** @type {((inputs: Question_WhichInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Question_WhichInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.question_which(inputs)
});
/**
* | output |
* | --- |
* | "That amount can be read two ways. Write one plain number, such as 1250." |
*
* @param {Refusal_Ambiguous_AmountInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const refusal_ambiguous_amount = /** @type {((inputs?: Refusal_Ambiguous_AmountInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Refusal_Ambiguous_AmountInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.refusal_ambiguous_amount(inputs)
});
/**
* | output |
* | --- |
* | "I can't tell who it is for. Put the names right after the amount: {example}" |
*
* @param {Refusal_Ambiguous_RecipientInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const refusal_ambiguous_recipient = /** @type {((inputs: Refusal_Ambiguous_RecipientInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Refusal_Ambiguous_RecipientInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.refusal_ambiguous_recipient(inputs)
});
/**
* | output |
* | --- |
* | "That message has no person behind it that I can see. Tip them by name." |
*
* @param {Refusal_Anonymous_RecipientInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const refusal_anonymous_recipient = /** @type {((inputs?: Refusal_Anonymous_RecipientInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Refusal_Anonymous_RecipientInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.refusal_anonymous_recipient(inputs)
});
/**
* | output |
* | --- |
* | "I can't tell who you are while you post as a group or a channel." |
*
* @param {Refusal_Anonymous_SenderInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const refusal_anonymous_sender = /** @type {((inputs?: Refusal_Anonymous_SenderInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Refusal_Anonymous_SenderInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.refusal_anonymous_sender(inputs)
});
/**
* | output |
* | --- |
* | "A tip is a whole number from 1 to a billion, such as 10, 1,250 or 2k." |
*
* @param {Refusal_Bad_AmountInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const refusal_bad_amount = /** @type {((inputs?: Refusal_Bad_AmountInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Refusal_Bad_AmountInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.refusal_bad_amount(inputs)
});
/**
* | output |
* | --- |
* | "That code has expired or been used. Get a new one from your settings page." |
*
* @param {Refusal_Bad_Link_CodeInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const refusal_bad_link_code = /** @type {((inputs?: Refusal_Bad_Link_CodeInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Refusal_Bad_Link_CodeInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.refusal_bad_link_code(inputs)
});
/**
* | output |
* | --- |
* | "Bots can't be tipped." |
*
* @param {Refusal_Bot_RecipientInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const refusal_bot_recipient = /** @type {((inputs?: Refusal_Bot_RecipientInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Refusal_Bot_RecipientInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.refusal_bot_recipient(inputs)
});
/**
* | output |
* | --- |
* | "Your tier comes with no invites." |
*
* @param {Refusal_Cannot_InviteInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const refusal_cannot_invite = /** @type {((inputs?: Refusal_Cannot_InviteInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Refusal_Cannot_InviteInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.refusal_cannot_invite(inputs)
});
/**
* | output |
* | --- |
* | "Tipping is off here until an admin approves this chat." |
*
* @param {Refusal_Chat_Not_ApprovedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const refusal_chat_not_approved = /** @type {((inputs?: Refusal_Chat_Not_ApprovedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Refusal_Chat_Not_ApprovedInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.refusal_chat_not_approved(inputs)
});
/**
* | output |
* | --- |
* | "Someone you named no longer has an account here." |
*
* @param {Refusal_Inactive_RecipientInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const refusal_inactive_recipient = /** @type {((inputs?: Refusal_Inactive_RecipientInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Refusal_Inactive_RecipientInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.refusal_inactive_recipient(inputs)
});
/**
* | output |
* | --- |
* | "To link this account, start from Settings on the community’s site." |
*
* @param {Refusal_Link_On_SiteInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const refusal_link_on_site = /** @type {((inputs?: Refusal_Link_On_SiteInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Refusal_Link_On_SiteInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.refusal_link_on_site(inputs)
});
/**
* | output |
* | --- |
* | "Someone you named already has as much as your invite would give." |
*
* @param {Refusal_Needs_No_InviteInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const refusal_needs_no_invite = /** @type {((inputs?: Refusal_Needs_No_InviteInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Refusal_Needs_No_InviteInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.refusal_needs_no_invite(inputs)
});
/**
* | output |
* | --- |
* | "This account has no allowance to tip from. {howToQualify}" |
*
* @param {Refusal_No_AllowanceInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const refusal_no_allowance = /** @type {((inputs: Refusal_No_AllowanceInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Refusal_No_AllowanceInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.refusal_no_allowance(inputs)
});
/**
* | output |
* | --- |
* | "Name the person to invite: {bot} invite @name" |
*
* @param {Refusal_No_InviteeInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const refusal_no_invitee = /** @type {((inputs: Refusal_No_InviteeInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Refusal_No_InviteeInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.refusal_no_invitee(inputs)
});
/**
* | output |
* | --- |
* | "Who is it for? Reply to their message, or name them: {example}" |
*
* @param {Refusal_No_RecipientInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const refusal_no_recipient = /** @type {((inputs: Refusal_No_RecipientInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Refusal_No_RecipientInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.refusal_no_recipient(inputs)
});
/**
* | output |
* | --- |
* | "To tip, first verify an Ethereum address in your Farcaster settings." |
*
* @param {Refusal_No_Verified_AddressInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const refusal_no_verified_address = /** @type {((inputs?: Refusal_No_Verified_AddressInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Refusal_No_Verified_AddressInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.refusal_no_verified_address(inputs)
});
/**
* | output |
* | --- |
* | "You have no tip to undo." |
*
* @param {Refusal_Nothing_To_UndoInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const refusal_nothing_to_undo = /** @type {((inputs?: Refusal_Nothing_To_UndoInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Refusal_Nothing_To_UndoInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.refusal_nothing_to_undo(inputs)
});
/**
* | output |
* | --- |
* | "That needs more invites than you have left this week." |
*
* @param {Refusal_Out_Of_InvitesInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const refusal_out_of_invites = /** @type {((inputs?: Refusal_Out_Of_InvitesInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Refusal_Out_Of_InvitesInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.refusal_out_of_invites(inputs)
});
/**
* | output |
* | --- |
* | "That needs {points}." |
*
* @param {Refusal_Over_AllowanceInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const refusal_over_allowance = /** @type {((inputs: Refusal_Over_AllowanceInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Refusal_Over_AllowanceInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.refusal_over_allowance(inputs)
});
/**
* | output |
* | --- |
* | "Someone you named can't receive tips." |
*
* @param {Refusal_Recipient_BlockedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const refusal_recipient_blocked = /** @type {((inputs?: Refusal_Recipient_BlockedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Refusal_Recipient_BlockedInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.refusal_recipient_blocked(inputs)
});
/**
* | output |
* | --- |
* | "You can't invite yourself." |
*
* @param {Refusal_Self_InviteInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const refusal_self_invite = /** @type {((inputs?: Refusal_Self_InviteInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Refusal_Self_InviteInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.refusal_self_invite(inputs)
});
/**
* | output |
* | --- |
* | "You can't tip yourself." |
*
* @param {Refusal_Self_TipInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const refusal_self_tip = /** @type {((inputs?: Refusal_Self_TipInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Refusal_Self_TipInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.refusal_self_tip(inputs)
});
/**
* | output |
* | --- |
* | "An admin has turned tipping off for you. Ask one to turn it back on." |
*
* @param {Refusal_Sender_BlockedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const refusal_sender_blocked = /** @type {((inputs?: Refusal_Sender_BlockedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Refusal_Sender_BlockedInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.refusal_sender_blocked(inputs)
});
/**
* | output |
* | --- |
* | "One message can tip up to {most} people." |
*
* @param {Refusal_Too_Many_RecipientsInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const refusal_too_many_recipients = /** @type {((inputs: Refusal_Too_Many_RecipientsInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Refusal_Too_Many_RecipientsInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.refusal_too_many_recipients(inputs)
});
/**
* | output |
* | --- |
* | "A tip can be undone for 5 minutes. After that, ask an admin to void it." |
*
* @param {Refusal_Undo_Too_LateInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const refusal_undo_too_late = /** @type {((inputs?: Refusal_Undo_Too_LateInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Refusal_Undo_Too_LateInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.refusal_undo_too_late(inputs)
});
/**
* | output |
* | --- |
* | "I didn't see who wrote that message. Tip them with a reply instead." |
*
* @param {Refusal_Unknown_AuthorInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const refusal_unknown_author = /** @type {((inputs?: Refusal_Unknown_AuthorInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Refusal_Unknown_AuthorInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.refusal_unknown_author(inputs)
});
/**
* | output |
* | --- |
* | "Add the value that it is for: {hashtags}" |
*
* @param {Refusal_Value_RequiredInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const refusal_value_required = /** @type {((inputs: Refusal_Value_RequiredInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Refusal_Value_RequiredInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.refusal_value_required(inputs)
});
/**
* | output |
* | --- |
* | "You have {remaining} of {total} left until {time}." |
*
* @param {Reply_Allowance_LeftInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const reply_allowance_left = /** @type {((inputs: Reply_Allowance_LeftInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Reply_Allowance_LeftInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.reply_allowance_left(inputs)
});
/**
* | output |
* | --- |
* | "No tips yet." |
*
* @param {Reply_Board_EmptyInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const reply_board_empty = /** @type {((inputs?: Reply_Board_EmptyInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Reply_Board_EmptyInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.reply_board_empty(inputs)
});
/**
* | output |
* | --- |
* | "Counted: {tips}." |
*
* @param {Reply_CountedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const reply_counted = /** @type {((inputs: Reply_CountedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Reply_CountedInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.reply_counted(inputs)
});
/**
* | output |
* | --- |
* | "Counted: {tips}, from {sender}." |
*
* @param {Reply_Counted_FromInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const reply_counted_from = /** @type {((inputs: Reply_Counted_FromInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Reply_Counted_FromInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.reply_counted_from(inputs)
});
/**
* | output |
* | --- |
* | "Held: {tips}, whom I have not seen in this group. They collect it by writing here within 30 days, in a message that I can read, such as /help{bot}. Writing t..." |
*
* @param {Reply_HeldInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const reply_held = /** @type {((inputs: Reply_HeldInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Reply_HeldInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.reply_held(inputs)
});
/**
* | output |
* | --- |
* | "Held: {tips}, whom I have not seen in a group where I have seen you write. They collect it by writing in one within 30 days, in a message that I can read, su..." |
*
* @param {Reply_Held_In_PrivateInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const reply_held_in_private = /** @type {((inputs: Reply_Held_In_PrivateInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Reply_Held_In_PrivateInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.reply_held_in_private(inputs)
});
/**
* | output |
* | --- |
* | "Nothing was sent. To tip, give an amount and a name: {example} · I also know balance, undo and help." |
*
* @param {Reply_HintInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const reply_hint = /** @type {((inputs: Reply_HintInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Reply_HintInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.reply_hint(inputs)
});
/**
* | output |
* | --- |
* | "Open this to link your wallet or email. It works once, for 15 minutes. Don't share it. {link}" |
*
* @param {Reply_LinkInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const reply_link = /** @type {((inputs: Reply_LinkInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Reply_LinkInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.reply_link(inputs)
});
/**
* | output |
* | --- |
* | "This community has not named any values." |
*
* @param {Reply_No_ValuesInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const reply_no_values = /** @type {((inputs?: Reply_No_ValuesInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Reply_No_ValuesInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.reply_no_values(inputs)
});
/**
* | output |
* | --- |
* | "That ranks you number {rank}." |
*
* @param {Reply_RankInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const reply_rank = /** @type {((inputs: Reply_RankInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Reply_RankInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.reply_rank(inputs)
});
/**
* | output |
* | --- |
* | "You have {points}, {thisWeek} of them from this week." |
*
* @param {Reply_ReceivedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const reply_received = /** @type {((inputs: Reply_ReceivedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Reply_ReceivedInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.reply_received(inputs)
});
/**
* | output |
* | --- |
* | "Sent {tips}." |
*
* @param {Reply_SentInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const reply_sent = /** @type {((inputs: Reply_SentInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Reply_SentInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.reply_sent(inputs)
});
/**
* | output |
* | --- |
* | "Sent {tips} #{value}." |
*
* @param {Reply_Sent_For_ValueInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const reply_sent_for_value = /** @type {((inputs: Reply_Sent_For_ValueInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Reply_Sent_For_ValueInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.reply_sent_for_value(inputs)
});
/**
* | output |
* | --- |
* | "{points} for {name}" |
*
* @param {Reply_ShareInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const reply_share = /** @type {((inputs: Reply_ShareInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Reply_ShareInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.reply_share(inputs)
});
/**
* | output |
* | --- |
* | "Held until I see them: {tips}." |
*
* @param {Reply_Still_HeldInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const reply_still_held = /** @type {((inputs: Reply_Still_HeldInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Reply_Still_HeldInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.reply_still_held(inputs)
});
/**
* | output |
* | --- |
* | "Undone: {points} taken back." |
*
* @param {Reply_UndoneInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const reply_undone = /** @type {((inputs: Reply_UndoneInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Reply_UndoneInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.reply_undone(inputs)
});
/**
* | output |
* | --- |
* | "Add one to a tip to say what it is for: {hashtags}" |
*
* @param {Reply_ValuesInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const reply_values = /** @type {((inputs: Reply_ValuesInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Reply_ValuesInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.reply_values(inputs)
});
/**
* | output |
* | --- |
* | "Hello! {help}" |
*
* @param {Reply_WelcomeInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const reply_welcome = /** @type {((inputs: Reply_WelcomeInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Reply_WelcomeInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.reply_welcome(inputs)
});