// Generated from shared/i18n/locales by `npm run generate -- --messages`. Do not edit.
// @ts-nocheck
/* eslint-disable */
import { getLocale, experimentalStaticLocale } from "../../locale.ts"

/** @typedef {import('../../locale.ts').LocalizedString} LocalizedString */
/** @typedef {{ reason: NonNullable<unknown> }} Affiliate_Admin_WroteInputs */
/** @typedef {{}} Affiliate_AppliedInputs */
/** @typedef {{}} Affiliate_ApplyInputs */
/** @typedef {{}} Affiliate_Apply_AgainInputs */
/** @typedef {{}} Affiliate_DecisionInputs */
/** @typedef {{}} Affiliate_Go_To_EventsInputs */
/** @typedef {{}} Affiliate_InvitationInputs */
/** @typedef {{}} Affiliate_Is_ApprovedInputs */
/** @typedef {{ platform: NonNullable<unknown> }} Affiliate_Is_PendingInputs */
/** @typedef {{}} Affiliate_Is_SuspendedInputs */
/** @typedef {{}} Affiliate_LabelInputs */
/** @typedef {{}} Affiliate_No_TokenInputs */
/** @typedef {{}} Affiliate_OrganizationInputs */
/** @typedef {{}} Affiliate_ReasonInputs */
/** @typedef {{}} Affiliate_Reason_HintInputs */
/** @typedef {{}} Affiliate_SuspendedInputs */
/** @typedef {{}} Affiliate_Suspended_TextInputs */
/** @typedef {{}} Affiliate_UpdateInputs */
/** @typedef {{ remaining: NonNullable<unknown>, total: NonNullable<unknown> }} Allowance_LeftInputs */
/** @typedef {{ period: "day" | "week" }} Allowance_NoneInputs */
/** @typedef {{}} Allowance_RefillsInputs */
/** @typedef {{}} Allowance_TitleInputs */
/** @typedef {{ typed: NonNullable<unknown>, whole: NonNullable<unknown>, fraction: NonNullable<unknown> }} Amount_AmbiguousInputs */
/** @typedef {{}} Amount_MissingInputs */
/** @typedef {{}} Amount_Not_A_NumberInputs */
/** @typedef {{}} Amount_Not_PositiveInputs */
/** @typedef {{}} Amount_Too_LargeInputs */
/** @typedef {{}} Amount_Too_LongInputs */
/** @typedef {{ decimals: NonNullable<unknown> }} Amount_Too_PreciseInputs */
/** @typedef {{}} App_AddInputs */
/** @typedef {{}} App_Bad_Sign_InInputs */
/** @typedef {{}} App_Client_Has_No_WalletInputs */
/** @typedef {{ period: "day" | "week" }} App_DescriptionInputs */
/** @typedef {{}} App_HelloInputs */
/** @typedef {{}} App_My_PointsInputs */
/** @typedef {{}} App_NavigationInputs */
/** @typedef {{}} App_No_AllowanceInputs */
/** @typedef {{}} App_No_WalletInputs */
/** @typedef {{}} App_No_Wallet_TextInputs */
/** @typedef {{}} App_Not_AddedInputs */
/** @typedef {{}} App_Not_Signed_InInputs */
/** @typedef {{}} App_Notifications_AbsentInputs */
/** @typedef {{}} App_Notifications_CheckingInputs */
/** @typedef {{}} App_Notifications_OffInputs */
/** @typedef {{}} App_Notifications_OnInputs */
/** @typedef {{}} App_Notifications_UnlistedInputs */
/** @typedef {{}} App_OutsideInputs */
/** @typedef {{}} App_Outside_NavigationInputs */
/** @typedef {{ count: NonNullable<unknown> }} App_Points_WaitingInputs */
/** @typedef {{}} App_Sign_In_UncheckedInputs */
/** @typedef {{}} App_SubtitleInputs */
/** @typedef {{}} App_Tab_LeadersInputs */
/** @typedef {{}} App_Tab_TipInputs */
/** @typedef {{}} App_Transaction_SentInputs */
/** @typedef {{}} App_UnavailableInputs */
/** @typedef {{}} Badge_BlockedInputs */
/** @typedef {{}} Badge_Blocked_TextInputs */
/** @typedef {{}} Badge_ClaimInputs */
/** @typedef {{}} Badge_ClosedInputs */
/** @typedef {{}} Badge_Closed_TextInputs */
/** @typedef {{ community: NonNullable<unknown> }} Badge_DescriptionInputs */
/** @typedef {{}} Badge_FailedInputs */
/** @typedef {{ wallet: NonNullable<unknown> }} Badge_Failed_TextInputs */
/** @typedef {{}} Badge_MintedInputs */
/** @typedef {{ wallet: NonNullable<unknown> }} Badge_Minted_TextInputs */
/** @typedef {{}} Badge_No_AddressInputs */
/** @typedef {{}} Badge_No_LookupInputs */
/** @typedef {{}} Badge_None_LeftInputs */
/** @typedef {{}} Badge_None_Left_TextInputs */
/** @typedef {{}} Badge_Not_ClaimedInputs */
/** @typedef {{}} Badge_Not_FoundInputs */
/** @typedef {{}} Badge_PreviewInputs */
/** @typedef {{}} Badge_Preview_TextInputs */
/** @typedef {{}} Badge_SendingInputs */
/** @typedef {{ wallet: NonNullable<unknown> }} Badge_Sending_TextInputs */
/** @typedef {{}} Badge_TransactionInputs */
/** @typedef {{}} Badge_UnpayableInputs */
/** @typedef {{}} Badge_Unpayable_TextInputs */
/** @typedef {{}} Board_Any_ValueInputs */
/** @typedef {{}} Board_AnywhereInputs */
/** @typedef {{ community: NonNullable<unknown> }} Board_DescriptionInputs */
/** @typedef {{}} Board_DirectionInputs */
/** @typedef {{}} Board_EmptyInputs */
/** @typedef {{}} Board_Empty_TextInputs */
/** @typedef {{}} Board_First_PageInputs */
/** @typedef {{ side: NonNullable<unknown>, narrowedBy: "both" | "nothing" | "platform" | "value", period: NonNullable<unknown>, value: NonNullable<unknown>, platform: NonNullable<unknown> }} Board_HeadingInputs */
/** @typedef {{}} Board_Most_Thanked_EverInputs */
/** @typedef {{}} Board_Most_Thanked_This_WeekInputs */
/** @typedef {{}} Board_No_TipsInputs */
/** @typedef {{}} Board_PeriodInputs */
/** @typedef {{}} Board_PlatformInputs */
/** @typedef {{ points: NonNullable<unknown> }} Board_PointsInputs */
/** @typedef {{ count: NonNullable<unknown> }} Board_TipsInputs */
/** @typedef {{}} Board_TitleInputs */
/** @typedef {{}} Board_ValueInputs */
/** @typedef {{}} Board_WholeInputs */
/** @typedef {{}} Budget_AllocationInputs */
/** @typedef {{}} Budget_Allocation_NoteInputs */
/** @typedef {{}} Budget_AvailableInputs */
/** @typedef {{}} Budget_Available_NoteInputs */
/** @typedef {{ amount: NonNullable<unknown> }} Budget_Change_AllocateInputs */
/** @typedef {{ amount: NonNullable<unknown> }} Budget_Change_CancelInputs */
/** @typedef {{ amount: NonNullable<unknown> }} Budget_Change_ExpireInputs */
/** @typedef {{}} Budget_Change_MergeInputs */
/** @typedef {{ amount: NonNullable<unknown> }} Budget_Change_RedeemInputs */
/** @typedef {{ amount: NonNullable<unknown> }} Budget_Change_ReserveInputs */
/** @typedef {{ amount: NonNullable<unknown> }} Budget_Change_ResetInputs */
/** @typedef {{}} Budget_ChangesInputs */
/** @typedef {{}} Budget_Changes_CaptionInputs */
/** @typedef {{}} Budget_Column_ChangeInputs */
/** @typedef {{}} Budget_Column_WhenInputs */
/** @typedef {{}} Budget_RefreshesInputs */
/** @typedef {{}} Budget_ReservedInputs */
/** @typedef {{}} Budget_Reserved_NoteInputs */
/** @typedef {{}} Budget_TitleInputs */
/** @typedef {{ count: NonNullable<unknown>, line: NonNullable<unknown> }} Button_LineInputs */
/** @typedef {{}} Button_NoInputs */
/** @typedef {{ count: NonNullable<unknown> }} Button_PeopleInputs */
/** @typedef {{ count: NonNullable<unknown>, points: NonNullable<unknown>, names: NonNullable<unknown> }} Button_TipInputs */
/** @typedef {{}} Campaign_No_ButtonInputs */
/** @typedef {{}} Campaign_No_PictureInputs */
/** @typedef {{}} Campaign_Not_FoundInputs */
/** @typedef {{}} Campaign_PausedInputs */
/** @typedef {{}} Card_AllowanceInputs */
/** @typedef {{ points: NonNullable<unknown> }} Card_EachInputs */
/** @typedef {{ points: NonNullable<unknown> }} Card_In_AllInputs */
/** @typedef {{ sender: NonNullable<unknown>, name: NonNullable<unknown> }} Card_InvitedInputs */
/** @typedef {{ count: NonNullable<unknown>, sender: NonNullable<unknown>, name: NonNullable<unknown> }} Card_Invited_ManyInputs */
/** @typedef {{ count: NonNullable<unknown> }} Card_OthersInputs */
/** @typedef {{}} Card_PointsInputs */
/** @typedef {{}} Card_TippedInputs */
/** @typedef {{}} Card_ToInputs */
/** @typedef {{}} Cast_Action_No_CastInputs */
/** @typedef {{ symbol: NonNullable<unknown> }} Cast_Action_ThankInputs */
/** @typedef {{}} Cast_Action_Thank_DescriptionInputs */
/** @typedef {{ amount: NonNullable<unknown> }} Cast_Action_Tip_DescriptionInputs */
/** @typedef {{ amount: NonNullable<unknown>, name: NonNullable<unknown>, left: NonNullable<unknown> }} Cast_Action_TippedInputs */
/** @typedef {{ epoch: NonNullable<unknown> }} Claim_All_ClaimedInputs */
/** @typedef {{ amount: NonNullable<unknown> }} Claim_AmountInputs */
/** @typedef {{ amount: NonNullable<unknown> }} Claim_ArrivedInputs */
/** @typedef {{}} Claim_Bad_AddressInputs */
/** @typedef {{}} Claim_Chain_UnavailableInputs */
/** @typedef {{}} Claim_CheckInputs */
/** @typedef {{}} Claim_Check_AnotherInputs */
/** @typedef {{}} Claim_Check_MineInputs */
/** @typedef {{}} Claim_ClosedInputs */
/** @typedef {{}} Claim_Closed_TextInputs */
/** @typedef {{}} Claim_ConfirmInputs */
/** @typedef {{ count: NonNullable<unknown> }} Claim_DebtInputs */
/** @typedef {{}} Claim_DescriptionInputs */
/** @typedef {{}} Claim_DoneInputs */
/** @typedef {{ wallet: NonNullable<unknown>, amount: NonNullable<unknown> }} Claim_Done_TextInputs */
/** @typedef {{ count: NonNullable<unknown>, epoch: NonNullable<unknown> }} Claim_Epoch_PublishedInputs */
/** @typedef {{}} Claim_FailedInputs */
/** @typedef {{}} Claim_FeeInputs */
/** @typedef {{}} Claim_Goes_ToInputs */
/** @typedef {{ wallet: NonNullable<unknown> }} Claim_Goes_To_WalletInputs */
/** @typedef {{}} Claim_InvitationInputs */
/** @typedef {{}} Claim_LabelInputs */
/** @typedef {{}} Claim_Link_WalletInputs */
/** @typedef {{}} Claim_Look_UpInputs */
/** @typedef {{}} Claim_Needs_WalletInputs */
/** @typedef {{}} Claim_Never_PaidInputs */
/** @typedef {{}} Claim_Next_EpochInputs */
/** @typedef {{}} Claim_Next_WalletInputs */
/** @typedef {{}} Claim_No_DistributorInputs */
/** @typedef {{}} Claim_No_EpochInputs */
/** @typedef {{}} Claim_No_WalletInputs */
/** @typedef {{}} Claim_Not_MinedInputs */
/** @typedef {{}} Claim_NothingInputs */
/** @typedef {{}} Claim_Nothing_NowInputs */
/** @typedef {{}} Claim_Nothing_TextInputs */
/** @typedef {{}} Claim_PausedInputs */
/** @typedef {{}} Claim_PendingInputs */
/** @typedef {{}} Claim_Pending_TextInputs */
/** @typedef {{}} Claim_Points_WaitingInputs */
/** @typedef {{}} Claim_ReadingInputs */
/** @typedef {{}} Claim_ReadyInputs */
/** @typedef {{ epoch: NonNullable<unknown> }} Claim_Root_Not_On_ChainInputs */
/** @typedef {{}} Claim_Send_ToInputs */
/** @typedef {{}} Claim_Send_To_HintInputs */
/** @typedef {{}} Claim_SentInputs */
/** @typedef {{}} Claim_Sign_InInputs */
/** @typedef {{}} Claim_So_FarInputs */
/** @typedef {{}} Claim_TitleInputs */
/** @typedef {{}} Claim_TransactionInputs */
/** @typedef {{}} Claim_Use_WalletInputs */
/** @typedef {{ wallet: NonNullable<unknown> }} Claim_WalletInputs */
/** @typedef {{}} Claim_Wallet_ChosenInputs */
/** @typedef {{ wallet: NonNullable<unknown> }} Claim_WithInputs */
/** @typedef {{}} Codes_ActionsInputs */
/** @typedef {{}} Codes_AllInputs */
/** @typedef {{}} Codes_AmountInputs */
/** @typedef {{}} Codes_Bad_NumbersInputs */
/** @typedef {{ last: NonNullable<unknown> }} Codes_Bad_RangeInputs */
/** @typedef {{}} Codes_CancelInputs */
/** @typedef {{ number: NonNullable<unknown> }} Codes_Cancel_AboutInputs */
/** @typedef {{}} Codes_Cancel_ConfirmInputs */
/** @typedef {{}} Codes_Cancel_SeveralInputs */
/** @typedef {{}} Codes_Cancel_Several_ConfirmInputs */
/** @typedef {{}} Codes_Cancel_Several_TextInputs */
/** @typedef {{}} Codes_Cancel_Several_TitleInputs */
/** @typedef {{ amount: NonNullable<unknown> }} Codes_Cancel_TextInputs */
/** @typedef {{ number: NonNullable<unknown> }} Codes_Cancel_TitleInputs */
/** @typedef {{ count: NonNullable<unknown>, amount: NonNullable<unknown> }} Codes_CancelledInputs */
/** @typedef {{}} Codes_CaptionInputs */
/** @typedef {{}} Codes_CsvInputs */
/** @typedef {{}} Codes_EmptyInputs */
/** @typedef {{}} Codes_Empty_TextInputs */
/** @typedef {{}} Codes_FilterInputs */
/** @typedef {{ count: NonNullable<unknown> }} Codes_No_Longer_OpenInputs */
/** @typedef {{}} Codes_NumbersInputs */
/** @typedef {{}} Codes_Numbers_HintInputs */
/** @typedef {{}} Codes_Paid_ToInputs */
/** @typedef {{}} Codes_RedeemedInputs */
/** @typedef {{}} Codes_RefundedInputs */
/** @typedef {{ count: NonNullable<unknown> }} Codes_ReissuedInputs */
/** @typedef {{}} Codes_TitleInputs */
/** @typedef {{}} Codes_UnusedInputs */
/** @typedef {{}} Command_AllowanceInputs */
/** @typedef {{}} Command_BalanceInputs */
/** @typedef {{}} Command_HelpInputs */
/** @typedef {{}} Command_LeaderboardInputs */
/** @typedef {{}} Command_LinkInputs */
/** @typedef {{}} Command_Option_AmountInputs */
/** @typedef {{}} Command_Option_ReasonInputs */
/** @typedef {{}} Command_Option_ToInputs */
/** @typedef {{}} Command_PointsInputs */
/** @typedef {{}} Command_TipInputs */
/** @typedef {{}} Command_Tip_ArgumentsInputs */
/** @typedef {{}} Command_Tip_MessageInputs */
/** @typedef {{}} Command_UndoInputs */
/** @typedef {{}} Command_ValuesInputs */
/** @typedef {{}} Common_BackInputs */
/** @typedef {{}} Common_CancelInputs */
/** @typedef {{}} Common_CodeInputs */
/** @typedef {{}} Common_DismissInputs */
/** @typedef {{}} Common_Go_To_SettingsInputs */
/** @typedef {{}} Common_HomeInputs */
/** @typedef {{}} Common_LoadingInputs */
/** @typedef {{}} Common_NextInputs */
/** @typedef {{}} Common_No_TipsInputs */
/** @typedef {{}} Common_No_Tips_TextInputs */
/** @typedef {{}} Common_Open_In_FarcasterInputs */
/** @typedef {{ part: NonNullable<unknown>, total: NonNullable<unknown> }} Common_Part_Of_TotalInputs */
/** @typedef {{ count: NonNullable<unknown> }} Common_PointsInputs */
/** @typedef {{}} Common_Tip_SomeoneInputs */
/** @typedef {{}} Common_Token_UnitsInputs */
/** @typedef {{}} Common_Try_AgainInputs */
/** @typedef {{}} Common_UnnamedInputs */
/** @typedef {{}} Common_YouInputs */
/** @typedef {{ period: "day" | "week", points: NonNullable<unknown> }} Eligibility_AllowanceInputs */
/** @typedef {{}} Eligibility_CheckInputs */
/** @typedef {{ channel: NonNullable<unknown> }} Eligibility_Follow_Or_InviteInputs */
/** @typedef {{}} Eligibility_InviteInputs */
/** @typedef {{}} Eligibility_NoInputs */
/** @typedef {{ channel: NonNullable<unknown> }} Eligibility_Open_ChannelInputs */
/** @typedef {{}} Eligibility_TextInputs */
/** @typedef {{ tier: NonNullable<unknown> }} Eligibility_TierInputs */
/** @typedef {{}} Eligibility_TitleInputs */
/** @typedef {{}} Eligibility_UncheckedInputs */
/** @typedef {{}} Eligibility_Unchecked_TextInputs */
/** @typedef {{}} Eligibility_YesInputs */
/** @typedef {{ host: NonNullable<unknown> }} Embed_ContinueInputs */
/** @typedef {{ host: NonNullable<unknown> }} Embed_LabelInputs */
/** @typedef {{}} Embed_Mint_In_WalletInputs */
/** @typedef {{}} Embed_No_PictureInputs */
/** @typedef {{}} Embed_No_TransactionsInputs */
/** @typedef {{}} Embed_No_WalletInputs */
/** @typedef {{}} Embed_Not_A_FrameInputs */
/** @typedef {{}} Embed_Not_CompletedInputs */
/** @typedef {{}} Embed_Not_LoadedInputs */
/** @typedef {{}} Embed_Not_SentInputs */
/** @typedef {{ url: NonNullable<unknown> }} Embed_OpensInputs */
/** @typedef {{}} Embed_Opens_Another_SiteInputs */
/** @typedef {{}} Embed_PictureInputs */
/** @typedef {{}} Embed_WaitingInputs */
/** @typedef {{}} Error_Admins_OnlyInputs */
/** @typedef {{}} Error_Database_AwayInputs */
/** @typedef {{}} Error_ForbiddenInputs */
/** @typedef {{}} Error_Form_Too_LargeInputs */
/** @typedef {{}} Error_Go_HomeInputs */
/** @typedef {{}} Error_InternalInputs */
/** @typedef {{}} Error_No_AnswerInputs */
/** @typedef {{}} Error_Not_FoundInputs */
/** @typedef {{ status: NonNullable<unknown> }} Error_StatusInputs */
/** @typedef {{}} Error_TitleInputs */
/** @typedef {{}} Error_Title_400Inputs */
/** @typedef {{}} Error_Title_403Inputs */
/** @typedef {{}} Error_Title_404Inputs */
/** @typedef {{}} Error_Title_500Inputs */
/** @typedef {{ reason: NonNullable<unknown> }} Error_UnreadableInputs */
/** @typedef {{}} Event_CancelInputs */
/** @typedef {{}} Event_Cancel_ConfirmInputs */
/** @typedef {{ amount: NonNullable<unknown> }} Event_Cancel_TextInputs */
/** @typedef {{}} Event_Cancel_TitleInputs */
/** @typedef {{ amount: NonNullable<unknown> }} Event_CancelledInputs */
/** @typedef {{}} Event_ExpiresInputs */
/** @typedef {{}} Event_From_UntilInputs */
/** @typedef {{}} Event_LabelInputs */
/** @typedef {{}} Event_LatestInputs */
/** @typedef {{}} Event_Latest_NoneInputs */
/** @typedef {{}} Event_Latest_None_TextInputs */
/** @typedef {{}} Event_Latest_None_YetInputs */
/** @typedef {{}} Event_Latest_None_Yet_TextInputs */
/** @typedef {{}} Event_ListInputs */
/** @typedef {{}} Event_List_CaptionInputs */
/** @typedef {{}} Event_List_EmptyInputs */
/** @typedef {{}} Event_List_Empty_TextInputs */
/** @typedef {{}} Event_Many_Per_WalletInputs */
/** @typedef {{}} Event_Not_FoundInputs */
/** @typedef {{}} Event_OfflineInputs */
/** @typedef {{}} Event_One_Per_WalletInputs */
/** @typedef {{ amount: NonNullable<unknown> }} Event_Paid_ToInputs */
/** @typedef {{}} Event_RateInputs */
/** @typedef {{ redeemed: NonNullable<unknown>, total: NonNullable<unknown> }} Event_Rate_NoteInputs */
/** @typedef {{}} Event_RedemptionsInputs */
/** @typedef {{}} Event_ReissueInputs */
/** @typedef {{}} Event_Reissue_ConfirmInputs */
/** @typedef {{}} Event_Reissue_TextInputs */
/** @typedef {{}} Event_Reissue_TitleInputs */
/** @typedef {{}} Event_RestoredInputs */
/** @typedef {{}} Event_Restored_TextInputs */
/** @typedef {{}} Event_StateInputs */
/** @typedef {{}} Event_UntilInputs */
/** @typedef {{}} Event_ValueInputs */
/** @typedef {{}} Example_CaptionInputs */
/** @typedef {{}} Example_MessageInputs */
/** @typedef {{}} Example_NameInputs */
/** @typedef {{}} Example_ReactionInputs */
/** @typedef {{ amount: NonNullable<unknown> }} Example_ResultInputs */
/** @typedef {{ bot: NonNullable<unknown>, amount: NonNullable<unknown>, symbol: NonNullable<unknown> }} Example_TipInputs */
/** @typedef {{}} Gallery_AnotherInputs */
/** @typedef {{}} Gallery_EmptyInputs */
/** @typedef {{}} Gallery_No_AnswerInputs */
/** @typedef {{}} Gallery_See_CastInputs */
/** @typedef {{}} Gallery_StartInputs */
/** @typedef {{}} Gallery_UnreadableInputs */
/** @typedef {{}} Gate_Follow_AccountInputs */
/** @typedef {{}} Gate_Follow_AuthorInputs */
/** @typedef {{}} Gate_LikeInputs */
/** @typedef {{}} Gate_No_AnswerInputs */
/** @typedef {{}} Gate_Not_OpenInputs */
/** @typedef {{ campaign: NonNullable<unknown> }} Gate_Not_Open_TextInputs */
/** @typedef {{}} Gate_Open_AccountInputs */
/** @typedef {{}} Gate_Open_CastInputs */
/** @typedef {{ tasks: NonNullable<unknown> }} Gate_Open_In_FarcasterInputs */
/** @typedef {{}} Gate_RecastInputs */
/** @typedef {{ tasks: NonNullable<unknown> }} Gate_UnmetInputs */
/** @typedef {{ bot: NonNullable<unknown>, symbol: NonNullable<unknown> }} Help_ExampleInputs */
/** @typedef {{ command: NonNullable<unknown> }} Help_Example_OptionsInputs */
/** @typedef {{ command: NonNullable<unknown> }} Help_In_A_MenuInputs */
/** @typedef {{}} Help_In_A_ReplyInputs */
/** @typedef {{ period: "day" | "week", symbol: NonNullable<unknown> }} Help_IntroInputs */
/** @typedef {{}} Help_KeywordsInputs */
/** @typedef {{ emoji: NonNullable<unknown>, points: NonNullable<unknown> }} Help_ReactionInputs */
/** @typedef {{}} History_AwardInputs */
/** @typedef {{}} History_CorrectionInputs */
/** @typedef {{}} History_Empty_TextInputs */
/** @typedef {{}} History_GivenInputs */
/** @typedef {{}} History_HeldInputs */
/** @typedef {{}} History_NewestInputs */
/** @typedef {{}} History_OlderInputs */
/** @typedef {{}} History_PagesInputs */
/** @typedef {{}} History_ReceivedInputs */
/** @typedef {{}} History_ReturnedInputs */
/** @typedef {{}} History_TitleInputs */
/** @typedef {{}} History_UndoneInputs */
/** @typedef {{}} History_VoidedInputs */
/** @typedef {{}} Home_Board_EmptyInputs */
/** @typedef {{}} Home_Board_Empty_TextInputs */
/** @typedef {{}} Home_HeadingInputs */
/** @typedef {{}} Home_See_EveryoneInputs */
/** @typedef {{}} Home_See_LeaderboardInputs */
/** @typedef {{ period: "day" | "week", symbol: NonNullable<unknown> }} Home_SummaryInputs */
/** @typedef {{ community: NonNullable<unknown> }} Home_TitleInputs */
/** @typedef {{}} Home_ValuesInputs */
/** @typedef {{}} Home_Values_HeadingInputs */
/** @typedef {{}} Home_Values_OptionalInputs */
/** @typedef {{}} Home_Values_RequiredInputs */
/** @typedef {{}} Home_Your_AllowanceInputs */
/** @typedef {{ value: NonNullable<unknown> }} How_Add_ValueInputs */
/** @typedef {{ period: "day" | "week", platform: NonNullable<unknown>, amount: NonNullable<unknown> }} How_AllowanceInputs */
/** @typedef {{ platform: NonNullable<unknown>, command: NonNullable<unknown> }} How_CommandInputs */
/** @typedef {{}} How_Give_TitleInputs */
/** @typedef {{}} How_HeadingInputs */
/** @typedef {{ platform: NonNullable<unknown>, bot: NonNullable<unknown> }} How_MentionInputs */
/** @typedef {{}} How_Mention_TitleInputs */
/** @typedef {{ platform: NonNullable<unknown>, emoji: NonNullable<unknown>, amount: NonNullable<unknown> }} How_ReactInputs */
/** @typedef {{ city: NonNullable<unknown> }} How_Refills_DailyInputs */
/** @typedef {{ city: NonNullable<unknown> }} How_Refills_WeeklyInputs */
/** @typedef {{}} How_TitleInputs */
/** @typedef {{}} How_UndoInputs */
/** @typedef {{ symbol: NonNullable<unknown> }} How_WriteInputs */
/** @typedef {{}} How_Write_TitleInputs */
/** @typedef {{}} Kiosk_All_TakenInputs */
/** @typedef {{}} Kiosk_EndedInputs */
/** @typedef {{}} Kiosk_First_CodeInputs */
/** @typedef {{}} Kiosk_NextInputs */
/** @typedef {{}} Kiosk_Not_StartedInputs */
/** @typedef {{}} Kiosk_OfflineInputs */
/** @typedef {{}} Kiosk_OpenInputs */
/** @typedef {{}} Kiosk_PausedInputs */
/** @typedef {{ number: NonNullable<unknown> }} Kiosk_Qr_CodeInputs */
/** @typedef {{ address: NonNullable<unknown> }} Kiosk_ScanInputs */
/** @typedef {{ event: NonNullable<unknown> }} Kiosk_TitleInputs */
/** @typedef {{}} Link_Add_WalletInputs */
/** @typedef {{}} Link_Add_Wallet_TextInputs */
/** @typedef {{}} Link_Ask_AgainInputs */
/** @typedef {{ platform: NonNullable<unknown>, command: NonNullable<unknown> }} Link_Ask_By_CommandInputs */
/** @typedef {{ platform: NonNullable<unknown>, command: NonNullable<unknown> }} Link_Ask_In_PrivateInputs */
/** @typedef {{}} Link_Asked_ByInputs */
/** @typedef {{}} Link_BringsInputs */
/** @typedef {{}} Link_Brings_BudgetInputs */
/** @typedef {{}} Link_BrokenInputs */
/** @typedef {{ platform: NonNullable<unknown>, command: NonNullable<unknown> }} Link_By_CommandInputs */
/** @typedef {{}} Link_Cast_AgreeInputs */
/** @typedef {{}} Link_Cast_Agree_TextInputs */
/** @typedef {{}} Link_Cast_DoneInputs */
/** @typedef {{}} Link_Cast_Find_AppInputs */
/** @typedef {{}} Link_Cast_Is_It_YouInputs */
/** @typedef {{}} Link_Cast_One_StepInputs */
/** @typedef {{}} Link_Cast_ReadyInputs */
/** @typedef {{}} Link_Cast_StartInputs */
/** @typedef {{}} Link_Cast_TextInputs */
/** @typedef {{}} Link_Cast_TitleInputs */
/** @typedef {{ fid: NonNullable<unknown> }} Link_Cast_WarningInputs */
/** @typedef {{}} Link_DescriptionInputs */
/** @typedef {{}} Link_DoneInputs */
/** @typedef {{}} Link_ExpiredInputs */
/** @typedef {{ fid: NonNullable<unknown> }} Link_FidInputs */
/** @typedef {{}} Link_Has_Sign_InInputs */
/** @typedef {{ platform: NonNullable<unknown> }} Link_HowInputs */
/** @typedef {{}} Link_Is_It_YouInputs */
/** @typedef {{}} Link_Not_MeInputs */
/** @typedef {{}} Link_NothingInputs */
/** @typedef {{ platform: NonNullable<unknown> }} Link_PlatformInputs */
/** @typedef {{ platform: NonNullable<unknown> }} Link_Platform_DoneInputs */
/** @typedef {{ account: NonNullable<unknown> }} Link_Platform_Done_TextInputs */
/** @typedef {{}} Link_Request_WarningInputs */
/** @typedef {{}} Link_Signed_In_AsInputs */
/** @typedef {{}} Link_SubmitInputs */
/** @typedef {{}} Link_Switch_Sign_InInputs */
/** @typedef {{}} Link_TitleInputs */
/** @typedef {{ platform: NonNullable<unknown> }} Link_Unnamed_AccountInputs */
/** @typedef {{}} Link_UsedInputs */
/** @typedef {{ wallet: NonNullable<unknown> }} Link_Wallet_DescriptionInputs */
/** @typedef {{}} Link_Wallet_DoneInputs */
/** @typedef {{}} Link_Wallet_JoinInputs */
/** @typedef {{}} Link_Wallet_MemberInputs */
/** @typedef {{}} Link_Wallet_NobodyInputs */
/** @typedef {{}} Link_Wallet_Nobody_TextInputs */
/** @typedef {{}} Link_Wallet_RefusedInputs */
/** @typedef {{}} Link_Wallet_TitleInputs */
/** @typedef {{}} Link_Wallet_WarningInputs */
/** @typedef {{}} Link_WarningInputs */
/** @typedef {{}} Link_YesInputs */
/** @typedef {{}} List_EndedInputs */
/** @typedef {{}} List_Ended_TextInputs */
/** @typedef {{}} List_First_PageInputs */
/** @typedef {{}} List_No_MatchInputs */
/** @typedef {{}} List_No_Match_TextInputs */
/** @typedef {{}} List_PagesInputs */
/** @typedef {{}} Me_All_TimeInputs */
/** @typedef {{}} Me_ClaimInputs */
/** @typedef {{}} Me_No_AllowanceInputs */
/** @typedef {{ total: NonNullable<unknown> }} Me_Of_TotalInputs */
/** @typedef {{}} Me_PageInputs */
/** @typedef {{}} Me_RankInputs */
/** @typedef {{ points: NonNullable<unknown> }} Me_ReceivedInputs */
/** @typedef {{}} Me_ShowInputs */
/** @typedef {{}} Me_TextInputs */
/** @typedef {{ points: NonNullable<unknown> }} Me_This_WeekInputs */
/** @typedef {{}} Me_TitleInputs */
/** @typedef {{}} Mint_Already_ApprovedInputs */
/** @typedef {{}} Mint_Approval_PendingInputs */
/** @typedef {{ price: NonNullable<unknown> }} Mint_ApproveInputs */
/** @typedef {{ price: NonNullable<unknown> }} Mint_Approve_FirstInputs */
/** @typedef {{}} Mint_ApprovedInputs */
/** @typedef {{ price: NonNullable<unknown> }} Mint_Approved_TextInputs */
/** @typedef {{}} Mint_Bridge_FailedInputs */
/** @typedef {{ chain: NonNullable<unknown> }} Mint_Bridge_PendingInputs */
/** @typedef {{ price: NonNullable<unknown> }} Mint_ButtonInputs */
/** @typedef {{}} Mint_Do_Not_Pay_AgainInputs */
/** @typedef {{}} Mint_DoneInputs */
/** @typedef {{ campaign: NonNullable<unknown>, wallet: NonNullable<unknown>, chain: NonNullable<unknown> }} Mint_Done_TextInputs */
/** @typedef {{}} Mint_FailedInputs */
/** @typedef {{}} Mint_In_AppInputs */
/** @typedef {{}} Mint_Needs_No_ApprovalInputs */
/** @typedef {{ chain: NonNullable<unknown> }} Mint_No_PriceInputs */
/** @typedef {{}} Mint_No_ReportInputs */
/** @typedef {{}} Mint_No_Report_TextInputs */
/** @typedef {{}} Mint_No_WalletInputs */
/** @typedef {{}} Mint_Not_ApprovedInputs */
/** @typedef {{ price: NonNullable<unknown> }} Mint_Not_Approved_TextInputs */
/** @typedef {{ chain: NonNullable<unknown> }} Mint_Not_MinedInputs */
/** @typedef {{}} Mint_Not_PreparedInputs */
/** @typedef {{ wallet: NonNullable<unknown> }} Mint_Not_To_WalletInputs */
/** @typedef {{}} Mint_Other_ChainInputs */
/** @typedef {{ chain: NonNullable<unknown> }} Mint_Other_Chain_TextInputs */
/** @typedef {{ chain: NonNullable<unknown> }} Mint_Pay_OnInputs */
/** @typedef {{}} Mint_PendingInputs */
/** @typedef {{ price: NonNullable<unknown>, chain: NonNullable<unknown> }} Mint_PriceInputs */
/** @typedef {{}} Mint_RevertedInputs */
/** @typedef {{}} Mint_StartInputs */
/** @typedef {{ price: NonNullable<unknown> }} Mint_Too_LittleInputs */
/** @typedef {{}} Mint_UnavailableInputs */
/** @typedef {{}} Mint_Would_FailInputs */
/** @typedef {{}} Mint_Wrong_ChainInputs */
/** @typedef {{}} New_Event_Add_LineInputs */
/** @typedef {{ symbol: NonNullable<unknown> }} New_Event_AmountInputs */
/** @typedef {{ amount: NonNullable<unknown> }} New_Event_AvailableInputs */
/** @typedef {{}} New_Event_Bad_CountInputs */
/** @typedef {{}} New_Event_Bad_TimeInputs */
/** @typedef {{}} New_Event_Bad_ZoneInputs */
/** @typedef {{}} New_Event_Codes_DescriptionInputs */
/** @typedef {{}} New_Event_CountInputs */
/** @typedef {{}} New_Event_DescriptionInputs */
/** @typedef {{ line: NonNullable<unknown> }} New_Event_LineInputs */
/** @typedef {{}} New_Event_NameInputs */
/** @typedef {{}} New_Event_Name_HintInputs */
/** @typedef {{}} New_Event_No_CodesInputs */
/** @typedef {{}} New_Event_No_TokenInputs */
/** @typedef {{}} New_Event_One_Per_WalletInputs */
/** @typedef {{ total: NonNullable<unknown>, available: NonNullable<unknown> }} New_Event_Over_BudgetInputs */
/** @typedef {{}} New_Event_RepeatedInputs */
/** @typedef {{ zone: NonNullable<unknown> }} New_Event_Skipped_TimeInputs */
/** @typedef {{}} New_Event_StartsInputs */
/** @typedef {{}} New_Event_Starts_HintInputs */
/** @typedef {{}} New_Event_SubmitInputs */
/** @typedef {{}} New_Event_TitleInputs */
/** @typedef {{}} New_Event_Too_Many_CodesInputs */
/** @typedef {{ count: NonNullable<unknown>, total: NonNullable<unknown>, available: NonNullable<unknown> }} New_Event_TotalInputs */
/** @typedef {{}} New_Event_ZoneInputs */
/** @typedef {{ address: NonNullable<unknown> }} Notice_Account_EmailInputs */
/** @typedef {{ platform: NonNullable<unknown>, name: NonNullable<unknown> }} Notice_Account_On_PlatformInputs */
/** @typedef {{}} Notice_Account_UnnamedInputs */
/** @typedef {{ address: NonNullable<unknown> }} Notice_Account_WalletInputs */
/** @typedef {{ reason: NonNullable<unknown> }} Notice_Admin_WroteInputs */
/** @typedef {{ name: NonNullable<unknown> }} Notice_Affiliate_ApprovedInputs */
/** @typedef {{ name: NonNullable<unknown>, amount: NonNullable<unknown> }} Notice_Affiliate_Approved_With_AllocationInputs */
/** @typedef {{ name: NonNullable<unknown> }} Notice_Affiliate_RejectedInputs */
/** @typedef {{ name: NonNullable<unknown> }} Notice_Affiliate_SuspendedInputs */
/** @typedef {{}} Notice_DemotedInputs */
/** @typedef {{ tips: NonNullable<unknown>, senders: NonNullable<unknown>, week: NonNullable<unknown>, points: NonNullable<unknown> }} Notice_DigestInputs */
/** @typedef {{ name: NonNullable<unknown> }} Notice_Import_ReversedInputs */
/** @typedef {{}} Notice_Link_ReversedInputs */
/** @typedef {{}} Notice_Link_Reversed_TitleInputs */
/** @typedef {{ accounts: NonNullable<unknown> }} Notice_LinkedInputs */
/** @typedef {{}} Notice_Linked_TitleInputs */
/** @typedef {{}} Notice_Linked_To_ImportedInputs */
/** @typedef {{ accounts: NonNullable<unknown>, others: NonNullable<unknown> }} Notice_Linked_To_ManyInputs */
/** @typedef {{ command: NonNullable<unknown> }} Notice_Mentions_HiddenInputs */
/** @typedef {{ group: NonNullable<unknown> }} Notice_MutedInputs */
/** @typedef {{}} Notice_Muted_SomewhereInputs */
/** @typedef {{ amount: NonNullable<unknown>, symbol: NonNullable<unknown>, name: NonNullable<unknown> }} Notice_Name_CollectedInputs */
/** @typedef {{}} Notice_PausedInputs */
/** @typedef {{}} Notice_Payouts_KeptInputs */
/** @typedef {{ faucet: NonNullable<unknown> }} Notice_Payouts_RefillInputs */
/** @typedef {{ count: NonNullable<unknown>, cause: NonNullable<unknown> }} Notice_Payouts_WaitingInputs */
/** @typedef {{ emoji: NonNullable<unknown>, platform: NonNullable<unknown> }} Notice_Reactions_HiddenInputs */
/** @typedef {{ sender: NonNullable<unknown>, points: NonNullable<unknown> }} Notice_Sent_YouInputs */
/** @typedef {{ sender: NonNullable<unknown>, points: NonNullable<unknown>, value: NonNullable<unknown> }} Notice_Sent_You_For_ValueInputs */
/** @typedef {{ senders: NonNullable<unknown>, sender: NonNullable<unknown>, points: NonNullable<unknown> }} Notice_Tipped_YouInputs */
/** @typedef {{ senders: NonNullable<unknown>, sender: NonNullable<unknown>, points: NonNullable<unknown>, value: NonNullable<unknown> }} Notice_Tipped_You_For_ValueInputs */
/** @typedef {{ points: NonNullable<unknown> }} Notice_Tipped_You_TitleInputs */
/** @typedef {{ chainId: NonNullable<unknown> }} Payout_Add_TokenInputs */
/** @typedef {{}} Payout_FailedInputs */
/** @typedef {{}} Payout_Failed_TextInputs */
/** @typedef {{}} Payout_PaidInputs */
/** @typedef {{}} Payout_Paid_TextInputs */
/** @typedef {{}} Payout_QueuedInputs */
/** @typedef {{}} Payout_Queued_TextInputs */
/** @typedef {{}} Payout_ReloadInputs */
/** @typedef {{}} Payout_SendingInputs */
/** @typedef {{}} Payout_Sending_TextInputs */
/** @typedef {{}} Payout_TransactionInputs */
/** @typedef {{}} Period_AllInputs */
/** @typedef {{}} Period_MonthInputs */
/** @typedef {{}} Period_WeekInputs */
/** @typedef {{}} Points_GivenInputs */
/** @typedef {{}} Points_Not_RankedInputs */
/** @typedef {{ rank: NonNullable<unknown> }} Points_RankInputs */
/** @typedef {{}} Points_ReceivedInputs */
/** @typedef {{}} Press_Bad_SignatureInputs */
/** @typedef {{}} Press_Cast_UnavailableInputs */
/** @typedef {{}} Press_Needs_SignatureInputs */
/** @typedef {{}} Press_Needs_UpdateInputs */
/** @typedef {{}} Press_Not_YoursInputs */
/** @typedef {{}} Press_RepeatedInputs */
/** @typedef {{}} Press_Signer_UncheckedInputs */
/** @typedef {{}} Press_StaleInputs */
/** @typedef {{}} Press_Unknown_ButtonInputs */
/** @typedef {{}} Press_UnreadableInputs */
/** @typedef {{}} Press_UnsignedInputs */
/** @typedef {{}} Press_Wrong_KeyInputs */
/** @typedef {{}} Press_Wrong_OriginInputs */
/** @typedef {{}} Press_Wrong_TypeInputs */
/** @typedef {{}} Press_Wrong_UserInputs */
/** @typedef {{}} Price_Our_TokenInputs */
/** @typedef {{}} Price_RefreshInputs */
/** @typedef {{ chain: NonNullable<unknown> }} Price_SourceInputs */
/** @typedef {{}} Price_StartInputs */
/** @typedef {{}} Price_UnavailableInputs */
/** @typedef {{ source: NonNullable<unknown> }} Price_Unavailable_TextInputs */
/** @typedef {{}} Price_UnreadInputs */
/** @typedef {{}} Print_A4Inputs */
/** @typedef {{}} Print_DescriptionInputs */
/** @typedef {{ end: NonNullable<unknown> }} Print_ExpiresInputs */
/** @typedef {{}} Print_FirstInputs */
/** @typedef {{ start: NonNullable<unknown>, end: NonNullable<unknown> }} Print_From_UntilInputs */
/** @typedef {{}} Print_LastInputs */
/** @typedef {{}} Print_LetterInputs */
/** @typedef {{}} Print_NothingInputs */
/** @typedef {{ address: NonNullable<unknown> }} Print_ScanInputs */
/** @typedef {{}} Print_TitleInputs */
/** @typedef {{}} Profile_Hidden_MemberInputs */
/** @typedef {{}} Profile_LatestInputs */
/** @typedef {{ community: NonNullable<unknown> }} Profile_Member_OfInputs */
/** @typedef {{}} Profile_Not_FoundInputs */
/** @typedef {{}} Profile_SinceInputs */
/** @typedef {{}} Profile_Thanked_ForInputs */
/** @typedef {{}} Qualify_By_AdminInputs */
/** @typedef {{}} Qualify_By_InviteInputs */
/** @typedef {{}} Qualify_In_Approved_ChatInputs */
/** @typedef {{ hashtags: NonNullable<unknown> }} Question_Add_ValueInputs */
/** @typedef {{}} Question_Cannot_ShowInputs */
/** @typedef {{}} Question_ClosedInputs */
/** @typedef {{}} Question_DeclinedInputs */
/** @typedef {{}} Question_ExpiredInputs */
/** @typedef {{}} Question_GoneInputs */
/** @typedef {{}} Question_Gone_TextInputs */
/** @typedef {{ name: NonNullable<unknown> }} Question_No_UsernameInputs */
/** @typedef {{}} Question_Not_CheckedInputs */
/** @typedef {{ line: NonNullable<unknown>, tip: NonNullable<unknown> }} Question_OptionInputs */
/** @typedef {{}} Question_PaidInputs */
/** @typedef {{ count: NonNullable<unknown> }} Question_PressInputs */
/** @typedef {{}} Question_Press_AgainInputs */
/** @typedef {{}} Question_RefusedInputs */
/** @typedef {{}} Question_ReplacedInputs */
/** @typedef {{ count: NonNullable<unknown>, name: NonNullable<unknown> }} Question_TitleInputs */
/** @typedef {{ count: NonNullable<unknown> }} Question_WhichInputs */
/** @typedef {{}} Redeem_Address_HintInputs */
/** @typedef {{}} Redeem_CheckInputs */
/** @typedef {{}} Redeem_Code_HintInputs */
/** @typedef {{}} Redeem_Code_LengthInputs */
/** @typedef {{}} Redeem_DescriptionInputs */
/** @typedef {{}} Redeem_Expired_AtInputs */
/** @typedef {{}} Redeem_Expires_AtInputs */
/** @typedef {{}} Redeem_FollowInputs */
/** @typedef {{}} Redeem_Keep_CodeInputs */
/** @typedef {{}} Redeem_LabelInputs */
/** @typedef {{}} Redeem_No_LookupInputs */
/** @typedef {{ wallet: NonNullable<unknown> }} Redeem_On_Its_Way_ToInputs */
/** @typedef {{ wallet: NonNullable<unknown> }} Redeem_Paid_ToInputs */
/** @typedef {{ amount: NonNullable<unknown> }} Redeem_ReceiveInputs */
/** @typedef {{}} Redeem_Refusal_Address_RequiredInputs */
/** @typedef {{}} Redeem_Refusal_Already_Had_OneInputs */
/** @typedef {{}} Redeem_Refusal_Bad_AddressInputs */
/** @typedef {{}} Redeem_Refusal_Bad_ChecksumInputs */
/** @typedef {{}} Redeem_Refusal_Bad_CodeInputs */
/** @typedef {{}} Redeem_Refusal_BlockedInputs */
/** @typedef {{}} Redeem_Refusal_Burn_AddressInputs */
/** @typedef {{}} Redeem_Refusal_CancelledInputs */
/** @typedef {{}} Redeem_Refusal_Contract_AddressInputs */
/** @typedef {{}} Redeem_Refusal_ExpiredInputs */
/** @typedef {{}} Redeem_Refusal_Faucet_AddressInputs */
/** @typedef {{}} Redeem_Refusal_No_TokenInputs */
/** @typedef {{}} Redeem_Refusal_Not_Signed_InInputs */
/** @typedef {{}} Redeem_Refusal_Not_StartedInputs */
/** @typedef {{}} Redeem_Refusal_PausedInputs */
/** @typedef {{}} Redeem_Refusal_Token_AddressInputs */
/** @typedef {{}} Redeem_Refusal_Unknown_CodeInputs */
/** @typedef {{}} Redeem_Refusal_UsedInputs */
/** @typedef {{}} Redeem_Refusal_Zero_AddressInputs */
/** @typedef {{}} Redeem_Screen_InputInputs */
/** @typedef {{}} Redeem_Screen_TextInputs */
/** @typedef {{}} Redeem_Show_PayoutInputs */
/** @typedef {{}} Redeem_Sign_In_UncheckedInputs */
/** @typedef {{}} Redeem_StartsInputs */
/** @typedef {{}} Redeem_TitleInputs */
/** @typedef {{}} Redeem_Type_FirstInputs */
/** @typedef {{}} Redeem_UnavailableInputs */
/** @typedef {{}} Redeem_Unknown_TitleInputs */
/** @typedef {{ amount: NonNullable<unknown> }} Redeem_YoursInputs */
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
/** @typedef {{}} Rejected_Already_AffiliateInputs */
/** @typedef {{}} Rejected_Bad_ExpiryInputs */
/** @typedef {{}} Rejected_Bad_Issued_AtInputs */
/** @typedef {{}} Rejected_Bad_StartInputs */
/** @typedef {{}} Rejected_Current_Sign_InInputs */
/** @typedef {{}} Rejected_Email_In_UseInputs */
/** @typedef {{}} Rejected_Event_EndedInputs */
/** @typedef {{}} Rejected_Message_ExpiredInputs */
/** @typedef {{}} Rejected_Message_Not_Yet_ValidInputs */
/** @typedef {{}} Rejected_No_Link_RequestInputs */
/** @typedef {{}} Rejected_Nonce_UsedInputs */
/** @typedef {{}} Rejected_Not_AdminInputs */
/** @typedef {{}} Rejected_Not_AffiliateInputs */
/** @typedef {{}} Rejected_Not_ClaimedInputs */
/** @typedef {{}} Rejected_Preview_ChangedInputs */
/** @typedef {{}} Rejected_SuspendedInputs */
/** @typedef {{}} Rejected_Token_ExpiredInputs */
/** @typedef {{}} Rejected_Token_UsedInputs */
/** @typedef {{}} Rejected_Too_Many_Sign_InsInputs */
/** @typedef {{}} Rejected_Unknown_TokenInputs */
/** @typedef {{}} Rejected_Unknown_ValueInputs */
/** @typedef {{}} Rejected_Wrong_MemberInputs */
/** @typedef {{}} Rejected_Wrong_PurposeInputs */
/** @typedef {{ remaining: NonNullable<unknown>, total: NonNullable<unknown>, time: NonNullable<unknown> }} Reply_Allowance_LeftInputs */
/** @typedef {{ count: NonNullable<unknown>, list: NonNullable<unknown> }} Reply_And_OthersInputs */
/** @typedef {{}} Reply_Board_EmptyInputs */
/** @typedef {{ tips: NonNullable<unknown> }} Reply_CountedInputs */
/** @typedef {{ tips: NonNullable<unknown>, sender: NonNullable<unknown> }} Reply_Counted_FromInputs */
/** @typedef {{}} Reply_FailedInputs */
/** @typedef {{ tips: NonNullable<unknown>, bot: NonNullable<unknown> }} Reply_HeldInputs */
/** @typedef {{ tips: NonNullable<unknown>, bot: NonNullable<unknown> }} Reply_Held_In_PrivateInputs */
/** @typedef {{ example: NonNullable<unknown> }} Reply_HintInputs */
/** @typedef {{}} Reply_In_A_ServerInputs */
/** @typedef {{ period: "day" | "week", sender: NonNullable<unknown>, names: NonNullable<unknown>, points: NonNullable<unknown> }} Reply_InvitedInputs */
/** @typedef {{ left: NonNullable<unknown> }} Reply_Invites_LeftInputs */
/** @typedef {{ link: NonNullable<unknown> }} Reply_LinkInputs */
/** @typedef {{}} Reply_Link_ClaimedInputs */
/** @typedef {{ url: NonNullable<unknown> }} Reply_Link_In_PrivateInputs */
/** @typedef {{}} Reply_Link_RepeatedInputs */
/** @typedef {{}} Reply_No_ValuesInputs */
/** @typedef {{ command: NonNullable<unknown> }} Reply_Outcome_UnknownInputs */
/** @typedef {{}} Reply_People_OnlyInputs */
/** @typedef {{ reason: NonNullable<unknown> }} Reply_Quoted_ReasonInputs */
/** @typedef {{ rank: NonNullable<unknown> }} Reply_RankInputs */
/** @typedef {{ points: NonNullable<unknown>, thisWeek: NonNullable<unknown> }} Reply_ReceivedInputs */
/** @typedef {{ tips: NonNullable<unknown> }} Reply_SentInputs */
/** @typedef {{ tips: NonNullable<unknown>, value: NonNullable<unknown> }} Reply_Sent_For_ValueInputs */
/** @typedef {{ points: NonNullable<unknown>, name: NonNullable<unknown> }} Reply_ShareInputs */
/** @typedef {{ points: NonNullable<unknown>, name: NonNullable<unknown> }} Reply_Share_ToInputs */
/** @typedef {{ tips: NonNullable<unknown> }} Reply_Still_HeldInputs */
/** @typedef {{}} Reply_Still_WorkingInputs */
/** @typedef {{ sender: NonNullable<unknown>, tips: NonNullable<unknown> }} Reply_TippedInputs */
/** @typedef {{ sender: NonNullable<unknown>, tips: NonNullable<unknown>, value: NonNullable<unknown> }} Reply_Tipped_For_ValueInputs */
/** @typedef {{ command: NonNullable<unknown> }} Reply_Too_LateInputs */
/** @typedef {{ points: NonNullable<unknown> }} Reply_UndoneInputs */
/** @typedef {{ command: NonNullable<unknown> }} Reply_Unknown_CommandInputs */
/** @typedef {{ hashtags: NonNullable<unknown> }} Reply_ValuesInputs */
/** @typedef {{ help: NonNullable<unknown> }} Reply_WelcomeInputs */
/** @typedef {{}} Screen_Can_I_TipInputs */
/** @typedef {{}} Screen_Check_AgainInputs */
/** @typedef {{}} Screen_ChooseInputs */
/** @typedef {{}} Screen_Choose_FirstInputs */
/** @typedef {{}} Screen_ContinueInputs */
/** @typedef {{}} Screen_FailedInputs */
/** @typedef {{}} Screen_FooterInputs */
/** @typedef {{ period: "day" | "week" }} Screen_Home_TextInputs */
/** @typedef {{ symbol: NonNullable<unknown> }} Screen_Home_TitleInputs */
/** @typedef {{}} Screen_In_BrowserInputs */
/** @typedef {{}} Screen_InstallInputs */
/** @typedef {{ action: NonNullable<unknown> }} Screen_Install_ActionInputs */
/** @typedef {{}} Screen_Install_TextInputs */
/** @typedef {{}} Screen_My_AllowanceInputs */
/** @typedef {{}} Screen_Nearly_ThereInputs */
/** @typedef {{}} Screen_No_ButtonInputs */
/** @typedef {{}} Screen_No_TransactionsInputs */
/** @typedef {{}} Screen_Not_CheckedInputs */
/** @typedef {{}} Screen_Not_FoundInputs */
/** @typedef {{}} Screen_OpenInputs */
/** @typedef {{ community: NonNullable<unknown> }} Screen_Open_AppInputs */
/** @typedef {{}} Screen_Start_AgainInputs */
/** @typedef {{}} Screen_Verify_AddressInputs */
/** @typedef {{}} Settings_AccountsInputs */
/** @typedef {{}} Settings_Accounts_DescriptionInputs */
/** @typedef {{}} Settings_BlockedInputs */
/** @typedef {{}} Settings_Current_Sign_InInputs */
/** @typedef {{}} Settings_HiddenInputs */
/** @typedef {{}} Settings_Hidden_TextInputs */
/** @typedef {{}} Settings_Hide_MeInputs */
/** @typedef {{}} Settings_No_AllowanceInputs */
/** @typedef {{}} Settings_Now_HiddenInputs */
/** @typedef {{}} Settings_Now_ShownInputs */
/** @typedef {{}} Settings_PointsInputs */
/** @typedef {{}} Settings_ProfileInputs */
/** @typedef {{}} Settings_Show_MeInputs */
/** @typedef {{}} Settings_ShownInputs */
/** @typedef {{}} Settings_TitleInputs */
/** @typedef {{}} Settings_UnlinkInputs */
/** @typedef {{}} Settings_Unlink_Chat_AccountInputs */
/** @typedef {{}} Settings_Unlink_Sign_InInputs */
/** @typedef {{ period: "day" | "week" }} Settings_Unlink_TextInputs */
/** @typedef {{ account: NonNullable<unknown> }} Settings_Unlink_TitleInputs */
/** @typedef {{}} Settings_UnlinkedInputs */
/** @typedef {{}} Settings_VisibilityInputs */
/** @typedef {{}} Shell_AdminInputs */
/** @typedef {{}} Shell_AffiliatesInputs */
/** @typedef {{}} Shell_Dark_ThemeInputs */
/** @typedef {{ community: NonNullable<unknown>, symbol: NonNullable<unknown> }} Shell_FooterInputs */
/** @typedef {{}} Shell_Light_ThemeInputs */
/** @typedef {{}} Shell_LoadingInputs */
/** @typedef {{}} Shell_NavigationInputs */
/** @typedef {{}} Shell_PlaygroundInputs */
/** @typedef {{}} Shell_SettingsInputs */
/** @typedef {{}} Shell_Sign_OutInputs */
/** @typedef {{}} Shell_Sign_Out_FailedInputs */
/** @typedef {{ name: NonNullable<unknown> }} Shell_Signed_In_AsInputs */
/** @typedef {{}} Shell_SkipInputs */
/** @typedef {{}} Sign_In_Address_LabelInputs */
/** @typedef {{}} Sign_In_Address_RequiredInputs */
/** @typedef {{}} Sign_In_AsInputs */
/** @typedef {{}} Sign_In_Asked_AddressInputs */
/** @typedef {{}} Sign_In_Bad_AddressInputs */
/** @typedef {{}} Sign_In_Bad_CodeInputs */
/** @typedef {{}} Sign_In_Bad_EmailInputs */
/** @typedef {{}} Sign_In_BannedInputs */
/** @typedef {{}} Sign_In_Check_EmailInputs */
/** @typedef {{}} Sign_In_ClosedInputs */
/** @typedef {{ email: NonNullable<unknown> }} Sign_In_Code_SentInputs */
/** @typedef {{}} Sign_In_DescriptionInputs */
/** @typedef {{}} Sign_In_EmailInputs */
/** @typedef {{}} Sign_In_FinishInputs */
/** @typedef {{}} Sign_In_Finish_DescriptionInputs */
/** @typedef {{}} Sign_In_InvalidInputs */
/** @typedef {{}} Sign_In_LabelInputs */
/** @typedef {{}} Sign_In_Link_FailedInputs */
/** @typedef {{}} Sign_In_New_HereInputs */
/** @typedef {{}} Sign_In_Not_YouInputs */
/** @typedef {{}} Sign_In_Nothing_ThereInputs */
/** @typedef {{}} Sign_In_OrInputs */
/** @typedef {{}} Sign_In_PlaygroundInputs */
/** @typedef {{}} Sign_In_ReplacesInputs */
/** @typedef {{}} Sign_In_RequiredInputs */
/** @typedef {{}} Sign_In_Send_CodeInputs */
/** @typedef {{}} Sign_In_To_LinkInputs */
/** @typedef {{ minutes: NonNullable<unknown> }} Sign_In_Too_Many_CodesInputs */
/** @typedef {{}} Sign_In_Too_Many_TriesInputs */
/** @typedef {{}} Sign_In_UnavailableInputs */
/** @typedef {{}} Sign_In_Wallets_UnavailableInputs */
/** @typedef {{}} Sign_In_Wrong_CodeInputs */
/** @typedef {{}} Signature_BadInputs */
/** @typedef {{}} Signature_No_NodeInputs */
/** @typedef {{}} Signature_Node_UnavailableInputs */
/** @typedef {{ chainId: NonNullable<unknown> }} Signature_Wrong_ChainInputs */
/** @typedef {{}} State_ApprovedInputs */
/** @typedef {{}} State_CancelledInputs */
/** @typedef {{}} State_ExpiredInputs */
/** @typedef {{}} State_Not_StartedInputs */
/** @typedef {{}} State_OpenInputs */
/** @typedef {{}} State_PausedInputs */
/** @typedef {{}} State_PendingInputs */
/** @typedef {{}} State_RejectedInputs */
/** @typedef {{}} State_SuspendedInputs */
/** @typedef {{}} State_UsedInputs */
/** @typedef {{ page: NonNullable<unknown>, pages: NonNullable<unknown> }} Story_PageInputs */
/** @typedef {{}} Story_StartInputs */
/** @typedef {{}} Tip_Author_InputInputs */
/** @typedef {{ symbol: NonNullable<unknown> }} Tip_Author_TextInputs */
/** @typedef {{}} Tip_Author_TitleInputs */
/** @typedef {{}} Tip_Bad_ValueInputs */
/** @typedef {{ amount: NonNullable<unknown> }} Tip_ButtonInputs */
/** @typedef {{}} Tip_ChooseInputs */
/** @typedef {{ amount: NonNullable<unknown>, name: NonNullable<unknown> }} Tip_ConfirmInputs */
/** @typedef {{}} Tip_Confirm_TextInputs */
/** @typedef {{ value: NonNullable<unknown> }} Tip_Confirm_Text_For_ValueInputs */
/** @typedef {{ amount: NonNullable<unknown>, names: NonNullable<unknown> }} Tip_DoneInputs */
/** @typedef {{}} Tip_ExpiredInputs */
/** @typedef {{}} Tip_Expired_TextInputs */
/** @typedef {{}} Tip_Form_AmountInputs */
/** @typedef {{}} Tip_Form_ReasonInputs */
/** @typedef {{ name: NonNullable<unknown> }} Tip_Form_TitleInputs */
/** @typedef {{}} Tip_InputInputs */
/** @typedef {{}} Tip_NewInputs */
/** @typedef {{}} Tip_No_CastInputs */
/** @typedef {{}} Tip_No_Cast_TextInputs */
/** @typedef {{}} Tip_No_LookupInputs */
/** @typedef {{}} Tip_No_RecipientInputs */
/** @typedef {{}} Tip_One_AmountInputs */
/** @typedef {{}} Tip_One_PersonInputs */
/** @typedef {{}} Tip_RefusedInputs */
/** @typedef {{}} Tip_SkipInputs */
/** @typedef {{}} Tip_TextInputs */
/** @typedef {{ name: NonNullable<unknown> }} Tip_ThankInputs */
/** @typedef {{}} Tip_Thank_TextInputs */
/** @typedef {{ name: NonNullable<unknown> }} Tip_Unknown_NameInputs */
/** @typedef {{}} Tip_Unnamed_AuthorInputs */
/** @typedef {{}} Tip_Value_InputInputs */
/** @typedef {{}} Tip_Value_TitleInputs */
/** @typedef {{}} Tip_WaitingInputs */
/** @typedef {{}} Wallet_AddressInputs */
/** @typedef {{ wallet: NonNullable<unknown> }} Wallet_ConnectInputs */
/** @typedef {{}} Wallet_DeclinedInputs */
/** @typedef {{}} Wallet_LabelInputs */
/** @typedef {{ wallet: NonNullable<unknown> }} Wallet_LinkInputs */
/** @typedef {{}} Wallet_Needs_ScriptsInputs */
/** @typedef {{}} Wallet_No_AccountInputs */
/** @typedef {{}} Wallet_No_AnswerInputs */
/** @typedef {{}} Wallet_NoneInputs */
/** @typedef {{ wallet: NonNullable<unknown> }} Wallet_Sign_InInputs */
/** @typedef {{ chainId: NonNullable<unknown> }} Wallet_Switch_ChainInputs */
/** @typedef {{ chainId: NonNullable<unknown> }} Wallet_Unknown_ChainInputs */
/** @typedef {{}} Wallet_UnnamedInputs */
import * as __en from "./en.js"
/**
* | output |
* | --- |
* | "The admin wrote: {reason}" |
*
* @param {Affiliate_Admin_WroteInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const affiliate_admin_wrote = /** @type {((inputs: Affiliate_Admin_WroteInputs, options?: { locale?: "en" }) => LocalizedString) & { parts: (inputs: Affiliate_Admin_WroteInputs, options?: { locale?: "en" }) => import('../../locale.ts').MessagePart[] } & import('../../locale.ts').MessageMetadata<Affiliate_Admin_WroteInputs, { locale?: "en" }, { quote: { options: {}; attributes: {}; children: true } }>} */ (
	/* @__PURE__ */ Object.assign(
		/** @type {(inputs: Affiliate_Admin_WroteInputs, options?: { locale?: "en" }) => LocalizedString} */ ((inputs, options = {}) => {
			experimentalStaticLocale ?? options.locale ?? getLocale()
			return __en.affiliate_admin_wrote(inputs)
		}),
		{
			parts: /** @type {(inputs: Affiliate_Admin_WroteInputs, options?: { locale?: "en" }) => import('../../locale.ts').MessagePart[]} */ ((inputs, options = {}) => {
				experimentalStaticLocale ?? options.locale ?? getLocale()
				return /** @type {{ parts?: (inputs: Affiliate_Admin_WroteInputs) => import('../../locale.ts').MessagePart[] }} */ (__en.affiliate_admin_wrote).parts?.(inputs) ?? [{ type: "text", value: __en.affiliate_admin_wrote(inputs) }]
			})
		}
	)
);
/**
* | output |
* | --- |
* | "Your application is with the admins." |
*
* @param {Affiliate_AppliedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const affiliate_applied = /** @type {((inputs?: Affiliate_AppliedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Affiliate_AppliedInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.affiliate_applied(inputs)
});
/**
* | output |
* | --- |
* | "Apply" |
*
* @param {Affiliate_ApplyInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const affiliate_apply = /** @type {((inputs?: Affiliate_ApplyInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Affiliate_ApplyInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.affiliate_apply(inputs)
});
/**
* | output |
* | --- |
* | "Apply again" |
*
* @param {Affiliate_Apply_AgainInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const affiliate_apply_again = /** @type {((inputs?: Affiliate_Apply_AgainInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Affiliate_Apply_AgainInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.affiliate_apply_again(inputs)
});
/**
* | output |
* | --- |
* | "The admin wrote" |
*
* @param {Affiliate_DecisionInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const affiliate_decision = /** @type {((inputs?: Affiliate_DecisionInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Affiliate_DecisionInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.affiliate_decision(inputs)
});
/**
* | output |
* | --- |
* | "Go to your events" |
*
* @param {Affiliate_Go_To_EventsInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const affiliate_go_to_events = /** @type {((inputs?: Affiliate_Go_To_EventsInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Affiliate_Go_To_EventsInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.affiliate_go_to_events(inputs)
});
/**
* | output |
* | --- |
* | "Do you run events? An affiliate gets tokens each week to hand out as QR codes." |
*
* @param {Affiliate_InvitationInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const affiliate_invitation = /** @type {((inputs?: Affiliate_InvitationInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Affiliate_InvitationInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.affiliate_invitation(inputs)
});
/**
* | output |
* | --- |
* | "has a weekly allocation of tokens to hand out." |
*
* @param {Affiliate_Is_ApprovedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const affiliate_is_approved = /** @type {((inputs?: Affiliate_Is_ApprovedInputs, options?: { locale?: "en" }) => LocalizedString) & { parts: (inputs?: Affiliate_Is_ApprovedInputs, options?: { locale?: "en" }) => import('../../locale.ts').MessagePart[] } & import('../../locale.ts').MessageMetadata<Affiliate_Is_ApprovedInputs, { locale?: "en" }, { name: { options: {}; attributes: {}; children: false } }>} */ (
	/* @__PURE__ */ Object.assign(
		/** @type {(inputs?: Affiliate_Is_ApprovedInputs, options?: { locale?: "en" }) => LocalizedString} */ ((inputs = {}, options = {}) => {
			experimentalStaticLocale ?? options.locale ?? getLocale()
			return __en.affiliate_is_approved(inputs)
		}),
		{
			parts: /** @type {(inputs?: Affiliate_Is_ApprovedInputs, options?: { locale?: "en" }) => import('../../locale.ts').MessagePart[]} */ ((inputs = {}, options = {}) => {
				experimentalStaticLocale ?? options.locale ?? getLocale()
				return /** @type {{ parts?: (inputs: Affiliate_Is_ApprovedInputs) => import('../../locale.ts').MessagePart[] }} */ (__en.affiliate_is_approved).parts?.(inputs) ?? [{ type: "text", value: __en.affiliate_is_approved(inputs) }]
			})
		}
	)
);
/**
* | output |
* | --- |
* | "You applied on . The decision will show here, and comes by {platform} too if you have linked one." |
*
* @param {Affiliate_Is_PendingInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const affiliate_is_pending = /** @type {((inputs: Affiliate_Is_PendingInputs, options?: { locale?: "en" }) => LocalizedString) & { parts: (inputs: Affiliate_Is_PendingInputs, options?: { locale?: "en" }) => import('../../locale.ts').MessagePart[] } & import('../../locale.ts').MessageMetadata<Affiliate_Is_PendingInputs, { locale?: "en" }, { date: { options: {}; attributes: {}; children: false } }>} */ (
	/* @__PURE__ */ Object.assign(
		/** @type {(inputs: Affiliate_Is_PendingInputs, options?: { locale?: "en" }) => LocalizedString} */ ((inputs, options = {}) => {
			experimentalStaticLocale ?? options.locale ?? getLocale()
			return __en.affiliate_is_pending(inputs)
		}),
		{
			parts: /** @type {(inputs: Affiliate_Is_PendingInputs, options?: { locale?: "en" }) => import('../../locale.ts').MessagePart[]} */ ((inputs, options = {}) => {
				experimentalStaticLocale ?? options.locale ?? getLocale()
				return /** @type {{ parts?: (inputs: Affiliate_Is_PendingInputs) => import('../../locale.ts').MessagePart[] }} */ (__en.affiliate_is_pending).parts?.(inputs) ?? [{ type: "text", value: __en.affiliate_is_pending(inputs) }]
			})
		}
	)
);
/**
* | output |
* | --- |
* | "is suspended. Its open codes are paused until an admin restores it." |
*
* @param {Affiliate_Is_SuspendedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const affiliate_is_suspended = /** @type {((inputs?: Affiliate_Is_SuspendedInputs, options?: { locale?: "en" }) => LocalizedString) & { parts: (inputs?: Affiliate_Is_SuspendedInputs, options?: { locale?: "en" }) => import('../../locale.ts').MessagePart[] } & import('../../locale.ts').MessageMetadata<Affiliate_Is_SuspendedInputs, { locale?: "en" }, { name: { options: {}; attributes: {}; children: false } }>} */ (
	/* @__PURE__ */ Object.assign(
		/** @type {(inputs?: Affiliate_Is_SuspendedInputs, options?: { locale?: "en" }) => LocalizedString} */ ((inputs = {}, options = {}) => {
			experimentalStaticLocale ?? options.locale ?? getLocale()
			return __en.affiliate_is_suspended(inputs)
		}),
		{
			parts: /** @type {(inputs?: Affiliate_Is_SuspendedInputs, options?: { locale?: "en" }) => import('../../locale.ts').MessagePart[]} */ ((inputs = {}, options = {}) => {
				experimentalStaticLocale ?? options.locale ?? getLocale()
				return /** @type {{ parts?: (inputs: Affiliate_Is_SuspendedInputs) => import('../../locale.ts').MessagePart[] }} */ (__en.affiliate_is_suspended).parts?.(inputs) ?? [{ type: "text", value: __en.affiliate_is_suspended(inputs) }]
			})
		}
	)
);
/**
* | output |
* | --- |
* | "Affiliate" |
*
* @param {Affiliate_LabelInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const affiliate_label = /** @type {((inputs?: Affiliate_LabelInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Affiliate_LabelInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.affiliate_label(inputs)
});
/**
* | output |
* | --- |
* | "You can create events once an admin has chosen the token." |
*
* @param {Affiliate_No_TokenInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const affiliate_no_token = /** @type {((inputs?: Affiliate_No_TokenInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Affiliate_No_TokenInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.affiliate_no_token(inputs)
});
/**
* | output |
* | --- |
* | "Organization" |
*
* @param {Affiliate_OrganizationInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const affiliate_organization = /** @type {((inputs?: Affiliate_OrganizationInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Affiliate_OrganizationInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.affiliate_organization(inputs)
});
/**
* | output |
* | --- |
* | "What are the codes for?" |
*
* @param {Affiliate_ReasonInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const affiliate_reason = /** @type {((inputs?: Affiliate_ReasonInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Affiliate_ReasonInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.affiliate_reason(inputs)
});
/**
* | output |
* | --- |
* | "Your events, how often they run and how many people come." |
*
* @param {Affiliate_Reason_HintInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const affiliate_reason_hint = /** @type {((inputs?: Affiliate_Reason_HintInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Affiliate_Reason_HintInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.affiliate_reason_hint(inputs)
});
/**
* | output |
* | --- |
* | "You are suspended" |
*
* @param {Affiliate_SuspendedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const affiliate_suspended = /** @type {((inputs?: Affiliate_SuspendedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Affiliate_SuspendedInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.affiliate_suspended(inputs)
});
/**
* | output |
* | --- |
* | "Your open codes are paused, and you cannot create events until an admin restores you." |
*
* @param {Affiliate_Suspended_TextInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const affiliate_suspended_text = /** @type {((inputs?: Affiliate_Suspended_TextInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Affiliate_Suspended_TextInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.affiliate_suspended_text(inputs)
});
/**
* | output |
* | --- |
* | "Update application" |
*
* @param {Affiliate_UpdateInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const affiliate_update = /** @type {((inputs?: Affiliate_UpdateInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Affiliate_UpdateInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.affiliate_update(inputs)
});
/**
* | output |
* | --- |
* | "{remaining} of {total}" |
*
* @param {Allowance_LeftInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const allowance_left = /** @type {((inputs: Allowance_LeftInputs, options?: { locale?: "en" }) => LocalizedString) & { parts: (inputs: Allowance_LeftInputs, options?: { locale?: "en" }) => import('../../locale.ts').MessagePart[] } & import('../../locale.ts').MessageMetadata<Allowance_LeftInputs, { locale?: "en" }, { large: { options: {}; attributes: {}; children: true } }>} */ (
	/* @__PURE__ */ Object.assign(
		/** @type {(inputs: Allowance_LeftInputs, options?: { locale?: "en" }) => LocalizedString} */ ((inputs, options = {}) => {
			experimentalStaticLocale ?? options.locale ?? getLocale()
			return __en.allowance_left(inputs)
		}),
		{
			parts: /** @type {(inputs: Allowance_LeftInputs, options?: { locale?: "en" }) => import('../../locale.ts').MessagePart[]} */ ((inputs, options = {}) => {
				experimentalStaticLocale ?? options.locale ?? getLocale()
				return /** @type {{ parts?: (inputs: Allowance_LeftInputs) => import('../../locale.ts').MessagePart[] }} */ (__en.allowance_left).parts?.(inputs) ?? [{ type: "text", value: __en.allowance_left(inputs) }]
			})
		}
	)
);
/**
* | period | output |
* | --- | --- |
* | "week" | "You have no allowance this week." |
* | "day" | "You have no allowance this day." |
*
* @param {Allowance_NoneInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const allowance_none = /** @type {((inputs: Allowance_NoneInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Allowance_NoneInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.allowance_none(inputs)
});
/**
* | output |
* | --- |
* | "Refills" |
*
* @param {Allowance_RefillsInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const allowance_refills = /** @type {((inputs?: Allowance_RefillsInputs, options?: { locale?: "en" }) => LocalizedString) & { parts: (inputs?: Allowance_RefillsInputs, options?: { locale?: "en" }) => import('../../locale.ts').MessagePart[] } & import('../../locale.ts').MessageMetadata<Allowance_RefillsInputs, { locale?: "en" }, { time: { options: {}; attributes: {}; children: false } }>} */ (
	/* @__PURE__ */ Object.assign(
		/** @type {(inputs?: Allowance_RefillsInputs, options?: { locale?: "en" }) => LocalizedString} */ ((inputs = {}, options = {}) => {
			experimentalStaticLocale ?? options.locale ?? getLocale()
			return __en.allowance_refills(inputs)
		}),
		{
			parts: /** @type {(inputs?: Allowance_RefillsInputs, options?: { locale?: "en" }) => import('../../locale.ts').MessagePart[]} */ ((inputs = {}, options = {}) => {
				experimentalStaticLocale ?? options.locale ?? getLocale()
				return /** @type {{ parts?: (inputs: Allowance_RefillsInputs) => import('../../locale.ts').MessagePart[] }} */ (__en.allowance_refills).parts?.(inputs) ?? [{ type: "text", value: __en.allowance_refills(inputs) }]
			})
		}
	)
);
/**
* | output |
* | --- |
* | "Left to give" |
*
* @param {Allowance_TitleInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const allowance_title = /** @type {((inputs?: Allowance_TitleInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Allowance_TitleInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.allowance_title(inputs)
});
/**
* | output |
* | --- |
* | "{typed} can be read two ways. Write {whole} or {fraction}." |
*
* @param {Amount_AmbiguousInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const amount_ambiguous = /** @type {((inputs: Amount_AmbiguousInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Amount_AmbiguousInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.amount_ambiguous(inputs)
});
/**
* | output |
* | --- |
* | "Enter an amount." |
*
* @param {Amount_MissingInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const amount_missing = /** @type {((inputs?: Amount_MissingInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Amount_MissingInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.amount_missing(inputs)
});
/**
* | output |
* | --- |
* | "Write a plain number, such as 25, 1,000 or 0.5." |
*
* @param {Amount_Not_A_NumberInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const amount_not_a_number = /** @type {((inputs?: Amount_Not_A_NumberInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Amount_Not_A_NumberInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.amount_not_a_number(inputs)
});
/**
* | output |
* | --- |
* | "An amount must be more than zero." |
*
* @param {Amount_Not_PositiveInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const amount_not_positive = /** @type {((inputs?: Amount_Not_PositiveInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Amount_Not_PositiveInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.amount_not_positive(inputs)
});
/**
* | output |
* | --- |
* | "That is more than a token can hold." |
*
* @param {Amount_Too_LargeInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const amount_too_large = /** @type {((inputs?: Amount_Too_LargeInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Amount_Too_LargeInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.amount_too_large(inputs)
});
/**
* | output |
* | --- |
* | "That amount is too long." |
*
* @param {Amount_Too_LongInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const amount_too_long = /** @type {((inputs?: Amount_Too_LongInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Amount_Too_LongInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.amount_too_long(inputs)
});
/**
* | output |
* | --- |
* | "This token has {decimals} decimal places, and that needs more." |
*
* @param {Amount_Too_PreciseInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const amount_too_precise = /** @type {((inputs: Amount_Too_PreciseInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Amount_Too_PreciseInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.amount_too_precise(inputs)
});
/**
* | output |
* | --- |
* | "Add the app" |
*
* @param {App_AddInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const app_add = /** @type {((inputs?: App_AddInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<App_AddInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.app_add(inputs)
});
/**
* | output |
* | --- |
* | "That Farcaster sign-in is not good here. Sign in again." |
*
* @param {App_Bad_Sign_InInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const app_bad_sign_in = /** @type {((inputs?: App_Bad_Sign_InInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<App_Bad_Sign_InInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.app_bad_sign_in(inputs)
});
/**
* | output |
* | --- |
* | "Your Farcaster client has no wallet." |
*
* @param {App_Client_Has_No_WalletInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const app_client_has_no_wallet = /** @type {((inputs?: App_Client_Has_No_WalletInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<App_Client_Has_No_WalletInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.app_client_has_no_wallet(inputs)
});
/**
* | period | output |
* | --- | --- |
* | "week" | "Tip the people who help, from an allowance that renews every week. Redeem codes, and claim your points as tokens." |
* | "day" | "Tip the people who help, from an allowance that renews every day. Redeem codes, and claim your points as tokens." |
*
* @param {App_DescriptionInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const app_description = /** @type {((inputs: App_DescriptionInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<App_DescriptionInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.app_description(inputs)
});
/**
* | output |
* | --- |
* | "Hello," |
*
* @param {App_HelloInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const app_hello = /** @type {((inputs?: App_HelloInputs, options?: { locale?: "en" }) => LocalizedString) & { parts: (inputs?: App_HelloInputs, options?: { locale?: "en" }) => import('../../locale.ts').MessagePart[] } & import('../../locale.ts').MessageMetadata<App_HelloInputs, { locale?: "en" }, { name: { options: {}; attributes: {}; children: false } }>} */ (
	/* @__PURE__ */ Object.assign(
		/** @type {(inputs?: App_HelloInputs, options?: { locale?: "en" }) => LocalizedString} */ ((inputs = {}, options = {}) => {
			experimentalStaticLocale ?? options.locale ?? getLocale()
			return __en.app_hello(inputs)
		}),
		{
			parts: /** @type {(inputs?: App_HelloInputs, options?: { locale?: "en" }) => import('../../locale.ts').MessagePart[]} */ ((inputs = {}, options = {}) => {
				experimentalStaticLocale ?? options.locale ?? getLocale()
				return /** @type {{ parts?: (inputs: App_HelloInputs) => import('../../locale.ts').MessagePart[] }} */ (__en.app_hello).parts?.(inputs) ?? [{ type: "text", value: __en.app_hello(inputs) }]
			})
		}
	)
);
/**
* | output |
* | --- |
* | "My points" |
*
* @param {App_My_PointsInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const app_my_points = /** @type {((inputs?: App_My_PointsInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<App_My_PointsInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.app_my_points(inputs)
});
/**
* | output |
* | --- |
* | "App" |
*
* @param {App_NavigationInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const app_navigation = /** @type {((inputs?: App_NavigationInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<App_NavigationInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.app_navigation(inputs)
});
/**
* | output |
* | --- |
* | "You can still be tipped. See what you need to give." |
*
* @param {App_No_AllowanceInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const app_no_allowance = /** @type {((inputs?: App_No_AllowanceInputs, options?: { locale?: "en" }) => LocalizedString) & { parts: (inputs?: App_No_AllowanceInputs, options?: { locale?: "en" }) => import('../../locale.ts').MessagePart[] } & import('../../locale.ts').MessageMetadata<App_No_AllowanceInputs, { locale?: "en" }, { link: { options: {}; attributes: {}; children: true } }>} */ (
	/* @__PURE__ */ Object.assign(
		/** @type {(inputs?: App_No_AllowanceInputs, options?: { locale?: "en" }) => LocalizedString} */ ((inputs = {}, options = {}) => {
			experimentalStaticLocale ?? options.locale ?? getLocale()
			return __en.app_no_allowance(inputs)
		}),
		{
			parts: /** @type {(inputs?: App_No_AllowanceInputs, options?: { locale?: "en" }) => import('../../locale.ts').MessagePart[]} */ ((inputs = {}, options = {}) => {
				experimentalStaticLocale ?? options.locale ?? getLocale()
				return /** @type {{ parts?: (inputs: App_No_AllowanceInputs) => import('../../locale.ts').MessagePart[] }} */ (__en.app_no_allowance).parts?.(inputs) ?? [{ type: "text", value: __en.app_no_allowance(inputs) }]
			})
		}
	)
);
/**
* | output |
* | --- |
* | "No wallet yet" |
*
* @param {App_No_WalletInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const app_no_wallet = /** @type {((inputs?: App_No_WalletInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<App_No_WalletInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.app_no_wallet(inputs)
});
/**
* | output |
* | --- |
* | "Verify an Ethereum address in your Farcaster settings. Your points are kept until you do." |
*
* @param {App_No_Wallet_TextInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const app_no_wallet_text = /** @type {((inputs?: App_No_Wallet_TextInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<App_No_Wallet_TextInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.app_no_wallet_text(inputs)
});
/**
* | output |
* | --- |
* | "Your client would not add this app. An admin may still have to sign for the site." |
*
* @param {App_Not_AddedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const app_not_added = /** @type {((inputs?: App_Not_AddedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<App_Not_AddedInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.app_not_added(inputs)
});
/**
* | output |
* | --- |
* | "Farcaster did not sign you in. Try again." |
*
* @param {App_Not_Signed_InInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const app_not_signed_in = /** @type {((inputs?: App_Not_Signed_InInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<App_Not_Signed_InInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.app_not_signed_in(inputs)
});
/**
* | output |
* | --- |
* | "Add this app to hear when you are tipped, on any platform." |
*
* @param {App_Notifications_AbsentInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const app_notifications_absent = /** @type {((inputs?: App_Notifications_AbsentInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<App_Notifications_AbsentInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.app_notifications_absent(inputs)
});
/**
* | output |
* | --- |
* | "Checking…" |
*
* @param {App_Notifications_CheckingInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const app_notifications_checking = /** @type {((inputs?: App_Notifications_CheckingInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<App_Notifications_CheckingInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.app_notifications_checking(inputs)
});
/**
* | output |
* | --- |
* | "Notifications are off. Turn them on in this app’s menu in your client." |
*
* @param {App_Notifications_OffInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const app_notifications_off = /** @type {((inputs?: App_Notifications_OffInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<App_Notifications_OffInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.app_notifications_off(inputs)
});
/**
* | output |
* | --- |
* | "Notifications are on. You will hear when you are tipped." |
*
* @param {App_Notifications_OnInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const app_notifications_on = /** @type {((inputs?: App_Notifications_OnInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<App_Notifications_OnInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.app_notifications_on(inputs)
});
/**
* | output |
* | --- |
* | "This community does not send notifications to your client yet." |
*
* @param {App_Notifications_UnlistedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const app_notifications_unlisted = /** @type {((inputs?: App_Notifications_UnlistedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<App_Notifications_UnlistedInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.app_notifications_unlisted(inputs)
});
/**
* | output |
* | --- |
* | "This is a Farcaster Mini App. Open it from a cast, and you are signed in at once." |
*
* @param {App_OutsideInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const app_outside = /** @type {((inputs?: App_OutsideInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<App_OutsideInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.app_outside(inputs)
});
/**
* | output |
* | --- |
* | "Without Farcaster" |
*
* @param {App_Outside_NavigationInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const app_outside_navigation = /** @type {((inputs?: App_Outside_NavigationInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<App_Outside_NavigationInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.app_outside_navigation(inputs)
});
/**
* | countForm | output |
* | --- | --- |
* | "one" | "Waiting for the next epoch: {countText} point." |
* | * | "Waiting for the next epoch: {countText} points." |
*
* @param {App_Points_WaitingInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const app_points_waiting = /** @type {((inputs: App_Points_WaitingInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<App_Points_WaitingInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.app_points_waiting(inputs)
});
/**
* | output |
* | --- |
* | "Your Farcaster sign-in could not be checked. Try again." |
*
* @param {App_Sign_In_UncheckedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const app_sign_in_unchecked = /** @type {((inputs?: App_Sign_In_UncheckedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<App_Sign_In_UncheckedInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.app_sign_in_unchecked(inputs)
});
/**
* | output |
* | --- |
* | "Say thanks with points" |
*
* @param {App_SubtitleInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const app_subtitle = /** @type {((inputs?: App_SubtitleInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<App_SubtitleInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.app_subtitle(inputs)
});
/**
* | output |
* | --- |
* | "Leaders" |
*
* @param {App_Tab_LeadersInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const app_tab_leaders = /** @type {((inputs?: App_Tab_LeadersInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<App_Tab_LeadersInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.app_tab_leaders(inputs)
});
/**
* | output |
* | --- |
* | "Tip" |
*
* @param {App_Tab_TipInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const app_tab_tip = /** @type {((inputs?: App_Tab_TipInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<App_Tab_TipInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.app_tab_tip(inputs)
});
/**
* | output |
* | --- |
* | "Your transaction was sent. Press again to see how it went." |
*
* @param {App_Transaction_SentInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const app_transaction_sent = /** @type {((inputs?: App_Transaction_SentInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<App_Transaction_SentInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.app_transaction_sent(inputs)
});
/**
* | output |
* | --- |
* | "The app cannot be opened just now. Try again." |
*
* @param {App_UnavailableInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const app_unavailable = /** @type {((inputs?: App_UnavailableInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<App_UnavailableInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.app_unavailable(inputs)
});
/**
* | output |
* | --- |
* | "Not for this account" |
*
* @param {Badge_BlockedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const badge_blocked = /** @type {((inputs?: Badge_BlockedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Badge_BlockedInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.badge_blocked(inputs)
});
/**
* | output |
* | --- |
* | "This account is blocked, so it cannot claim a badge." |
*
* @param {Badge_Blocked_TextInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const badge_blocked_text = /** @type {((inputs?: Badge_Blocked_TextInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Badge_Blocked_TextInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.badge_blocked_text(inputs)
});
/**
* | output |
* | --- |
* | "Claim my badge" |
*
* @param {Badge_ClaimInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const badge_claim = /** @type {((inputs?: Badge_ClaimInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Badge_ClaimInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.badge_claim(inputs)
});
/**
* | output |
* | --- |
* | "Not open just now" |
*
* @param {Badge_ClosedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const badge_closed = /** @type {((inputs?: Badge_ClosedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Badge_ClosedInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.badge_closed(inputs)
});
/**
* | output |
* | --- |
* | "This badge cannot be claimed at the moment." |
*
* @param {Badge_Closed_TextInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const badge_closed_text = /** @type {((inputs?: Badge_Closed_TextInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Badge_Closed_TextInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.badge_closed_text(inputs)
});
/**
* | output |
* | --- |
* | "A badge from {community}." |
*
* @param {Badge_DescriptionInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const badge_description = /** @type {((inputs: Badge_DescriptionInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Badge_DescriptionInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.badge_description(inputs)
});
/**
* | output |
* | --- |
* | "Your badge could not be sent" |
*
* @param {Badge_FailedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const badge_failed = /** @type {((inputs?: Badge_FailedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Badge_FailedInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.badge_failed(inputs)
});
/**
* | output |
* | --- |
* | "It is kept for {wallet}. Ask an admin to retry it." |
*
* @param {Badge_Failed_TextInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const badge_failed_text = /** @type {((inputs: Badge_Failed_TextInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Badge_Failed_TextInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.badge_failed_text(inputs)
});
/**
* | output |
* | --- |
* | "Your badge is minted" |
*
* @param {Badge_MintedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const badge_minted = /** @type {((inputs?: Badge_MintedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Badge_MintedInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.badge_minted(inputs)
});
/**
* | output |
* | --- |
* | "It went to {wallet}." |
*
* @param {Badge_Minted_TextInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const badge_minted_text = /** @type {((inputs: Badge_Minted_TextInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Badge_Minted_TextInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.badge_minted_text(inputs)
});
/**
* | output |
* | --- |
* | "Where should it go?" |
*
* @param {Badge_No_AddressInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const badge_no_address = /** @type {((inputs?: Badge_No_AddressInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Badge_No_AddressInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.badge_no_address(inputs)
});
/**
* | output |
* | --- |
* | "Your address could not be looked up." |
*
* @param {Badge_No_LookupInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const badge_no_lookup = /** @type {((inputs?: Badge_No_LookupInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Badge_No_LookupInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.badge_no_lookup(inputs)
});
/**
* | output |
* | --- |
* | "All gone" |
*
* @param {Badge_None_LeftInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const badge_none_left = /** @type {((inputs?: Badge_None_LeftInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Badge_None_LeftInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.badge_none_left(inputs)
});
/**
* | output |
* | --- |
* | "Every one of these badges has been claimed." |
*
* @param {Badge_None_Left_TextInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const badge_none_left_text = /** @type {((inputs?: Badge_None_Left_TextInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Badge_None_Left_TextInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.badge_none_left_text(inputs)
});
/**
* | output |
* | --- |
* | "Nothing was claimed" |
*
* @param {Badge_Not_ClaimedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const badge_not_claimed = /** @type {((inputs?: Badge_Not_ClaimedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Badge_Not_ClaimedInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.badge_not_claimed(inputs)
});
/**
* | output |
* | --- |
* | "There is no such badge." |
*
* @param {Badge_Not_FoundInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const badge_not_found = /** @type {((inputs?: Badge_Not_FoundInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Badge_Not_FoundInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.badge_not_found(inputs)
});
/**
* | output |
* | --- |
* | "A preview claims nothing" |
*
* @param {Badge_PreviewInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const badge_preview = /** @type {((inputs?: Badge_PreviewInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Badge_PreviewInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.badge_preview(inputs)
});
/**
* | output |
* | --- |
* | "In Farcaster, this mints the badge to the verified address of whoever pressed." |
*
* @param {Badge_Preview_TextInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const badge_preview_text = /** @type {((inputs?: Badge_Preview_TextInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Badge_Preview_TextInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.badge_preview_text(inputs)
});
/**
* | output |
* | --- |
* | "Your badge is on its way" |
*
* @param {Badge_SendingInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const badge_sending = /** @type {((inputs?: Badge_SendingInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Badge_SendingInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.badge_sending(inputs)
});
/**
* | output |
* | --- |
* | "It is going to {wallet}." |
*
* @param {Badge_Sending_TextInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const badge_sending_text = /** @type {((inputs: Badge_Sending_TextInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Badge_Sending_TextInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.badge_sending_text(inputs)
});
/**
* | output |
* | --- |
* | "See the transaction" |
*
* @param {Badge_TransactionInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const badge_transaction = /** @type {((inputs?: Badge_TransactionInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Badge_TransactionInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.badge_transaction(inputs)
});
/**
* | output |
* | --- |
* | "Not to that address" |
*
* @param {Badge_UnpayableInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const badge_unpayable = /** @type {((inputs?: Badge_UnpayableInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Badge_UnpayableInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.badge_unpayable(inputs)
});
/**
* | output |
* | --- |
* | "A badge would be lost at your verified address. Verify another." |
*
* @param {Badge_Unpayable_TextInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const badge_unpayable_text = /** @type {((inputs?: Badge_Unpayable_TextInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Badge_Unpayable_TextInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.badge_unpayable_text(inputs)
});
/**
* | output |
* | --- |
* | "Any value" |
*
* @param {Board_Any_ValueInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const board_any_value = /** @type {((inputs?: Board_Any_ValueInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Board_Any_ValueInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.board_any_value(inputs)
});
/**
* | output |
* | --- |
* | "Anywhere" |
*
* @param {Board_AnywhereInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const board_anywhere = /** @type {((inputs?: Board_AnywhereInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Board_AnywhereInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.board_anywhere(inputs)
});
/**
* | output |
* | --- |
* | "The people who make {community} what it is." |
*
* @param {Board_DescriptionInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const board_description = /** @type {((inputs: Board_DescriptionInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Board_DescriptionInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.board_description(inputs)
});
/**
* | output |
* | --- |
* | "Direction" |
*
* @param {Board_DirectionInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const board_direction = /** @type {((inputs?: Board_DirectionInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Board_DirectionInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.board_direction(inputs)
});
/**
* | output |
* | --- |
* | "Nobody is on this board yet" |
*
* @param {Board_EmptyInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const board_empty = /** @type {((inputs?: Board_EmptyInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Board_EmptyInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.board_empty(inputs)
});
/**
* | output |
* | --- |
* | "One tip would put someone on top. See how to tip." |
*
* @param {Board_Empty_TextInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const board_empty_text = /** @type {((inputs?: Board_Empty_TextInputs, options?: { locale?: "en" }) => LocalizedString) & { parts: (inputs?: Board_Empty_TextInputs, options?: { locale?: "en" }) => import('../../locale.ts').MessagePart[] } & import('../../locale.ts').MessageMetadata<Board_Empty_TextInputs, { locale?: "en" }, { link: { options: {}; attributes: {}; children: true } }>} */ (
	/* @__PURE__ */ Object.assign(
		/** @type {(inputs?: Board_Empty_TextInputs, options?: { locale?: "en" }) => LocalizedString} */ ((inputs = {}, options = {}) => {
			experimentalStaticLocale ?? options.locale ?? getLocale()
			return __en.board_empty_text(inputs)
		}),
		{
			parts: /** @type {(inputs?: Board_Empty_TextInputs, options?: { locale?: "en" }) => import('../../locale.ts').MessagePart[]} */ ((inputs = {}, options = {}) => {
				experimentalStaticLocale ?? options.locale ?? getLocale()
				return /** @type {{ parts?: (inputs: Board_Empty_TextInputs) => import('../../locale.ts').MessagePart[] }} */ (__en.board_empty_text).parts?.(inputs) ?? [{ type: "text", value: __en.board_empty_text(inputs) }]
			})
		}
	)
);
/**
* | output |
* | --- |
* | "Back to the top" |
*
* @param {Board_First_PageInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const board_first_page = /** @type {((inputs?: Board_First_PageInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Board_First_PageInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.board_first_page(inputs)
});
/**
* | side | narrowedBy | period | output |
* | --- | --- | --- | --- |
* | "given" | "nothing" | "week" | "Most generous this week" |
* | "given" | "nothing" | "month" | "Most generous this month" |
* | "given" | "nothing" | * | "Most generous of all time" |
* | "given" | "value" | "week" | "Most generous for #{value} this week" |
* | "given" | "value" | "month" | "Most generous for #{value} this month" |
* | "given" | "value" | * | "Most generous for #{value} of all time" |
* | "given" | "platform" | "week" | "Most generous on {platform} this week" |
* | "given" | "platform" | "month" | "Most generous on {platform} this month" |
* | "given" | "platform" | * | "Most generous on {platform} of all time" |
* | "given" | "both" | "week" | "Most generous for #{value} on {platform} this week" |
* | "given" | "both" | "month" | "Most generous for #{value} on {platform} this month" |
* | "given" | "both" | * | "Most generous for #{value} on {platform} of all time" |
* | * | "nothing" | "week" | "Most thanked this week" |
* | * | "nothing" | "month" | "Most thanked this month" |
* | * | "nothing" | * | "Most thanked of all time" |
* | * | "value" | "week" | "Most thanked for #{value} this week" |
* | * | "value" | "month" | "Most thanked for #{value} this month" |
* | * | "value" | * | "Most thanked for #{value} of all time" |
* | * | "platform" | "week" | "Most thanked on {platform} this week" |
* | * | "platform" | "month" | "Most thanked on {platform} this month" |
* | * | "platform" | * | "Most thanked on {platform} of all time" |
* | * | "both" | "week" | "Most thanked for #{value} on {platform} this week" |
* | * | "both" | "month" | "Most thanked for #{value} on {platform} this month" |
* | * | "both" | * | "Most thanked for #{value} on {platform} of all time" |
*
* @param {Board_HeadingInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const board_heading = /** @type {((inputs: Board_HeadingInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Board_HeadingInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.board_heading(inputs)
});
/**
* | output |
* | --- |
* | "Most thanked of all time" |
*
* @param {Board_Most_Thanked_EverInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const board_most_thanked_ever = /** @type {((inputs?: Board_Most_Thanked_EverInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Board_Most_Thanked_EverInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.board_most_thanked_ever(inputs)
});
/**
* | output |
* | --- |
* | "Most thanked this week" |
*
* @param {Board_Most_Thanked_This_WeekInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const board_most_thanked_this_week = /** @type {((inputs?: Board_Most_Thanked_This_WeekInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Board_Most_Thanked_This_WeekInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.board_most_thanked_this_week(inputs)
});
/**
* | output |
* | --- |
* | "No tips yet. Yours could be the first." |
*
* @param {Board_No_TipsInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const board_no_tips = /** @type {((inputs?: Board_No_TipsInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Board_No_TipsInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.board_no_tips(inputs)
});
/**
* | output |
* | --- |
* | "Period" |
*
* @param {Board_PeriodInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const board_period = /** @type {((inputs?: Board_PeriodInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Board_PeriodInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.board_period(inputs)
});
/**
* | output |
* | --- |
* | "Platform" |
*
* @param {Board_PlatformInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const board_platform = /** @type {((inputs?: Board_PlatformInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Board_PlatformInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.board_platform(inputs)
});
/**
* | output |
* | --- |
* | "{points} points" |
*
* @param {Board_PointsInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const board_points = /** @type {((inputs: Board_PointsInputs, options?: { locale?: "en" }) => LocalizedString) & { parts: (inputs: Board_PointsInputs, options?: { locale?: "en" }) => import('../../locale.ts').MessagePart[] } & import('../../locale.ts').MessageMetadata<Board_PointsInputs, { locale?: "en" }, { unseen: { options: {}; attributes: {}; children: true } }>} */ (
	/* @__PURE__ */ Object.assign(
		/** @type {(inputs: Board_PointsInputs, options?: { locale?: "en" }) => LocalizedString} */ ((inputs, options = {}) => {
			experimentalStaticLocale ?? options.locale ?? getLocale()
			return __en.board_points(inputs)
		}),
		{
			parts: /** @type {(inputs: Board_PointsInputs, options?: { locale?: "en" }) => import('../../locale.ts').MessagePart[]} */ ((inputs, options = {}) => {
				experimentalStaticLocale ?? options.locale ?? getLocale()
				return /** @type {{ parts?: (inputs: Board_PointsInputs) => import('../../locale.ts').MessagePart[] }} */ (__en.board_points).parts?.(inputs) ?? [{ type: "text", value: __en.board_points(inputs) }]
			})
		}
	)
);
/**
* | countForm | output |
* | --- | --- |
* | "one" | "{countText} tip" |
* | * | "{countText} tips" |
*
* @param {Board_TipsInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const board_tips = /** @type {((inputs: Board_TipsInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Board_TipsInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.board_tips(inputs)
});
/**
* | output |
* | --- |
* | "Leaderboard" |
*
* @param {Board_TitleInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const board_title = /** @type {((inputs?: Board_TitleInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Board_TitleInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.board_title(inputs)
});
/**
* | output |
* | --- |
* | "Value" |
*
* @param {Board_ValueInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const board_value = /** @type {((inputs?: Board_ValueInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Board_ValueInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.board_value(inputs)
});
/**
* | output |
* | --- |
* | "Whole board" |
*
* @param {Board_WholeInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const board_whole = /** @type {((inputs?: Board_WholeInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Board_WholeInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.board_whole(inputs)
});
/**
* | output |
* | --- |
* | "Allocation" |
*
* @param {Budget_AllocationInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const budget_allocation = /** @type {((inputs?: Budget_AllocationInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Budget_AllocationInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.budget_allocation(inputs)
});
/**
* | output |
* | --- |
* | "Each week" |
*
* @param {Budget_Allocation_NoteInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const budget_allocation_note = /** @type {((inputs?: Budget_Allocation_NoteInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Budget_Allocation_NoteInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.budget_allocation_note(inputs)
});
/**
* | output |
* | --- |
* | "Available" |
*
* @param {Budget_AvailableInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const budget_available = /** @type {((inputs?: Budget_AvailableInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Budget_AvailableInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.budget_available(inputs)
});
/**
* | output |
* | --- |
* | "For new events" |
*
* @param {Budget_Available_NoteInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const budget_available_note = /** @type {((inputs?: Budget_Available_NoteInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Budget_Available_NoteInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.budget_available_note(inputs)
});
/**
* | output |
* | --- |
* | "Allocation set to {amount} a week" |
*
* @param {Budget_Change_AllocateInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const budget_change_allocate = /** @type {((inputs: Budget_Change_AllocateInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Budget_Change_AllocateInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.budget_change_allocate(inputs)
});
/**
* | output |
* | --- |
* | "{amount} refunded on cancelling" |
*
* @param {Budget_Change_CancelInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const budget_change_cancel = /** @type {((inputs: Budget_Change_CancelInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Budget_Change_CancelInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.budget_change_cancel(inputs)
});
/**
* | output |
* | --- |
* | "{amount} refunded on expiry" |
*
* @param {Budget_Change_ExpireInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const budget_change_expire = /** @type {((inputs: Budget_Change_ExpireInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Budget_Change_ExpireInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.budget_change_expire(inputs)
});
/**
* | output |
* | --- |
* | "Joined with the budget of a linked account" |
*
* @param {Budget_Change_MergeInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const budget_change_merge = /** @type {((inputs?: Budget_Change_MergeInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Budget_Change_MergeInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.budget_change_merge(inputs)
});
/**
* | output |
* | --- |
* | "{amount} redeemed" |
*
* @param {Budget_Change_RedeemInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const budget_change_redeem = /** @type {((inputs: Budget_Change_RedeemInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Budget_Change_RedeemInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.budget_change_redeem(inputs)
});
/**
* | output |
* | --- |
* | "{amount} reserved" |
*
* @param {Budget_Change_ReserveInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const budget_change_reserve = /** @type {((inputs: Budget_Change_ReserveInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Budget_Change_ReserveInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.budget_change_reserve(inputs)
});
/**
* | output |
* | --- |
* | "A new week, with {amount}" |
*
* @param {Budget_Change_ResetInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const budget_change_reset = /** @type {((inputs: Budget_Change_ResetInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Budget_Change_ResetInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.budget_change_reset(inputs)
});
/**
* | output |
* | --- |
* | "Latest changes to the budget" |
*
* @param {Budget_ChangesInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const budget_changes = /** @type {((inputs?: Budget_ChangesInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Budget_ChangesInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.budget_changes(inputs)
});
/**
* | output |
* | --- |
* | "Changes to the budget, newest first" |
*
* @param {Budget_Changes_CaptionInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const budget_changes_caption = /** @type {((inputs?: Budget_Changes_CaptionInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Budget_Changes_CaptionInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.budget_changes_caption(inputs)
});
/**
* | output |
* | --- |
* | "Change" |
*
* @param {Budget_Column_ChangeInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const budget_column_change = /** @type {((inputs?: Budget_Column_ChangeInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Budget_Column_ChangeInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.budget_column_change(inputs)
});
/**
* | output |
* | --- |
* | "When" |
*
* @param {Budget_Column_WhenInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const budget_column_when = /** @type {((inputs?: Budget_Column_WhenInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Budget_Column_WhenInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.budget_column_when(inputs)
});
/**
* | output |
* | --- |
* | "It refreshes on , to your allocation less what is still reserved. Codes that expire or are cancelled come back at once." |
*
* @param {Budget_RefreshesInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const budget_refreshes = /** @type {((inputs?: Budget_RefreshesInputs, options?: { locale?: "en" }) => LocalizedString) & { parts: (inputs?: Budget_RefreshesInputs, options?: { locale?: "en" }) => import('../../locale.ts').MessagePart[] } & import('../../locale.ts').MessageMetadata<Budget_RefreshesInputs, { locale?: "en" }, { time: { options: {}; attributes: {}; children: false } }>} */ (
	/* @__PURE__ */ Object.assign(
		/** @type {(inputs?: Budget_RefreshesInputs, options?: { locale?: "en" }) => LocalizedString} */ ((inputs = {}, options = {}) => {
			experimentalStaticLocale ?? options.locale ?? getLocale()
			return __en.budget_refreshes(inputs)
		}),
		{
			parts: /** @type {(inputs?: Budget_RefreshesInputs, options?: { locale?: "en" }) => import('../../locale.ts').MessagePart[]} */ ((inputs = {}, options = {}) => {
				experimentalStaticLocale ?? options.locale ?? getLocale()
				return /** @type {{ parts?: (inputs: Budget_RefreshesInputs) => import('../../locale.ts').MessagePart[] }} */ (__en.budget_refreshes).parts?.(inputs) ?? [{ type: "text", value: __en.budget_refreshes(inputs) }]
			})
		}
	)
);
/**
* | output |
* | --- |
* | "Reserved" |
*
* @param {Budget_ReservedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const budget_reserved = /** @type {((inputs?: Budget_ReservedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Budget_ReservedInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.budget_reserved(inputs)
});
/**
* | output |
* | --- |
* | "In open codes" |
*
* @param {Budget_Reserved_NoteInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const budget_reserved_note = /** @type {((inputs?: Budget_Reserved_NoteInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Budget_Reserved_NoteInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.budget_reserved_note(inputs)
});
/**
* | output |
* | --- |
* | "Your budget" |
*
* @param {Budget_TitleInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const budget_title = /** @type {((inputs?: Budget_TitleInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Budget_TitleInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.budget_title(inputs)
});
/**
* | countForm | output |
* | --- | --- |
* | "one" | "Yes, send it" |
* | * | "Send option {line}" |
*
* @param {Button_LineInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const button_line = /** @type {((inputs: Button_LineInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Button_LineInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.button_line(inputs)
});
/**
* | output |
* | --- |
* | "No" |
*
* @param {Button_NoInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const button_no = /** @type {((inputs?: Button_NoInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Button_NoInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.button_no(inputs)
});
/**
* | countForm | output |
* | --- | --- |
* | "one" | "{count} person" |
* | * | "{count} people" |
*
* @param {Button_PeopleInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const button_people = /** @type {((inputs: Button_PeopleInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Button_PeopleInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.button_people(inputs)
});
/**
* | countForm | output |
* | --- | --- |
* | "one" | "{points} to {names}" |
* | * | "{points} each to {names}" |
*
* @param {Button_TipInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const button_tip = /** @type {((inputs: Button_TipInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Button_TipInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.button_tip(inputs)
});
/**
* | output |
* | --- |
* | "This campaign has no such button." |
*
* @param {Campaign_No_ButtonInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const campaign_no_button = /** @type {((inputs?: Campaign_No_ButtonInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Campaign_No_ButtonInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.campaign_no_button(inputs)
});
/**
* | output |
* | --- |
* | "There is no such picture." |
*
* @param {Campaign_No_PictureInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const campaign_no_picture = /** @type {((inputs?: Campaign_No_PictureInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Campaign_No_PictureInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.campaign_no_picture(inputs)
});
/**
* | output |
* | --- |
* | "There is no such campaign." |
*
* @param {Campaign_Not_FoundInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const campaign_not_found = /** @type {((inputs?: Campaign_Not_FoundInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Campaign_Not_FoundInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.campaign_not_found(inputs)
});
/**
* | output |
* | --- |
* | "This is paused for now. Come back later." |
*
* @param {Campaign_PausedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const campaign_paused = /** @type {((inputs?: Campaign_PausedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Campaign_PausedInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.campaign_paused(inputs)
});
/**
* | output |
* | --- |
* | "Allowance" |
*
* @param {Card_AllowanceInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const card_allowance = /** @type {((inputs?: Card_AllowanceInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Card_AllowanceInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.card_allowance(inputs)
});
/**
* | output |
* | --- |
* | "{points} each" |
*
* @param {Card_EachInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const card_each = /** @type {((inputs: Card_EachInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Card_EachInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.card_each(inputs)
});
/**
* | output |
* | --- |
* | "{points} in all" |
*
* @param {Card_In_AllInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const card_in_all = /** @type {((inputs: Card_In_AllInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Card_In_AllInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.card_in_all(inputs)
});
/**
* | output |
* | --- |
* | "{sender} invited {name}" |
*
* @param {Card_InvitedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const card_invited = /** @type {((inputs: Card_InvitedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Card_InvitedInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.card_invited(inputs)
});
/**
* | countForm | output |
* | --- | --- |
* | "one" | "{sender} invited {name} and {countText} other" |
* | * | "{sender} invited {name} and {countText} others" |
*
* @param {Card_Invited_ManyInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const card_invited_many = /** @type {((inputs: Card_Invited_ManyInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Card_Invited_ManyInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.card_invited_many(inputs)
});
/**
* | countForm | output |
* | --- | --- |
* | "one" | "and {countText} other" |
* | * | "and {countText} others" |
*
* @param {Card_OthersInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const card_others = /** @type {((inputs: Card_OthersInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Card_OthersInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.card_others(inputs)
});
/**
* | output |
* | --- |
* | "Points" |
*
* @param {Card_PointsInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const card_points = /** @type {((inputs?: Card_PointsInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Card_PointsInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.card_points(inputs)
});
/**
* | output |
* | --- |
* | "tipped" |
*
* @param {Card_TippedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const card_tipped = /** @type {((inputs?: Card_TippedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Card_TippedInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.card_tipped(inputs)
});
/**
* | output |
* | --- |
* | "to" |
*
* @param {Card_ToInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const card_to = /** @type {((inputs?: Card_ToInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Card_ToInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.card_to(inputs)
});
/**
* | output |
* | --- |
* | "Use this on a cast." |
*
* @param {Cast_Action_No_CastInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const cast_action_no_cast = /** @type {((inputs?: Cast_Action_No_CastInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Cast_Action_No_CastInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.cast_action_no_cast(inputs)
});
/**
* | output |
* | --- |
* | "Thank with ${symbol}" |
*
* @param {Cast_Action_ThankInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const cast_action_thank = /** @type {((inputs: Cast_Action_ThankInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Cast_Action_ThankInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.cast_action_thank(inputs)
});
/**
* | output |
* | --- |
* | "Choose an amount and a value, and tip a cast's author." |
*
* @param {Cast_Action_Thank_DescriptionInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const cast_action_thank_description = /** @type {((inputs?: Cast_Action_Thank_DescriptionInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Cast_Action_Thank_DescriptionInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.cast_action_thank_description(inputs)
});
/**
* | output |
* | --- |
* | "Give {amount} from your allowance to a cast's author." |
*
* @param {Cast_Action_Tip_DescriptionInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const cast_action_tip_description = /** @type {((inputs: Cast_Action_Tip_DescriptionInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Cast_Action_Tip_DescriptionInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.cast_action_tip_description(inputs)
});
/**
* | output |
* | --- |
* | "Tipped {amount} to {name}. You have {left} left." |
*
* @param {Cast_Action_TippedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const cast_action_tipped = /** @type {((inputs: Cast_Action_TippedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Cast_Action_TippedInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.cast_action_tipped(inputs)
});
/**
* | output |
* | --- |
* | "Everything up to epoch {epoch} has been claimed." |
*
* @param {Claim_All_ClaimedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const claim_all_claimed = /** @type {((inputs: Claim_All_ClaimedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Claim_All_ClaimedInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.claim_all_claimed(inputs)
});
/**
* | output |
* | --- |
* | "{amount} to claim" |
*
* @param {Claim_AmountInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const claim_amount = /** @type {((inputs: Claim_AmountInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Claim_AmountInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.claim_amount(inputs)
});
/**
* | output |
* | --- |
* | "{amount} arrived in the wallet." |
*
* @param {Claim_ArrivedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const claim_arrived = /** @type {((inputs: Claim_ArrivedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Claim_ArrivedInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.claim_arrived(inputs)
});
/**
* | output |
* | --- |
* | "A wallet address is 0x and 40 hexadecimal digits." |
*
* @param {Claim_Bad_AddressInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const claim_bad_address = /** @type {((inputs?: Claim_Bad_AddressInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Claim_Bad_AddressInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.claim_bad_address(inputs)
});
/**
* | output |
* | --- |
* | "The chain could not be read. Try again." |
*
* @param {Claim_Chain_UnavailableInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const claim_chain_unavailable = /** @type {((inputs?: Claim_Chain_UnavailableInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Claim_Chain_UnavailableInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.claim_chain_unavailable(inputs)
});
/**
* | output |
* | --- |
* | "Check a wallet" |
*
* @param {Claim_CheckInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const claim_check = /** @type {((inputs?: Claim_CheckInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Claim_CheckInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.claim_check(inputs)
});
/**
* | output |
* | --- |
* | "Check another wallet" |
*
* @param {Claim_Check_AnotherInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const claim_check_another = /** @type {((inputs?: Claim_Check_AnotherInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Claim_Check_AnotherInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.claim_check_another(inputs)
});
/**
* | output |
* | --- |
* | "Check mine" |
*
* @param {Claim_Check_MineInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const claim_check_mine = /** @type {((inputs?: Claim_Check_MineInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Claim_Check_MineInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.claim_check_mine(inputs)
});
/**
* | output |
* | --- |
* | "Claims are not open yet" |
*
* @param {Claim_ClosedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const claim_closed = /** @type {((inputs?: Claim_ClosedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Claim_ClosedInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.claim_closed(inputs)
});
/**
* | output |
* | --- |
* | "Your points are kept, and will count when they open." |
*
* @param {Claim_Closed_TextInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const claim_closed_text = /** @type {((inputs?: Claim_Closed_TextInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Claim_Closed_TextInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.claim_closed_text(inputs)
});
/**
* | output |
* | --- |
* | "Confirm the claim in your wallet." |
*
* @param {Claim_ConfirmInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const claim_confirm = /** @type {((inputs?: Claim_ConfirmInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Claim_ConfirmInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.claim_confirm(inputs)
});
/**
* | countForm | output |
* | --- | --- |
* | "one" | "{countText} point that had already become tokens was taken back. You keep the tokens, and your next points make up for them." |
* | * | "{countText} points that had already become tokens were taken back. You keep the tokens, and your next points make up for them." |
*
* @param {Claim_DebtInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const claim_debt = /** @type {((inputs: Claim_DebtInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Claim_DebtInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.claim_debt(inputs)
});
/**
* | output |
* | --- |
* | "Each epoch turns points into tokens. They add up and never expire, so claim whenever you like." |
*
* @param {Claim_DescriptionInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const claim_description = /** @type {((inputs?: Claim_DescriptionInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Claim_DescriptionInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.claim_description(inputs)
});
/**
* | output |
* | --- |
* | "Claimed" |
*
* @param {Claim_DoneInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const claim_done = /** @type {((inputs?: Claim_DoneInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Claim_DoneInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.claim_done(inputs)
});
/**
* | output |
* | --- |
* | "{wallet} has had {amount} in all." |
*
* @param {Claim_Done_TextInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const claim_done_text = /** @type {((inputs: Claim_Done_TextInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Claim_Done_TextInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.claim_done_text(inputs)
});
/**
* | countForm | output |
* | --- | --- |
* | "one" | "Epoch {epoch} was published on , for {countText} wallet. Anyone can download its tree and check it." |
* | * | "Epoch {epoch} was published on , for {countText} wallets. Anyone can download its tree and check it." |
*
* @param {Claim_Epoch_PublishedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const claim_epoch_published = /** @type {((inputs: Claim_Epoch_PublishedInputs, options?: { locale?: "en" }) => LocalizedString) & { parts: (inputs: Claim_Epoch_PublishedInputs, options?: { locale?: "en" }) => import('../../locale.ts').MessagePart[] } & import('../../locale.ts').MessageMetadata<Claim_Epoch_PublishedInputs, { locale?: "en" }, { date: { options: {}; attributes: {}; children: false }; link: { options: {}; attributes: {}; children: true } }>} */ (
	/* @__PURE__ */ Object.assign(
		/** @type {(inputs: Claim_Epoch_PublishedInputs, options?: { locale?: "en" }) => LocalizedString} */ ((inputs, options = {}) => {
			experimentalStaticLocale ?? options.locale ?? getLocale()
			return __en.claim_epoch_published(inputs)
		}),
		{
			parts: /** @type {(inputs: Claim_Epoch_PublishedInputs, options?: { locale?: "en" }) => import('../../locale.ts').MessagePart[]} */ ((inputs, options = {}) => {
				experimentalStaticLocale ?? options.locale ?? getLocale()
				return /** @type {{ parts?: (inputs: Claim_Epoch_PublishedInputs) => import('../../locale.ts').MessagePart[] }} */ (__en.claim_epoch_published).parts?.(inputs) ?? [{ type: "text", value: __en.claim_epoch_published(inputs) }]
			})
		}
	)
);
/**
* | output |
* | --- |
* | "The transaction failed. Your tokens are still here to claim." |
*
* @param {Claim_FailedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const claim_failed = /** @type {((inputs?: Claim_FailedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Claim_FailedInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.claim_failed(inputs)
});
/**
* | output |
* | --- |
* | "Your wallet pays the network’s fee. The tokens go to , whichever account sends the claim." |
*
* @param {Claim_FeeInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const claim_fee = /** @type {((inputs?: Claim_FeeInputs, options?: { locale?: "en" }) => LocalizedString) & { parts: (inputs?: Claim_FeeInputs, options?: { locale?: "en" }) => import('../../locale.ts').MessagePart[] } & import('../../locale.ts').MessageMetadata<Claim_FeeInputs, { locale?: "en" }, { wallet: { options: {}; attributes: {}; children: false } }>} */ (
	/* @__PURE__ */ Object.assign(
		/** @type {(inputs?: Claim_FeeInputs, options?: { locale?: "en" }) => LocalizedString} */ ((inputs = {}, options = {}) => {
			experimentalStaticLocale ?? options.locale ?? getLocale()
			return __en.claim_fee(inputs)
		}),
		{
			parts: /** @type {(inputs?: Claim_FeeInputs, options?: { locale?: "en" }) => import('../../locale.ts').MessagePart[]} */ ((inputs = {}, options = {}) => {
				experimentalStaticLocale ?? options.locale ?? getLocale()
				return /** @type {{ parts?: (inputs: Claim_FeeInputs) => import('../../locale.ts').MessagePart[] }} */ (__en.claim_fee).parts?.(inputs) ?? [{ type: "text", value: __en.claim_fee(inputs) }]
			})
		}
	)
);
/**
* | output |
* | --- |
* | "They go to . To use another wallet, link it first." |
*
* @param {Claim_Goes_ToInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const claim_goes_to = /** @type {((inputs?: Claim_Goes_ToInputs, options?: { locale?: "en" }) => LocalizedString) & { parts: (inputs?: Claim_Goes_ToInputs, options?: { locale?: "en" }) => import('../../locale.ts').MessagePart[] } & import('../../locale.ts').MessageMetadata<Claim_Goes_ToInputs, { locale?: "en" }, { link: { options: {}; attributes: {}; children: true }; wallet: { options: {}; attributes: {}; children: false } }>} */ (
	/* @__PURE__ */ Object.assign(
		/** @type {(inputs?: Claim_Goes_ToInputs, options?: { locale?: "en" }) => LocalizedString} */ ((inputs = {}, options = {}) => {
			experimentalStaticLocale ?? options.locale ?? getLocale()
			return __en.claim_goes_to(inputs)
		}),
		{
			parts: /** @type {(inputs?: Claim_Goes_ToInputs, options?: { locale?: "en" }) => import('../../locale.ts').MessagePart[]} */ ((inputs = {}, options = {}) => {
				experimentalStaticLocale ?? options.locale ?? getLocale()
				return /** @type {{ parts?: (inputs: Claim_Goes_ToInputs) => import('../../locale.ts').MessagePart[] }} */ (__en.claim_goes_to).parts?.(inputs) ?? [{ type: "text", value: __en.claim_goes_to(inputs) }]
			})
		}
	)
);
/**
* | output |
* | --- |
* | "They go to {wallet}, whichever wallet pays the network’s fee." |
*
* @param {Claim_Goes_To_WalletInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const claim_goes_to_wallet = /** @type {((inputs: Claim_Goes_To_WalletInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Claim_Goes_To_WalletInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.claim_goes_to_wallet(inputs)
});
/**
* | output |
* | --- |
* | "Each epoch turns your points into tokens." |
*
* @param {Claim_InvitationInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const claim_invitation = /** @type {((inputs?: Claim_InvitationInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Claim_InvitationInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.claim_invitation(inputs)
});
/**
* | output |
* | --- |
* | "Claim" |
*
* @param {Claim_LabelInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const claim_label = /** @type {((inputs?: Claim_LabelInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Claim_LabelInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.claim_label(inputs)
});
/**
* | output |
* | --- |
* | "Link a wallet" |
*
* @param {Claim_Link_WalletInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const claim_link_wallet = /** @type {((inputs?: Claim_Link_WalletInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Claim_Link_WalletInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.claim_link_wallet(inputs)
});
/**
* | output |
* | --- |
* | "Look up" |
*
* @param {Claim_Look_UpInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const claim_look_up = /** @type {((inputs?: Claim_Look_UpInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Claim_Look_UpInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.claim_look_up(inputs)
});
/**
* | output |
* | --- |
* | "Your points wait, for as long as it takes, until you link a wallet." |
*
* @param {Claim_Needs_WalletInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const claim_needs_wallet = /** @type {((inputs?: Claim_Needs_WalletInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Claim_Needs_WalletInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.claim_needs_wallet(inputs)
});
/**
* | output |
* | --- |
* | "No epoch has paid this wallet yet." |
*
* @param {Claim_Never_PaidInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const claim_never_paid = /** @type {((inputs?: Claim_Never_PaidInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Claim_Never_PaidInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.claim_never_paid(inputs)
});
/**
* | output |
* | --- |
* | "Your next epoch" |
*
* @param {Claim_Next_EpochInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const claim_next_epoch = /** @type {((inputs?: Claim_Next_EpochInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Claim_Next_EpochInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.claim_next_epoch(inputs)
});
/**
* | output |
* | --- |
* | "Next wallet" |
*
* @param {Claim_Next_WalletInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const claim_next_wallet = /** @type {((inputs?: Claim_Next_WalletInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Claim_Next_WalletInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.claim_next_wallet(inputs)
});
/**
* | output |
* | --- |
* | "This community has no claims yet." |
*
* @param {Claim_No_DistributorInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const claim_no_distributor = /** @type {((inputs?: Claim_No_DistributorInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Claim_No_DistributorInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.claim_no_distributor(inputs)
});
/**
* | output |
* | --- |
* | "No epoch has been published yet." |
*
* @param {Claim_No_EpochInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const claim_no_epoch = /** @type {((inputs?: Claim_No_EpochInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Claim_No_EpochInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.claim_no_epoch(inputs)
});
/**
* | output |
* | --- |
* | "This browser has no wallet. To claim, install its extension or open this page in its app." |
*
* @param {Claim_No_WalletInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const claim_no_wallet = /** @type {((inputs?: Claim_No_WalletInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Claim_No_WalletInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.claim_no_wallet(inputs)
});
/**
* | output |
* | --- |
* | "The transaction has not been mined yet. Check it in your wallet, then reload this page." |
*
* @param {Claim_Not_MinedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const claim_not_mined = /** @type {((inputs?: Claim_Not_MinedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Claim_Not_MinedInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.claim_not_mined(inputs)
});
/**
* | output |
* | --- |
* | "Nothing to claim yet" |
*
* @param {Claim_NothingInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const claim_nothing = /** @type {((inputs?: Claim_NothingInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Claim_NothingInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.claim_nothing(inputs)
});
/**
* | output |
* | --- |
* | "That wallet has nothing to claim now." |
*
* @param {Claim_Nothing_NowInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const claim_nothing_now = /** @type {((inputs?: Claim_Nothing_NowInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Claim_Nothing_NowInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.claim_nothing_now(inputs)
});
/**
* | output |
* | --- |
* | "Your points are kept, and become tokens in the next epoch." |
*
* @param {Claim_Nothing_TextInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const claim_nothing_text = /** @type {((inputs?: Claim_Nothing_TextInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Claim_Nothing_TextInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.claim_nothing_text(inputs)
});
/**
* | output |
* | --- |
* | "Claims are paused. Nothing is lost. Try again later." |
*
* @param {Claim_PausedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const claim_paused = /** @type {((inputs?: Claim_PausedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Claim_PausedInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.claim_paused(inputs)
});
/**
* | output |
* | --- |
* | "Not on the chain yet" |
*
* @param {Claim_PendingInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const claim_pending = /** @type {((inputs?: Claim_PendingInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Claim_PendingInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.claim_pending(inputs)
});
/**
* | output |
* | --- |
* | "If your wallet says that the claim failed, the tokens are still here." |
*
* @param {Claim_Pending_TextInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const claim_pending_text = /** @type {((inputs?: Claim_Pending_TextInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Claim_Pending_TextInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.claim_pending_text(inputs)
});
/**
* | output |
* | --- |
* | "Points waiting" |
*
* @param {Claim_Points_WaitingInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const claim_points_waiting = /** @type {((inputs?: Claim_Points_WaitingInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Claim_Points_WaitingInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.claim_points_waiting(inputs)
});
/**
* | output |
* | --- |
* | "Reading the chain…" |
*
* @param {Claim_ReadingInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const claim_reading = /** @type {((inputs?: Claim_ReadingInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Claim_ReadingInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.claim_reading(inputs)
});
/**
* | output |
* | --- |
* | "Ready to claim" |
*
* @param {Claim_ReadyInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const claim_ready = /** @type {((inputs?: Claim_ReadyInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Claim_ReadyInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.claim_ready(inputs)
});
/**
* | output |
* | --- |
* | "Epoch {epoch} is not on the chain just now. Nothing is lost. Try again later." |
*
* @param {Claim_Root_Not_On_ChainInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const claim_root_not_on_chain = /** @type {((inputs: Claim_Root_Not_On_ChainInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Claim_Root_Not_On_ChainInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.claim_root_not_on_chain(inputs)
});
/**
* | output |
* | --- |
* | "Send them to" |
*
* @param {Claim_Send_ToInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const claim_send_to = /** @type {((inputs?: Claim_Send_ToInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Claim_Send_ToInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.claim_send_to(inputs)
});
/**
* | output |
* | --- |
* | "Tokens from earlier epochs stay with the wallet that they went to." |
*
* @param {Claim_Send_To_HintInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const claim_send_to_hint = /** @type {((inputs?: Claim_Send_To_HintInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Claim_Send_To_HintInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.claim_send_to_hint(inputs)
});
/**
* | output |
* | --- |
* | "Sent, and waiting to be mined." |
*
* @param {Claim_SentInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const claim_sent = /** @type {((inputs?: Claim_SentInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Claim_SentInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.claim_sent(inputs)
});
/**
* | output |
* | --- |
* | "Sign in to see the points that wait for the next epoch." |
*
* @param {Claim_Sign_InInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const claim_sign_in = /** @type {((inputs?: Claim_Sign_InInputs, options?: { locale?: "en" }) => LocalizedString) & { parts: (inputs?: Claim_Sign_InInputs, options?: { locale?: "en" }) => import('../../locale.ts').MessagePart[] } & import('../../locale.ts').MessageMetadata<Claim_Sign_InInputs, { locale?: "en" }, { link: { options: {}; attributes: {}; children: true } }>} */ (
	/* @__PURE__ */ Object.assign(
		/** @type {(inputs?: Claim_Sign_InInputs, options?: { locale?: "en" }) => LocalizedString} */ ((inputs = {}, options = {}) => {
			experimentalStaticLocale ?? options.locale ?? getLocale()
			return __en.claim_sign_in(inputs)
		}),
		{
			parts: /** @type {(inputs?: Claim_Sign_InInputs, options?: { locale?: "en" }) => import('../../locale.ts').MessagePart[]} */ ((inputs = {}, options = {}) => {
				experimentalStaticLocale ?? options.locale ?? getLocale()
				return /** @type {{ parts?: (inputs: Claim_Sign_InInputs) => import('../../locale.ts').MessagePart[] }} */ (__en.claim_sign_in).parts?.(inputs) ?? [{ type: "text", value: __en.claim_sign_in(inputs) }]
			})
		}
	)
);
/**
* | output |
* | --- |
* | "Claimed so far" |
*
* @param {Claim_So_FarInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const claim_so_far = /** @type {((inputs?: Claim_So_FarInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Claim_So_FarInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.claim_so_far(inputs)
});
/**
* | output |
* | --- |
* | "Claim your tokens" |
*
* @param {Claim_TitleInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const claim_title = /** @type {((inputs?: Claim_TitleInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Claim_TitleInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.claim_title(inputs)
});
/**
* | output |
* | --- |
* | "Transaction ." |
*
* @param {Claim_TransactionInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const claim_transaction = /** @type {((inputs?: Claim_TransactionInputs, options?: { locale?: "en" }) => LocalizedString) & { parts: (inputs?: Claim_TransactionInputs, options?: { locale?: "en" }) => import('../../locale.ts').MessagePart[] } & import('../../locale.ts').MessageMetadata<Claim_TransactionInputs, { locale?: "en" }, { hash: { options: {}; attributes: {}; children: false } }>} */ (
	/* @__PURE__ */ Object.assign(
		/** @type {(inputs?: Claim_TransactionInputs, options?: { locale?: "en" }) => LocalizedString} */ ((inputs = {}, options = {}) => {
			experimentalStaticLocale ?? options.locale ?? getLocale()
			return __en.claim_transaction(inputs)
		}),
		{
			parts: /** @type {(inputs?: Claim_TransactionInputs, options?: { locale?: "en" }) => import('../../locale.ts').MessagePart[]} */ ((inputs = {}, options = {}) => {
				experimentalStaticLocale ?? options.locale ?? getLocale()
				return /** @type {{ parts?: (inputs: Claim_TransactionInputs) => import('../../locale.ts').MessagePart[] }} */ (__en.claim_transaction).parts?.(inputs) ?? [{ type: "text", value: __en.claim_transaction(inputs) }]
			})
		}
	)
);
/**
* | output |
* | --- |
* | "Use this wallet" |
*
* @param {Claim_Use_WalletInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const claim_use_wallet = /** @type {((inputs?: Claim_Use_WalletInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Claim_Use_WalletInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.claim_use_wallet(inputs)
});
/**
* | output |
* | --- |
* | "Wallet {wallet}" |
*
* @param {Claim_WalletInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const claim_wallet = /** @type {((inputs: Claim_WalletInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Claim_WalletInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.claim_wallet(inputs)
});
/**
* | output |
* | --- |
* | "Your next points go to that wallet." |
*
* @param {Claim_Wallet_ChosenInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const claim_wallet_chosen = /** @type {((inputs?: Claim_Wallet_ChosenInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Claim_Wallet_ChosenInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.claim_wallet_chosen(inputs)
});
/**
* | output |
* | --- |
* | "Claim with {wallet}" |
*
* @param {Claim_WithInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const claim_with = /** @type {((inputs: Claim_WithInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Claim_WithInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.claim_with(inputs)
});
/**
* | output |
* | --- |
* | "Actions" |
*
* @param {Codes_ActionsInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const codes_actions = /** @type {((inputs?: Codes_ActionsInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Codes_ActionsInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.codes_actions(inputs)
});
/**
* | output |
* | --- |
* | "All" |
*
* @param {Codes_AllInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const codes_all = /** @type {((inputs?: Codes_AllInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Codes_AllInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.codes_all(inputs)
});
/**
* | output |
* | --- |
* | "Amount" |
*
* @param {Codes_AmountInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const codes_amount = /** @type {((inputs?: Codes_AmountInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Codes_AmountInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.codes_amount(inputs)
});
/**
* | output |
* | --- |
* | "List the codes by their numbers, such as 3, 7-12." |
*
* @param {Codes_Bad_NumbersInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const codes_bad_numbers = /** @type {((inputs?: Codes_Bad_NumbersInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Codes_Bad_NumbersInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.codes_bad_numbers(inputs)
});
/**
* | output |
* | --- |
* | "Give the first and then the last code, from 1 to {last}." |
*
* @param {Codes_Bad_RangeInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const codes_bad_range = /** @type {((inputs: Codes_Bad_RangeInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Codes_Bad_RangeInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.codes_bad_range(inputs)
});
/**
* | output |
* | --- |
* | "Cancel" |
*
* @param {Codes_CancelInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const codes_cancel = /** @type {((inputs?: Codes_CancelInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Codes_CancelInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.codes_cancel(inputs)
});
/**
* | output |
* | --- |
* | "code {number}" |
*
* @param {Codes_Cancel_AboutInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const codes_cancel_about = /** @type {((inputs: Codes_Cancel_AboutInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Codes_Cancel_AboutInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.codes_cancel_about(inputs)
});
/**
* | output |
* | --- |
* | "Cancel the code" |
*
* @param {Codes_Cancel_ConfirmInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const codes_cancel_confirm = /** @type {((inputs?: Codes_Cancel_ConfirmInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Codes_Cancel_ConfirmInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.codes_cancel_confirm(inputs)
});
/**
* | output |
* | --- |
* | "Cancel several" |
*
* @param {Codes_Cancel_SeveralInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const codes_cancel_several = /** @type {((inputs?: Codes_Cancel_SeveralInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Codes_Cancel_SeveralInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.codes_cancel_several(inputs)
});
/**
* | output |
* | --- |
* | "Cancel codes" |
*
* @param {Codes_Cancel_Several_ConfirmInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const codes_cancel_several_confirm = /** @type {((inputs?: Codes_Cancel_Several_ConfirmInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Codes_Cancel_Several_ConfirmInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.codes_cancel_several_confirm(inputs)
});
/**
* | output |
* | --- |
* | "Those that are unused stop working for good, and their value returns to the budget." |
*
* @param {Codes_Cancel_Several_TextInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const codes_cancel_several_text = /** @type {((inputs?: Codes_Cancel_Several_TextInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Codes_Cancel_Several_TextInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.codes_cancel_several_text(inputs)
});
/**
* | output |
* | --- |
* | "Cancel several codes?" |
*
* @param {Codes_Cancel_Several_TitleInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const codes_cancel_several_title = /** @type {((inputs?: Codes_Cancel_Several_TitleInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Codes_Cancel_Several_TitleInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.codes_cancel_several_title(inputs)
});
/**
* | output |
* | --- |
* | "It stops working for good, and {amount} returns to the budget." |
*
* @param {Codes_Cancel_TextInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const codes_cancel_text = /** @type {((inputs: Codes_Cancel_TextInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Codes_Cancel_TextInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.codes_cancel_text(inputs)
});
/**
* | output |
* | --- |
* | "Cancel code #{number}?" |
*
* @param {Codes_Cancel_TitleInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const codes_cancel_title = /** @type {((inputs: Codes_Cancel_TitleInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Codes_Cancel_TitleInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.codes_cancel_title(inputs)
});
/**
* | countForm | output |
* | --- | --- |
* | "one" | "{countText} code cancelled, and {amount} refunded." |
* | * | "{countText} codes cancelled, and {amount} refunded." |
*
* @param {Codes_CancelledInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const codes_cancelled = /** @type {((inputs: Codes_CancelledInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Codes_CancelledInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.codes_cancelled(inputs)
});
/**
* | output |
* | --- |
* | "Codes by number" |
*
* @param {Codes_CaptionInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const codes_caption = /** @type {((inputs?: Codes_CaptionInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Codes_CaptionInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.codes_caption(inputs)
});
/**
* | output |
* | --- |
* | "CSV" |
*
* @param {Codes_CsvInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const codes_csv = /** @type {((inputs?: Codes_CsvInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Codes_CsvInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.codes_csv(inputs)
});
/**
* | output |
* | --- |
* | "No codes" |
*
* @param {Codes_EmptyInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const codes_empty = /** @type {((inputs?: Codes_EmptyInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Codes_EmptyInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.codes_empty(inputs)
});
/**
* | output |
* | --- |
* | "This event has none." |
*
* @param {Codes_Empty_TextInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const codes_empty_text = /** @type {((inputs?: Codes_Empty_TextInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Codes_Empty_TextInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.codes_empty_text(inputs)
});
/**
* | output |
* | --- |
* | "Codes to show" |
*
* @param {Codes_FilterInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const codes_filter = /** @type {((inputs?: Codes_FilterInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Codes_FilterInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.codes_filter(inputs)
});
/**
* | countForm | output |
* | --- | --- |
* | "one" | "{countText} was no longer open." |
* | * | "{countText} were no longer open." |
*
* @param {Codes_No_Longer_OpenInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const codes_no_longer_open = /** @type {((inputs: Codes_No_Longer_OpenInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Codes_No_Longer_OpenInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.codes_no_longer_open(inputs)
});
/**
* | output |
* | --- |
* | "Numbers" |
*
* @param {Codes_NumbersInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const codes_numbers = /** @type {((inputs?: Codes_NumbersInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Codes_NumbersInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.codes_numbers(inputs)
});
/**
* | output |
* | --- |
* | "As printed on the cards, such as 3, 7-12." |
*
* @param {Codes_Numbers_HintInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const codes_numbers_hint = /** @type {((inputs?: Codes_Numbers_HintInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Codes_Numbers_HintInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.codes_numbers_hint(inputs)
});
/**
* | output |
* | --- |
* | "Paid to" |
*
* @param {Codes_Paid_ToInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const codes_paid_to = /** @type {((inputs?: Codes_Paid_ToInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Codes_Paid_ToInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.codes_paid_to(inputs)
});
/**
* | output |
* | --- |
* | "Redeemed" |
*
* @param {Codes_RedeemedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const codes_redeemed = /** @type {((inputs?: Codes_RedeemedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Codes_RedeemedInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.codes_redeemed(inputs)
});
/**
* | output |
* | --- |
* | "Refunded" |
*
* @param {Codes_RefundedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const codes_refunded = /** @type {((inputs?: Codes_RefundedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Codes_RefundedInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.codes_refunded(inputs)
});
/**
* | countForm | output |
* | --- | --- |
* | "one" | "{countText} code reissued. The old cards no longer work." |
* | * | "{countText} codes reissued. The old cards no longer work." |
*
* @param {Codes_ReissuedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const codes_reissued = /** @type {((inputs: Codes_ReissuedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Codes_ReissuedInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.codes_reissued(inputs)
});
/**
* | output |
* | --- |
* | "Codes" |
*
* @param {Codes_TitleInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const codes_title = /** @type {((inputs?: Codes_TitleInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Codes_TitleInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.codes_title(inputs)
});
/**
* | output |
* | --- |
* | "Unused" |
*
* @param {Codes_UnusedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const codes_unused = /** @type {((inputs?: Codes_UnusedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Codes_UnusedInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.codes_unused(inputs)
});
/**
* | output |
* | --- |
* | "What you have left to give" |
*
* @param {Command_AllowanceInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const command_allowance = /** @type {((inputs?: Command_AllowanceInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Command_AllowanceInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.command_allowance(inputs)
});
/**
* | output |
* | --- |
* | "What you have received, and have left to give" |
*
* @param {Command_BalanceInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const command_balance = /** @type {((inputs?: Command_BalanceInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Command_BalanceInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.command_balance(inputs)
});
/**
* | output |
* | --- |
* | "How tipping works" |
*
* @param {Command_HelpInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const command_help = /** @type {((inputs?: Command_HelpInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Command_HelpInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.command_help(inputs)
});
/**
* | output |
* | --- |
* | "Who has been thanked most" |
*
* @param {Command_LeaderboardInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const command_leaderboard = /** @type {((inputs?: Command_LeaderboardInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Command_LeaderboardInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.command_leaderboard(inputs)
});
/**
* | output |
* | --- |
* | "Link this account to your wallet or email" |
*
* @param {Command_LinkInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const command_link = /** @type {((inputs?: Command_LinkInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Command_LinkInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.command_link(inputs)
});
/**
* | output |
* | --- |
* | "How many points" |
*
* @param {Command_Option_AmountInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const command_option_amount = /** @type {((inputs?: Command_Option_AmountInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Command_Option_AmountInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.command_option_amount(inputs)
});
/**
* | output |
* | --- |
* | "What it is for. A #hashtag names a value" |
*
* @param {Command_Option_ReasonInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const command_option_reason = /** @type {((inputs?: Command_Option_ReasonInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Command_Option_ReasonInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.command_option_reason(inputs)
});
/**
* | output |
* | --- |
* | "Whom to thank" |
*
* @param {Command_Option_ToInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const command_option_to = /** @type {((inputs?: Command_Option_ToInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Command_Option_ToInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.command_option_to(inputs)
});
/**
* | output |
* | --- |
* | "What you have received" |
*
* @param {Command_PointsInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const command_points = /** @type {((inputs?: Command_PointsInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Command_PointsInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.command_points(inputs)
});
/**
* | output |
* | --- |
* | "Tip someone" |
*
* @param {Command_TipInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const command_tip = /** @type {((inputs?: Command_TipInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Command_TipInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.command_tip(inputs)
});
/**
* | output |
* | --- |
* | "10 @name" |
*
* @param {Command_Tip_ArgumentsInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const command_tip_arguments = /** @type {((inputs?: Command_Tip_ArgumentsInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Command_Tip_ArgumentsInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.command_tip_arguments(inputs)
});
/**
* | output |
* | --- |
* | "Tip this message" |
*
* @param {Command_Tip_MessageInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const command_tip_message = /** @type {((inputs?: Command_Tip_MessageInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Command_Tip_MessageInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.command_tip_message(inputs)
});
/**
* | output |
* | --- |
* | "Take back your last tip, within 5 minutes" |
*
* @param {Command_UndoInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const command_undo = /** @type {((inputs?: Command_UndoInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Command_UndoInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.command_undo(inputs)
});
/**
* | output |
* | --- |
* | "What a tip can be for" |
*
* @param {Command_ValuesInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const command_values = /** @type {((inputs?: Command_ValuesInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Command_ValuesInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.command_values(inputs)
});
/**
* | output |
* | --- |
* | "Back" |
*
* @param {Common_BackInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const common_back = /** @type {((inputs?: Common_BackInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Common_BackInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.common_back(inputs)
});
/**
* | output |
* | --- |
* | "Cancel" |
*
* @param {Common_CancelInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const common_cancel = /** @type {((inputs?: Common_CancelInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Common_CancelInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.common_cancel(inputs)
});
/**
* | output |
* | --- |
* | "Code" |
*
* @param {Common_CodeInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const common_code = /** @type {((inputs?: Common_CodeInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Common_CodeInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.common_code(inputs)
});
/**
* | output |
* | --- |
* | "Dismiss" |
*
* @param {Common_DismissInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const common_dismiss = /** @type {((inputs?: Common_DismissInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Common_DismissInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.common_dismiss(inputs)
});
/**
* | output |
* | --- |
* | "Go to your settings" |
*
* @param {Common_Go_To_SettingsInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const common_go_to_settings = /** @type {((inputs?: Common_Go_To_SettingsInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Common_Go_To_SettingsInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.common_go_to_settings(inputs)
});
/**
* | output |
* | --- |
* | "Home" |
*
* @param {Common_HomeInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const common_home = /** @type {((inputs?: Common_HomeInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Common_HomeInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.common_home(inputs)
});
/**
* | output |
* | --- |
* | "Loading…" |
*
* @param {Common_LoadingInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const common_loading = /** @type {((inputs?: Common_LoadingInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Common_LoadingInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.common_loading(inputs)
});
/**
* | output |
* | --- |
* | "Next" |
*
* @param {Common_NextInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const common_next = /** @type {((inputs?: Common_NextInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Common_NextInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.common_next(inputs)
});
/**
* | output |
* | --- |
* | "No tips yet" |
*
* @param {Common_No_TipsInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const common_no_tips = /** @type {((inputs?: Common_No_TipsInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Common_No_TipsInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.common_no_tips(inputs)
});
/**
* | output |
* | --- |
* | "Yours could be the first." |
*
* @param {Common_No_Tips_TextInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const common_no_tips_text = /** @type {((inputs?: Common_No_Tips_TextInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Common_No_Tips_TextInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.common_no_tips_text(inputs)
});
/**
* | output |
* | --- |
* | "Open in Farcaster" |
*
* @param {Common_Open_In_FarcasterInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const common_open_in_farcaster = /** @type {((inputs?: Common_Open_In_FarcasterInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Common_Open_In_FarcasterInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.common_open_in_farcaster(inputs)
});
/**
* | output |
* | --- |
* | "{part} of {total}" |
*
* @param {Common_Part_Of_TotalInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const common_part_of_total = /** @type {((inputs: Common_Part_Of_TotalInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Common_Part_Of_TotalInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.common_part_of_total(inputs)
});
/**
* | countForm | output |
* | --- | --- |
* | "one" | "{countText} point" |
* | * | "{countText} points" |
*
* @param {Common_PointsInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const common_points = /** @type {((inputs: Common_PointsInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Common_PointsInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.common_points(inputs)
});
/**
* | output |
* | --- |
* | "Tip someone" |
*
* @param {Common_Tip_SomeoneInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const common_tip_someone = /** @type {((inputs?: Common_Tip_SomeoneInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Common_Tip_SomeoneInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.common_tip_someone(inputs)
});
/**
* | output |
* | --- |
* | "units" |
*
* @param {Common_Token_UnitsInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const common_token_units = /** @type {((inputs?: Common_Token_UnitsInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Common_Token_UnitsInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.common_token_units(inputs)
});
/**
* | output |
* | --- |
* | "Try again" |
*
* @param {Common_Try_AgainInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const common_try_again = /** @type {((inputs?: Common_Try_AgainInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Common_Try_AgainInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.common_try_again(inputs)
});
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
* | "You" |
*
* @param {Common_YouInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const common_you = /** @type {((inputs?: Common_YouInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Common_YouInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.common_you(inputs)
});
/**
* | period | output |
* | --- | --- |
* | "week" | "Your allowance is {points} a week." |
* | "day" | "Your allowance is {points} a day." |
*
* @param {Eligibility_AllowanceInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const eligibility_allowance = /** @type {((inputs: Eligibility_AllowanceInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Eligibility_AllowanceInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.eligibility_allowance(inputs)
});
/**
* | output |
* | --- |
* | "Check me" |
*
* @param {Eligibility_CheckInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const eligibility_check = /** @type {((inputs?: Eligibility_CheckInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Eligibility_CheckInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.eligibility_check(inputs)
});
/**
* | output |
* | --- |
* | "For an allowance, follow /{channel} or ask a member to invite you." |
*
* @param {Eligibility_Follow_Or_InviteInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const eligibility_follow_or_invite = /** @type {((inputs: Eligibility_Follow_Or_InviteInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Eligibility_Follow_Or_InviteInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.eligibility_follow_or_invite(inputs)
});
/**
* | output |
* | --- |
* | "For an allowance, ask a member to invite you." |
*
* @param {Eligibility_InviteInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const eligibility_invite = /** @type {((inputs?: Eligibility_InviteInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Eligibility_InviteInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.eligibility_invite(inputs)
});
/**
* | output |
* | --- |
* | "You cannot tip yet" |
*
* @param {Eligibility_NoInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const eligibility_no = /** @type {((inputs?: Eligibility_NoInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Eligibility_NoInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.eligibility_no(inputs)
});
/**
* | output |
* | --- |
* | "Open /{channel}" |
*
* @param {Eligibility_Open_ChannelInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const eligibility_open_channel = /** @type {((inputs: Eligibility_Open_ChannelInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Eligibility_Open_ChannelInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.eligibility_open_channel(inputs)
});
/**
* | output |
* | --- |
* | "Anyone can receive. To give, you need an allowance and a verified Ethereum address." |
*
* @param {Eligibility_TextInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const eligibility_text = /** @type {((inputs?: Eligibility_TextInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Eligibility_TextInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.eligibility_text(inputs)
});
/**
* | output |
* | --- |
* | "Your tier is {tier}." |
*
* @param {Eligibility_TierInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const eligibility_tier = /** @type {((inputs: Eligibility_TierInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Eligibility_TierInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.eligibility_tier(inputs)
});
/**
* | output |
* | --- |
* | "Can you tip?" |
*
* @param {Eligibility_TitleInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const eligibility_title = /** @type {((inputs?: Eligibility_TitleInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Eligibility_TitleInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.eligibility_title(inputs)
});
/**
* | output |
* | --- |
* | "We could not check yet" |
*
* @param {Eligibility_UncheckedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const eligibility_unchecked = /** @type {((inputs?: Eligibility_UncheckedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Eligibility_UncheckedInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.eligibility_unchecked(inputs)
});
/**
* | output |
* | --- |
* | "Farcaster or a chain did not answer in time." |
*
* @param {Eligibility_Unchecked_TextInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const eligibility_unchecked_text = /** @type {((inputs?: Eligibility_Unchecked_TextInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Eligibility_Unchecked_TextInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.eligibility_unchecked_text(inputs)
});
/**
* | output |
* | --- |
* | "You can tip" |
*
* @param {Eligibility_YesInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const eligibility_yes = /** @type {((inputs?: Eligibility_YesInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Eligibility_YesInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.eligibility_yes(inputs)
});
/**
* | output |
* | --- |
* | "Continue to {host}" |
*
* @param {Embed_ContinueInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const embed_continue = /** @type {((inputs: Embed_ContinueInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Embed_ContinueInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.embed_continue(inputs)
});
/**
* | output |
* | --- |
* | "Frame from {host}" |
*
* @param {Embed_LabelInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const embed_label = /** @type {((inputs: Embed_LabelInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Embed_LabelInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.embed_label(inputs)
});
/**
* | output |
* | --- |
* | "Open this frame in a wallet to mint." |
*
* @param {Embed_Mint_In_WalletInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const embed_mint_in_wallet = /** @type {((inputs?: Embed_Mint_In_WalletInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Embed_Mint_In_WalletInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.embed_mint_in_wallet(inputs)
});
/**
* | output |
* | --- |
* | "The picture did not load." |
*
* @param {Embed_No_PictureInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const embed_no_picture = /** @type {((inputs?: Embed_No_PictureInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Embed_No_PictureInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.embed_no_picture(inputs)
});
/**
* | output |
* | --- |
* | "This page does not send transactions." |
*
* @param {Embed_No_TransactionsInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const embed_no_transactions = /** @type {((inputs?: Embed_No_TransactionsInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Embed_No_TransactionsInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.embed_no_transactions(inputs)
});
/**
* | output |
* | --- |
* | "This page has no wallet connected." |
*
* @param {Embed_No_WalletInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const embed_no_wallet = /** @type {((inputs?: Embed_No_WalletInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Embed_No_WalletInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.embed_no_wallet(inputs)
});
/**
* | output |
* | --- |
* | "That page is not a frame." |
*
* @param {Embed_Not_A_FrameInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const embed_not_a_frame = /** @type {((inputs?: Embed_Not_A_FrameInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Embed_Not_A_FrameInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.embed_not_a_frame(inputs)
});
/**
* | output |
* | --- |
* | "That was not completed." |
*
* @param {Embed_Not_CompletedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const embed_not_completed = /** @type {((inputs?: Embed_Not_CompletedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Embed_Not_CompletedInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.embed_not_completed(inputs)
});
/**
* | output |
* | --- |
* | "The frame did not load. Try again." |
*
* @param {Embed_Not_LoadedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const embed_not_loaded = /** @type {((inputs?: Embed_Not_LoadedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Embed_Not_LoadedInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.embed_not_loaded(inputs)
});
/**
* | output |
* | --- |
* | "The transaction was not sent." |
*
* @param {Embed_Not_SentInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const embed_not_sent = /** @type {((inputs?: Embed_Not_SentInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Embed_Not_SentInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.embed_not_sent(inputs)
});
/**
* | output |
* | --- |
* | "Opens {url}" |
*
* @param {Embed_OpensInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const embed_opens = /** @type {((inputs: Embed_OpensInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Embed_OpensInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.embed_opens(inputs)
});
/**
* | output |
* | --- |
* | "Opens another site" |
*
* @param {Embed_Opens_Another_SiteInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const embed_opens_another_site = /** @type {((inputs?: Embed_Opens_Another_SiteInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Embed_Opens_Another_SiteInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.embed_opens_another_site(inputs)
});
/**
* | output |
* | --- |
* | "The frame's picture" |
*
* @param {Embed_PictureInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const embed_picture = /** @type {((inputs?: Embed_PictureInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Embed_PictureInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.embed_picture(inputs)
});
/**
* | output |
* | --- |
* | "Waiting for the wallet…" |
*
* @param {Embed_WaitingInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const embed_waiting = /** @type {((inputs?: Embed_WaitingInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Embed_WaitingInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.embed_waiting(inputs)
});
/**
* | output |
* | --- |
* | "Only an admin can see this." |
*
* @param {Error_Admins_OnlyInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const error_admins_only = /** @type {((inputs?: Error_Admins_OnlyInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Error_Admins_OnlyInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.error_admins_only(inputs)
});
/**
* | output |
* | --- |
* | "The database is away. Try again." |
*
* @param {Error_Database_AwayInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const error_database_away = /** @type {((inputs?: Error_Database_AwayInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Error_Database_AwayInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.error_database_away(inputs)
});
/**
* | output |
* | --- |
* | "You may not do this." |
*
* @param {Error_ForbiddenInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const error_forbidden = /** @type {((inputs?: Error_ForbiddenInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Error_ForbiddenInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.error_forbidden(inputs)
});
/**
* | output |
* | --- |
* | "That form is too large. Nothing was changed." |
*
* @param {Error_Form_Too_LargeInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const error_form_too_large = /** @type {((inputs?: Error_Form_Too_LargeInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Error_Form_Too_LargeInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.error_form_too_large(inputs)
});
/**
* | output |
* | --- |
* | "Go to the home page" |
*
* @param {Error_Go_HomeInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const error_go_home = /** @type {((inputs?: Error_Go_HomeInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Error_Go_HomeInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.error_go_home(inputs)
});
/**
* | output |
* | --- |
* | "Something went wrong on our side. Try again." |
*
* @param {Error_InternalInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const error_internal = /** @type {((inputs?: Error_InternalInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Error_InternalInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.error_internal(inputs)
});
/**
* | output |
* | --- |
* | "The site did not answer. Try again." |
*
* @param {Error_No_AnswerInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const error_no_answer = /** @type {((inputs?: Error_No_AnswerInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Error_No_AnswerInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.error_no_answer(inputs)
});
/**
* | output |
* | --- |
* | "The address may be mistyped, or the page may have moved." |
*
* @param {Error_Not_FoundInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const error_not_found = /** @type {((inputs?: Error_Not_FoundInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Error_Not_FoundInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.error_not_found(inputs)
});
/**
* | output |
* | --- |
* | "Error {status}" |
*
* @param {Error_StatusInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const error_status = /** @type {((inputs: Error_StatusInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Error_StatusInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.error_status(inputs)
});
/**
* | output |
* | --- |
* | "Something went wrong" |
*
* @param {Error_TitleInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const error_title = /** @type {((inputs?: Error_TitleInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Error_TitleInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.error_title(inputs)
});
/**
* | output |
* | --- |
* | "That address does not work" |
*
* @param {Error_Title_400Inputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const error_title_400 = /** @type {((inputs?: Error_Title_400Inputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Error_Title_400Inputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.error_title_400(inputs)
});
/**
* | output |
* | --- |
* | "This page is not for you" |
*
* @param {Error_Title_403Inputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const error_title_403 = /** @type {((inputs?: Error_Title_403Inputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Error_Title_403Inputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.error_title_403(inputs)
});
/**
* | output |
* | --- |
* | "There is nothing here" |
*
* @param {Error_Title_404Inputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const error_title_404 = /** @type {((inputs?: Error_Title_404Inputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Error_Title_404Inputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.error_title_404(inputs)
});
/**
* | output |
* | --- |
* | "This page did not load" |
*
* @param {Error_Title_500Inputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const error_title_500 = /** @type {((inputs?: Error_Title_500Inputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Error_Title_500Inputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.error_title_500(inputs)
});
/**
* | output |
* | --- |
* | "That could not be read: {reason}." |
*
* @param {Error_UnreadableInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const error_unreadable = /** @type {((inputs: Error_UnreadableInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Error_UnreadableInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.error_unreadable(inputs)
});
/**
* | output |
* | --- |
* | "Cancel event" |
*
* @param {Event_CancelInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const event_cancel = /** @type {((inputs?: Event_CancelInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Event_CancelInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.event_cancel(inputs)
});
/**
* | output |
* | --- |
* | "End it and refund" |
*
* @param {Event_Cancel_ConfirmInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const event_cancel_confirm = /** @type {((inputs?: Event_Cancel_ConfirmInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Event_Cancel_ConfirmInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.event_cancel_confirm(inputs)
});
/**
* | output |
* | --- |
* | "Its unused codes stop working for good, and {amount} returns to the budget. Redeemed codes are still paid." |
*
* @param {Event_Cancel_TextInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const event_cancel_text = /** @type {((inputs: Event_Cancel_TextInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Event_Cancel_TextInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.event_cancel_text(inputs)
});
/**
* | output |
* | --- |
* | "Cancel this event?" |
*
* @param {Event_Cancel_TitleInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const event_cancel_title = /** @type {((inputs?: Event_Cancel_TitleInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Event_Cancel_TitleInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.event_cancel_title(inputs)
});
/**
* | output |
* | --- |
* | "The event is over, and {amount} refunded." |
*
* @param {Event_CancelledInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const event_cancelled = /** @type {((inputs: Event_CancelledInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Event_CancelledInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.event_cancelled(inputs)
});
/**
* | output |
* | --- |
* | "Expires" |
*
* @param {Event_ExpiresInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const event_expires = /** @type {((inputs?: Event_ExpiresInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Event_ExpiresInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.event_expires(inputs)
});
/**
* | output |
* | --- |
* | "From until ." |
*
* @param {Event_From_UntilInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const event_from_until = /** @type {((inputs?: Event_From_UntilInputs, options?: { locale?: "en" }) => LocalizedString) & { parts: (inputs?: Event_From_UntilInputs, options?: { locale?: "en" }) => import('../../locale.ts').MessagePart[] } & import('../../locale.ts').MessageMetadata<Event_From_UntilInputs, { locale?: "en" }, { end: { options: {}; attributes: {}; children: false }; start: { options: {}; attributes: {}; children: false } }>} */ (
	/* @__PURE__ */ Object.assign(
		/** @type {(inputs?: Event_From_UntilInputs, options?: { locale?: "en" }) => LocalizedString} */ ((inputs = {}, options = {}) => {
			experimentalStaticLocale ?? options.locale ?? getLocale()
			return __en.event_from_until(inputs)
		}),
		{
			parts: /** @type {(inputs?: Event_From_UntilInputs, options?: { locale?: "en" }) => import('../../locale.ts').MessagePart[]} */ ((inputs = {}, options = {}) => {
				experimentalStaticLocale ?? options.locale ?? getLocale()
				return /** @type {{ parts?: (inputs: Event_From_UntilInputs) => import('../../locale.ts').MessagePart[] }} */ (__en.event_from_until).parts?.(inputs) ?? [{ type: "text", value: __en.event_from_until(inputs) }]
			})
		}
	)
);
/**
* | output |
* | --- |
* | "Event" |
*
* @param {Event_LabelInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const event_label = /** @type {((inputs?: Event_LabelInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Event_LabelInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.event_label(inputs)
});
/**
* | output |
* | --- |
* | "Latest redemptions" |
*
* @param {Event_LatestInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const event_latest = /** @type {((inputs?: Event_LatestInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Event_LatestInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.event_latest(inputs)
});
/**
* | output |
* | --- |
* | "None" |
*
* @param {Event_Latest_NoneInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const event_latest_none = /** @type {((inputs?: Event_Latest_NoneInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Event_Latest_NoneInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.event_latest_none(inputs)
});
/**
* | output |
* | --- |
* | "Nobody redeemed a code of this event." |
*
* @param {Event_Latest_None_TextInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const event_latest_none_text = /** @type {((inputs?: Event_Latest_None_TextInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Event_Latest_None_TextInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.event_latest_none_text(inputs)
});
/**
* | output |
* | --- |
* | "None yet" |
*
* @param {Event_Latest_None_YetInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const event_latest_none_yet = /** @type {((inputs?: Event_Latest_None_YetInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Event_Latest_None_YetInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.event_latest_none_yet(inputs)
});
/**
* | output |
* | --- |
* | "They show here as they arrive." |
*
* @param {Event_Latest_None_Yet_TextInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const event_latest_none_yet_text = /** @type {((inputs?: Event_Latest_None_Yet_TextInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Event_Latest_None_Yet_TextInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.event_latest_none_yet_text(inputs)
});
/**
* | output |
* | --- |
* | "Events" |
*
* @param {Event_ListInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const event_list = /** @type {((inputs?: Event_ListInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Event_ListInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.event_list(inputs)
});
/**
* | output |
* | --- |
* | "Events, newest first" |
*
* @param {Event_List_CaptionInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const event_list_caption = /** @type {((inputs?: Event_List_CaptionInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Event_List_CaptionInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.event_list_caption(inputs)
});
/**
* | output |
* | --- |
* | "No events yet" |
*
* @param {Event_List_EmptyInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const event_list_empty = /** @type {((inputs?: Event_List_EmptyInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Event_List_EmptyInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.event_list_empty(inputs)
});
/**
* | output |
* | --- |
* | "An event is a set of codes to print or show." |
*
* @param {Event_List_Empty_TextInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const event_list_empty_text = /** @type {((inputs?: Event_List_Empty_TextInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Event_List_Empty_TextInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.event_list_empty_text(inputs)
});
/**
* | output |
* | --- |
* | "A wallet can have several codes." |
*
* @param {Event_Many_Per_WalletInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const event_many_per_wallet = /** @type {((inputs?: Event_Many_Per_WalletInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Event_Many_Per_WalletInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.event_many_per_wallet(inputs)
});
/**
* | output |
* | --- |
* | "You have no such event." |
*
* @param {Event_Not_FoundInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const event_not_found = /** @type {((inputs?: Event_Not_FoundInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Event_Not_FoundInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.event_not_found(inputs)
});
/**
* | output |
* | --- |
* | "The site does not answer, so these figures may be behind." |
*
* @param {Event_OfflineInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const event_offline = /** @type {((inputs?: Event_OfflineInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Event_OfflineInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.event_offline(inputs)
});
/**
* | output |
* | --- |
* | "One code for each wallet." |
*
* @param {Event_One_Per_WalletInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const event_one_per_wallet = /** @type {((inputs?: Event_One_Per_WalletInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Event_One_Per_WalletInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.event_one_per_wallet(inputs)
});
/**
* | output |
* | --- |
* | "{amount} to" |
*
* @param {Event_Paid_ToInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const event_paid_to = /** @type {((inputs: Event_Paid_ToInputs, options?: { locale?: "en" }) => LocalizedString) & { parts: (inputs: Event_Paid_ToInputs, options?: { locale?: "en" }) => import('../../locale.ts').MessagePart[] } & import('../../locale.ts').MessageMetadata<Event_Paid_ToInputs, { locale?: "en" }, { strong: { options: {}; attributes: {}; children: true }; wallet: { options: {}; attributes: {}; children: false } }>} */ (
	/* @__PURE__ */ Object.assign(
		/** @type {(inputs: Event_Paid_ToInputs, options?: { locale?: "en" }) => LocalizedString} */ ((inputs, options = {}) => {
			experimentalStaticLocale ?? options.locale ?? getLocale()
			return __en.event_paid_to(inputs)
		}),
		{
			parts: /** @type {(inputs: Event_Paid_ToInputs, options?: { locale?: "en" }) => import('../../locale.ts').MessagePart[]} */ ((inputs, options = {}) => {
				experimentalStaticLocale ?? options.locale ?? getLocale()
				return /** @type {{ parts?: (inputs: Event_Paid_ToInputs) => import('../../locale.ts').MessagePart[] }} */ (__en.event_paid_to).parts?.(inputs) ?? [{ type: "text", value: __en.event_paid_to(inputs) }]
			})
		}
	)
);
/**
* | output |
* | --- |
* | "Redemption rate" |
*
* @param {Event_RateInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const event_rate = /** @type {((inputs?: Event_RateInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Event_RateInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.event_rate(inputs)
});
/**
* | output |
* | --- |
* | "{redeemed} of {total} redeemed" |
*
* @param {Event_Rate_NoteInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const event_rate_note = /** @type {((inputs: Event_Rate_NoteInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Event_Rate_NoteInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.event_rate_note(inputs)
});
/**
* | output |
* | --- |
* | "Redemptions" |
*
* @param {Event_RedemptionsInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const event_redemptions = /** @type {((inputs?: Event_RedemptionsInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Event_RedemptionsInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.event_redemptions(inputs)
});
/**
* | output |
* | --- |
* | "Reissue codes" |
*
* @param {Event_ReissueInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const event_reissue = /** @type {((inputs?: Event_ReissueInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Event_ReissueInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.event_reissue(inputs)
});
/**
* | output |
* | --- |
* | "Reissue them" |
*
* @param {Event_Reissue_ConfirmInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const event_reissue_confirm = /** @type {((inputs?: Event_Reissue_ConfirmInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Event_Reissue_ConfirmInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.event_reissue_confirm(inputs)
});
/**
* | output |
* | --- |
* | "Each gets a new code with the same number and amount. Cards and links that were handed out stop working, so print new ones." |
*
* @param {Event_Reissue_TextInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const event_reissue_text = /** @type {((inputs?: Event_Reissue_TextInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Event_Reissue_TextInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.event_reissue_text(inputs)
});
/**
* | output |
* | --- |
* | "Replace the unused codes?" |
*
* @param {Event_Reissue_TitleInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const event_reissue_title = /** @type {((inputs?: Event_Reissue_TitleInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Event_Reissue_TitleInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.event_reissue_title(inputs)
});
/**
* | output |
* | --- |
* | "Paused after a restore" |
*
* @param {Event_RestoredInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const event_restored = /** @type {((inputs?: Event_RestoredInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Event_RestoredInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.event_restored(inputs)
});
/**
* | output |
* | --- |
* | "Some codes that look unused may have been paid since the backup. Cancel those that you know were used, then reissue the rest." |
*
* @param {Event_Restored_TextInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const event_restored_text = /** @type {((inputs?: Event_Restored_TextInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Event_Restored_TextInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.event_restored_text(inputs)
});
/**
* | output |
* | --- |
* | "State" |
*
* @param {Event_StateInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const event_state = /** @type {((inputs?: Event_StateInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Event_StateInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.event_state(inputs)
});
/**
* | output |
* | --- |
* | "Until ." |
*
* @param {Event_UntilInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const event_until = /** @type {((inputs?: Event_UntilInputs, options?: { locale?: "en" }) => LocalizedString) & { parts: (inputs?: Event_UntilInputs, options?: { locale?: "en" }) => import('../../locale.ts').MessagePart[] } & import('../../locale.ts').MessageMetadata<Event_UntilInputs, { locale?: "en" }, { end: { options: {}; attributes: {}; children: false } }>} */ (
	/* @__PURE__ */ Object.assign(
		/** @type {(inputs?: Event_UntilInputs, options?: { locale?: "en" }) => LocalizedString} */ ((inputs = {}, options = {}) => {
			experimentalStaticLocale ?? options.locale ?? getLocale()
			return __en.event_until(inputs)
		}),
		{
			parts: /** @type {(inputs?: Event_UntilInputs, options?: { locale?: "en" }) => import('../../locale.ts').MessagePart[]} */ ((inputs = {}, options = {}) => {
				experimentalStaticLocale ?? options.locale ?? getLocale()
				return /** @type {{ parts?: (inputs: Event_UntilInputs) => import('../../locale.ts').MessagePart[] }} */ (__en.event_until).parts?.(inputs) ?? [{ type: "text", value: __en.event_until(inputs) }]
			})
		}
	)
);
/**
* | output |
* | --- |
* | "Value" |
*
* @param {Event_ValueInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const event_value = /** @type {((inputs?: Event_ValueInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Event_ValueInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.event_value(inputs)
});
/**
* | output |
* | --- |
* | "An example of a tip in a group chat." |
*
* @param {Example_CaptionInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const example_caption = /** @type {((inputs?: Example_CaptionInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Example_CaptionInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.example_caption(inputs)
});
/**
* | output |
* | --- |
* | "The newcomers’ guide is finished. It’s pinned at the top!" |
*
* @param {Example_MessageInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const example_message = /** @type {((inputs?: Example_MessageInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Example_MessageInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.example_message(inputs)
});
/**
* | output |
* | --- |
* | "Ana" |
*
* @param {Example_NameInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const example_name = /** @type {((inputs?: Example_NameInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Example_NameInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.example_name(inputs)
});
/**
* | output |
* | --- |
* | "The bot reacts with a thumbs up" |
*
* @param {Example_ReactionInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const example_reaction = /** @type {((inputs?: Example_ReactionInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Example_ReactionInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.example_reaction(inputs)
});
/**
* | output |
* | --- |
* | "+{amount} for Ana" |
*
* @param {Example_ResultInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const example_result = /** @type {((inputs: Example_ResultInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Example_ResultInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.example_result(inputs)
});
/**
* | output |
* | --- |
* | "@{bot} {amount} ${symbol} @ana this is just what we needed" |
*
* @param {Example_TipInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const example_tip = /** @type {((inputs: Example_TipInputs, options?: { locale?: "en" }) => LocalizedString) & { parts: (inputs: Example_TipInputs, options?: { locale?: "en" }) => import('../../locale.ts').MessagePart[] } & import('../../locale.ts').MessageMetadata<Example_TipInputs, { locale?: "en" }, { strong: { options: {}; attributes: {}; children: true } }>} */ (
	/* @__PURE__ */ Object.assign(
		/** @type {(inputs: Example_TipInputs, options?: { locale?: "en" }) => LocalizedString} */ ((inputs, options = {}) => {
			experimentalStaticLocale ?? options.locale ?? getLocale()
			return __en.example_tip(inputs)
		}),
		{
			parts: /** @type {(inputs: Example_TipInputs, options?: { locale?: "en" }) => import('../../locale.ts').MessagePart[]} */ ((inputs, options = {}) => {
				experimentalStaticLocale ?? options.locale ?? getLocale()
				return /** @type {{ parts?: (inputs: Example_TipInputs) => import('../../locale.ts').MessagePart[] }} */ (__en.example_tip).parts?.(inputs) ?? [{ type: "text", value: __en.example_tip(inputs) }]
			})
		}
	)
);
/**
* | output |
* | --- |
* | "Another" |
*
* @param {Gallery_AnotherInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const gallery_another = /** @type {((inputs?: Gallery_AnotherInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Gallery_AnotherInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.gallery_another(inputs)
});
/**
* | output |
* | --- |
* | "No pictures turned up among the latest casts." |
*
* @param {Gallery_EmptyInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const gallery_empty = /** @type {((inputs?: Gallery_EmptyInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Gallery_EmptyInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.gallery_empty(inputs)
});
/**
* | output |
* | --- |
* | "Farcaster did not answer." |
*
* @param {Gallery_No_AnswerInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const gallery_no_answer = /** @type {((inputs?: Gallery_No_AnswerInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Gallery_No_AnswerInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.gallery_no_answer(inputs)
});
/**
* | output |
* | --- |
* | "See the cast" |
*
* @param {Gallery_See_CastInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const gallery_see_cast = /** @type {((inputs?: Gallery_See_CastInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Gallery_See_CastInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.gallery_see_cast(inputs)
});
/**
* | output |
* | --- |
* | "Show me one" |
*
* @param {Gallery_StartInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const gallery_start = /** @type {((inputs?: Gallery_StartInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Gallery_StartInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.gallery_start(inputs)
});
/**
* | output |
* | --- |
* | "The channel could not be read" |
*
* @param {Gallery_UnreadableInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const gallery_unreadable = /** @type {((inputs?: Gallery_UnreadableInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Gallery_UnreadableInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.gallery_unreadable(inputs)
});
/**
* | output |
* | --- |
* | "follow the account" |
*
* @param {Gate_Follow_AccountInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const gate_follow_account = /** @type {((inputs?: Gate_Follow_AccountInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Gate_Follow_AccountInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.gate_follow_account(inputs)
});
/**
* | output |
* | --- |
* | "follow its author" |
*
* @param {Gate_Follow_AuthorInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const gate_follow_author = /** @type {((inputs?: Gate_Follow_AuthorInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Gate_Follow_AuthorInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.gate_follow_author(inputs)
});
/**
* | output |
* | --- |
* | "like the cast" |
*
* @param {Gate_LikeInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const gate_like = /** @type {((inputs?: Gate_LikeInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Gate_LikeInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.gate_like(inputs)
});
/**
* | output |
* | --- |
* | "Farcaster did not answer. Try again in a moment." |
*
* @param {Gate_No_AnswerInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const gate_no_answer = /** @type {((inputs?: Gate_No_AnswerInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Gate_No_AnswerInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.gate_no_answer(inputs)
});
/**
* | output |
* | --- |
* | "Not open yet" |
*
* @param {Gate_Not_OpenInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const gate_not_open = /** @type {((inputs?: Gate_Not_OpenInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Gate_Not_OpenInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.gate_not_open(inputs)
});
/**
* | output |
* | --- |
* | "{campaign} opens soon." |
*
* @param {Gate_Not_Open_TextInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const gate_not_open_text = /** @type {((inputs: Gate_Not_Open_TextInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Gate_Not_Open_TextInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.gate_not_open_text(inputs)
});
/**
* | output |
* | --- |
* | "Open the account" |
*
* @param {Gate_Open_AccountInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const gate_open_account = /** @type {((inputs?: Gate_Open_AccountInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Gate_Open_AccountInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.gate_open_account(inputs)
});
/**
* | output |
* | --- |
* | "Open the cast" |
*
* @param {Gate_Open_CastInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const gate_open_cast = /** @type {((inputs?: Gate_Open_CastInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Gate_Open_CastInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.gate_open_cast(inputs)
});
/**
* | output |
* | --- |
* | "Open this in Farcaster, and {tasks}." |
*
* @param {Gate_Open_In_FarcasterInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const gate_open_in_farcaster = /** @type {((inputs: Gate_Open_In_FarcasterInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Gate_Open_In_FarcasterInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.gate_open_in_farcaster(inputs)
});
/**
* | output |
* | --- |
* | "recast the cast" |
*
* @param {Gate_RecastInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const gate_recast = /** @type {((inputs?: Gate_RecastInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Gate_RecastInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.gate_recast(inputs)
});
/**
* | output |
* | --- |
* | "First {tasks}. It can take a moment to show." |
*
* @param {Gate_UnmetInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const gate_unmet = /** @type {((inputs: Gate_UnmetInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Gate_UnmetInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.gate_unmet(inputs)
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
* | "{command} to:@name amount:10 reason:thanks" |
*
* @param {Help_Example_OptionsInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const help_example_options = /** @type {((inputs: Help_Example_OptionsInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Help_Example_OptionsInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.help_example_options(inputs)
});
/**
* | output |
* | --- |
* | "To tip a message’s author, open its menu, and choose Apps, then “{command}”." |
*
* @param {Help_In_A_MenuInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const help_in_a_menu = /** @type {((inputs: Help_In_A_MenuInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Help_In_A_MenuInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.help_in_a_menu(inputs)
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
* | "I also know balance, leaderboard, values, undo and invite." |
*
* @param {Help_KeywordsInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const help_keywords = /** @type {((inputs?: Help_KeywordsInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Help_KeywordsInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.help_keywords(inputs)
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
* | "Gift:" |
*
* @param {History_AwardInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const history_award = /** @type {((inputs?: History_AwardInputs, options?: { locale?: "en" }) => LocalizedString) & { parts: (inputs?: History_AwardInputs, options?: { locale?: "en" }) => import('../../locale.ts').MessagePart[] } & import('../../locale.ts').MessageMetadata<History_AwardInputs, { locale?: "en" }, { reason: { options: {}; attributes: {}; children: false } }>} */ (
	/* @__PURE__ */ Object.assign(
		/** @type {(inputs?: History_AwardInputs, options?: { locale?: "en" }) => LocalizedString} */ ((inputs = {}, options = {}) => {
			experimentalStaticLocale ?? options.locale ?? getLocale()
			return __en.history_award(inputs)
		}),
		{
			parts: /** @type {(inputs?: History_AwardInputs, options?: { locale?: "en" }) => import('../../locale.ts').MessagePart[]} */ ((inputs = {}, options = {}) => {
				experimentalStaticLocale ?? options.locale ?? getLocale()
				return /** @type {{ parts?: (inputs: History_AwardInputs) => import('../../locale.ts').MessagePart[] }} */ (__en.history_award).parts?.(inputs) ?? [{ type: "text", value: __en.history_award(inputs) }]
			})
		}
	)
);
/**
* | output |
* | --- |
* | "Correction:" |
*
* @param {History_CorrectionInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const history_correction = /** @type {((inputs?: History_CorrectionInputs, options?: { locale?: "en" }) => LocalizedString) & { parts: (inputs?: History_CorrectionInputs, options?: { locale?: "en" }) => import('../../locale.ts').MessagePart[] } & import('../../locale.ts').MessageMetadata<History_CorrectionInputs, { locale?: "en" }, { reason: { options: {}; attributes: {}; children: false } }>} */ (
	/* @__PURE__ */ Object.assign(
		/** @type {(inputs?: History_CorrectionInputs, options?: { locale?: "en" }) => LocalizedString} */ ((inputs = {}, options = {}) => {
			experimentalStaticLocale ?? options.locale ?? getLocale()
			return __en.history_correction(inputs)
		}),
		{
			parts: /** @type {(inputs?: History_CorrectionInputs, options?: { locale?: "en" }) => import('../../locale.ts').MessagePart[]} */ ((inputs = {}, options = {}) => {
				experimentalStaticLocale ?? options.locale ?? getLocale()
				return /** @type {{ parts?: (inputs: History_CorrectionInputs) => import('../../locale.ts').MessagePart[] }} */ (__en.history_correction).parts?.(inputs) ?? [{ type: "text", value: __en.history_correction(inputs) }]
			})
		}
	)
);
/**
* | output |
* | --- |
* | "Tipped in a chat already? Link that account, and its history will be here." |
*
* @param {History_Empty_TextInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const history_empty_text = /** @type {((inputs?: History_Empty_TextInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<History_Empty_TextInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.history_empty_text(inputs)
});
/**
* | output |
* | --- |
* | "To" |
*
* @param {History_GivenInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const history_given = /** @type {((inputs?: History_GivenInputs, options?: { locale?: "en" }) => LocalizedString) & { parts: (inputs?: History_GivenInputs, options?: { locale?: "en" }) => import('../../locale.ts').MessagePart[] } & import('../../locale.ts').MessageMetadata<History_GivenInputs, { locale?: "en" }, { member: { options: {}; attributes: {}; children: false } }>} */ (
	/* @__PURE__ */ Object.assign(
		/** @type {(inputs?: History_GivenInputs, options?: { locale?: "en" }) => LocalizedString} */ ((inputs = {}, options = {}) => {
			experimentalStaticLocale ?? options.locale ?? getLocale()
			return __en.history_given(inputs)
		}),
		{
			parts: /** @type {(inputs?: History_GivenInputs, options?: { locale?: "en" }) => import('../../locale.ts').MessagePart[]} */ ((inputs = {}, options = {}) => {
				experimentalStaticLocale ?? options.locale ?? getLocale()
				return /** @type {{ parts?: (inputs: History_GivenInputs) => import('../../locale.ts').MessagePart[] }} */ (__en.history_given).parts?.(inputs) ?? [{ type: "text", value: __en.history_given(inputs) }]
			})
		}
	)
);
/**
* | output |
* | --- |
* | "Waiting for them" |
*
* @param {History_HeldInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const history_held = /** @type {((inputs?: History_HeldInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<History_HeldInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.history_held(inputs)
});
/**
* | output |
* | --- |
* | "Newest" |
*
* @param {History_NewestInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const history_newest = /** @type {((inputs?: History_NewestInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<History_NewestInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.history_newest(inputs)
});
/**
* | output |
* | --- |
* | "Older" |
*
* @param {History_OlderInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const history_older = /** @type {((inputs?: History_OlderInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<History_OlderInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.history_older(inputs)
});
/**
* | output |
* | --- |
* | "History pages" |
*
* @param {History_PagesInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const history_pages = /** @type {((inputs?: History_PagesInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<History_PagesInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.history_pages(inputs)
});
/**
* | output |
* | --- |
* | "From" |
*
* @param {History_ReceivedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const history_received = /** @type {((inputs?: History_ReceivedInputs, options?: { locale?: "en" }) => LocalizedString) & { parts: (inputs?: History_ReceivedInputs, options?: { locale?: "en" }) => import('../../locale.ts').MessagePart[] } & import('../../locale.ts').MessageMetadata<History_ReceivedInputs, { locale?: "en" }, { member: { options: {}; attributes: {}; children: false } }>} */ (
	/* @__PURE__ */ Object.assign(
		/** @type {(inputs?: History_ReceivedInputs, options?: { locale?: "en" }) => LocalizedString} */ ((inputs = {}, options = {}) => {
			experimentalStaticLocale ?? options.locale ?? getLocale()
			return __en.history_received(inputs)
		}),
		{
			parts: /** @type {(inputs?: History_ReceivedInputs, options?: { locale?: "en" }) => import('../../locale.ts').MessagePart[]} */ ((inputs = {}, options = {}) => {
				experimentalStaticLocale ?? options.locale ?? getLocale()
				return /** @type {{ parts?: (inputs: History_ReceivedInputs) => import('../../locale.ts').MessagePart[] }} */ (__en.history_received).parts?.(inputs) ?? [{ type: "text", value: __en.history_received(inputs) }]
			})
		}
	)
);
/**
* | output |
* | --- |
* | "Returned" |
*
* @param {History_ReturnedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const history_returned = /** @type {((inputs?: History_ReturnedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<History_ReturnedInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.history_returned(inputs)
});
/**
* | output |
* | --- |
* | "History" |
*
* @param {History_TitleInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const history_title = /** @type {((inputs?: History_TitleInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<History_TitleInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.history_title(inputs)
});
/**
* | output |
* | --- |
* | "Undone" |
*
* @param {History_UndoneInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const history_undone = /** @type {((inputs?: History_UndoneInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<History_UndoneInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.history_undone(inputs)
});
/**
* | output |
* | --- |
* | "Voided by an admin" |
*
* @param {History_VoidedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const history_voided = /** @type {((inputs?: History_VoidedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<History_VoidedInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.history_voided(inputs)
});
/**
* | output |
* | --- |
* | "The week is wide open" |
*
* @param {Home_Board_EmptyInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const home_board_empty = /** @type {((inputs?: Home_Board_EmptyInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Home_Board_EmptyInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.home_board_empty(inputs)
});
/**
* | output |
* | --- |
* | "Nobody has been tipped yet. Who helped you lately?" |
*
* @param {Home_Board_Empty_TextInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const home_board_empty_text = /** @type {((inputs?: Home_Board_Empty_TextInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Home_Board_Empty_TextInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.home_board_empty_text(inputs)
});
/**
* | output |
* | --- |
* | "Say thanks, and make it count." |
*
* @param {Home_HeadingInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const home_heading = /** @type {((inputs?: Home_HeadingInputs, options?: { locale?: "en" }) => LocalizedString) & { parts: (inputs?: Home_HeadingInputs, options?: { locale?: "en" }) => import('../../locale.ts').MessagePart[] } & import('../../locale.ts').MessageMetadata<Home_HeadingInputs, { locale?: "en" }, { stress: { options: {}; attributes: {}; children: true } }>} */ (
	/* @__PURE__ */ Object.assign(
		/** @type {(inputs?: Home_HeadingInputs, options?: { locale?: "en" }) => LocalizedString} */ ((inputs = {}, options = {}) => {
			experimentalStaticLocale ?? options.locale ?? getLocale()
			return __en.home_heading(inputs)
		}),
		{
			parts: /** @type {(inputs?: Home_HeadingInputs, options?: { locale?: "en" }) => import('../../locale.ts').MessagePart[]} */ ((inputs = {}, options = {}) => {
				experimentalStaticLocale ?? options.locale ?? getLocale()
				return /** @type {{ parts?: (inputs: Home_HeadingInputs) => import('../../locale.ts').MessagePart[] }} */ (__en.home_heading).parts?.(inputs) ?? [{ type: "text", value: __en.home_heading(inputs) }]
			})
		}
	)
);
/**
* | output |
* | --- |
* | "See everyone" |
*
* @param {Home_See_EveryoneInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const home_see_everyone = /** @type {((inputs?: Home_See_EveryoneInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Home_See_EveryoneInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.home_see_everyone(inputs)
});
/**
* | output |
* | --- |
* | "See the leaderboard" |
*
* @param {Home_See_LeaderboardInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const home_see_leaderboard = /** @type {((inputs?: Home_See_LeaderboardInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Home_See_LeaderboardInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.home_see_leaderboard(inputs)
});
/**
* | period | output |
* | --- | --- |
* | "week" | "Every week you get ${symbol} to give away. When someone helps, tip them right there in the chat." |
* | "day" | "Every day you get ${symbol} to give away. When someone helps, tip them right there in the chat." |
*
* @param {Home_SummaryInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const home_summary = /** @type {((inputs: Home_SummaryInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Home_SummaryInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.home_summary(inputs)
});
/**
* | output |
* | --- |
* | "{community}: say thanks, and make it count" |
*
* @param {Home_TitleInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const home_title = /** @type {((inputs: Home_TitleInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Home_TitleInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.home_title(inputs)
});
/**
* | output |
* | --- |
* | "Our values" |
*
* @param {Home_ValuesInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const home_values = /** @type {((inputs?: Home_ValuesInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Home_ValuesInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.home_values(inputs)
});
/**
* | output |
* | --- |
* | "Say what it was for" |
*
* @param {Home_Values_HeadingInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const home_values_heading = /** @type {((inputs?: Home_Values_HeadingInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Home_Values_HeadingInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.home_values_heading(inputs)
});
/**
* | output |
* | --- |
* | "Give your tip one of these hashtags. Each has a leaderboard of its own." |
*
* @param {Home_Values_OptionalInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const home_values_optional = /** @type {((inputs?: Home_Values_OptionalInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Home_Values_OptionalInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.home_values_optional(inputs)
});
/**
* | output |
* | --- |
* | "Every tip needs one of these hashtags. Each has a leaderboard of its own." |
*
* @param {Home_Values_RequiredInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const home_values_required = /** @type {((inputs?: Home_Values_RequiredInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Home_Values_RequiredInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.home_values_required(inputs)
});
/**
* | output |
* | --- |
* | "Your allowance" |
*
* @param {Home_Your_AllowanceInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const home_your_allowance = /** @type {((inputs?: Home_Your_AllowanceInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Home_Your_AllowanceInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.home_your_allowance(inputs)
});
/**
* | output |
* | --- |
* | "Add one of our values, such as #{value}." |
*
* @param {How_Add_ValueInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const how_add_value = /** @type {((inputs: How_Add_ValueInputs, options?: { locale?: "en" }) => LocalizedString) & { parts: (inputs: How_Add_ValueInputs, options?: { locale?: "en" }) => import('../../locale.ts').MessagePart[] } & import('../../locale.ts').MessageMetadata<How_Add_ValueInputs, { locale?: "en" }, { code: { options: {}; attributes: {}; children: true } }>} */ (
	/* @__PURE__ */ Object.assign(
		/** @type {(inputs: How_Add_ValueInputs, options?: { locale?: "en" }) => LocalizedString} */ ((inputs, options = {}) => {
			experimentalStaticLocale ?? options.locale ?? getLocale()
			return __en.how_add_value(inputs)
		}),
		{
			parts: /** @type {(inputs: How_Add_ValueInputs, options?: { locale?: "en" }) => import('../../locale.ts').MessagePart[]} */ ((inputs, options = {}) => {
				experimentalStaticLocale ?? options.locale ?? getLocale()
				return /** @type {{ parts?: (inputs: How_Add_ValueInputs) => import('../../locale.ts').MessagePart[] }} */ (__en.how_add_value).parts?.(inputs) ?? [{ type: "text", value: __en.how_add_value(inputs) }]
			})
		}
	)
);
/**
* | period | output |
* | --- | --- |
* | "week" | "In {platform} you have {amount} a week." |
* | "day" | "In {platform} you have {amount} a day." |
*
* @param {How_AllowanceInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const how_allowance = /** @type {((inputs: How_AllowanceInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<How_AllowanceInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.how_allowance(inputs)
});
/**
* | output |
* | --- |
* | "In {platform}, use {command}." |
*
* @param {How_CommandInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const how_command = /** @type {((inputs: How_CommandInputs, options?: { locale?: "en" }) => LocalizedString) & { parts: (inputs: How_CommandInputs, options?: { locale?: "en" }) => import('../../locale.ts').MessagePart[] } & import('../../locale.ts').MessageMetadata<How_CommandInputs, { locale?: "en" }, { code: { options: {}; attributes: {}; children: true } }>} */ (
	/* @__PURE__ */ Object.assign(
		/** @type {(inputs: How_CommandInputs, options?: { locale?: "en" }) => LocalizedString} */ ((inputs, options = {}) => {
			experimentalStaticLocale ?? options.locale ?? getLocale()
			return __en.how_command(inputs)
		}),
		{
			parts: /** @type {(inputs: How_CommandInputs, options?: { locale?: "en" }) => import('../../locale.ts').MessagePart[]} */ ((inputs, options = {}) => {
				experimentalStaticLocale ?? options.locale ?? getLocale()
				return /** @type {{ parts?: (inputs: How_CommandInputs) => import('../../locale.ts').MessagePart[] }} */ (__en.how_command).parts?.(inputs) ?? [{ type: "text", value: __en.how_command(inputs) }]
			})
		}
	)
);
/**
* | output |
* | --- |
* | "Give it all away" |
*
* @param {How_Give_TitleInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const how_give_title = /** @type {((inputs?: How_Give_TitleInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<How_Give_TitleInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.how_give_title(inputs)
});
/**
* | output |
* | --- |
* | "One message is all it takes" |
*
* @param {How_HeadingInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const how_heading = /** @type {((inputs?: How_HeadingInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<How_HeadingInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.how_heading(inputs)
});
/**
* | output |
* | --- |
* | "In {platform}, mention {bot}. On Farcaster a plain cast will do. There is nothing to sign up for." |
*
* @param {How_MentionInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const how_mention = /** @type {((inputs: How_MentionInputs, options?: { locale?: "en" }) => LocalizedString) & { parts: (inputs: How_MentionInputs, options?: { locale?: "en" }) => import('../../locale.ts').MessagePart[] } & import('../../locale.ts').MessageMetadata<How_MentionInputs, { locale?: "en" }, { code: { options: {}; attributes: {}; children: true } }>} */ (
	/* @__PURE__ */ Object.assign(
		/** @type {(inputs: How_MentionInputs, options?: { locale?: "en" }) => LocalizedString} */ ((inputs, options = {}) => {
			experimentalStaticLocale ?? options.locale ?? getLocale()
			return __en.how_mention(inputs)
		}),
		{
			parts: /** @type {(inputs: How_MentionInputs, options?: { locale?: "en" }) => import('../../locale.ts').MessagePart[]} */ ((inputs, options = {}) => {
				experimentalStaticLocale ?? options.locale ?? getLocale()
				return /** @type {{ parts?: (inputs: How_MentionInputs) => import('../../locale.ts').MessagePart[] }} */ (__en.how_mention).parts?.(inputs) ?? [{ type: "text", value: __en.how_mention(inputs) }]
			})
		}
	)
);
/**
* | output |
* | --- |
* | "Call the bot" |
*
* @param {How_Mention_TitleInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const how_mention_title = /** @type {((inputs?: How_Mention_TitleInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<How_Mention_TitleInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.how_mention_title(inputs)
});
/**
* | output |
* | --- |
* | "In {platform}, reacting with {emoji} tips {amount}." |
*
* @param {How_ReactInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const how_react = /** @type {((inputs: How_ReactInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<How_ReactInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.how_react(inputs)
});
/**
* | output |
* | --- |
* | "Your allowance refills at midnight, {city} time, and never carries over. What you receive, you keep." |
*
* @param {How_Refills_DailyInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const how_refills_daily = /** @type {((inputs: How_Refills_DailyInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<How_Refills_DailyInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.how_refills_daily(inputs)
});
/**
* | output |
* | --- |
* | "Your allowance refills as Monday begins, {city} time, and never carries over. What you receive, you keep." |
*
* @param {How_Refills_WeeklyInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const how_refills_weekly = /** @type {((inputs: How_Refills_WeeklyInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<How_Refills_WeeklyInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.how_refills_weekly(inputs)
});
/**
* | output |
* | --- |
* | "How to tip" |
*
* @param {How_TitleInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const how_title = /** @type {((inputs?: How_TitleInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<How_TitleInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.how_title(inputs)
});
/**
* | output |
* | --- |
* | "A slip? You can undo it for five minutes." |
*
* @param {How_UndoInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const how_undo = /** @type {((inputs?: How_UndoInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<How_UndoInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.how_undo(inputs)
});
/**
* | output |
* | --- |
* | "Write 10 ${symbol} @name, or leave the name out when you reply to them." |
*
* @param {How_WriteInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const how_write = /** @type {((inputs: How_WriteInputs, options?: { locale?: "en" }) => LocalizedString) & { parts: (inputs: How_WriteInputs, options?: { locale?: "en" }) => import('../../locale.ts').MessagePart[] } & import('../../locale.ts').MessageMetadata<How_WriteInputs, { locale?: "en" }, { code: { options: {}; attributes: {}; children: true } }>} */ (
	/* @__PURE__ */ Object.assign(
		/** @type {(inputs: How_WriteInputs, options?: { locale?: "en" }) => LocalizedString} */ ((inputs, options = {}) => {
			experimentalStaticLocale ?? options.locale ?? getLocale()
			return __en.how_write(inputs)
		}),
		{
			parts: /** @type {(inputs: How_WriteInputs, options?: { locale?: "en" }) => import('../../locale.ts').MessagePart[]} */ ((inputs, options = {}) => {
				experimentalStaticLocale ?? options.locale ?? getLocale()
				return /** @type {{ parts?: (inputs: How_WriteInputs) => import('../../locale.ts').MessagePart[] }} */ (__en.how_write).parts?.(inputs) ?? [{ type: "text", value: __en.how_write(inputs) }]
			})
		}
	)
);
/**
* | output |
* | --- |
* | "Say how much, and who" |
*
* @param {How_Write_TitleInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const how_write_title = /** @type {((inputs?: How_Write_TitleInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<How_Write_TitleInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.how_write_title(inputs)
});
/**
* | output |
* | --- |
* | "All codes are taken" |
*
* @param {Kiosk_All_TakenInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const kiosk_all_taken = /** @type {((inputs?: Kiosk_All_TakenInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Kiosk_All_TakenInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.kiosk_all_taken(inputs)
});
/**
* | output |
* | --- |
* | "This event has ended" |
*
* @param {Kiosk_EndedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const kiosk_ended = /** @type {((inputs?: Kiosk_EndedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Kiosk_EndedInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.kiosk_ended(inputs)
});
/**
* | output |
* | --- |
* | "The first code shows on ." |
*
* @param {Kiosk_First_CodeInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const kiosk_first_code = /** @type {((inputs?: Kiosk_First_CodeInputs, options?: { locale?: "en" }) => LocalizedString) & { parts: (inputs?: Kiosk_First_CodeInputs, options?: { locale?: "en" }) => import('../../locale.ts').MessagePart[] } & import('../../locale.ts').MessageMetadata<Kiosk_First_CodeInputs, { locale?: "en" }, { time: { options: {}; attributes: {}; children: false } }>} */ (
	/* @__PURE__ */ Object.assign(
		/** @type {(inputs?: Kiosk_First_CodeInputs, options?: { locale?: "en" }) => LocalizedString} */ ((inputs = {}, options = {}) => {
			experimentalStaticLocale ?? options.locale ?? getLocale()
			return __en.kiosk_first_code(inputs)
		}),
		{
			parts: /** @type {(inputs?: Kiosk_First_CodeInputs, options?: { locale?: "en" }) => import('../../locale.ts').MessagePart[]} */ ((inputs = {}, options = {}) => {
				experimentalStaticLocale ?? options.locale ?? getLocale()
				return /** @type {{ parts?: (inputs: Kiosk_First_CodeInputs) => import('../../locale.ts').MessagePart[] }} */ (__en.kiosk_first_code).parts?.(inputs) ?? [{ type: "text", value: __en.kiosk_first_code(inputs) }]
			})
		}
	)
);
/**
* | output |
* | --- |
* | "Next code" |
*
* @param {Kiosk_NextInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const kiosk_next = /** @type {((inputs?: Kiosk_NextInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Kiosk_NextInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.kiosk_next(inputs)
});
/**
* | output |
* | --- |
* | "Not started yet" |
*
* @param {Kiosk_Not_StartedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const kiosk_not_started = /** @type {((inputs?: Kiosk_Not_StartedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Kiosk_Not_StartedInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.kiosk_not_started(inputs)
});
/**
* | output |
* | --- |
* | "The connection is lost, or the organiser is signed out." |
*
* @param {Kiosk_OfflineInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const kiosk_offline = /** @type {((inputs?: Kiosk_OfflineInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Kiosk_OfflineInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.kiosk_offline(inputs)
});
/**
* | output |
* | --- |
* | "Kiosk" |
*
* @param {Kiosk_OpenInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const kiosk_open = /** @type {((inputs?: Kiosk_OpenInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Kiosk_OpenInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.kiosk_open(inputs)
});
/**
* | output |
* | --- |
* | "This event is paused" |
*
* @param {Kiosk_PausedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const kiosk_paused = /** @type {((inputs?: Kiosk_PausedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Kiosk_PausedInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.kiosk_paused(inputs)
});
/**
* | output |
* | --- |
* | "QR code number {number}" |
*
* @param {Kiosk_Qr_CodeInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const kiosk_qr_code = /** @type {((inputs: Kiosk_Qr_CodeInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Kiosk_Qr_CodeInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.kiosk_qr_code(inputs)
});
/**
* | output |
* | --- |
* | "Scan it, or type this at {address}" |
*
* @param {Kiosk_ScanInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const kiosk_scan = /** @type {((inputs: Kiosk_ScanInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Kiosk_ScanInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.kiosk_scan(inputs)
});
/**
* | output |
* | --- |
* | "{event} · Kiosk" |
*
* @param {Kiosk_TitleInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const kiosk_title = /** @type {((inputs: Kiosk_TitleInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Kiosk_TitleInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.kiosk_title(inputs)
});
/**
* | output |
* | --- |
* | "Add a wallet" |
*
* @param {Link_Add_WalletInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const link_add_wallet = /** @type {((inputs?: Link_Add_WalletInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Link_Add_WalletInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.link_add_wallet(inputs)
});
/**
* | output |
* | --- |
* | "Tokens are sent to it, and you can sign in with it too." |
*
* @param {Link_Add_Wallet_TextInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const link_add_wallet_text = /** @type {((inputs?: Link_Add_Wallet_TextInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Link_Add_Wallet_TextInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.link_add_wallet_text(inputs)
});
/**
* | output |
* | --- |
* | "Ask the bot for a new one." |
*
* @param {Link_Ask_AgainInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const link_ask_again = /** @type {((inputs?: Link_Ask_AgainInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Link_Ask_AgainInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.link_ask_again(inputs)
});
/**
* | output |
* | --- |
* | "In {platform}, run {command}." |
*
* @param {Link_Ask_By_CommandInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const link_ask_by_command = /** @type {((inputs: Link_Ask_By_CommandInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Link_Ask_By_CommandInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.link_ask_by_command(inputs)
});
/**
* | output |
* | --- |
* | "In {platform}, send it {command}." |
*
* @param {Link_Ask_In_PrivateInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const link_ask_in_private = /** @type {((inputs: Link_Ask_In_PrivateInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Link_Ask_In_PrivateInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.link_ask_in_private(inputs)
});
/**
* | output |
* | --- |
* | "The account that asked for this link" |
*
* @param {Link_Asked_ByInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const link_asked_by = /** @type {((inputs?: Link_Asked_ByInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Link_Asked_ByInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.link_asked_by(inputs)
});
/**
* | output |
* | --- |
* | "It brings" |
*
* @param {Link_BringsInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const link_brings = /** @type {((inputs?: Link_BringsInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Link_BringsInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.link_brings(inputs)
});
/**
* | output |
* | --- |
* | "an affiliate’s budget" |
*
* @param {Link_Brings_BudgetInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const link_brings_budget = /** @type {((inputs?: Link_Brings_BudgetInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Link_Brings_BudgetInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.link_brings_budget(inputs)
});
/**
* | output |
* | --- |
* | "This link does not work" |
*
* @param {Link_BrokenInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const link_broken = /** @type {((inputs?: Link_BrokenInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Link_BrokenInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.link_broken(inputs)
});
/**
* | output |
* | --- |
* | "In any {platform} channel, run {command}. The answer, which only you can see, has a link to open here within 15 minutes." |
*
* @param {Link_By_CommandInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const link_by_command = /** @type {((inputs: Link_By_CommandInputs, options?: { locale?: "en" }) => LocalizedString) & { parts: (inputs: Link_By_CommandInputs, options?: { locale?: "en" }) => import('../../locale.ts').MessagePart[] } & import('../../locale.ts').MessageMetadata<Link_By_CommandInputs, { locale?: "en" }, { code: { options: {}; attributes: {}; children: true } }>} */ (
	/* @__PURE__ */ Object.assign(
		/** @type {(inputs: Link_By_CommandInputs, options?: { locale?: "en" }) => LocalizedString} */ ((inputs, options = {}) => {
			experimentalStaticLocale ?? options.locale ?? getLocale()
			return __en.link_by_command(inputs)
		}),
		{
			parts: /** @type {(inputs: Link_By_CommandInputs, options?: { locale?: "en" }) => import('../../locale.ts').MessagePart[]} */ ((inputs, options = {}) => {
				experimentalStaticLocale ?? options.locale ?? getLocale()
				return /** @type {{ parts?: (inputs: Link_By_CommandInputs) => import('../../locale.ts').MessagePart[] }} */ (__en.link_by_command).parts?.(inputs) ?? [{ type: "text", value: __en.link_by_command(inputs) }]
			})
		}
	)
);
/**
* | output |
* | --- |
* | "Agree in the Mini App" |
*
* @param {Link_Cast_AgreeInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const link_cast_agree = /** @type {((inputs?: Link_Cast_AgreeInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Link_Cast_AgreeInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.link_cast_agree(inputs)
});
/**
* | output |
* | --- |
* | "That account signs in there, so it has the last word. Open the app in Farcaster, and answer the question on its home page before the code’s 15 minutes are up." |
*
* @param {Link_Cast_Agree_TextInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const link_cast_agree_text = /** @type {((inputs?: Link_Cast_Agree_TextInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Link_Cast_Agree_TextInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.link_cast_agree_text(inputs)
});
/**
* | output |
* | --- |
* | "Farcaster is linked." |
*
* @param {Link_Cast_DoneInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const link_cast_done = /** @type {((inputs?: Link_Cast_DoneInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Link_Cast_DoneInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.link_cast_done(inputs)
});
/**
* | output |
* | --- |
* | "Find the app" |
*
* @param {Link_Cast_Find_AppInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const link_cast_find_app = /** @type {((inputs?: Link_Cast_Find_AppInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Link_Cast_Find_AppInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.link_cast_find_app(inputs)
});
/**
* | output |
* | --- |
* | "Is you?" |
*
* @param {Link_Cast_Is_It_YouInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const link_cast_is_it_you = /** @type {((inputs?: Link_Cast_Is_It_YouInputs, options?: { locale?: "en" }) => LocalizedString) & { parts: (inputs?: Link_Cast_Is_It_YouInputs, options?: { locale?: "en" }) => import('../../locale.ts').MessagePart[] } & import('../../locale.ts').MessageMetadata<Link_Cast_Is_It_YouInputs, { locale?: "en" }, { account: { options: {}; attributes: {}; children: false } }>} */ (
	/* @__PURE__ */ Object.assign(
		/** @type {(inputs?: Link_Cast_Is_It_YouInputs, options?: { locale?: "en" }) => LocalizedString} */ ((inputs = {}, options = {}) => {
			experimentalStaticLocale ?? options.locale ?? getLocale()
			return __en.link_cast_is_it_you(inputs)
		}),
		{
			parts: /** @type {(inputs?: Link_Cast_Is_It_YouInputs, options?: { locale?: "en" }) => import('../../locale.ts').MessagePart[]} */ ((inputs = {}, options = {}) => {
				experimentalStaticLocale ?? options.locale ?? getLocale()
				return /** @type {{ parts?: (inputs: Link_Cast_Is_It_YouInputs) => import('../../locale.ts').MessagePart[] }} */ (__en.link_cast_is_it_you).parts?.(inputs) ?? [{ type: "text", value: __en.link_cast_is_it_you(inputs) }]
			})
		}
	)
);
/**
* | output |
* | --- |
* | "One step is left, in the Mini App." |
*
* @param {Link_Cast_One_StepInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const link_cast_one_step = /** @type {((inputs?: Link_Cast_One_StepInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Link_Cast_One_StepInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.link_cast_one_step(inputs)
});
/**
* | output |
* | --- |
* | "Your code is ready to cast." |
*
* @param {Link_Cast_ReadyInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const link_cast_ready = /** @type {((inputs?: Link_Cast_ReadyInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Link_Cast_ReadyInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.link_cast_ready(inputs)
});
/**
* | output |
* | --- |
* | "Link Farcaster" |
*
* @param {Link_Cast_StartInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const link_cast_start = /** @type {((inputs?: Link_Cast_StartInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Link_Cast_StartInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.link_cast_start(inputs)
});
/**
* | output |
* | --- |
* | "It works for 15 minutes. Then come back here to confirm." |
*
* @param {Link_Cast_TextInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const link_cast_text = /** @type {((inputs?: Link_Cast_TextInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Link_Cast_TextInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.link_cast_text(inputs)
});
/**
* | output |
* | --- |
* | "Cast this from your account" |
*
* @param {Link_Cast_TitleInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const link_cast_title = /** @type {((inputs?: Link_Cast_TitleInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Link_Cast_TitleInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.link_cast_title(inputs)
});
/**
* | output |
* | --- |
* | "Account {fid} cast your code. Anyone could have copied it, so go on only if that account is yours: it will be able to sign in as you, and spend your allowance." |
*
* @param {Link_Cast_WarningInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const link_cast_warning = /** @type {((inputs: Link_Cast_WarningInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Link_Cast_WarningInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.link_cast_warning(inputs)
});
/**
* | output |
* | --- |
* | "They will share one allowance and one total of points." |
*
* @param {Link_DescriptionInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const link_description = /** @type {((inputs?: Link_DescriptionInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Link_DescriptionInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.link_description(inputs)
});
/**
* | output |
* | --- |
* | "Your accounts are linked." |
*
* @param {Link_DoneInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const link_done = /** @type {((inputs?: Link_DoneInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Link_DoneInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.link_done(inputs)
});
/**
* | output |
* | --- |
* | "This link has expired" |
*
* @param {Link_ExpiredInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const link_expired = /** @type {((inputs?: Link_ExpiredInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Link_ExpiredInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.link_expired(inputs)
});
/**
* | output |
* | --- |
* | "fid {fid}" |
*
* @param {Link_FidInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const link_fid = /** @type {((inputs: Link_FidInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Link_FidInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.link_fid(inputs)
});
/**
* | output |
* | --- |
* | "Already linked elsewhere" |
*
* @param {Link_Has_Sign_InInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const link_has_sign_in = /** @type {((inputs?: Link_Has_Sign_InInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Link_Has_Sign_InInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.link_has_sign_in(inputs)
});
/**
* | output |
* | --- |
* | "In {platform}, the bot sends you a private link to open. Linking a wallet takes one signature, and costs nothing." |
*
* @param {Link_HowInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const link_how = /** @type {((inputs: Link_HowInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Link_HowInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.link_how(inputs)
});
/**
* | output |
* | --- |
* | "Is this you?" |
*
* @param {Link_Is_It_YouInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const link_is_it_you = /** @type {((inputs?: Link_Is_It_YouInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Link_Is_It_YouInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.link_is_it_you(inputs)
});
/**
* | output |
* | --- |
* | "That is not me" |
*
* @param {Link_Not_MeInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const link_not_me = /** @type {((inputs?: Link_Not_MeInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Link_Not_MeInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.link_not_me(inputs)
});
/**
* | output |
* | --- |
* | "Nothing was linked." |
*
* @param {Link_NothingInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const link_nothing = /** @type {((inputs?: Link_NothingInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Link_NothingInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.link_nothing(inputs)
});
/**
* | output |
* | --- |
* | "Link {platform}" |
*
* @param {Link_PlatformInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const link_platform = /** @type {((inputs: Link_PlatformInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Link_PlatformInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.link_platform(inputs)
});
/**
* | output |
* | --- |
* | "{platform} is linked" |
*
* @param {Link_Platform_DoneInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const link_platform_done = /** @type {((inputs: Link_Platform_DoneInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Link_Platform_DoneInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.link_platform_done(inputs)
});
/**
* | output |
* | --- |
* | "{account} now shares your points and your allowance." |
*
* @param {Link_Platform_Done_TextInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const link_platform_done_text = /** @type {((inputs: Link_Platform_Done_TextInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Link_Platform_Done_TextInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.link_platform_done_text(inputs)
});
/**
* | output |
* | --- |
* | "It asks to be linked to you. Go on only if you sign in to the site with it: it will be able to sign in as you, and take your points. If someone gave you a li..." |
*
* @param {Link_Request_WarningInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const link_request_warning = /** @type {((inputs?: Link_Request_WarningInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Link_Request_WarningInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.link_request_warning(inputs)
});
/**
* | output |
* | --- |
* | "You are signed in as" |
*
* @param {Link_Signed_In_AsInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const link_signed_in_as = /** @type {((inputs?: Link_Signed_In_AsInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Link_Signed_In_AsInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.link_signed_in_as(inputs)
});
/**
* | output |
* | --- |
* | "Link accounts" |
*
* @param {Link_SubmitInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const link_submit = /** @type {((inputs?: Link_SubmitInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Link_SubmitInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.link_submit(inputs)
});
/**
* | output |
* | --- |
* | "Sign in another way" |
*
* @param {Link_Switch_Sign_InInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const link_switch_sign_in = /** @type {((inputs?: Link_Switch_Sign_InInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Link_Switch_Sign_InInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.link_switch_sign_in(inputs)
});
/**
* | output |
* | --- |
* | "Link these accounts?" |
*
* @param {Link_TitleInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const link_title = /** @type {((inputs?: Link_TitleInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Link_TitleInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.link_title(inputs)
});
/**
* | output |
* | --- |
* | "{platform} account" |
*
* @param {Link_Unnamed_AccountInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const link_unnamed_account = /** @type {((inputs: Link_Unnamed_AccountInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Link_Unnamed_AccountInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.link_unnamed_account(inputs)
});
/**
* | output |
* | --- |
* | "This link is used up" |
*
* @param {Link_UsedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const link_used = /** @type {((inputs?: Link_UsedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Link_UsedInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.link_used(inputs)
});
/**
* | output |
* | --- |
* | "{wallet} belongs to another member. Linking it brings all of their accounts." |
*
* @param {Link_Wallet_DescriptionInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const link_wallet_description = /** @type {((inputs: Link_Wallet_DescriptionInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Link_Wallet_DescriptionInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.link_wallet_description(inputs)
});
/**
* | output |
* | --- |
* | "Your wallet is linked." |
*
* @param {Link_Wallet_DoneInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const link_wallet_done = /** @type {((inputs?: Link_Wallet_DoneInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Link_Wallet_DoneInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.link_wallet_done(inputs)
});
/**
* | output |
* | --- |
* | "Join them" |
*
* @param {Link_Wallet_JoinInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const link_wallet_join = /** @type {((inputs?: Link_Wallet_JoinInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Link_Wallet_JoinInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.link_wallet_join(inputs)
});
/**
* | output |
* | --- |
* | "The wallet’s member" |
*
* @param {Link_Wallet_MemberInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const link_wallet_member = /** @type {((inputs?: Link_Wallet_MemberInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Link_Wallet_MemberInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.link_wallet_member(inputs)
});
/**
* | output |
* | --- |
* | "There is nobody to join" |
*
* @param {Link_Wallet_NobodyInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const link_wallet_nobody = /** @type {((inputs?: Link_Wallet_NobodyInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Link_Wallet_NobodyInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.link_wallet_nobody(inputs)
});
/**
* | output |
* | --- |
* | "This wallet belongs to no other member." |
*
* @param {Link_Wallet_Nobody_TextInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const link_wallet_nobody_text = /** @type {((inputs?: Link_Wallet_Nobody_TextInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Link_Wallet_Nobody_TextInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.link_wallet_nobody_text(inputs)
});
/**
* | output |
* | --- |
* | "This wallet was not linked" |
*
* @param {Link_Wallet_RefusedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const link_wallet_refused = /** @type {((inputs?: Link_Wallet_RefusedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Link_Wallet_RefusedInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.link_wallet_refused(inputs)
});
/**
* | output |
* | --- |
* | "Join these two members?" |
*
* @param {Link_Wallet_TitleInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const link_wallet_title = /** @type {((inputs?: Link_Wallet_TitleInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Link_Wallet_TitleInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.link_wallet_title(inputs)
});
/**
* | output |
* | --- |
* | "Go on only if all of these are yours. They will share one allowance and one total of points, and each wallet, email address and Farcaster account will sign i..." |
*
* @param {Link_Wallet_WarningInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const link_wallet_warning = /** @type {((inputs?: Link_Wallet_WarningInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Link_Wallet_WarningInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.link_wallet_warning(inputs)
});
/**
* | output |
* | --- |
* | "Go on only if all of these are yours. If someone sent you this link, it would let them spend your allowance." |
*
* @param {Link_WarningInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const link_warning = /** @type {((inputs?: Link_WarningInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Link_WarningInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.link_warning(inputs)
});
/**
* | output |
* | --- |
* | "Yes, link it" |
*
* @param {Link_YesInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const link_yes = /** @type {((inputs?: Link_YesInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Link_YesInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.link_yes(inputs)
});
/**
* | output |
* | --- |
* | "No more rows" |
*
* @param {List_EndedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const list_ended = /** @type {((inputs?: List_EndedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<List_EndedInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.list_ended(inputs)
});
/**
* | output |
* | --- |
* | "The list ends before this page." |
*
* @param {List_Ended_TextInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const list_ended_text = /** @type {((inputs?: List_Ended_TextInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<List_Ended_TextInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.list_ended_text(inputs)
});
/**
* | output |
* | --- |
* | "First page" |
*
* @param {List_First_PageInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const list_first_page = /** @type {((inputs?: List_First_PageInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<List_First_PageInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.list_first_page(inputs)
});
/**
* | output |
* | --- |
* | "Nothing matches" |
*
* @param {List_No_MatchInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const list_no_match = /** @type {((inputs?: List_No_MatchInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<List_No_MatchInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.list_no_match(inputs)
});
/**
* | output |
* | --- |
* | "Try fewer filters, or other ones." |
*
* @param {List_No_Match_TextInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const list_no_match_text = /** @type {((inputs?: List_No_Match_TextInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<List_No_Match_TextInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.list_no_match_text(inputs)
});
/**
* | output |
* | --- |
* | "Pages" |
*
* @param {List_PagesInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const list_pages = /** @type {((inputs?: List_PagesInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<List_PagesInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.list_pages(inputs)
});
/**
* | output |
* | --- |
* | "all time" |
*
* @param {Me_All_TimeInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const me_all_time = /** @type {((inputs?: Me_All_TimeInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Me_All_TimeInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.me_all_time(inputs)
});
/**
* | output |
* | --- |
* | "Claim tokens" |
*
* @param {Me_ClaimInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const me_claim = /** @type {((inputs?: Me_ClaimInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Me_ClaimInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.me_claim(inputs)
});
/**
* | output |
* | --- |
* | "You have no allowance yet." |
*
* @param {Me_No_AllowanceInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const me_no_allowance = /** @type {((inputs?: Me_No_AllowanceInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Me_No_AllowanceInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.me_no_allowance(inputs)
});
/**
* | output |
* | --- |
* | "of {total}" |
*
* @param {Me_Of_TotalInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const me_of_total = /** @type {((inputs: Me_Of_TotalInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Me_Of_TotalInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.me_of_total(inputs)
});
/**
* | output |
* | --- |
* | "My page" |
*
* @param {Me_PageInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const me_page = /** @type {((inputs?: Me_PageInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Me_PageInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.me_page(inputs)
});
/**
* | output |
* | --- |
* | "Rank" |
*
* @param {Me_RankInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const me_rank = /** @type {((inputs?: Me_RankInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Me_RankInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.me_rank(inputs)
});
/**
* | output |
* | --- |
* | "You have received {points}." |
*
* @param {Me_ReceivedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const me_received = /** @type {((inputs: Me_ReceivedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Me_ReceivedInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.me_received(inputs)
});
/**
* | output |
* | --- |
* | "Show mine" |
*
* @param {Me_ShowInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const me_show = /** @type {((inputs?: Me_ShowInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Me_ShowInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.me_show(inputs)
});
/**
* | output |
* | --- |
* | "See what you can still give, and what you have been given." |
*
* @param {Me_TextInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const me_text = /** @type {((inputs?: Me_TextInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Me_TextInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.me_text(inputs)
});
/**
* | output |
* | --- |
* | "{points} this week" |
*
* @param {Me_This_WeekInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const me_this_week = /** @type {((inputs: Me_This_WeekInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Me_This_WeekInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.me_this_week(inputs)
});
/**
* | output |
* | --- |
* | "Your allowance and points" |
*
* @param {Me_TitleInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const me_title = /** @type {((inputs?: Me_TitleInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Me_TitleInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.me_title(inputs)
});
/**
* | output |
* | --- |
* | "That is approved already. Press Mint." |
*
* @param {Mint_Already_ApprovedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const mint_already_approved = /** @type {((inputs?: Mint_Already_ApprovedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Mint_Already_ApprovedInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.mint_already_approved(inputs)
});
/**
* | output |
* | --- |
* | "The approval has not been mined." |
*
* @param {Mint_Approval_PendingInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const mint_approval_pending = /** @type {((inputs?: Mint_Approval_PendingInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Mint_Approval_PendingInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.mint_approval_pending(inputs)
});
/**
* | output |
* | --- |
* | "Approve {price}" |
*
* @param {Mint_ApproveInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const mint_approve = /** @type {((inputs: Mint_ApproveInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Mint_ApproveInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.mint_approve(inputs)
});
/**
* | output |
* | --- |
* | "First approve {price}, and wait for that to be mined." |
*
* @param {Mint_Approve_FirstInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const mint_approve_first = /** @type {((inputs: Mint_Approve_FirstInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Mint_Approve_FirstInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.mint_approve_first(inputs)
});
/**
* | output |
* | --- |
* | "Approved" |
*
* @param {Mint_ApprovedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const mint_approved = /** @type {((inputs?: Mint_ApprovedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Mint_ApprovedInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.mint_approved(inputs)
});
/**
* | output |
* | --- |
* | "The contract may take {price}. Now mint." |
*
* @param {Mint_Approved_TextInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const mint_approved_text = /** @type {((inputs: Mint_Approved_TextInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Mint_Approved_TextInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.mint_approved_text(inputs)
});
/**
* | output |
* | --- |
* | "Decent says that the payment failed. Look in your wallet for a refund." |
*
* @param {Mint_Bridge_FailedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const mint_bridge_failed = /** @type {((inputs?: Mint_Bridge_FailedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Mint_Bridge_FailedInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.mint_bridge_failed(inputs)
});
/**
* | output |
* | --- |
* | "Decent has not brought it to {chain}. That can take minutes." |
*
* @param {Mint_Bridge_PendingInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const mint_bridge_pending = /** @type {((inputs: Mint_Bridge_PendingInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Mint_Bridge_PendingInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.mint_bridge_pending(inputs)
});
/**
* | output |
* | --- |
* | "Mint for {price}" |
*
* @param {Mint_ButtonInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const mint_button = /** @type {((inputs: Mint_ButtonInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Mint_ButtonInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.mint_button(inputs)
});
/**
* | output |
* | --- |
* | "It may well have gone through, so do not pay again yet." |
*
* @param {Mint_Do_Not_Pay_AgainInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const mint_do_not_pay_again = /** @type {((inputs?: Mint_Do_Not_Pay_AgainInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Mint_Do_Not_Pay_AgainInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.mint_do_not_pay_again(inputs)
});
/**
* | output |
* | --- |
* | "Minted" |
*
* @param {Mint_DoneInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const mint_done = /** @type {((inputs?: Mint_DoneInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Mint_DoneInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.mint_done(inputs)
});
/**
* | output |
* | --- |
* | "{campaign} went to {wallet} on {chain}." |
*
* @param {Mint_Done_TextInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const mint_done_text = /** @type {((inputs: Mint_Done_TextInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Mint_Done_TextInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.mint_done_text(inputs)
});
/**
* | output |
* | --- |
* | "Not minted" |
*
* @param {Mint_FailedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const mint_failed = /** @type {((inputs?: Mint_FailedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Mint_FailedInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.mint_failed(inputs)
});
/**
* | output |
* | --- |
* | "Mint in your app" |
*
* @param {Mint_In_AppInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const mint_in_app = /** @type {((inputs?: Mint_In_AppInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Mint_In_AppInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.mint_in_app(inputs)
});
/**
* | output |
* | --- |
* | "This needs no approval. Press Mint." |
*
* @param {Mint_Needs_No_ApprovalInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const mint_needs_no_approval = /** @type {((inputs?: Mint_Needs_No_ApprovalInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Mint_Needs_No_ApprovalInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.mint_needs_no_approval(inputs)
});
/**
* | output |
* | --- |
* | "The price could not be read on {chain}." |
*
* @param {Mint_No_PriceInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const mint_no_price = /** @type {((inputs: Mint_No_PriceInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Mint_No_PriceInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.mint_no_price(inputs)
});
/**
* | output |
* | --- |
* | "Nothing to check" |
*
* @param {Mint_No_ReportInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const mint_no_report = /** @type {((inputs?: Mint_No_ReportInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Mint_No_ReportInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.mint_no_report(inputs)
});
/**
* | output |
* | --- |
* | "No transaction was reported." |
*
* @param {Mint_No_Report_TextInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const mint_no_report_text = /** @type {((inputs?: Mint_No_Report_TextInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Mint_No_Report_TextInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.mint_no_report_text(inputs)
});
/**
* | output |
* | --- |
* | "Connect a wallet first." |
*
* @param {Mint_No_WalletInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const mint_no_wallet = /** @type {((inputs?: Mint_No_WalletInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Mint_No_WalletInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.mint_no_wallet(inputs)
});
/**
* | output |
* | --- |
* | "Not approved" |
*
* @param {Mint_Not_ApprovedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const mint_not_approved = /** @type {((inputs?: Mint_Not_ApprovedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Mint_Not_ApprovedInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.mint_not_approved(inputs)
});
/**
* | output |
* | --- |
* | "That transaction did not approve {price}." |
*
* @param {Mint_Not_Approved_TextInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const mint_not_approved_text = /** @type {((inputs: Mint_Not_Approved_TextInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Mint_Not_Approved_TextInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.mint_not_approved_text(inputs)
});
/**
* | output |
* | --- |
* | "That transaction has not been mined on {chain}." |
*
* @param {Mint_Not_MinedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const mint_not_mined = /** @type {((inputs: Mint_Not_MinedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Mint_Not_MinedInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.mint_not_mined(inputs)
});
/**
* | output |
* | --- |
* | "That could not be prepared, and nothing was paid. Try again." |
*
* @param {Mint_Not_PreparedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const mint_not_prepared = /** @type {((inputs?: Mint_Not_PreparedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Mint_Not_PreparedInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.mint_not_prepared(inputs)
});
/**
* | output |
* | --- |
* | "That transaction did not mint this to {wallet}." |
*
* @param {Mint_Not_To_WalletInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const mint_not_to_wallet = /** @type {((inputs: Mint_Not_To_WalletInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Mint_Not_To_WalletInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.mint_not_to_wallet(inputs)
});
/**
* | output |
* | --- |
* | "Pay from another chain" |
*
* @param {Mint_Other_ChainInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const mint_other_chain = /** @type {((inputs?: Mint_Other_ChainInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Mint_Other_ChainInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.mint_other_chain(inputs)
});
/**
* | output |
* | --- |
* | "Decent takes the payment, with its fees, and mints to the same address on {chain}. Use a wallet that works on both." |
*
* @param {Mint_Other_Chain_TextInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const mint_other_chain_text = /** @type {((inputs: Mint_Other_Chain_TextInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Mint_Other_Chain_TextInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.mint_other_chain_text(inputs)
});
/**
* | output |
* | --- |
* | "ETH on {chain}" |
*
* @param {Mint_Pay_OnInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const mint_pay_on = /** @type {((inputs: Mint_Pay_OnInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Mint_Pay_OnInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.mint_pay_on(inputs)
});
/**
* | output |
* | --- |
* | "Not there yet" |
*
* @param {Mint_PendingInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const mint_pending = /** @type {((inputs?: Mint_PendingInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Mint_PendingInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.mint_pending(inputs)
});
/**
* | output |
* | --- |
* | "{price} on {chain}, plus gas." |
*
* @param {Mint_PriceInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const mint_price = /** @type {((inputs: Mint_PriceInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Mint_PriceInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.mint_price(inputs)
});
/**
* | output |
* | --- |
* | "The transaction reverted." |
*
* @param {Mint_RevertedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const mint_reverted = /** @type {((inputs?: Mint_RevertedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Mint_RevertedInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.mint_reverted(inputs)
});
/**
* | output |
* | --- |
* | "Get it" |
*
* @param {Mint_StartInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const mint_start = /** @type {((inputs?: Mint_StartInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Mint_StartInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.mint_start(inputs)
});
/**
* | output |
* | --- |
* | "This wallet holds less than {price}." |
*
* @param {Mint_Too_LittleInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const mint_too_little = /** @type {((inputs: Mint_Too_LittleInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Mint_Too_LittleInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.mint_too_little(inputs)
});
/**
* | output |
* | --- |
* | "Not on sale just now" |
*
* @param {Mint_UnavailableInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const mint_unavailable = /** @type {((inputs?: Mint_UnavailableInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Mint_UnavailableInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.mint_unavailable(inputs)
});
/**
* | output |
* | --- |
* | "The contract would refuse this mint. It may be sold out." |
*
* @param {Mint_Would_FailInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const mint_would_fail = /** @type {((inputs?: Mint_Would_FailInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Mint_Would_FailInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.mint_would_fail(inputs)
});
/**
* | output |
* | --- |
* | "This cannot be paid from that chain." |
*
* @param {Mint_Wrong_ChainInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const mint_wrong_chain = /** @type {((inputs?: Mint_Wrong_ChainInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Mint_Wrong_ChainInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.mint_wrong_chain(inputs)
});
/**
* | output |
* | --- |
* | "Add a line" |
*
* @param {New_Event_Add_LineInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const new_event_add_line = /** @type {((inputs?: New_Event_Add_LineInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<New_Event_Add_LineInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.new_event_add_line(inputs)
});
/**
* | output |
* | --- |
* | "{symbol} each" |
*
* @param {New_Event_AmountInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const new_event_amount = /** @type {((inputs: New_Event_AmountInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<New_Event_AmountInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.new_event_amount(inputs)
});
/**
* | output |
* | --- |
* | "You have {amount} available." |
*
* @param {New_Event_AvailableInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const new_event_available = /** @type {((inputs: New_Event_AvailableInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<New_Event_AvailableInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.new_event_available(inputs)
});
/**
* | output |
* | --- |
* | "Enter a whole number of codes, such as 20." |
*
* @param {New_Event_Bad_CountInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const new_event_bad_count = /** @type {((inputs?: New_Event_Bad_CountInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<New_Event_Bad_CountInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.new_event_bad_count(inputs)
});
/**
* | output |
* | --- |
* | "Enter a date and a time." |
*
* @param {New_Event_Bad_TimeInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const new_event_bad_time = /** @type {((inputs?: New_Event_Bad_TimeInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<New_Event_Bad_TimeInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.new_event_bad_time(inputs)
});
/**
* | output |
* | --- |
* | "Choose a time zone from the list." |
*
* @param {New_Event_Bad_ZoneInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const new_event_bad_zone = /** @type {((inputs?: New_Event_Bad_ZoneInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<New_Event_Bad_ZoneInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.new_event_bad_zone(inputs)
});
/**
* | output |
* | --- |
* | "A line for each amount, and up to 10,000 codes in all." |
*
* @param {New_Event_Codes_DescriptionInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const new_event_codes_description = /** @type {((inputs?: New_Event_Codes_DescriptionInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<New_Event_Codes_DescriptionInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.new_event_codes_description(inputs)
});
/**
* | output |
* | --- |
* | "How many" |
*
* @param {New_Event_CountInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const new_event_count = /** @type {((inputs?: New_Event_CountInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<New_Event_CountInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.new_event_count(inputs)
});
/**
* | output |
* | --- |
* | "Its codes are reserved from your budget now. What nobody redeems comes back at the expiry." |
*
* @param {New_Event_DescriptionInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const new_event_description = /** @type {((inputs?: New_Event_DescriptionInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<New_Event_DescriptionInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.new_event_description(inputs)
});
/**
* | output |
* | --- |
* | "Line {line}" |
*
* @param {New_Event_LineInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const new_event_line = /** @type {((inputs: New_Event_LineInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<New_Event_LineInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.new_event_line(inputs)
});
/**
* | output |
* | --- |
* | "Name" |
*
* @param {New_Event_NameInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const new_event_name = /** @type {((inputs?: New_Event_NameInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<New_Event_NameInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.new_event_name(inputs)
});
/**
* | output |
* | --- |
* | "It is printed on each card." |
*
* @param {New_Event_Name_HintInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const new_event_name_hint = /** @type {((inputs?: New_Event_Name_HintInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<New_Event_Name_HintInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.new_event_name_hint(inputs)
});
/**
* | output |
* | --- |
* | "Enter how many codes you want." |
*
* @param {New_Event_No_CodesInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const new_event_no_codes = /** @type {((inputs?: New_Event_No_CodesInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<New_Event_No_CodesInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.new_event_no_codes(inputs)
});
/**
* | output |
* | --- |
* | "An admin has to choose the token first." |
*
* @param {New_Event_No_TokenInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const new_event_no_token = /** @type {((inputs?: New_Event_No_TokenInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<New_Event_No_TokenInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.new_event_no_token(inputs)
});
/**
* | output |
* | --- |
* | "One code for each wallet or member" |
*
* @param {New_Event_One_Per_WalletInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const new_event_one_per_wallet = /** @type {((inputs?: New_Event_One_Per_WalletInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<New_Event_One_Per_WalletInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.new_event_one_per_wallet(inputs)
});
/**
* | output |
* | --- |
* | "These codes add up to {total}, and you have {available} available." |
*
* @param {New_Event_Over_BudgetInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const new_event_over_budget = /** @type {((inputs: New_Event_Over_BudgetInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<New_Event_Over_BudgetInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.new_event_over_budget(inputs)
});
/**
* | output |
* | --- |
* | "This form has already created an event. Reload it to make another." |
*
* @param {New_Event_RepeatedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const new_event_repeated = /** @type {((inputs?: New_Event_RepeatedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<New_Event_RepeatedInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.new_event_repeated(inputs)
});
/**
* | output |
* | --- |
* | "The clocks in {zone} skip that time. Choose another." |
*
* @param {New_Event_Skipped_TimeInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const new_event_skipped_time = /** @type {((inputs: New_Event_Skipped_TimeInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<New_Event_Skipped_TimeInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.new_event_skipped_time(inputs)
});
/**
* | output |
* | --- |
* | "Starts" |
*
* @param {New_Event_StartsInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const new_event_starts = /** @type {((inputs?: New_Event_StartsInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<New_Event_StartsInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.new_event_starts(inputs)
});
/**
* | output |
* | --- |
* | "Leave it empty to start now." |
*
* @param {New_Event_Starts_HintInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const new_event_starts_hint = /** @type {((inputs?: New_Event_Starts_HintInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<New_Event_Starts_HintInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.new_event_starts_hint(inputs)
});
/**
* | output |
* | --- |
* | "Create event" |
*
* @param {New_Event_SubmitInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const new_event_submit = /** @type {((inputs?: New_Event_SubmitInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<New_Event_SubmitInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.new_event_submit(inputs)
});
/**
* | output |
* | --- |
* | "Create an event" |
*
* @param {New_Event_TitleInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const new_event_title = /** @type {((inputs?: New_Event_TitleInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<New_Event_TitleInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.new_event_title(inputs)
});
/**
* | output |
* | --- |
* | "An event has at most 10,000 codes in all." |
*
* @param {New_Event_Too_Many_CodesInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const new_event_too_many_codes = /** @type {((inputs?: New_Event_Too_Many_CodesInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<New_Event_Too_Many_CodesInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.new_event_too_many_codes(inputs)
});
/**
* | countForm | output |
* | --- | --- |
* | "one" | "{countText} code worth {total} in all, of the {available} available." |
* | * | "{countText} codes worth {total} in all, of the {available} available." |
*
* @param {New_Event_TotalInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const new_event_total = /** @type {((inputs: New_Event_TotalInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<New_Event_TotalInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.new_event_total(inputs)
});
/**
* | output |
* | --- |
* | "Time zone" |
*
* @param {New_Event_ZoneInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const new_event_zone = /** @type {((inputs?: New_Event_ZoneInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<New_Event_ZoneInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.new_event_zone(inputs)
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
* | output |
* | --- |
* | "I am no longer an admin." |
*
* @param {Notice_DemotedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const notice_demoted = /** @type {((inputs?: Notice_DemotedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Notice_DemotedInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.notice_demoted(inputs)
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
* | "A link was reversed" |
*
* @param {Notice_Link_Reversed_TitleInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const notice_link_reversed_title = /** @type {((inputs?: Notice_Link_Reversed_TitleInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Notice_Link_Reversed_TitleInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.notice_link_reversed_title(inputs)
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
* | "Your account was linked" |
*
* @param {Notice_Linked_TitleInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const notice_linked_title = /** @type {((inputs?: Notice_Linked_TitleInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Notice_Linked_TitleInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.notice_linked_title(inputs)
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
* | "Privacy mode hides mentions from me here. Make me an admin, or tip with {command} 10 @name" |
*
* @param {Notice_Mentions_HiddenInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const notice_mentions_hidden = /** @type {((inputs: Notice_Mentions_HiddenInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Notice_Mentions_HiddenInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.notice_mentions_hidden(inputs)
});
/**
* | output |
* | --- |
* | "I can't send messages in “{group}”. Tips there still count, but I can't answer anyone. Let me send messages, or make me an admin." |
*
* @param {Notice_MutedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const notice_muted = /** @type {((inputs: Notice_MutedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Notice_MutedInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.notice_muted(inputs)
});
/**
* | output |
* | --- |
* | "I can't send messages in one of your groups. Tips there still count, but I can't answer anyone. Let me send messages, or make me an admin." |
*
* @param {Notice_Muted_SomewhereInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const notice_muted_somewhere = /** @type {((inputs?: Notice_Muted_SomewhereInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Notice_Muted_SomewhereInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.notice_muted_somewhere(inputs)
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
* | "{emoji} reactions do not tip here, because {platform} shows them to me only if I am an admin." |
*
* @param {Notice_Reactions_HiddenInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const notice_reactions_hidden = /** @type {((inputs: Notice_Reactions_HiddenInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Notice_Reactions_HiddenInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.notice_reactions_hidden(inputs)
});
/**
* | output |
* | --- |
* | "{sender} sent you {points}." |
*
* @param {Notice_Sent_YouInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const notice_sent_you = /** @type {((inputs: Notice_Sent_YouInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Notice_Sent_YouInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.notice_sent_you(inputs)
});
/**
* | output |
* | --- |
* | "{sender} sent you {points} for {value}." |
*
* @param {Notice_Sent_You_For_ValueInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const notice_sent_you_for_value = /** @type {((inputs: Notice_Sent_You_For_ValueInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Notice_Sent_You_For_ValueInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.notice_sent_you_for_value(inputs)
});
/**
* | sendersForm | output |
* | --- | --- |
* | "one" | "{sender} tipped you {points}." |
* | * | "{sender} tipped you {points}." |
*
* @param {Notice_Tipped_YouInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const notice_tipped_you = /** @type {((inputs: Notice_Tipped_YouInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Notice_Tipped_YouInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.notice_tipped_you(inputs)
});
/**
* | sendersForm | output |
* | --- | --- |
* | "one" | "{sender} tipped you {points} for #{value}." |
* | * | "{sender} tipped you {points} for #{value}." |
*
* @param {Notice_Tipped_You_For_ValueInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const notice_tipped_you_for_value = /** @type {((inputs: Notice_Tipped_You_For_ValueInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Notice_Tipped_You_For_ValueInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.notice_tipped_you_for_value(inputs)
});
/**
* | output |
* | --- |
* | "You got {points}" |
*
* @param {Notice_Tipped_You_TitleInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const notice_tipped_you_title = /** @type {((inputs: Notice_Tipped_You_TitleInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Notice_Tipped_You_TitleInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.notice_tipped_you_title(inputs)
});
/**
* | output |
* | --- |
* | "If your wallet does not list it, add this token on chain {chainId}" |
*
* @param {Payout_Add_TokenInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const payout_add_token = /** @type {((inputs: Payout_Add_TokenInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Payout_Add_TokenInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.payout_add_token(inputs)
});
/**
* | output |
* | --- |
* | "Held up" |
*
* @param {Payout_FailedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const payout_failed = /** @type {((inputs?: Payout_FailedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Payout_FailedInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.payout_failed(inputs)
});
/**
* | output |
* | --- |
* | "The transfer did not go through as it should. The admins can see that, and the code is still yours." |
*
* @param {Payout_Failed_TextInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const payout_failed_text = /** @type {((inputs?: Payout_Failed_TextInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Payout_Failed_TextInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.payout_failed_text(inputs)
});
/**
* | output |
* | --- |
* | "Paid" |
*
* @param {Payout_PaidInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const payout_paid = /** @type {((inputs?: Payout_PaidInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Payout_PaidInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.payout_paid(inputs)
});
/**
* | output |
* | --- |
* | "The tokens are in your wallet." |
*
* @param {Payout_Paid_TextInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const payout_paid_text = /** @type {((inputs?: Payout_Paid_TextInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Payout_Paid_TextInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.payout_paid_text(inputs)
});
/**
* | output |
* | --- |
* | "It’s yours" |
*
* @param {Payout_QueuedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const payout_queued = /** @type {((inputs?: Payout_QueuedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Payout_QueuedInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.payout_queued(inputs)
});
/**
* | output |
* | --- |
* | "The transfer is in the queue. It goes out even if you close this page." |
*
* @param {Payout_Queued_TextInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const payout_queued_text = /** @type {((inputs?: Payout_Queued_TextInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Payout_Queued_TextInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.payout_queued_text(inputs)
});
/**
* | output |
* | --- |
* | "Reload this page to see how far it is." |
*
* @param {Payout_ReloadInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const payout_reload = /** @type {((inputs?: Payout_ReloadInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Payout_ReloadInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.payout_reload(inputs)
});
/**
* | output |
* | --- |
* | "On its way" |
*
* @param {Payout_SendingInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const payout_sending = /** @type {((inputs?: Payout_SendingInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Payout_SendingInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.payout_sending(inputs)
});
/**
* | output |
* | --- |
* | "The transfer is waiting for the chain to confirm it." |
*
* @param {Payout_Sending_TextInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const payout_sending_text = /** @type {((inputs?: Payout_Sending_TextInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Payout_Sending_TextInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.payout_sending_text(inputs)
});
/**
* | output |
* | --- |
* | "Transaction" |
*
* @param {Payout_TransactionInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const payout_transaction = /** @type {((inputs?: Payout_TransactionInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Payout_TransactionInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.payout_transaction(inputs)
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
* | "This month" |
*
* @param {Period_MonthInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const period_month = /** @type {((inputs?: Period_MonthInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Period_MonthInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.period_month(inputs)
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
* | "Given" |
*
* @param {Points_GivenInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const points_given = /** @type {((inputs?: Points_GivenInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Points_GivenInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.points_given(inputs)
});
/**
* | output |
* | --- |
* | "Not ranked" |
*
* @param {Points_Not_RankedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const points_not_ranked = /** @type {((inputs?: Points_Not_RankedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Points_Not_RankedInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.points_not_ranked(inputs)
});
/**
* | output |
* | --- |
* | "Rank {rank}" |
*
* @param {Points_RankInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const points_rank = /** @type {((inputs: Points_RankInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Points_RankInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.points_rank(inputs)
});
/**
* | output |
* | --- |
* | "Received" |
*
* @param {Points_ReceivedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const points_received = /** @type {((inputs?: Points_ReceivedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Points_ReceivedInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.points_received(inputs)
});
/**
* | output |
* | --- |
* | "The signed message is not valid." |
*
* @param {Press_Bad_SignatureInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const press_bad_signature = /** @type {((inputs?: Press_Bad_SignatureInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Press_Bad_SignatureInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.press_bad_signature(inputs)
});
/**
* | output |
* | --- |
* | "That cast could not be looked up. Try again." |
*
* @param {Press_Cast_UnavailableInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const press_cast_unavailable = /** @type {((inputs?: Press_Cast_UnavailableInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Press_Cast_UnavailableInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.press_cast_unavailable(inputs)
});
/**
* | output |
* | --- |
* | "This needs a press signed by a Farcaster account." |
*
* @param {Press_Needs_SignatureInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const press_needs_signature = /** @type {((inputs?: Press_Needs_SignatureInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Press_Needs_SignatureInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.press_needs_signature(inputs)
});
/**
* | output |
* | --- |
* | "This needs a version 2 Snap payload. Update your app." |
*
* @param {Press_Needs_UpdateInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const press_needs_update = /** @type {((inputs?: Press_Needs_UpdateInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Press_Needs_UpdateInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.press_needs_update(inputs)
});
/**
* | output |
* | --- |
* | "Only the person who was asked can answer this." |
*
* @param {Press_Not_YoursInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const press_not_yours = /** @type {((inputs?: Press_Not_YoursInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Press_Not_YoursInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.press_not_yours(inputs)
});
/**
* | output |
* | --- |
* | "That press has been counted already." |
*
* @param {Press_RepeatedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const press_repeated = /** @type {((inputs?: Press_RepeatedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Press_RepeatedInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.press_repeated(inputs)
});
/**
* | output |
* | --- |
* | "Your signature could not be checked. Try again." |
*
* @param {Press_Signer_UncheckedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const press_signer_unchecked = /** @type {((inputs?: Press_Signer_UncheckedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Press_Signer_UncheckedInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.press_signer_unchecked(inputs)
});
/**
* | output |
* | --- |
* | "That press is too old, or your clock is wrong. Press again." |
*
* @param {Press_StaleInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const press_stale = /** @type {((inputs?: Press_StaleInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Press_StaleInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.press_stale(inputs)
});
/**
* | output |
* | --- |
* | "This button no longer works." |
*
* @param {Press_Unknown_ButtonInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const press_unknown_button = /** @type {((inputs?: Press_Unknown_ButtonInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Press_Unknown_ButtonInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.press_unknown_button(inputs)
});
/**
* | output |
* | --- |
* | "The signed message cannot be read." |
*
* @param {Press_UnreadableInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const press_unreadable = /** @type {((inputs?: Press_UnreadableInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Press_UnreadableInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.press_unreadable(inputs)
});
/**
* | output |
* | --- |
* | "That press is not signed." |
*
* @param {Press_UnsignedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const press_unsigned = /** @type {((inputs?: Press_UnsignedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Press_UnsignedInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.press_unsigned(inputs)
});
/**
* | output |
* | --- |
* | "That key may not sign this for that account." |
*
* @param {Press_Wrong_KeyInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const press_wrong_key = /** @type {((inputs?: Press_Wrong_KeyInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Press_Wrong_KeyInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.press_wrong_key(inputs)
});
/**
* | output |
* | --- |
* | "That press was signed for another address." |
*
* @param {Press_Wrong_OriginInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const press_wrong_origin = /** @type {((inputs?: Press_Wrong_OriginInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Press_Wrong_OriginInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.press_wrong_origin(inputs)
});
/**
* | output |
* | --- |
* | "That is not a frame's press on Farcaster's main network." |
*
* @param {Press_Wrong_TypeInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const press_wrong_type = /** @type {((inputs?: Press_Wrong_TypeInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Press_Wrong_TypeInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.press_wrong_type(inputs)
});
/**
* | output |
* | --- |
* | "The payload names another account than its signer." |
*
* @param {Press_Wrong_UserInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const press_wrong_user = /** @type {((inputs?: Press_Wrong_UserInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Press_Wrong_UserInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.press_wrong_user(inputs)
});
/**
* | output |
* | --- |
* | "Our token" |
*
* @param {Price_Our_TokenInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const price_our_token = /** @type {((inputs?: Price_Our_TokenInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Price_Our_TokenInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.price_our_token(inputs)
});
/**
* | output |
* | --- |
* | "Refresh" |
*
* @param {Price_RefreshInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const price_refresh = /** @type {((inputs?: Price_RefreshInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Price_RefreshInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.price_refresh(inputs)
});
/**
* | output |
* | --- |
* | "Uniswap v3 on {chain}" |
*
* @param {Price_SourceInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const price_source = /** @type {((inputs: Price_SourceInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Price_SourceInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.price_source(inputs)
});
/**
* | output |
* | --- |
* | "See the prices" |
*
* @param {Price_StartInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const price_start = /** @type {((inputs?: Price_StartInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Price_StartInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.price_start(inputs)
});
/**
* | output |
* | --- |
* | "No prices just now" |
*
* @param {Price_UnavailableInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const price_unavailable = /** @type {((inputs?: Price_UnavailableInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Price_UnavailableInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.price_unavailable(inputs)
});
/**
* | output |
* | --- |
* | "{source} could not be read." |
*
* @param {Price_Unavailable_TextInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const price_unavailable_text = /** @type {((inputs: Price_Unavailable_TextInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Price_Unavailable_TextInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.price_unavailable_text(inputs)
});
/**
* | output |
* | --- |
* | "Could not be read" |
*
* @param {Price_UnreadInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const price_unread = /** @type {((inputs?: Price_UnreadInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Price_UnreadInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.price_unread(inputs)
});
/**
* | output |
* | --- |
* | "PDF, A4" |
*
* @param {Print_A4Inputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const print_a4 = /** @type {((inputs?: Print_A4Inputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Print_A4Inputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.print_a4(inputs)
});
/**
* | output |
* | --- |
* | "Whoever sees a code can redeem it. To use both cards and the kiosk, give each its own numbers." |
*
* @param {Print_DescriptionInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const print_description = /** @type {((inputs?: Print_DescriptionInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Print_DescriptionInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.print_description(inputs)
});
/**
* | output |
* | --- |
* | "Expires {end}" |
*
* @param {Print_ExpiresInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const print_expires = /** @type {((inputs: Print_ExpiresInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Print_ExpiresInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.print_expires(inputs)
});
/**
* | output |
* | --- |
* | "First code" |
*
* @param {Print_FirstInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const print_first = /** @type {((inputs?: Print_FirstInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Print_FirstInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.print_first(inputs)
});
/**
* | output |
* | --- |
* | "From {start} until {end}" |
*
* @param {Print_From_UntilInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const print_from_until = /** @type {((inputs: Print_From_UntilInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Print_From_UntilInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.print_from_until(inputs)
});
/**
* | output |
* | --- |
* | "Last code" |
*
* @param {Print_LastInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const print_last = /** @type {((inputs?: Print_LastInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Print_LastInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.print_last(inputs)
});
/**
* | output |
* | --- |
* | "PDF, Letter" |
*
* @param {Print_LetterInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const print_letter = /** @type {((inputs?: Print_LetterInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Print_LetterInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.print_letter(inputs)
});
/**
* | output |
* | --- |
* | "None of those codes can still be redeemed, so there is nothing to print." |
*
* @param {Print_NothingInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const print_nothing = /** @type {((inputs?: Print_NothingInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Print_NothingInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.print_nothing(inputs)
});
/**
* | output |
* | --- |
* | "Scan, or type this at {address}" |
*
* @param {Print_ScanInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const print_scan = /** @type {((inputs: Print_ScanInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Print_ScanInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.print_scan(inputs)
});
/**
* | output |
* | --- |
* | "Hand codes out" |
*
* @param {Print_TitleInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const print_title = /** @type {((inputs?: Print_TitleInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Print_TitleInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.print_title(inputs)
});
/**
* | output |
* | --- |
* | "A member" |
*
* @param {Profile_Hidden_MemberInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const profile_hidden_member = /** @type {((inputs?: Profile_Hidden_MemberInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Profile_Hidden_MemberInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.profile_hidden_member(inputs)
});
/**
* | output |
* | --- |
* | "Latest thanks" |
*
* @param {Profile_LatestInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const profile_latest = /** @type {((inputs?: Profile_LatestInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Profile_LatestInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.profile_latest(inputs)
});
/**
* | output |
* | --- |
* | "Member of {community}" |
*
* @param {Profile_Member_OfInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const profile_member_of = /** @type {((inputs: Profile_Member_OfInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Profile_Member_OfInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.profile_member_of(inputs)
});
/**
* | output |
* | --- |
* | "No member has a public profile at this address." |
*
* @param {Profile_Not_FoundInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const profile_not_found = /** @type {((inputs?: Profile_Not_FoundInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Profile_Not_FoundInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.profile_not_found(inputs)
});
/**
* | output |
* | --- |
* | "Here since" |
*
* @param {Profile_SinceInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const profile_since = /** @type {((inputs?: Profile_SinceInputs, options?: { locale?: "en" }) => LocalizedString) & { parts: (inputs?: Profile_SinceInputs, options?: { locale?: "en" }) => import('../../locale.ts').MessagePart[] } & import('../../locale.ts').MessageMetadata<Profile_SinceInputs, { locale?: "en" }, { month: { options: {}; attributes: {}; children: false } }>} */ (
	/* @__PURE__ */ Object.assign(
		/** @type {(inputs?: Profile_SinceInputs, options?: { locale?: "en" }) => LocalizedString} */ ((inputs = {}, options = {}) => {
			experimentalStaticLocale ?? options.locale ?? getLocale()
			return __en.profile_since(inputs)
		}),
		{
			parts: /** @type {(inputs?: Profile_SinceInputs, options?: { locale?: "en" }) => import('../../locale.ts').MessagePart[]} */ ((inputs = {}, options = {}) => {
				experimentalStaticLocale ?? options.locale ?? getLocale()
				return /** @type {{ parts?: (inputs: Profile_SinceInputs) => import('../../locale.ts').MessagePart[] }} */ (__en.profile_since).parts?.(inputs) ?? [{ type: "text", value: __en.profile_since(inputs) }]
			})
		}
	)
);
/**
* | output |
* | --- |
* | "Thanked for" |
*
* @param {Profile_Thanked_ForInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const profile_thanked_for = /** @type {((inputs?: Profile_Thanked_ForInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Profile_Thanked_ForInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.profile_thanked_for(inputs)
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
* | "It cannot be shown here in full. Send the tip in a new cast." |
*
* @param {Question_Cannot_ShowInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const question_cannot_show = /** @type {((inputs?: Question_Cannot_ShowInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Question_Cannot_ShowInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.question_cannot_show(inputs)
});
/**
* | output |
* | --- |
* | "This question is closed" |
*
* @param {Question_ClosedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const question_closed = /** @type {((inputs?: Question_ClosedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Question_ClosedInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.question_closed(inputs)
});
/**
* | output |
* | --- |
* | "Cancelled. Nothing was sent." |
*
* @param {Question_DeclinedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const question_declined = /** @type {((inputs?: Question_DeclinedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Question_DeclinedInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.question_declined(inputs)
});
/**
* | output |
* | --- |
* | "This question expired after 10 minutes. Nothing was sent." |
*
* @param {Question_ExpiredInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const question_expired = /** @type {((inputs?: Question_ExpiredInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Question_ExpiredInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.question_expired(inputs)
});
/**
* | output |
* | --- |
* | "There is no open question here" |
*
* @param {Question_GoneInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const question_gone = /** @type {((inputs?: Question_GoneInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Question_GoneInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.question_gone(inputs)
});
/**
* | output |
* | --- |
* | "A question is kept for a week after it closes." |
*
* @param {Question_Gone_TextInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const question_gone_text = /** @type {((inputs?: Question_Gone_TextInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Question_Gone_TextInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.question_gone_text(inputs)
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
* | output |
* | --- |
* | "Your account is still being checked, so nothing was sent. Press again in a moment." |
*
* @param {Question_Not_CheckedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const question_not_checked = /** @type {((inputs?: Question_Not_CheckedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Question_Not_CheckedInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.question_not_checked(inputs)
});
/**
* | output |
* | --- |
* | "Option {line}: {tip}" |
*
* @param {Question_OptionInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const question_option = /** @type {((inputs: Question_OptionInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Question_OptionInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.question_option(inputs)
});
/**
* | output |
* | --- |
* | "The tip was sent" |
*
* @param {Question_PaidInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const question_paid = /** @type {((inputs?: Question_PaidInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Question_PaidInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.question_paid(inputs)
});
/**
* | countForm | output |
* | --- | --- |
* | "one" | "Nothing was sent. Did you mean this? If so, press its button within 10 minutes, or send it:" |
* | * | "Nothing was sent. Did you mean one of these? If so, press its button within 10 minutes, or send it:" |
*
* @param {Question_PressInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const question_press = /** @type {((inputs: Question_PressInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Question_PressInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.question_press(inputs)
});
/**
* | output |
* | --- |
* | "Nothing was sent. Check your choice, and press again." |
*
* @param {Question_Press_AgainInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const question_press_again = /** @type {((inputs?: Question_Press_AgainInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Question_Press_AgainInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.question_press_again(inputs)
});
/**
* | output |
* | --- |
* | "Nothing was sent." |
*
* @param {Question_RefusedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const question_refused = /** @type {((inputs?: Question_RefusedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Question_RefusedInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.question_refused(inputs)
});
/**
* | output |
* | --- |
* | "This question is closed, because the tip was sent in a later message." |
*
* @param {Question_ReplacedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const question_replaced = /** @type {((inputs?: Question_ReplacedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Question_ReplacedInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.question_replaced(inputs)
});
/**
* | countForm | output |
* | --- | --- |
* | "one" | "{name}, did you mean this?" |
* | * | "{name}, did you mean one of these?" |
*
* @param {Question_TitleInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const question_title = /** @type {((inputs: Question_TitleInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Question_TitleInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.question_title(inputs)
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
* | "Copy it from your wallet app. You pay no fee and sign nothing." |
*
* @param {Redeem_Address_HintInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const redeem_address_hint = /** @type {((inputs?: Redeem_Address_HintInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Redeem_Address_HintInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.redeem_address_hint(inputs)
});
/**
* | output |
* | --- |
* | "Check the code" |
*
* @param {Redeem_CheckInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const redeem_check = /** @type {((inputs?: Redeem_CheckInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Redeem_CheckInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.redeem_check(inputs)
});
/**
* | output |
* | --- |
* | "Capitals, spaces and dashes do not matter." |
*
* @param {Redeem_Code_HintInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const redeem_code_hint = /** @type {((inputs?: Redeem_Code_HintInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Redeem_Code_HintInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.redeem_code_hint(inputs)
});
/**
* | output |
* | --- |
* | "A code has 16 letters and digits." |
*
* @param {Redeem_Code_LengthInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const redeem_code_length = /** @type {((inputs?: Redeem_Code_LengthInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Redeem_Code_LengthInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.redeem_code_length(inputs)
});
/**
* | output |
* | --- |
* | "Type the code that is printed on your card." |
*
* @param {Redeem_DescriptionInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const redeem_description = /** @type {((inputs?: Redeem_DescriptionInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Redeem_DescriptionInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.redeem_description(inputs)
});
/**
* | output |
* | --- |
* | "Expired" |
*
* @param {Redeem_Expired_AtInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const redeem_expired_at = /** @type {((inputs?: Redeem_Expired_AtInputs, options?: { locale?: "en" }) => LocalizedString) & { parts: (inputs?: Redeem_Expired_AtInputs, options?: { locale?: "en" }) => import('../../locale.ts').MessagePart[] } & import('../../locale.ts').MessageMetadata<Redeem_Expired_AtInputs, { locale?: "en" }, { time: { options: {}; attributes: {}; children: false } }>} */ (
	/* @__PURE__ */ Object.assign(
		/** @type {(inputs?: Redeem_Expired_AtInputs, options?: { locale?: "en" }) => LocalizedString} */ ((inputs = {}, options = {}) => {
			experimentalStaticLocale ?? options.locale ?? getLocale()
			return __en.redeem_expired_at(inputs)
		}),
		{
			parts: /** @type {(inputs?: Redeem_Expired_AtInputs, options?: { locale?: "en" }) => import('../../locale.ts').MessagePart[]} */ ((inputs = {}, options = {}) => {
				experimentalStaticLocale ?? options.locale ?? getLocale()
				return /** @type {{ parts?: (inputs: Redeem_Expired_AtInputs) => import('../../locale.ts').MessagePart[] }} */ (__en.redeem_expired_at).parts?.(inputs) ?? [{ type: "text", value: __en.redeem_expired_at(inputs) }]
			})
		}
	)
);
/**
* | output |
* | --- |
* | "Expires" |
*
* @param {Redeem_Expires_AtInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const redeem_expires_at = /** @type {((inputs?: Redeem_Expires_AtInputs, options?: { locale?: "en" }) => LocalizedString) & { parts: (inputs?: Redeem_Expires_AtInputs, options?: { locale?: "en" }) => import('../../locale.ts').MessagePart[] } & import('../../locale.ts').MessageMetadata<Redeem_Expires_AtInputs, { locale?: "en" }, { time: { options: {}; attributes: {}; children: false } }>} */ (
	/* @__PURE__ */ Object.assign(
		/** @type {(inputs?: Redeem_Expires_AtInputs, options?: { locale?: "en" }) => LocalizedString} */ ((inputs = {}, options = {}) => {
			experimentalStaticLocale ?? options.locale ?? getLocale()
			return __en.redeem_expires_at(inputs)
		}),
		{
			parts: /** @type {(inputs?: Redeem_Expires_AtInputs, options?: { locale?: "en" }) => import('../../locale.ts').MessagePart[]} */ ((inputs = {}, options = {}) => {
				experimentalStaticLocale ?? options.locale ?? getLocale()
				return /** @type {{ parts?: (inputs: Redeem_Expires_AtInputs) => import('../../locale.ts').MessagePart[] }} */ (__en.redeem_expires_at).parts?.(inputs) ?? [{ type: "text", value: __en.redeem_expires_at(inputs) }]
			})
		}
	)
);
/**
* | output |
* | --- |
* | "Was that you? Follow your payout" |
*
* @param {Redeem_FollowInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const redeem_follow = /** @type {((inputs?: Redeem_FollowInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Redeem_FollowInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.redeem_follow(inputs)
});
/**
* | output |
* | --- |
* | "Keep your code" |
*
* @param {Redeem_Keep_CodeInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const redeem_keep_code = /** @type {((inputs?: Redeem_Keep_CodeInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Redeem_Keep_CodeInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.redeem_keep_code(inputs)
});
/**
* | output |
* | --- |
* | "Redeem" |
*
* @param {Redeem_LabelInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const redeem_label = /** @type {((inputs?: Redeem_LabelInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Redeem_LabelInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.redeem_label(inputs)
});
/**
* | output |
* | --- |
* | "Your address could not be looked up. The code is unused, so try again." |
*
* @param {Redeem_No_LookupInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const redeem_no_lookup = /** @type {((inputs?: Redeem_No_LookupInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Redeem_No_LookupInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.redeem_no_lookup(inputs)
});
/**
* | output |
* | --- |
* | "On its way to {wallet}." |
*
* @param {Redeem_On_Its_Way_ToInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const redeem_on_its_way_to = /** @type {((inputs: Redeem_On_Its_Way_ToInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Redeem_On_Its_Way_ToInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.redeem_on_its_way_to(inputs)
});
/**
* | output |
* | --- |
* | "Paid to {wallet}." |
*
* @param {Redeem_Paid_ToInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const redeem_paid_to = /** @type {((inputs: Redeem_Paid_ToInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Redeem_Paid_ToInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.redeem_paid_to(inputs)
});
/**
* | output |
* | --- |
* | "Receive {amount}" |
*
* @param {Redeem_ReceiveInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const redeem_receive = /** @type {((inputs: Redeem_ReceiveInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Redeem_ReceiveInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.redeem_receive(inputs)
});
/**
* | output |
* | --- |
* | "Give the address of the wallet to pay." |
*
* @param {Redeem_Refusal_Address_RequiredInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const redeem_refusal_address_required = /** @type {((inputs?: Redeem_Refusal_Address_RequiredInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Redeem_Refusal_Address_RequiredInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.redeem_refusal_address_required(inputs)
});
/**
* | output |
* | --- |
* | "You have already had a code from this event. This one still works for someone else." |
*
* @param {Redeem_Refusal_Already_Had_OneInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const redeem_refusal_already_had_one = /** @type {((inputs?: Redeem_Refusal_Already_Had_OneInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Redeem_Refusal_Already_Had_OneInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.redeem_refusal_already_had_one(inputs)
});
/**
* | output |
* | --- |
* | "A wallet address is 0x and 40 digits or letters, A to F." |
*
* @param {Redeem_Refusal_Bad_AddressInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const redeem_refusal_bad_address = /** @type {((inputs?: Redeem_Refusal_Bad_AddressInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Redeem_Refusal_Bad_AddressInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.redeem_refusal_bad_address(inputs)
});
/**
* | output |
* | --- |
* | "That address has a typo: its capitals do not match its checksum. Copy it again." |
*
* @param {Redeem_Refusal_Bad_ChecksumInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const redeem_refusal_bad_checksum = /** @type {((inputs?: Redeem_Refusal_Bad_ChecksumInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Redeem_Refusal_Bad_ChecksumInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.redeem_refusal_bad_checksum(inputs)
});
/**
* | output |
* | --- |
* | "Send the code as a string." |
*
* @param {Redeem_Refusal_Bad_CodeInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const redeem_refusal_bad_code = /** @type {((inputs?: Redeem_Refusal_Bad_CodeInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Redeem_Refusal_Bad_CodeInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.redeem_refusal_bad_code(inputs)
});
/**
* | output |
* | --- |
* | "An admin has blocked this member, so they cannot redeem codes. This one still works for someone else." |
*
* @param {Redeem_Refusal_BlockedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const redeem_refusal_blocked = /** @type {((inputs?: Redeem_Refusal_BlockedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Redeem_Refusal_BlockedInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.redeem_refusal_blocked(inputs)
});
/**
* | output |
* | --- |
* | "That is a burn address, where tokens are lost. Give your wallet's." |
*
* @param {Redeem_Refusal_Burn_AddressInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const redeem_refusal_burn_address = /** @type {((inputs?: Redeem_Refusal_Burn_AddressInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Redeem_Refusal_Burn_AddressInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.redeem_refusal_burn_address(inputs)
});
/**
* | output |
* | --- |
* | "The organiser has cancelled this code." |
*
* @param {Redeem_Refusal_CancelledInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const redeem_refusal_cancelled = /** @type {((inputs?: Redeem_Refusal_CancelledInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Redeem_Refusal_CancelledInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.redeem_refusal_cancelled(inputs)
});
/**
* | output |
* | --- |
* | "That is one of this community's contracts, where tokens are lost. Give your wallet's address." |
*
* @param {Redeem_Refusal_Contract_AddressInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const redeem_refusal_contract_address = /** @type {((inputs?: Redeem_Refusal_Contract_AddressInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Redeem_Refusal_Contract_AddressInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.redeem_refusal_contract_address(inputs)
});
/**
* | output |
* | --- |
* | "This code has expired." |
*
* @param {Redeem_Refusal_ExpiredInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const redeem_refusal_expired = /** @type {((inputs?: Redeem_Refusal_ExpiredInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Redeem_Refusal_ExpiredInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.redeem_refusal_expired(inputs)
});
/**
* | output |
* | --- |
* | "That is the wallet that pays the codes. Give your own wallet's address." |
*
* @param {Redeem_Refusal_Faucet_AddressInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const redeem_refusal_faucet_address = /** @type {((inputs?: Redeem_Refusal_Faucet_AddressInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Redeem_Refusal_Faucet_AddressInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.redeem_refusal_faucet_address(inputs)
});
/**
* | output |
* | --- |
* | "Payouts are not set up yet. Keep the code and try later." |
*
* @param {Redeem_Refusal_No_TokenInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const redeem_refusal_no_token = /** @type {((inputs?: Redeem_Refusal_No_TokenInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Redeem_Refusal_No_TokenInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.redeem_refusal_no_token(inputs)
});
/**
* | output |
* | --- |
* | "Your sign-in is not valid. Sign in again." |
*
* @param {Redeem_Refusal_Not_Signed_InInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const redeem_refusal_not_signed_in = /** @type {((inputs?: Redeem_Refusal_Not_Signed_InInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Redeem_Refusal_Not_Signed_InInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.redeem_refusal_not_signed_in(inputs)
});
/**
* | output |
* | --- |
* | "This code's event has not started yet. Keep the code until it does." |
*
* @param {Redeem_Refusal_Not_StartedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const redeem_refusal_not_started = /** @type {((inputs?: Redeem_Refusal_Not_StartedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Redeem_Refusal_Not_StartedInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.redeem_refusal_not_started(inputs)
});
/**
* | output |
* | --- |
* | "This code's event is paused. Keep the code, and ask the organiser." |
*
* @param {Redeem_Refusal_PausedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const redeem_refusal_paused = /** @type {((inputs?: Redeem_Refusal_PausedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Redeem_Refusal_PausedInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.redeem_refusal_paused(inputs)
});
/**
* | output |
* | --- |
* | "That is the token's own address, where tokens are lost. Give your wallet's." |
*
* @param {Redeem_Refusal_Token_AddressInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const redeem_refusal_token_address = /** @type {((inputs?: Redeem_Refusal_Token_AddressInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Redeem_Refusal_Token_AddressInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.redeem_refusal_token_address(inputs)
});
/**
* | output |
* | --- |
* | "We don't know that code. Check it against the card." |
*
* @param {Redeem_Refusal_Unknown_CodeInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const redeem_refusal_unknown_code = /** @type {((inputs?: Redeem_Refusal_Unknown_CodeInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Redeem_Refusal_Unknown_CodeInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.redeem_refusal_unknown_code(inputs)
});
/**
* | output |
* | --- |
* | "This code has already been used." |
*
* @param {Redeem_Refusal_UsedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const redeem_refusal_used = /** @type {((inputs?: Redeem_Refusal_UsedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Redeem_Refusal_UsedInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.redeem_refusal_used(inputs)
});
/**
* | output |
* | --- |
* | "That is the zero address, where tokens are lost." |
*
* @param {Redeem_Refusal_Zero_AddressInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const redeem_refusal_zero_address = /** @type {((inputs?: Redeem_Refusal_Zero_AddressInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Redeem_Refusal_Zero_AddressInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.redeem_refusal_zero_address(inputs)
});
/**
* | output |
* | --- |
* | "The code on your card" |
*
* @param {Redeem_Screen_InputInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const redeem_screen_input = /** @type {((inputs?: Redeem_Screen_InputInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Redeem_Screen_InputInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.redeem_screen_input(inputs)
});
/**
* | output |
* | --- |
* | "Type the code on your card. The tokens go to the primary verified address of your Farcaster account." |
*
* @param {Redeem_Screen_TextInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const redeem_screen_text = /** @type {((inputs?: Redeem_Screen_TextInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Redeem_Screen_TextInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.redeem_screen_text(inputs)
});
/**
* | output |
* | --- |
* | "Show my payout" |
*
* @param {Redeem_Show_PayoutInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const redeem_show_payout = /** @type {((inputs?: Redeem_Show_PayoutInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Redeem_Show_PayoutInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.redeem_show_payout(inputs)
});
/**
* | output |
* | --- |
* | "Your sign-in could not be checked. Try again." |
*
* @param {Redeem_Sign_In_UncheckedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const redeem_sign_in_unchecked = /** @type {((inputs?: Redeem_Sign_In_UncheckedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Redeem_Sign_In_UncheckedInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.redeem_sign_in_unchecked(inputs)
});
/**
* | output |
* | --- |
* | "Starts" |
*
* @param {Redeem_StartsInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const redeem_starts = /** @type {((inputs?: Redeem_StartsInputs, options?: { locale?: "en" }) => LocalizedString) & { parts: (inputs?: Redeem_StartsInputs, options?: { locale?: "en" }) => import('../../locale.ts').MessagePart[] } & import('../../locale.ts').MessageMetadata<Redeem_StartsInputs, { locale?: "en" }, { time: { options: {}; attributes: {}; children: false } }>} */ (
	/* @__PURE__ */ Object.assign(
		/** @type {(inputs?: Redeem_StartsInputs, options?: { locale?: "en" }) => LocalizedString} */ ((inputs = {}, options = {}) => {
			experimentalStaticLocale ?? options.locale ?? getLocale()
			return __en.redeem_starts(inputs)
		}),
		{
			parts: /** @type {(inputs?: Redeem_StartsInputs, options?: { locale?: "en" }) => import('../../locale.ts').MessagePart[]} */ ((inputs = {}, options = {}) => {
				experimentalStaticLocale ?? options.locale ?? getLocale()
				return /** @type {{ parts?: (inputs: Redeem_StartsInputs) => import('../../locale.ts').MessagePart[] }} */ (__en.redeem_starts).parts?.(inputs) ?? [{ type: "text", value: __en.redeem_starts(inputs) }]
			})
		}
	)
);
/**
* | output |
* | --- |
* | "Redeem a code" |
*
* @param {Redeem_TitleInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const redeem_title = /** @type {((inputs?: Redeem_TitleInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Redeem_TitleInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.redeem_title(inputs)
});
/**
* | output |
* | --- |
* | "Type the code first." |
*
* @param {Redeem_Type_FirstInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const redeem_type_first = /** @type {((inputs?: Redeem_Type_FirstInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Redeem_Type_FirstInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.redeem_type_first(inputs)
});
/**
* | output |
* | --- |
* | "Codes cannot be checked just now. Keep yours and try again." |
*
* @param {Redeem_UnavailableInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const redeem_unavailable = /** @type {((inputs?: Redeem_UnavailableInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Redeem_UnavailableInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.redeem_unavailable(inputs)
});
/**
* | output |
* | --- |
* | "Unknown code" |
*
* @param {Redeem_Unknown_TitleInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const redeem_unknown_title = /** @type {((inputs?: Redeem_Unknown_TitleInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Redeem_Unknown_TitleInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.redeem_unknown_title(inputs)
});
/**
* | output |
* | --- |
* | "{amount} for you" |
*
* @param {Redeem_YoursInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const redeem_yours = /** @type {((inputs: Redeem_YoursInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Redeem_YoursInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.redeem_yours(inputs)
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
* | "You are an affiliate already. Only an admin can change or restore that." |
*
* @param {Rejected_Already_AffiliateInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const rejected_already_affiliate = /** @type {((inputs?: Rejected_Already_AffiliateInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Rejected_Already_AffiliateInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.rejected_already_affiliate(inputs)
});
/**
* | output |
* | --- |
* | "The expiry must be a date in the future." |
*
* @param {Rejected_Bad_ExpiryInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const rejected_bad_expiry = /** @type {((inputs?: Rejected_Bad_ExpiryInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Rejected_Bad_ExpiryInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.rejected_bad_expiry(inputs)
});
/**
* | output |
* | --- |
* | "This message is dated before its nonce, or in the future. Check your clock." |
*
* @param {Rejected_Bad_Issued_AtInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const rejected_bad_issued_at = /** @type {((inputs?: Rejected_Bad_Issued_AtInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Rejected_Bad_Issued_AtInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.rejected_bad_issued_at(inputs)
});
/**
* | output |
* | --- |
* | "The start must be a date before the expiry." |
*
* @param {Rejected_Bad_StartInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const rejected_bad_start = /** @type {((inputs?: Rejected_Bad_StartInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Rejected_Bad_StartInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.rejected_bad_start(inputs)
});
/**
* | output |
* | --- |
* | "You are signed in with this account. Sign in another way to unlink it." |
*
* @param {Rejected_Current_Sign_InInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const rejected_current_sign_in = /** @type {((inputs?: Rejected_Current_Sign_InInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Rejected_Current_Sign_InInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.rejected_current_sign_in(inputs)
});
/**
* | output |
* | --- |
* | "This email address belongs to an account that now signs in with another." |
*
* @param {Rejected_Email_In_UseInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const rejected_email_in_use = /** @type {((inputs?: Rejected_Email_In_UseInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Rejected_Email_In_UseInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.rejected_email_in_use(inputs)
});
/**
* | output |
* | --- |
* | "This event has ended, so it has no codes to reissue." |
*
* @param {Rejected_Event_EndedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const rejected_event_ended = /** @type {((inputs?: Rejected_Event_EndedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Rejected_Event_EndedInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.rejected_event_ended(inputs)
});
/**
* | output |
* | --- |
* | "This message has expired. Start again." |
*
* @param {Rejected_Message_ExpiredInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const rejected_message_expired = /** @type {((inputs?: Rejected_Message_ExpiredInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Rejected_Message_ExpiredInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.rejected_message_expired(inputs)
});
/**
* | output |
* | --- |
* | "This message is not valid yet." |
*
* @param {Rejected_Message_Not_Yet_ValidInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const rejected_message_not_yet_valid = /** @type {((inputs?: Rejected_Message_Not_Yet_ValidInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Rejected_Message_Not_Yet_ValidInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.rejected_message_not_yet_valid(inputs)
});
/**
* | output |
* | --- |
* | "This request has expired or was withdrawn. Start again on the site." |
*
* @param {Rejected_No_Link_RequestInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const rejected_no_link_request = /** @type {((inputs?: Rejected_No_Link_RequestInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Rejected_No_Link_RequestInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.rejected_no_link_request(inputs)
});
/**
* | output |
* | --- |
* | "This message has been used already. Start again." |
*
* @param {Rejected_Nonce_UsedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const rejected_nonce_used = /** @type {((inputs?: Rejected_Nonce_UsedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Rejected_Nonce_UsedInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.rejected_nonce_used(inputs)
});
/**
* | output |
* | --- |
* | "Only an admin can do this." |
*
* @param {Rejected_Not_AdminInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const rejected_not_admin = /** @type {((inputs?: Rejected_Not_AdminInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Rejected_Not_AdminInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.rejected_not_admin(inputs)
});
/**
* | output |
* | --- |
* | "Only an approved affiliate can do this." |
*
* @param {Rejected_Not_AffiliateInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const rejected_not_affiliate = /** @type {((inputs?: Rejected_Not_AffiliateInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Rejected_Not_AffiliateInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.rejected_not_affiliate(inputs)
});
/**
* | output |
* | --- |
* | "That account has not cast your code, or the code has expired. Start again." |
*
* @param {Rejected_Not_ClaimedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const rejected_not_claimed = /** @type {((inputs?: Rejected_Not_ClaimedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Rejected_Not_ClaimedInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.rejected_not_claimed(inputs)
});
/**
* | output |
* | --- |
* | "This wallet's accounts have changed since you looked. Look again before you link it." |
*
* @param {Rejected_Preview_ChangedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const rejected_preview_changed = /** @type {((inputs?: Rejected_Preview_ChangedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Rejected_Preview_ChangedInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.rejected_preview_changed(inputs)
});
/**
* | output |
* | --- |
* | "A suspended affiliate cannot create events." |
*
* @param {Rejected_SuspendedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const rejected_suspended = /** @type {((inputs?: Rejected_SuspendedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Rejected_SuspendedInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.rejected_suspended(inputs)
});
/**
* | output |
* | --- |
* | "This link has expired. Each one works for 15 minutes." |
*
* @param {Rejected_Token_ExpiredInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const rejected_token_expired = /** @type {((inputs?: Rejected_Token_ExpiredInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Rejected_Token_ExpiredInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.rejected_token_expired(inputs)
});
/**
* | output |
* | --- |
* | "This link has been used already. Each one works once." |
*
* @param {Rejected_Token_UsedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const rejected_token_used = /** @type {((inputs?: Rejected_Token_UsedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Rejected_Token_UsedInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.rejected_token_used(inputs)
});
/**
* | output |
* | --- |
* | "Too many wallet sign-ins have come from here. Try again in ten minutes, or sign in by email." |
*
* @param {Rejected_Too_Many_Sign_InsInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const rejected_too_many_sign_ins = /** @type {((inputs?: Rejected_Too_Many_Sign_InsInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Rejected_Too_Many_Sign_InsInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.rejected_too_many_sign_ins(inputs)
});
/**
* | output |
* | --- |
* | "This link is not one that we know. It may be cut short, or a newer one replaced it." |
*
* @param {Rejected_Unknown_TokenInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const rejected_unknown_token = /** @type {((inputs?: Rejected_Unknown_TokenInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Rejected_Unknown_TokenInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.rejected_unknown_token(inputs)
});
/**
* | output |
* | --- |
* | "value must be one of the community's values." |
*
* @param {Rejected_Unknown_ValueInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const rejected_unknown_value = /** @type {((inputs?: Rejected_Unknown_ValueInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Rejected_Unknown_ValueInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.rejected_unknown_value(inputs)
});
/**
* | output |
* | --- |
* | "This message links the wallet to another member. Start again." |
*
* @param {Rejected_Wrong_MemberInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const rejected_wrong_member = /** @type {((inputs?: Rejected_Wrong_MemberInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Rejected_Wrong_MemberInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.rejected_wrong_member(inputs)
});
/**
* | output |
* | --- |
* | "This message was issued for something else. Start again." |
*
* @param {Rejected_Wrong_PurposeInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const rejected_wrong_purpose = /** @type {((inputs?: Rejected_Wrong_PurposeInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Rejected_Wrong_PurposeInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.rejected_wrong_purpose(inputs)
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
* | countForm | output |
* | --- | --- |
* | "one" | "{list} and {countText} other" |
* | * | "{list} and {countText} others" |
*
* @param {Reply_And_OthersInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const reply_and_others = /** @type {((inputs: Reply_And_OthersInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Reply_And_OthersInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.reply_and_others(inputs)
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
* | "That didn't work, and nothing was sent or changed. Please try again in a while." |
*
* @param {Reply_FailedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const reply_failed = /** @type {((inputs?: Reply_FailedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Reply_FailedInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.reply_failed(inputs)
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
* | "Tipping works in a server that has added me. Use a command there first." |
*
* @param {Reply_In_A_ServerInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const reply_in_a_server = /** @type {((inputs?: Reply_In_A_ServerInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Reply_In_A_ServerInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.reply_in_a_server(inputs)
});
/**
* | period | output |
* | --- | --- |
* | "week" | "{sender} invited {names} to tip {points} a week." |
* | "day" | "{sender} invited {names} to tip {points} a day." |
*
* @param {Reply_InvitedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const reply_invited = /** @type {((inputs: Reply_InvitedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Reply_InvitedInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.reply_invited(inputs)
});
/**
* | output |
* | --- |
* | "Invites left this week: {left}." |
*
* @param {Reply_Invites_LeftInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const reply_invites_left = /** @type {((inputs: Reply_Invites_LeftInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Reply_Invites_LeftInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.reply_invites_left(inputs)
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
* | "Now confirm the link on the settings page that gave you this code. If someone else gave it to you, tell an admin: it hands them your points." |
*
* @param {Reply_Link_ClaimedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const reply_link_claimed = /** @type {((inputs?: Reply_Link_ClaimedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Reply_Link_ClaimedInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.reply_link_claimed(inputs)
});
/**
* | output |
* | --- |
* | "Your link is for you alone, so ask me in private: {url}" |
*
* @param {Reply_Link_In_PrivateInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const reply_link_in_private = /** @type {((inputs: Reply_Link_In_PrivateInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Reply_Link_In_PrivateInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.reply_link_in_private(inputs)
});
/**
* | output |
* | --- |
* | "Ask again for a new link." |
*
* @param {Reply_Link_RepeatedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const reply_link_repeated = /** @type {((inputs?: Reply_Link_RepeatedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Reply_Link_RepeatedInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.reply_link_repeated(inputs)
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
* | "I can't reach my records, so I can't tell whether that went through. Check {command} before you try again." |
*
* @param {Reply_Outcome_UnknownInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const reply_outcome_unknown = /** @type {((inputs: Reply_Outcome_UnknownInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Reply_Outcome_UnknownInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.reply_outcome_unknown(inputs)
});
/**
* | output |
* | --- |
* | "Only people can use this command." |
*
* @param {Reply_People_OnlyInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const reply_people_only = /** @type {((inputs?: Reply_People_OnlyInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Reply_People_OnlyInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.reply_people_only(inputs)
});
/**
* | output |
* | --- |
* | "“{reason}”" |
*
* @param {Reply_Quoted_ReasonInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const reply_quoted_reason = /** @type {((inputs: Reply_Quoted_ReasonInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Reply_Quoted_ReasonInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.reply_quoted_reason(inputs)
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
* | "{points} to {name}" |
*
* @param {Reply_Share_ToInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const reply_share_to = /** @type {((inputs: Reply_Share_ToInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Reply_Share_ToInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.reply_share_to(inputs)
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
* | "This is taking longer than usual. No need to repeat it: I'll keep trying, and tell you how it went." |
*
* @param {Reply_Still_WorkingInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const reply_still_working = /** @type {((inputs?: Reply_Still_WorkingInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Reply_Still_WorkingInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.reply_still_working(inputs)
});
/**
* | output |
* | --- |
* | "{sender} tipped {tips}." |
*
* @param {Reply_TippedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const reply_tipped = /** @type {((inputs: Reply_TippedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Reply_TippedInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.reply_tipped(inputs)
});
/**
* | output |
* | --- |
* | "{sender} tipped {tips} for #{value}." |
*
* @param {Reply_Tipped_For_ValueInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const reply_tipped_for_value = /** @type {((inputs: Reply_Tipped_For_ValueInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Reply_Tipped_For_ValueInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.reply_tipped_for_value(inputs)
});
/**
* | output |
* | --- |
* | "I could not get to your {command} in time, so nothing was sent or changed. Please try again." |
*
* @param {Reply_Too_LateInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const reply_too_late = /** @type {((inputs: Reply_Too_LateInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Reply_Too_LateInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.reply_too_late(inputs)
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
* | "I don't know that command. Try {command}." |
*
* @param {Reply_Unknown_CommandInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const reply_unknown_command = /** @type {((inputs: Reply_Unknown_CommandInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Reply_Unknown_CommandInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.reply_unknown_command(inputs)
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
/**
* | output |
* | --- |
* | "Can I tip?" |
*
* @param {Screen_Can_I_TipInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const screen_can_i_tip = /** @type {((inputs?: Screen_Can_I_TipInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Screen_Can_I_TipInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.screen_can_i_tip(inputs)
});
/**
* | output |
* | --- |
* | "Check again" |
*
* @param {Screen_Check_AgainInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const screen_check_again = /** @type {((inputs?: Screen_Check_AgainInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Screen_Check_AgainInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.screen_check_again(inputs)
});
/**
* | output |
* | --- |
* | "Choose one" |
*
* @param {Screen_ChooseInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const screen_choose = /** @type {((inputs?: Screen_ChooseInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Screen_ChooseInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.screen_choose(inputs)
});
/**
* | output |
* | --- |
* | "Choose one first." |
*
* @param {Screen_Choose_FirstInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const screen_choose_first = /** @type {((inputs?: Screen_Choose_FirstInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Screen_Choose_FirstInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.screen_choose_first(inputs)
});
/**
* | output |
* | --- |
* | "Continue" |
*
* @param {Screen_ContinueInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const screen_continue = /** @type {((inputs?: Screen_ContinueInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Screen_ContinueInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.screen_continue(inputs)
});
/**
* | output |
* | --- |
* | "That did not work" |
*
* @param {Screen_FailedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const screen_failed = /** @type {((inputs?: Screen_FailedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Screen_FailedInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.screen_failed(inputs)
});
/**
* | output |
* | --- |
* | "To press its buttons as yourself, open this in a cast." |
*
* @param {Screen_FooterInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const screen_footer = /** @type {((inputs?: Screen_FooterInputs, options?: { locale?: "en" }) => LocalizedString) & { parts: (inputs?: Screen_FooterInputs, options?: { locale?: "en" }) => import('../../locale.ts').MessagePart[] } & import('../../locale.ts').MessageMetadata<Screen_FooterInputs, { locale?: "en" }, { link: { options: {}; attributes: {}; children: true } }>} */ (
	/* @__PURE__ */ Object.assign(
		/** @type {(inputs?: Screen_FooterInputs, options?: { locale?: "en" }) => LocalizedString} */ ((inputs = {}, options = {}) => {
			experimentalStaticLocale ?? options.locale ?? getLocale()
			return __en.screen_footer(inputs)
		}),
		{
			parts: /** @type {(inputs?: Screen_FooterInputs, options?: { locale?: "en" }) => import('../../locale.ts').MessagePart[]} */ ((inputs = {}, options = {}) => {
				experimentalStaticLocale ?? options.locale ?? getLocale()
				return /** @type {{ parts?: (inputs: Screen_FooterInputs) => import('../../locale.ts').MessagePart[] }} */ (__en.screen_footer).parts?.(inputs) ?? [{ type: "text", value: __en.screen_footer(inputs) }]
			})
		}
	)
);
/**
* | period | output |
* | --- | --- |
* | "week" | "Tip the people who help, from an allowance that renews every week." |
* | "day" | "Tip the people who help, from an allowance that renews every day." |
*
* @param {Screen_Home_TextInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const screen_home_text = /** @type {((inputs: Screen_Home_TextInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Screen_Home_TextInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.screen_home_text(inputs)
});
/**
* | output |
* | --- |
* | "Say thanks with ${symbol}" |
*
* @param {Screen_Home_TitleInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const screen_home_title = /** @type {((inputs: Screen_Home_TitleInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Screen_Home_TitleInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.screen_home_title(inputs)
});
/**
* | output |
* | --- |
* | "Carry on in your browser" |
*
* @param {Screen_In_BrowserInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const screen_in_browser = /** @type {((inputs?: Screen_In_BrowserInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Screen_In_BrowserInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.screen_in_browser(inputs)
});
/**
* | output |
* | --- |
* | "Tip from any cast" |
*
* @param {Screen_InstallInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const screen_install = /** @type {((inputs?: Screen_InstallInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Screen_InstallInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.screen_install(inputs)
});
/**
* | output |
* | --- |
* | "Add “{action}”" |
*
* @param {Screen_Install_ActionInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const screen_install_action = /** @type {((inputs: Screen_Install_ActionInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Screen_Install_ActionInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.screen_install_action(inputs)
});
/**
* | output |
* | --- |
* | "In a client that has cast actions, add a button that tips in one press, or one that asks how much and what for." |
*
* @param {Screen_Install_TextInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const screen_install_text = /** @type {((inputs?: Screen_Install_TextInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Screen_Install_TextInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.screen_install_text(inputs)
});
/**
* | output |
* | --- |
* | "My allowance" |
*
* @param {Screen_My_AllowanceInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const screen_my_allowance = /** @type {((inputs?: Screen_My_AllowanceInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Screen_My_AllowanceInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.screen_my_allowance(inputs)
});
/**
* | output |
* | --- |
* | "Nearly there" |
*
* @param {Screen_Nearly_ThereInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const screen_nearly_there = /** @type {((inputs?: Screen_Nearly_ThereInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Screen_Nearly_ThereInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.screen_nearly_there(inputs)
});
/**
* | output |
* | --- |
* | "This screen has no such button." |
*
* @param {Screen_No_ButtonInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const screen_no_button = /** @type {((inputs?: Screen_No_ButtonInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Screen_No_ButtonInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.screen_no_button(inputs)
});
/**
* | output |
* | --- |
* | "A Snap cannot send a transaction." |
*
* @param {Screen_No_TransactionsInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const screen_no_transactions = /** @type {((inputs?: Screen_No_TransactionsInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Screen_No_TransactionsInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.screen_no_transactions(inputs)
});
/**
* | output |
* | --- |
* | "That could not be checked" |
*
* @param {Screen_Not_CheckedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const screen_not_checked = /** @type {((inputs?: Screen_Not_CheckedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Screen_Not_CheckedInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.screen_not_checked(inputs)
});
/**
* | output |
* | --- |
* | "There is no such screen." |
*
* @param {Screen_Not_FoundInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const screen_not_found = /** @type {((inputs?: Screen_Not_FoundInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Screen_Not_FoundInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.screen_not_found(inputs)
});
/**
* | output |
* | --- |
* | "Open" |
*
* @param {Screen_OpenInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const screen_open = /** @type {((inputs?: Screen_OpenInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Screen_OpenInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.screen_open(inputs)
});
/**
* | output |
* | --- |
* | "Open {community}" |
*
* @param {Screen_Open_AppInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const screen_open_app = /** @type {((inputs: Screen_Open_AppInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Screen_Open_AppInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.screen_open_app(inputs)
});
/**
* | output |
* | --- |
* | "Start again" |
*
* @param {Screen_Start_AgainInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const screen_start_again = /** @type {((inputs?: Screen_Start_AgainInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Screen_Start_AgainInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.screen_start_again(inputs)
});
/**
* | output |
* | --- |
* | "First verify an Ethereum address in your Farcaster settings." |
*
* @param {Screen_Verify_AddressInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const screen_verify_address = /** @type {((inputs?: Screen_Verify_AddressInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Screen_Verify_AddressInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.screen_verify_address(inputs)
});
/**
* | output |
* | --- |
* | "Linked accounts" |
*
* @param {Settings_AccountsInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const settings_accounts = /** @type {((inputs?: Settings_AccountsInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Settings_AccountsInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.settings_accounts(inputs)
});
/**
* | output |
* | --- |
* | "They share one allowance and one total of points." |
*
* @param {Settings_Accounts_DescriptionInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const settings_accounts_description = /** @type {((inputs?: Settings_Accounts_DescriptionInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Settings_Accounts_DescriptionInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.settings_accounts_description(inputs)
});
/**
* | output |
* | --- |
* | "An admin has blocked this account, so it cannot give or get tips." |
*
* @param {Settings_BlockedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const settings_blocked = /** @type {((inputs?: Settings_BlockedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Settings_BlockedInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.settings_blocked(inputs)
});
/**
* | output |
* | --- |
* | "Signed in with this" |
*
* @param {Settings_Current_Sign_InInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const settings_current_sign_in = /** @type {((inputs?: Settings_Current_Sign_InInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Settings_Current_Sign_InInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.settings_current_sign_in(inputs)
});
/**
* | output |
* | --- |
* | "Hidden" |
*
* @param {Settings_HiddenInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const settings_hidden = /** @type {((inputs?: Settings_HiddenInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Settings_HiddenInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.settings_hidden(inputs)
});
/**
* | output |
* | --- |
* | "While you are hidden you are on no leaderboard, have no public profile, and are not named on anyone else’s. You still give and get tips." |
*
* @param {Settings_Hidden_TextInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const settings_hidden_text = /** @type {((inputs?: Settings_Hidden_TextInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Settings_Hidden_TextInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.settings_hidden_text(inputs)
});
/**
* | output |
* | --- |
* | "Hide me from the boards" |
*
* @param {Settings_Hide_MeInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const settings_hide_me = /** @type {((inputs?: Settings_Hide_MeInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Settings_Hide_MeInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.settings_hide_me(inputs)
});
/**
* | output |
* | --- |
* | "It comes with a chat account, so link the one that you tip from." |
*
* @param {Settings_No_AllowanceInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const settings_no_allowance = /** @type {((inputs?: Settings_No_AllowanceInputs, options?: { locale?: "en" }) => LocalizedString) & { parts: (inputs?: Settings_No_AllowanceInputs, options?: { locale?: "en" }) => import('../../locale.ts').MessagePart[] } & import('../../locale.ts').MessageMetadata<Settings_No_AllowanceInputs, { locale?: "en" }, { link: { options: {}; attributes: {}; children: true } }>} */ (
	/* @__PURE__ */ Object.assign(
		/** @type {(inputs?: Settings_No_AllowanceInputs, options?: { locale?: "en" }) => LocalizedString} */ ((inputs = {}, options = {}) => {
			experimentalStaticLocale ?? options.locale ?? getLocale()
			return __en.settings_no_allowance(inputs)
		}),
		{
			parts: /** @type {(inputs?: Settings_No_AllowanceInputs, options?: { locale?: "en" }) => import('../../locale.ts').MessagePart[]} */ ((inputs = {}, options = {}) => {
				experimentalStaticLocale ?? options.locale ?? getLocale()
				return /** @type {{ parts?: (inputs: Settings_No_AllowanceInputs) => import('../../locale.ts').MessagePart[] }} */ (__en.settings_no_allowance).parts?.(inputs) ?? [{ type: "text", value: __en.settings_no_allowance(inputs) }]
			})
		}
	)
);
/**
* | output |
* | --- |
* | "You are hidden now." |
*
* @param {Settings_Now_HiddenInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const settings_now_hidden = /** @type {((inputs?: Settings_Now_HiddenInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Settings_Now_HiddenInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.settings_now_hidden(inputs)
});
/**
* | output |
* | --- |
* | "You are back on the boards." |
*
* @param {Settings_Now_ShownInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const settings_now_shown = /** @type {((inputs?: Settings_Now_ShownInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Settings_Now_ShownInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.settings_now_shown(inputs)
});
/**
* | output |
* | --- |
* | "Your points" |
*
* @param {Settings_PointsInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const settings_points = /** @type {((inputs?: Settings_PointsInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Settings_PointsInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.settings_points(inputs)
});
/**
* | output |
* | --- |
* | "Your public profile" |
*
* @param {Settings_ProfileInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const settings_profile = /** @type {((inputs?: Settings_ProfileInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Settings_ProfileInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.settings_profile(inputs)
});
/**
* | output |
* | --- |
* | "Show me on the boards" |
*
* @param {Settings_Show_MeInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const settings_show_me = /** @type {((inputs?: Settings_Show_MeInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Settings_Show_MeInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.settings_show_me(inputs)
});
/**
* | output |
* | --- |
* | "On the boards" |
*
* @param {Settings_ShownInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const settings_shown = /** @type {((inputs?: Settings_ShownInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Settings_ShownInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.settings_shown(inputs)
});
/**
* | output |
* | --- |
* | "Your settings" |
*
* @param {Settings_TitleInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const settings_title = /** @type {((inputs?: Settings_TitleInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Settings_TitleInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.settings_title(inputs)
});
/**
* | output |
* | --- |
* | "Unlink" |
*
* @param {Settings_UnlinkInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const settings_unlink = /** @type {((inputs?: Settings_UnlinkInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Settings_UnlinkInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.settings_unlink(inputs)
});
/**
* | output |
* | --- |
* | "That account starts again at zero points, and cannot tip until the allowance refills." |
*
* @param {Settings_Unlink_Chat_AccountInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const settings_unlink_chat_account = /** @type {((inputs?: Settings_Unlink_Chat_AccountInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Settings_Unlink_Chat_AccountInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.settings_unlink_chat_account(inputs)
});
/**
* | output |
* | --- |
* | "From now on it no longer signs in as you, on any device." |
*
* @param {Settings_Unlink_Sign_InInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const settings_unlink_sign_in = /** @type {((inputs?: Settings_Unlink_Sign_InInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Settings_Unlink_Sign_InInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.settings_unlink_sign_in(inputs)
});
/**
* | period | output |
* | --- | --- |
* | "week" | "Your points, your history and this week’s allowance stay with you." |
* | "day" | "Your points, your history and this day’s allowance stay with you." |
*
* @param {Settings_Unlink_TextInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const settings_unlink_text = /** @type {((inputs: Settings_Unlink_TextInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Settings_Unlink_TextInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.settings_unlink_text(inputs)
});
/**
* | output |
* | --- |
* | "Unlink {account}?" |
*
* @param {Settings_Unlink_TitleInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const settings_unlink_title = /** @type {((inputs: Settings_Unlink_TitleInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Settings_Unlink_TitleInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.settings_unlink_title(inputs)
});
/**
* | output |
* | --- |
* | "The account is unlinked." |
*
* @param {Settings_UnlinkedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const settings_unlinked = /** @type {((inputs?: Settings_UnlinkedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Settings_UnlinkedInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.settings_unlinked(inputs)
});
/**
* | output |
* | --- |
* | "Visibility" |
*
* @param {Settings_VisibilityInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const settings_visibility = /** @type {((inputs?: Settings_VisibilityInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Settings_VisibilityInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.settings_visibility(inputs)
});
/**
* | output |
* | --- |
* | "Admin" |
*
* @param {Shell_AdminInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const shell_admin = /** @type {((inputs?: Shell_AdminInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Shell_AdminInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.shell_admin(inputs)
});
/**
* | output |
* | --- |
* | "Affiliates" |
*
* @param {Shell_AffiliatesInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const shell_affiliates = /** @type {((inputs?: Shell_AffiliatesInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Shell_AffiliatesInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.shell_affiliates(inputs)
});
/**
* | output |
* | --- |
* | "Use the dark theme" |
*
* @param {Shell_Dark_ThemeInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const shell_dark_theme = /** @type {((inputs?: Shell_Dark_ThemeInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Shell_Dark_ThemeInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.shell_dark_theme(inputs)
});
/**
* | output |
* | --- |
* | "{community} says thank you with ${symbol}." |
*
* @param {Shell_FooterInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const shell_footer = /** @type {((inputs: Shell_FooterInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Shell_FooterInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.shell_footer(inputs)
});
/**
* | output |
* | --- |
* | "Use the light theme" |
*
* @param {Shell_Light_ThemeInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const shell_light_theme = /** @type {((inputs?: Shell_Light_ThemeInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Shell_Light_ThemeInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.shell_light_theme(inputs)
});
/**
* | output |
* | --- |
* | "Loading" |
*
* @param {Shell_LoadingInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const shell_loading = /** @type {((inputs?: Shell_LoadingInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Shell_LoadingInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.shell_loading(inputs)
});
/**
* | output |
* | --- |
* | "Site" |
*
* @param {Shell_NavigationInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const shell_navigation = /** @type {((inputs?: Shell_NavigationInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Shell_NavigationInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.shell_navigation(inputs)
});
/**
* | output |
* | --- |
* | "Playground" |
*
* @param {Shell_PlaygroundInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const shell_playground = /** @type {((inputs?: Shell_PlaygroundInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Shell_PlaygroundInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.shell_playground(inputs)
});
/**
* | output |
* | --- |
* | "Settings" |
*
* @param {Shell_SettingsInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const shell_settings = /** @type {((inputs?: Shell_SettingsInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Shell_SettingsInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.shell_settings(inputs)
});
/**
* | output |
* | --- |
* | "Sign out" |
*
* @param {Shell_Sign_OutInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const shell_sign_out = /** @type {((inputs?: Shell_Sign_OutInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Shell_Sign_OutInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.shell_sign_out(inputs)
});
/**
* | output |
* | --- |
* | "Your session could not be ended just now. Try again." |
*
* @param {Shell_Sign_Out_FailedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const shell_sign_out_failed = /** @type {((inputs?: Shell_Sign_Out_FailedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Shell_Sign_Out_FailedInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.shell_sign_out_failed(inputs)
});
/**
* | output |
* | --- |
* | "Signed in as {name}" |
*
* @param {Shell_Signed_In_AsInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const shell_signed_in_as = /** @type {((inputs: Shell_Signed_In_AsInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Shell_Signed_In_AsInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.shell_signed_in_as(inputs)
});
/**
* | output |
* | --- |
* | "Skip to content" |
*
* @param {Shell_SkipInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const shell_skip = /** @type {((inputs?: Shell_SkipInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Shell_SkipInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.shell_skip(inputs)
});
/**
* | output |
* | --- |
* | "The address that this link was sent to" |
*
* @param {Sign_In_Address_LabelInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const sign_in_address_label = /** @type {((inputs?: Sign_In_Address_LabelInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Sign_In_Address_LabelInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.sign_in_address_label(inputs)
});
/**
* | output |
* | --- |
* | "Enter the address that this link was sent to." |
*
* @param {Sign_In_Address_RequiredInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const sign_in_address_required = /** @type {((inputs?: Sign_In_Address_RequiredInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Sign_In_Address_RequiredInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.sign_in_address_required(inputs)
});
/**
* | output |
* | --- |
* | "This link signs you in as ." |
*
* @param {Sign_In_AsInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const sign_in_as = /** @type {((inputs?: Sign_In_AsInputs, options?: { locale?: "en" }) => LocalizedString) & { parts: (inputs?: Sign_In_AsInputs, options?: { locale?: "en" }) => import('../../locale.ts').MessagePart[] } & import('../../locale.ts').MessageMetadata<Sign_In_AsInputs, { locale?: "en" }, { name: { options: {}; attributes: {}; children: false } }>} */ (
	/* @__PURE__ */ Object.assign(
		/** @type {(inputs?: Sign_In_AsInputs, options?: { locale?: "en" }) => LocalizedString} */ ((inputs = {}, options = {}) => {
			experimentalStaticLocale ?? options.locale ?? getLocale()
			return __en.sign_in_as(inputs)
		}),
		{
			parts: /** @type {(inputs?: Sign_In_AsInputs, options?: { locale?: "en" }) => import('../../locale.ts').MessagePart[]} */ ((inputs = {}, options = {}) => {
				experimentalStaticLocale ?? options.locale ?? getLocale()
				return /** @type {{ parts?: (inputs: Sign_In_AsInputs) => import('../../locale.ts').MessagePart[] }} */ (__en.sign_in_as).parts?.(inputs) ?? [{ type: "text", value: __en.sign_in_as(inputs) }]
			})
		}
	)
);
/**
* | output |
* | --- |
* | "the address that this browser asked for" |
*
* @param {Sign_In_Asked_AddressInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const sign_in_asked_address = /** @type {((inputs?: Sign_In_Asked_AddressInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Sign_In_Asked_AddressInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.sign_in_asked_address(inputs)
});
/**
* | output |
* | --- |
* | "Mail cannot be sent to that address. Check it." |
*
* @param {Sign_In_Bad_AddressInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const sign_in_bad_address = /** @type {((inputs?: Sign_In_Bad_AddressInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Sign_In_Bad_AddressInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.sign_in_bad_address(inputs)
});
/**
* | output |
* | --- |
* | "Enter the digits from the email." |
*
* @param {Sign_In_Bad_CodeInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const sign_in_bad_code = /** @type {((inputs?: Sign_In_Bad_CodeInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Sign_In_Bad_CodeInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.sign_in_bad_code(inputs)
});
/**
* | output |
* | --- |
* | "Enter an email address, such as name@example.com." |
*
* @param {Sign_In_Bad_EmailInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const sign_in_bad_email = /** @type {((inputs?: Sign_In_Bad_EmailInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Sign_In_Bad_EmailInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.sign_in_bad_email(inputs)
});
/**
* | output |
* | --- |
* | "This account may not sign in. Ask an admin." |
*
* @param {Sign_In_BannedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const sign_in_banned = /** @type {((inputs?: Sign_In_BannedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Sign_In_BannedInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.sign_in_banned(inputs)
});
/**
* | output |
* | --- |
* | "Check your email" |
*
* @param {Sign_In_Check_EmailInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const sign_in_check_email = /** @type {((inputs?: Sign_In_Check_EmailInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Sign_In_Check_EmailInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.sign_in_check_email(inputs)
});
/**
* | output |
* | --- |
* | "This community is not taking new sign-ups." |
*
* @param {Sign_In_ClosedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const sign_in_closed = /** @type {((inputs?: Sign_In_ClosedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Sign_In_ClosedInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.sign_in_closed(inputs)
});
/**
* | output |
* | --- |
* | "We sent a code to {email}." |
*
* @param {Sign_In_Code_SentInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const sign_in_code_sent = /** @type {((inputs: Sign_In_Code_SentInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Sign_In_Code_SentInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.sign_in_code_sent(inputs)
});
/**
* | output |
* | --- |
* | "See your allowance and history, and bring your accounts together." |
*
* @param {Sign_In_DescriptionInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const sign_in_description = /** @type {((inputs?: Sign_In_DescriptionInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Sign_In_DescriptionInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.sign_in_description(inputs)
});
/**
* | output |
* | --- |
* | "Email" |
*
* @param {Sign_In_EmailInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const sign_in_email = /** @type {((inputs?: Sign_In_EmailInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Sign_In_EmailInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.sign_in_email(inputs)
});
/**
* | output |
* | --- |
* | "Finish signing in" |
*
* @param {Sign_In_FinishInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const sign_in_finish = /** @type {((inputs?: Sign_In_FinishInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Sign_In_FinishInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.sign_in_finish(inputs)
});
/**
* | output |
* | --- |
* | "Go on only if you asked for this link." |
*
* @param {Sign_In_Finish_DescriptionInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const sign_in_finish_description = /** @type {((inputs?: Sign_In_Finish_DescriptionInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Sign_In_Finish_DescriptionInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.sign_in_finish_description(inputs)
});
/**
* | output |
* | --- |
* | "That is not a valid email address or code. Check it." |
*
* @param {Sign_In_InvalidInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const sign_in_invalid = /** @type {((inputs?: Sign_In_InvalidInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Sign_In_InvalidInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.sign_in_invalid(inputs)
});
/**
* | output |
* | --- |
* | "Sign in" |
*
* @param {Sign_In_LabelInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const sign_in_label = /** @type {((inputs?: Sign_In_LabelInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Sign_In_LabelInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.sign_in_label(inputs)
});
/**
* | output |
* | --- |
* | "That sign-in link has expired, has been used or is not yours. Ask for a new code." |
*
* @param {Sign_In_Link_FailedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const sign_in_link_failed = /** @type {((inputs?: Sign_In_Link_FailedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Sign_In_Link_FailedInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.sign_in_link_failed(inputs)
});
/**
* | output |
* | --- |
* | "New here? Signing in makes your account. There is no password." |
*
* @param {Sign_In_New_HereInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const sign_in_new_here = /** @type {((inputs?: Sign_In_New_HereInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Sign_In_New_HereInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.sign_in_new_here(inputs)
});
/**
* | output |
* | --- |
* | "Not you? Leave, and nothing changes." |
*
* @param {Sign_In_Not_YouInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const sign_in_not_you = /** @type {((inputs?: Sign_In_Not_YouInputs, options?: { locale?: "en" }) => LocalizedString) & { parts: (inputs?: Sign_In_Not_YouInputs, options?: { locale?: "en" }) => import('../../locale.ts').MessagePart[] } & import('../../locale.ts').MessageMetadata<Sign_In_Not_YouInputs, { locale?: "en" }, { link: { options: {}; attributes: {}; children: true } }>} */ (
	/* @__PURE__ */ Object.assign(
		/** @type {(inputs?: Sign_In_Not_YouInputs, options?: { locale?: "en" }) => LocalizedString} */ ((inputs = {}, options = {}) => {
			experimentalStaticLocale ?? options.locale ?? getLocale()
			return __en.sign_in_not_you(inputs)
		}),
		{
			parts: /** @type {(inputs?: Sign_In_Not_YouInputs, options?: { locale?: "en" }) => import('../../locale.ts').MessagePart[]} */ ((inputs = {}, options = {}) => {
				experimentalStaticLocale ?? options.locale ?? getLocale()
				return /** @type {{ parts?: (inputs: Sign_In_Not_YouInputs) => import('../../locale.ts').MessagePart[] }} */ (__en.sign_in_not_you).parts?.(inputs) ?? [{ type: "text", value: __en.sign_in_not_you(inputs) }]
			})
		}
	)
);
/**
* | output |
* | --- |
* | "Nothing there? Look in your spam folder, or start again." |
*
* @param {Sign_In_Nothing_ThereInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const sign_in_nothing_there = /** @type {((inputs?: Sign_In_Nothing_ThereInputs, options?: { locale?: "en" }) => LocalizedString) & { parts: (inputs?: Sign_In_Nothing_ThereInputs, options?: { locale?: "en" }) => import('../../locale.ts').MessagePart[] } & import('../../locale.ts').MessageMetadata<Sign_In_Nothing_ThereInputs, { locale?: "en" }, { link: { options: {}; attributes: {}; children: true } }>} */ (
	/* @__PURE__ */ Object.assign(
		/** @type {(inputs?: Sign_In_Nothing_ThereInputs, options?: { locale?: "en" }) => LocalizedString} */ ((inputs = {}, options = {}) => {
			experimentalStaticLocale ?? options.locale ?? getLocale()
			return __en.sign_in_nothing_there(inputs)
		}),
		{
			parts: /** @type {(inputs?: Sign_In_Nothing_ThereInputs, options?: { locale?: "en" }) => import('../../locale.ts').MessagePart[]} */ ((inputs = {}, options = {}) => {
				experimentalStaticLocale ?? options.locale ?? getLocale()
				return /** @type {{ parts?: (inputs: Sign_In_Nothing_ThereInputs) => import('../../locale.ts').MessagePart[] }} */ (__en.sign_in_nothing_there).parts?.(inputs) ?? [{ type: "text", value: __en.sign_in_nothing_there(inputs) }]
			})
		}
	)
);
/**
* | output |
* | --- |
* | "or" |
*
* @param {Sign_In_OrInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const sign_in_or = /** @type {((inputs?: Sign_In_OrInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Sign_In_OrInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.sign_in_or(inputs)
});
/**
* | output |
* | --- |
* | "Just looking around? The playground lets you try a tip as a sample member. On this machine, your code is printed in the terminal." |
*
* @param {Sign_In_PlaygroundInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const sign_in_playground = /** @type {((inputs?: Sign_In_PlaygroundInputs, options?: { locale?: "en" }) => LocalizedString) & { parts: (inputs?: Sign_In_PlaygroundInputs, options?: { locale?: "en" }) => import('../../locale.ts').MessagePart[] } & import('../../locale.ts').MessageMetadata<Sign_In_PlaygroundInputs, { locale?: "en" }, { link: { options: {}; attributes: {}; children: true } }>} */ (
	/* @__PURE__ */ Object.assign(
		/** @type {(inputs?: Sign_In_PlaygroundInputs, options?: { locale?: "en" }) => LocalizedString} */ ((inputs = {}, options = {}) => {
			experimentalStaticLocale ?? options.locale ?? getLocale()
			return __en.sign_in_playground(inputs)
		}),
		{
			parts: /** @type {(inputs?: Sign_In_PlaygroundInputs, options?: { locale?: "en" }) => import('../../locale.ts').MessagePart[]} */ ((inputs = {}, options = {}) => {
				experimentalStaticLocale ?? options.locale ?? getLocale()
				return /** @type {{ parts?: (inputs: Sign_In_PlaygroundInputs) => import('../../locale.ts').MessagePart[] }} */ (__en.sign_in_playground).parts?.(inputs) ?? [{ type: "text", value: __en.sign_in_playground(inputs) }]
			})
		}
	)
);
/**
* | output |
* | --- |
* | "You are signed in as . This link takes the place of that sign-in." |
*
* @param {Sign_In_ReplacesInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const sign_in_replaces = /** @type {((inputs?: Sign_In_ReplacesInputs, options?: { locale?: "en" }) => LocalizedString) & { parts: (inputs?: Sign_In_ReplacesInputs, options?: { locale?: "en" }) => import('../../locale.ts').MessagePart[] } & import('../../locale.ts').MessageMetadata<Sign_In_ReplacesInputs, { locale?: "en" }, { name: { options: {}; attributes: {}; children: false } }>} */ (
	/* @__PURE__ */ Object.assign(
		/** @type {(inputs?: Sign_In_ReplacesInputs, options?: { locale?: "en" }) => LocalizedString} */ ((inputs = {}, options = {}) => {
			experimentalStaticLocale ?? options.locale ?? getLocale()
			return __en.sign_in_replaces(inputs)
		}),
		{
			parts: /** @type {(inputs?: Sign_In_ReplacesInputs, options?: { locale?: "en" }) => import('../../locale.ts').MessagePart[]} */ ((inputs = {}, options = {}) => {
				experimentalStaticLocale ?? options.locale ?? getLocale()
				return /** @type {{ parts?: (inputs: Sign_In_ReplacesInputs) => import('../../locale.ts').MessagePart[] }} */ (__en.sign_in_replaces).parts?.(inputs) ?? [{ type: "text", value: __en.sign_in_replaces(inputs) }]
			})
		}
	)
);
/**
* | output |
* | --- |
* | "Sign in first." |
*
* @param {Sign_In_RequiredInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const sign_in_required = /** @type {((inputs?: Sign_In_RequiredInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Sign_In_RequiredInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.sign_in_required(inputs)
});
/**
* | output |
* | --- |
* | "Email me a code" |
*
* @param {Sign_In_Send_CodeInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const sign_in_send_code = /** @type {((inputs?: Sign_In_Send_CodeInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Sign_In_Send_CodeInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.sign_in_send_code(inputs)
});
/**
* | output |
* | --- |
* | "Choose the email or wallet that your chat account will be linked to." |
*
* @param {Sign_In_To_LinkInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const sign_in_to_link = /** @type {((inputs?: Sign_In_To_LinkInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Sign_In_To_LinkInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.sign_in_to_link(inputs)
});
/**
* | minutesForm | output |
* | --- | --- |
* | "one" | "Too many wrong codes were tried for this address. Open the link in the email, or wait {minutesText} minute." |
* | * | "Too many wrong codes were tried for this address. Open the link in the email, or wait {minutesText} minutes." |
*
* @param {Sign_In_Too_Many_CodesInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const sign_in_too_many_codes = /** @type {((inputs: Sign_In_Too_Many_CodesInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Sign_In_Too_Many_CodesInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.sign_in_too_many_codes(inputs)
});
/**
* | output |
* | --- |
* | "Too many tries. Wait a minute, then retry." |
*
* @param {Sign_In_Too_Many_TriesInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const sign_in_too_many_tries = /** @type {((inputs?: Sign_In_Too_Many_TriesInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Sign_In_Too_Many_TriesInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.sign_in_too_many_tries(inputs)
});
/**
* | output |
* | --- |
* | "Signing in is not possible just now. Try again." |
*
* @param {Sign_In_UnavailableInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const sign_in_unavailable = /** @type {((inputs?: Sign_In_UnavailableInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Sign_In_UnavailableInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.sign_in_unavailable(inputs)
});
/**
* | output |
* | --- |
* | "Wallets cannot be checked just now. Try again." |
*
* @param {Sign_In_Wallets_UnavailableInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const sign_in_wallets_unavailable = /** @type {((inputs?: Sign_In_Wallets_UnavailableInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Sign_In_Wallets_UnavailableInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.sign_in_wallets_unavailable(inputs)
});
/**
* | output |
* | --- |
* | "That code is wrong or has expired. Check it, or ask for a new one." |
*
* @param {Sign_In_Wrong_CodeInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const sign_in_wrong_code = /** @type {((inputs?: Sign_In_Wrong_CodeInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Sign_In_Wrong_CodeInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.sign_in_wrong_code(inputs)
});
/**
* | output |
* | --- |
* | "This wallet did not sign the message." |
*
* @param {Signature_BadInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const signature_bad = /** @type {((inputs?: Signature_BadInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Signature_BadInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.signature_bad(inputs)
});
/**
* | output |
* | --- |
* | "The signature was not made by this address's key. Contract wallets cannot be checked here, because no Ethereum node is set up." |
*
* @param {Signature_No_NodeInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const signature_no_node = /** @type {((inputs?: Signature_No_NodeInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Signature_No_NodeInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.signature_no_node(inputs)
});
/**
* | output |
* | --- |
* | "The Ethereum node that checks contract wallets cannot be used just now. Try again." |
*
* @param {Signature_Node_UnavailableInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const signature_node_unavailable = /** @type {((inputs?: Signature_Node_UnavailableInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Signature_Node_UnavailableInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.signature_node_unavailable(inputs)
});
/**
* | output |
* | --- |
* | "The signature was not made by this address's key. If it is a contract wallet, switch it to chain {chainId} and try again." |
*
* @param {Signature_Wrong_ChainInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const signature_wrong_chain = /** @type {((inputs: Signature_Wrong_ChainInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Signature_Wrong_ChainInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.signature_wrong_chain(inputs)
});
/**
* | output |
* | --- |
* | "Approved" |
*
* @param {State_ApprovedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const state_approved = /** @type {((inputs?: State_ApprovedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<State_ApprovedInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.state_approved(inputs)
});
/**
* | output |
* | --- |
* | "Cancelled" |
*
* @param {State_CancelledInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const state_cancelled = /** @type {((inputs?: State_CancelledInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<State_CancelledInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.state_cancelled(inputs)
});
/**
* | output |
* | --- |
* | "Expired" |
*
* @param {State_ExpiredInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const state_expired = /** @type {((inputs?: State_ExpiredInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<State_ExpiredInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.state_expired(inputs)
});
/**
* | output |
* | --- |
* | "Not started" |
*
* @param {State_Not_StartedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const state_not_started = /** @type {((inputs?: State_Not_StartedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<State_Not_StartedInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.state_not_started(inputs)
});
/**
* | output |
* | --- |
* | "Open" |
*
* @param {State_OpenInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const state_open = /** @type {((inputs?: State_OpenInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<State_OpenInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.state_open(inputs)
});
/**
* | output |
* | --- |
* | "Paused" |
*
* @param {State_PausedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const state_paused = /** @type {((inputs?: State_PausedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<State_PausedInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.state_paused(inputs)
});
/**
* | output |
* | --- |
* | "Waiting" |
*
* @param {State_PendingInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const state_pending = /** @type {((inputs?: State_PendingInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<State_PendingInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.state_pending(inputs)
});
/**
* | output |
* | --- |
* | "Rejected" |
*
* @param {State_RejectedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const state_rejected = /** @type {((inputs?: State_RejectedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<State_RejectedInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.state_rejected(inputs)
});
/**
* | output |
* | --- |
* | "Suspended" |
*
* @param {State_SuspendedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const state_suspended = /** @type {((inputs?: State_SuspendedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<State_SuspendedInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.state_suspended(inputs)
});
/**
* | output |
* | --- |
* | "Redeemed" |
*
* @param {State_UsedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const state_used = /** @type {((inputs?: State_UsedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<State_UsedInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.state_used(inputs)
});
/**
* | output |
* | --- |
* | "{page} of {pages}" |
*
* @param {Story_PageInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const story_page = /** @type {((inputs: Story_PageInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Story_PageInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.story_page(inputs)
});
/**
* | output |
* | --- |
* | "Start" |
*
* @param {Story_StartInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const story_start = /** @type {((inputs?: Story_StartInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Story_StartInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.story_start(inputs)
});
/**
* | output |
* | --- |
* | "Amount, such as 10" |
*
* @param {Tip_Author_InputInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const tip_author_input = /** @type {((inputs?: Tip_Author_InputInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Tip_Author_InputInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.tip_author_input(inputs)
});
/**
* | output |
* | --- |
* | "How many ${symbol}?" |
*
* @param {Tip_Author_TextInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const tip_author_text = /** @type {((inputs: Tip_Author_TextInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Tip_Author_TextInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.tip_author_text(inputs)
});
/**
* | output |
* | --- |
* | "Tip this cast's author" |
*
* @param {Tip_Author_TitleInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const tip_author_title = /** @type {((inputs?: Tip_Author_TitleInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Tip_Author_TitleInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.tip_author_title(inputs)
});
/**
* | output |
* | --- |
* | "Choose one of the values." |
*
* @param {Tip_Bad_ValueInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const tip_bad_value = /** @type {((inputs?: Tip_Bad_ValueInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Tip_Bad_ValueInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.tip_bad_value(inputs)
});
/**
* | output |
* | --- |
* | "Tip {amount}" |
*
* @param {Tip_ButtonInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const tip_button = /** @type {((inputs: Tip_ButtonInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Tip_ButtonInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.tip_button(inputs)
});
/**
* | output |
* | --- |
* | "Choose an amount and a value" |
*
* @param {Tip_ChooseInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const tip_choose = /** @type {((inputs?: Tip_ChooseInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Tip_ChooseInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.tip_choose(inputs)
});
/**
* | output |
* | --- |
* | "Tip {amount} to {name}?" |
*
* @param {Tip_ConfirmInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const tip_confirm = /** @type {((inputs: Tip_ConfirmInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Tip_ConfirmInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.tip_confirm(inputs)
});
/**
* | output |
* | --- |
* | "It comes out of your allowance." |
*
* @param {Tip_Confirm_TextInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const tip_confirm_text = /** @type {((inputs?: Tip_Confirm_TextInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Tip_Confirm_TextInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.tip_confirm_text(inputs)
});
/**
* | output |
* | --- |
* | "For #{value}. It comes out of your allowance." |
*
* @param {Tip_Confirm_Text_For_ValueInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const tip_confirm_text_for_value = /** @type {((inputs: Tip_Confirm_Text_For_ValueInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Tip_Confirm_Text_For_ValueInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.tip_confirm_text_for_value(inputs)
});
/**
* | output |
* | --- |
* | "You tipped {amount} to {names}" |
*
* @param {Tip_DoneInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const tip_done = /** @type {((inputs: Tip_DoneInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Tip_DoneInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.tip_done(inputs)
});
/**
* | output |
* | --- |
* | "This tip has expired" |
*
* @param {Tip_ExpiredInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const tip_expired = /** @type {((inputs?: Tip_ExpiredInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Tip_ExpiredInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.tip_expired(inputs)
});
/**
* | output |
* | --- |
* | "This press gave nothing. Start again." |
*
* @param {Tip_Expired_TextInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const tip_expired_text = /** @type {((inputs?: Tip_Expired_TextInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Tip_Expired_TextInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.tip_expired_text(inputs)
});
/**
* | output |
* | --- |
* | "Amount" |
*
* @param {Tip_Form_AmountInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const tip_form_amount = /** @type {((inputs?: Tip_Form_AmountInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Tip_Form_AmountInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.tip_form_amount(inputs)
});
/**
* | output |
* | --- |
* | "Reason" |
*
* @param {Tip_Form_ReasonInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const tip_form_reason = /** @type {((inputs?: Tip_Form_ReasonInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Tip_Form_ReasonInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.tip_form_reason(inputs)
});
/**
* | output |
* | --- |
* | "Tip {name}" |
*
* @param {Tip_Form_TitleInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const tip_form_title = /** @type {((inputs: Tip_Form_TitleInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Tip_Form_TitleInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.tip_form_title(inputs)
});
/**
* | output |
* | --- |
* | "Amount and name: 10 @name" |
*
* @param {Tip_InputInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const tip_input = /** @type {((inputs?: Tip_InputInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Tip_InputInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.tip_input(inputs)
});
/**
* | output |
* | --- |
* | "New tip" |
*
* @param {Tip_NewInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const tip_new = /** @type {((inputs?: Tip_NewInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Tip_NewInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.tip_new(inputs)
});
/**
* | output |
* | --- |
* | "That cast was not found" |
*
* @param {Tip_No_CastInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const tip_no_cast = /** @type {((inputs?: Tip_No_CastInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Tip_No_CastInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.tip_no_cast(inputs)
});
/**
* | output |
* | --- |
* | "It may have been deleted, or be too new. You can still tip its author by name." |
*
* @param {Tip_No_Cast_TextInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const tip_no_cast_text = /** @type {((inputs?: Tip_No_Cast_TextInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Tip_No_Cast_TextInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.tip_no_cast_text(inputs)
});
/**
* | output |
* | --- |
* | "That name could not be looked up. Try again." |
*
* @param {Tip_No_LookupInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const tip_no_lookup = /** @type {((inputs?: Tip_No_LookupInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Tip_No_LookupInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.tip_no_lookup(inputs)
});
/**
* | output |
* | --- |
* | "Say who it is for, like this: 10 @name" |
*
* @param {Tip_No_RecipientInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const tip_no_recipient = /** @type {((inputs?: Tip_No_RecipientInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Tip_No_RecipientInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.tip_no_recipient(inputs)
});
/**
* | output |
* | --- |
* | "Type one amount, such as 10." |
*
* @param {Tip_One_AmountInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const tip_one_amount = /** @type {((inputs?: Tip_One_AmountInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Tip_One_AmountInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.tip_one_amount(inputs)
});
/**
* | output |
* | --- |
* | "Tip one person at a time." |
*
* @param {Tip_One_PersonInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const tip_one_person = /** @type {((inputs?: Tip_One_PersonInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Tip_One_PersonInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.tip_one_person(inputs)
});
/**
* | output |
* | --- |
* | "No tip was given" |
*
* @param {Tip_RefusedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const tip_refused = /** @type {((inputs?: Tip_RefusedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Tip_RefusedInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.tip_refused(inputs)
});
/**
* | output |
* | --- |
* | "Skip" |
*
* @param {Tip_SkipInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const tip_skip = /** @type {((inputs?: Tip_SkipInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Tip_SkipInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.tip_skip(inputs)
});
/**
* | output |
* | --- |
* | "Type the amount and their Farcaster name." |
*
* @param {Tip_TextInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const tip_text = /** @type {((inputs?: Tip_TextInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Tip_TextInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.tip_text(inputs)
});
/**
* | output |
* | --- |
* | "Thank {name}" |
*
* @param {Tip_ThankInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const tip_thank = /** @type {((inputs: Tip_ThankInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Tip_ThankInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.tip_thank(inputs)
});
/**
* | output |
* | --- |
* | "A tip for this cast comes out of your allowance." |
*
* @param {Tip_Thank_TextInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const tip_thank_text = /** @type {((inputs?: Tip_Thank_TextInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Tip_Thank_TextInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.tip_thank_text(inputs)
});
/**
* | output |
* | --- |
* | "Nobody on Farcaster is called {name}." |
*
* @param {Tip_Unknown_NameInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const tip_unknown_name = /** @type {((inputs: Tip_Unknown_NameInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Tip_Unknown_NameInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.tip_unknown_name(inputs)
});
/**
* | output |
* | --- |
* | "this cast's author" |
*
* @param {Tip_Unnamed_AuthorInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const tip_unnamed_author = /** @type {((inputs?: Tip_Unnamed_AuthorInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Tip_Unnamed_AuthorInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.tip_unnamed_author(inputs)
});
/**
* | output |
* | --- |
* | "One of the values" |
*
* @param {Tip_Value_InputInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const tip_value_input = /** @type {((inputs?: Tip_Value_InputInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Tip_Value_InputInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.tip_value_input(inputs)
});
/**
* | output |
* | --- |
* | "What is it for?" |
*
* @param {Tip_Value_TitleInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const tip_value_title = /** @type {((inputs?: Tip_Value_TitleInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Tip_Value_TitleInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.tip_value_title(inputs)
});
/**
* | output |
* | --- |
* | "Your tip is saved, and goes through if your allowance checks out." |
*
* @param {Tip_WaitingInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const tip_waiting = /** @type {((inputs?: Tip_WaitingInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Tip_WaitingInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.tip_waiting(inputs)
});
/**
* | output |
* | --- |
* | "Wallet address" |
*
* @param {Wallet_AddressInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const wallet_address = /** @type {((inputs?: Wallet_AddressInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Wallet_AddressInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.wallet_address(inputs)
});
/**
* | output |
* | --- |
* | "Connect {wallet}" |
*
* @param {Wallet_ConnectInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const wallet_connect = /** @type {((inputs: Wallet_ConnectInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Wallet_ConnectInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.wallet_connect(inputs)
});
/**
* | output |
* | --- |
* | "You declined in your wallet, so nothing has changed." |
*
* @param {Wallet_DeclinedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const wallet_declined = /** @type {((inputs?: Wallet_DeclinedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Wallet_DeclinedInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.wallet_declined(inputs)
});
/**
* | output |
* | --- |
* | "Wallet" |
*
* @param {Wallet_LabelInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const wallet_label = /** @type {((inputs?: Wallet_LabelInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Wallet_LabelInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.wallet_label(inputs)
});
/**
* | output |
* | --- |
* | "Link {wallet}" |
*
* @param {Wallet_LinkInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const wallet_link = /** @type {((inputs: Wallet_LinkInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Wallet_LinkInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.wallet_link(inputs)
});
/**
* | output |
* | --- |
* | "Using a wallet needs JavaScript, and a wallet in this browser." |
*
* @param {Wallet_Needs_ScriptsInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const wallet_needs_scripts = /** @type {((inputs?: Wallet_Needs_ScriptsInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Wallet_Needs_ScriptsInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.wallet_needs_scripts(inputs)
});
/**
* | output |
* | --- |
* | "The wallet shared no account. Unlock it and try again." |
*
* @param {Wallet_No_AccountInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const wallet_no_account = /** @type {((inputs?: Wallet_No_AccountInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Wallet_No_AccountInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.wallet_no_account(inputs)
});
/**
* | output |
* | --- |
* | "The wallet did not answer. Try again." |
*
* @param {Wallet_No_AnswerInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const wallet_no_answer = /** @type {((inputs?: Wallet_No_AnswerInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Wallet_No_AnswerInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.wallet_no_answer(inputs)
});
/**
* | output |
* | --- |
* | "This browser has no wallet. To use one, install its extension or open this page in its app." |
*
* @param {Wallet_NoneInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const wallet_none = /** @type {((inputs?: Wallet_NoneInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Wallet_NoneInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.wallet_none(inputs)
});
/**
* | output |
* | --- |
* | "Sign in with {wallet}" |
*
* @param {Wallet_Sign_InInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const wallet_sign_in = /** @type {((inputs: Wallet_Sign_InInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Wallet_Sign_InInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.wallet_sign_in(inputs)
});
/**
* | output |
* | --- |
* | "Switch your wallet to chain {chainId}, then try again." |
*
* @param {Wallet_Switch_ChainInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const wallet_switch_chain = /** @type {((inputs: Wallet_Switch_ChainInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Wallet_Switch_ChainInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.wallet_switch_chain(inputs)
});
/**
* | output |
* | --- |
* | "Your wallet does not know chain {chainId}. Add that network, then try again." |
*
* @param {Wallet_Unknown_ChainInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const wallet_unknown_chain = /** @type {((inputs: Wallet_Unknown_ChainInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Wallet_Unknown_ChainInputs, { locale?: "en" }, {}>} */ ((inputs, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.wallet_unknown_chain(inputs)
});
/**
* | output |
* | --- |
* | "your wallet" |
*
* @param {Wallet_UnnamedInputs} inputs
* @param {{ locale?: "en" }} options
* @returns {LocalizedString}
*/
export const wallet_unnamed = /** @type {((inputs?: Wallet_UnnamedInputs, options?: { locale?: "en" }) => LocalizedString) & import('../../locale.ts').MessageMetadata<Wallet_UnnamedInputs, { locale?: "en" }, {}>} */ ((inputs = {}, options = {}) => {
	experimentalStaticLocale ?? options.locale ?? getLocale()
	return __en.wallet_unnamed(inputs)
});