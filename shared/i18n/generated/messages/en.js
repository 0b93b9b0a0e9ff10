// Generated from shared/i18n/locales by `npm run generate -- --messages`. Do not edit.
// @ts-nocheck
/* eslint-disable */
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
import * as __paraglideRegistry from "../registry.js"


export const affiliate_admin_wrote = /** @type {((inputs: Affiliate_Admin_WroteInputs) => LocalizedString) & { parts: (inputs: Affiliate_Admin_WroteInputs) => import('../../locale.ts').MessagePart[] }} */ (
	/* @__PURE__ */ Object.assign(
		/** @type {(inputs: Affiliate_Admin_WroteInputs) => LocalizedString} */ ((i) => {
			return /** @type {LocalizedString} */ (`The admin wrote: ${i?.reason}`)
		}),
		{
			parts: /** @type {(inputs: Affiliate_Admin_WroteInputs) => import('../../locale.ts').MessagePart[]} */ ((i) => {
				return /** @type {import('../../locale.ts').MessagePart[]} */ ([{ type: "text", value: "The admin wrote: " }, { type: "markup-start", name: "quote", options: {}, attributes: {} }, { type: "text", value: String(i?.reason) }, { type: "markup-end", name: "quote", options: {}, attributes: {} }])
			})
		}
	)
);

export const affiliate_applied = /** @type {(inputs: Affiliate_AppliedInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Your application is with the admins.`)
};

export const affiliate_apply = /** @type {(inputs: Affiliate_ApplyInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Apply`)
};

export const affiliate_apply_again = /** @type {(inputs: Affiliate_Apply_AgainInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Apply again`)
};

export const affiliate_decision = /** @type {(inputs: Affiliate_DecisionInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`The admin wrote`)
};

export const affiliate_go_to_events = /** @type {(inputs: Affiliate_Go_To_EventsInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Go to your events`)
};

export const affiliate_invitation = /** @type {(inputs: Affiliate_InvitationInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Do you run events? An affiliate gets tokens each week to hand out as QR codes.`)
};

export const affiliate_is_approved = /** @type {((inputs: Affiliate_Is_ApprovedInputs) => LocalizedString) & { parts: (inputs: Affiliate_Is_ApprovedInputs) => import('../../locale.ts').MessagePart[] }} */ (
	/* @__PURE__ */ Object.assign(
		/** @type {(inputs: Affiliate_Is_ApprovedInputs) => LocalizedString} */ (() => {
			return /** @type {LocalizedString} */ (` has a weekly allocation of tokens to hand out.`)
		}),
		{
			parts: /** @type {(inputs: Affiliate_Is_ApprovedInputs) => import('../../locale.ts').MessagePart[]} */ (() => {
				return /** @type {import('../../locale.ts').MessagePart[]} */ ([{ type: "markup-standalone", name: "name", options: {}, attributes: {} }, { type: "text", value: " has a weekly allocation of tokens to hand out." }])
			})
		}
	)
);

export const affiliate_is_pending = /** @type {((inputs: Affiliate_Is_PendingInputs) => LocalizedString) & { parts: (inputs: Affiliate_Is_PendingInputs) => import('../../locale.ts').MessagePart[] }} */ (
	/* @__PURE__ */ Object.assign(
		/** @type {(inputs: Affiliate_Is_PendingInputs) => LocalizedString} */ ((i) => {
			return /** @type {LocalizedString} */ (`You applied on . The decision will show here, and comes by ${i?.platform} too if you have linked one.`)
		}),
		{
			parts: /** @type {(inputs: Affiliate_Is_PendingInputs) => import('../../locale.ts').MessagePart[]} */ ((i) => {
				return /** @type {import('../../locale.ts').MessagePart[]} */ ([{ type: "text", value: "You applied on " }, { type: "markup-standalone", name: "date", options: {}, attributes: {} }, { type: "text", value: ". The decision will show here, and comes by " }, { type: "text", value: String(i?.platform) }, { type: "text", value: " too if you have linked one." }])
			})
		}
	)
);

export const affiliate_is_suspended = /** @type {((inputs: Affiliate_Is_SuspendedInputs) => LocalizedString) & { parts: (inputs: Affiliate_Is_SuspendedInputs) => import('../../locale.ts').MessagePart[] }} */ (
	/* @__PURE__ */ Object.assign(
		/** @type {(inputs: Affiliate_Is_SuspendedInputs) => LocalizedString} */ (() => {
			return /** @type {LocalizedString} */ (` is suspended. Its open codes are paused until an admin restores it.`)
		}),
		{
			parts: /** @type {(inputs: Affiliate_Is_SuspendedInputs) => import('../../locale.ts').MessagePart[]} */ (() => {
				return /** @type {import('../../locale.ts').MessagePart[]} */ ([{ type: "markup-standalone", name: "name", options: {}, attributes: {} }, { type: "text", value: " is suspended. Its open codes are paused until an admin restores it." }])
			})
		}
	)
);

export const affiliate_label = /** @type {(inputs: Affiliate_LabelInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Affiliate`)
};

export const affiliate_no_token = /** @type {(inputs: Affiliate_No_TokenInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`You can create events once an admin has chosen the token.`)
};

export const affiliate_organization = /** @type {(inputs: Affiliate_OrganizationInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Organization`)
};

export const affiliate_reason = /** @type {(inputs: Affiliate_ReasonInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`What are the codes for?`)
};

export const affiliate_reason_hint = /** @type {(inputs: Affiliate_Reason_HintInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Your events, how often they run and how many people come.`)
};

export const affiliate_suspended = /** @type {(inputs: Affiliate_SuspendedInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`You are suspended`)
};

export const affiliate_suspended_text = /** @type {(inputs: Affiliate_Suspended_TextInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Your open codes are paused, and you cannot create events until an admin restores you.`)
};

export const affiliate_update = /** @type {(inputs: Affiliate_UpdateInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Update application`)
};

export const allowance_left = /** @type {((inputs: Allowance_LeftInputs) => LocalizedString) & { parts: (inputs: Allowance_LeftInputs) => import('../../locale.ts').MessagePart[] }} */ (
	/* @__PURE__ */ Object.assign(
		/** @type {(inputs: Allowance_LeftInputs) => LocalizedString} */ ((i) => {
			return /** @type {LocalizedString} */ (`${i?.remaining} of ${i?.total}`)
		}),
		{
			parts: /** @type {(inputs: Allowance_LeftInputs) => import('../../locale.ts').MessagePart[]} */ ((i) => {
				return /** @type {import('../../locale.ts').MessagePart[]} */ ([{ type: "markup-start", name: "large", options: {}, attributes: {} }, { type: "text", value: String(i?.remaining) }, { type: "markup-end", name: "large", options: {}, attributes: {} }, { type: "text", value: " of " }, { type: "text", value: String(i?.total) }])
			})
		}
	)
);

export const allowance_none = /** @type {(inputs: Allowance_NoneInputs) => LocalizedString} */ (i) => {
	if (i?.period === "week") return /** @type {LocalizedString} */ (`You have no allowance this week.`);
	if (i?.period === "day") return /** @type {LocalizedString} */ (`You have no allowance this day.`);
	return /** @type {LocalizedString} */ ("allowance_none");
};

export const allowance_refills = /** @type {((inputs: Allowance_RefillsInputs) => LocalizedString) & { parts: (inputs: Allowance_RefillsInputs) => import('../../locale.ts').MessagePart[] }} */ (
	/* @__PURE__ */ Object.assign(
		/** @type {(inputs: Allowance_RefillsInputs) => LocalizedString} */ (() => {
			return /** @type {LocalizedString} */ (`Refills `)
		}),
		{
			parts: /** @type {(inputs: Allowance_RefillsInputs) => import('../../locale.ts').MessagePart[]} */ (() => {
				return /** @type {import('../../locale.ts').MessagePart[]} */ ([{ type: "text", value: "Refills " }, { type: "markup-standalone", name: "time", options: {}, attributes: {} }])
			})
		}
	)
);

export const allowance_title = /** @type {(inputs: Allowance_TitleInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Left to give`)
};

export const amount_ambiguous = /** @type {(inputs: Amount_AmbiguousInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`${i?.typed} can be read two ways. Write ${i?.whole} or ${i?.fraction}.`)
};

export const amount_missing = /** @type {(inputs: Amount_MissingInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Enter an amount.`)
};

export const amount_not_a_number = /** @type {(inputs: Amount_Not_A_NumberInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Write a plain number, such as 25, 1,000 or 0.5.`)
};

export const amount_not_positive = /** @type {(inputs: Amount_Not_PositiveInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`An amount must be more than zero.`)
};

export const amount_too_large = /** @type {(inputs: Amount_Too_LargeInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`That is more than a token can hold.`)
};

export const amount_too_long = /** @type {(inputs: Amount_Too_LongInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`That amount is too long.`)
};

export const amount_too_precise = /** @type {(inputs: Amount_Too_PreciseInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`This token has ${i?.decimals} decimal places, and that needs more.`)
};

export const app_add = /** @type {(inputs: App_AddInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Add the app`)
};

export const app_bad_sign_in = /** @type {(inputs: App_Bad_Sign_InInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`That Farcaster sign-in is not good here. Sign in again.`)
};

export const app_client_has_no_wallet = /** @type {(inputs: App_Client_Has_No_WalletInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Your Farcaster client has no wallet.`)
};

export const app_description = /** @type {(inputs: App_DescriptionInputs) => LocalizedString} */ (i) => {
	if (i?.period === "week") return /** @type {LocalizedString} */ (`Tip the people who help, from an allowance that renews every week. Redeem codes, and claim your points as tokens.`);
	if (i?.period === "day") return /** @type {LocalizedString} */ (`Tip the people who help, from an allowance that renews every day. Redeem codes, and claim your points as tokens.`);
	return /** @type {LocalizedString} */ ("app_description");
};

export const app_hello = /** @type {((inputs: App_HelloInputs) => LocalizedString) & { parts: (inputs: App_HelloInputs) => import('../../locale.ts').MessagePart[] }} */ (
	/* @__PURE__ */ Object.assign(
		/** @type {(inputs: App_HelloInputs) => LocalizedString} */ (() => {
			return /** @type {LocalizedString} */ (`Hello, `)
		}),
		{
			parts: /** @type {(inputs: App_HelloInputs) => import('../../locale.ts').MessagePart[]} */ (() => {
				return /** @type {import('../../locale.ts').MessagePart[]} */ ([{ type: "text", value: "Hello, " }, { type: "markup-standalone", name: "name", options: {}, attributes: {} }])
			})
		}
	)
);

export const app_my_points = /** @type {(inputs: App_My_PointsInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`My points`)
};

export const app_navigation = /** @type {(inputs: App_NavigationInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`App`)
};

export const app_no_allowance = /** @type {((inputs: App_No_AllowanceInputs) => LocalizedString) & { parts: (inputs: App_No_AllowanceInputs) => import('../../locale.ts').MessagePart[] }} */ (
	/* @__PURE__ */ Object.assign(
		/** @type {(inputs: App_No_AllowanceInputs) => LocalizedString} */ (() => {
			return /** @type {LocalizedString} */ (`You can still be tipped. See what you need to give.`)
		}),
		{
			parts: /** @type {(inputs: App_No_AllowanceInputs) => import('../../locale.ts').MessagePart[]} */ (() => {
				return /** @type {import('../../locale.ts').MessagePart[]} */ ([{ type: "text", value: "You can still be tipped. " }, { type: "markup-start", name: "link", options: {}, attributes: {} }, { type: "text", value: "See what you need to give" }, { type: "markup-end", name: "link", options: {}, attributes: {} }, { type: "text", value: "." }])
			})
		}
	)
);

export const app_no_wallet = /** @type {(inputs: App_No_WalletInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`No wallet yet`)
};

export const app_no_wallet_text = /** @type {(inputs: App_No_Wallet_TextInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Verify an Ethereum address in your Farcaster settings. Your points are kept until you do.`)
};

export const app_not_added = /** @type {(inputs: App_Not_AddedInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Your client would not add this app. An admin may still have to sign for the site.`)
};

export const app_not_signed_in = /** @type {(inputs: App_Not_Signed_InInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Farcaster did not sign you in. Try again.`)
};

export const app_notifications_absent = /** @type {(inputs: App_Notifications_AbsentInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Add this app to hear when you are tipped, on any platform.`)
};

export const app_notifications_checking = /** @type {(inputs: App_Notifications_CheckingInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Checking…`)
};

export const app_notifications_off = /** @type {(inputs: App_Notifications_OffInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Notifications are off. Turn them on in this app’s menu in your client.`)
};

export const app_notifications_on = /** @type {(inputs: App_Notifications_OnInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Notifications are on. You will hear when you are tipped.`)
};

export const app_notifications_unlisted = /** @type {(inputs: App_Notifications_UnlistedInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`This community does not send notifications to your client yet.`)
};

export const app_outside = /** @type {(inputs: App_OutsideInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`This is a Farcaster Mini App. Open it from a cast, and you are signed in at once.`)
};

export const app_outside_navigation = /** @type {(inputs: App_Outside_NavigationInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Without Farcaster`)
};

export const app_points_waiting = /** @type {(inputs: App_Points_WaitingInputs) => LocalizedString} */ (i) => {
	const countForm = __paraglideRegistry.plural("en", i?.count, {}, true);
	const countText = __paraglideRegistry.number("en", i?.count, {}, true);
	if (countForm === "one") return /** @type {LocalizedString} */ (`Waiting for the next epoch: ${countText} point.`);
	return /** @type {LocalizedString} */ (`Waiting for the next epoch: ${countText} points.`)
};

export const app_sign_in_unchecked = /** @type {(inputs: App_Sign_In_UncheckedInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Your Farcaster sign-in could not be checked. Try again.`)
};

export const app_subtitle = /** @type {(inputs: App_SubtitleInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Say thanks with points`)
};

export const app_tab_leaders = /** @type {(inputs: App_Tab_LeadersInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Leaders`)
};

export const app_tab_tip = /** @type {(inputs: App_Tab_TipInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Tip`)
};

export const app_transaction_sent = /** @type {(inputs: App_Transaction_SentInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Your transaction was sent. Press again to see how it went.`)
};

export const app_unavailable = /** @type {(inputs: App_UnavailableInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`The app cannot be opened just now. Try again.`)
};

export const badge_blocked = /** @type {(inputs: Badge_BlockedInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Not for this account`)
};

export const badge_blocked_text = /** @type {(inputs: Badge_Blocked_TextInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`This account is blocked, so it cannot claim a badge.`)
};

export const badge_claim = /** @type {(inputs: Badge_ClaimInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Claim my badge`)
};

export const badge_closed = /** @type {(inputs: Badge_ClosedInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Not open just now`)
};

export const badge_closed_text = /** @type {(inputs: Badge_Closed_TextInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`This badge cannot be claimed at the moment.`)
};

export const badge_description = /** @type {(inputs: Badge_DescriptionInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`A badge from ${i?.community}.`)
};

export const badge_failed = /** @type {(inputs: Badge_FailedInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Your badge could not be sent`)
};

export const badge_failed_text = /** @type {(inputs: Badge_Failed_TextInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`It is kept for ${i?.wallet}. Ask an admin to retry it.`)
};

export const badge_minted = /** @type {(inputs: Badge_MintedInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Your badge is minted`)
};

export const badge_minted_text = /** @type {(inputs: Badge_Minted_TextInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`It went to ${i?.wallet}.`)
};

export const badge_no_address = /** @type {(inputs: Badge_No_AddressInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Where should it go?`)
};

export const badge_no_lookup = /** @type {(inputs: Badge_No_LookupInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Your address could not be looked up.`)
};

export const badge_none_left = /** @type {(inputs: Badge_None_LeftInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`All gone`)
};

export const badge_none_left_text = /** @type {(inputs: Badge_None_Left_TextInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Every one of these badges has been claimed.`)
};

export const badge_not_claimed = /** @type {(inputs: Badge_Not_ClaimedInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Nothing was claimed`)
};

export const badge_not_found = /** @type {(inputs: Badge_Not_FoundInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`There is no such badge.`)
};

export const badge_preview = /** @type {(inputs: Badge_PreviewInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`A preview claims nothing`)
};

export const badge_preview_text = /** @type {(inputs: Badge_Preview_TextInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`In Farcaster, this mints the badge to the verified address of whoever pressed.`)
};

export const badge_sending = /** @type {(inputs: Badge_SendingInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Your badge is on its way`)
};

export const badge_sending_text = /** @type {(inputs: Badge_Sending_TextInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`It is going to ${i?.wallet}.`)
};

export const badge_transaction = /** @type {(inputs: Badge_TransactionInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`See the transaction`)
};

export const badge_unpayable = /** @type {(inputs: Badge_UnpayableInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Not to that address`)
};

export const badge_unpayable_text = /** @type {(inputs: Badge_Unpayable_TextInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`A badge would be lost at your verified address. Verify another.`)
};

export const board_any_value = /** @type {(inputs: Board_Any_ValueInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Any value`)
};

export const board_anywhere = /** @type {(inputs: Board_AnywhereInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Anywhere`)
};

export const board_description = /** @type {(inputs: Board_DescriptionInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`The people who make ${i?.community} what it is.`)
};

export const board_direction = /** @type {(inputs: Board_DirectionInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Direction`)
};

export const board_empty = /** @type {(inputs: Board_EmptyInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Nobody is on this board yet`)
};

export const board_empty_text = /** @type {((inputs: Board_Empty_TextInputs) => LocalizedString) & { parts: (inputs: Board_Empty_TextInputs) => import('../../locale.ts').MessagePart[] }} */ (
	/* @__PURE__ */ Object.assign(
		/** @type {(inputs: Board_Empty_TextInputs) => LocalizedString} */ (() => {
			return /** @type {LocalizedString} */ (`One tip would put someone on top. See how to tip.`)
		}),
		{
			parts: /** @type {(inputs: Board_Empty_TextInputs) => import('../../locale.ts').MessagePart[]} */ (() => {
				return /** @type {import('../../locale.ts').MessagePart[]} */ ([{ type: "text", value: "One tip would put someone on top. " }, { type: "markup-start", name: "link", options: {}, attributes: {} }, { type: "text", value: "See how to tip" }, { type: "markup-end", name: "link", options: {}, attributes: {} }, { type: "text", value: "." }])
			})
		}
	)
);

export const board_first_page = /** @type {(inputs: Board_First_PageInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Back to the top`)
};

export const board_heading = /** @type {(inputs: Board_HeadingInputs) => LocalizedString} */ (i) => {
	if (i?.side === "given" && i?.narrowedBy === "nothing" && i?.period === "week") return /** @type {LocalizedString} */ (`Most generous this week`);
	if (i?.side === "given" && i?.narrowedBy === "nothing" && i?.period === "month") return /** @type {LocalizedString} */ (`Most generous this month`);
	if (i?.side === "given" && i?.narrowedBy === "value" && i?.period === "week") return /** @type {LocalizedString} */ (`Most generous for #${i?.value} this week`);
	if (i?.side === "given" && i?.narrowedBy === "value" && i?.period === "month") return /** @type {LocalizedString} */ (`Most generous for #${i?.value} this month`);
	if (i?.side === "given" && i?.narrowedBy === "platform" && i?.period === "week") return /** @type {LocalizedString} */ (`Most generous on ${i?.platform} this week`);
	if (i?.side === "given" && i?.narrowedBy === "platform" && i?.period === "month") return /** @type {LocalizedString} */ (`Most generous on ${i?.platform} this month`);
	if (i?.side === "given" && i?.narrowedBy === "both" && i?.period === "week") return /** @type {LocalizedString} */ (`Most generous for #${i?.value} on ${i?.platform} this week`);
	if (i?.side === "given" && i?.narrowedBy === "both" && i?.period === "month") return /** @type {LocalizedString} */ (`Most generous for #${i?.value} on ${i?.platform} this month`);
	if (i?.side === "given" && i?.narrowedBy === "nothing") return /** @type {LocalizedString} */ (`Most generous of all time`);
	if (i?.side === "given" && i?.narrowedBy === "value") return /** @type {LocalizedString} */ (`Most generous for #${i?.value} of all time`);
	if (i?.side === "given" && i?.narrowedBy === "platform") return /** @type {LocalizedString} */ (`Most generous on ${i?.platform} of all time`);
	if (i?.side === "given" && i?.narrowedBy === "both") return /** @type {LocalizedString} */ (`Most generous for #${i?.value} on ${i?.platform} of all time`);
	if (i?.narrowedBy === "nothing" && i?.period === "week") return /** @type {LocalizedString} */ (`Most thanked this week`);
	if (i?.narrowedBy === "nothing" && i?.period === "month") return /** @type {LocalizedString} */ (`Most thanked this month`);
	if (i?.narrowedBy === "value" && i?.period === "week") return /** @type {LocalizedString} */ (`Most thanked for #${i?.value} this week`);
	if (i?.narrowedBy === "value" && i?.period === "month") return /** @type {LocalizedString} */ (`Most thanked for #${i?.value} this month`);
	if (i?.narrowedBy === "platform" && i?.period === "week") return /** @type {LocalizedString} */ (`Most thanked on ${i?.platform} this week`);
	if (i?.narrowedBy === "platform" && i?.period === "month") return /** @type {LocalizedString} */ (`Most thanked on ${i?.platform} this month`);
	if (i?.narrowedBy === "both" && i?.period === "week") return /** @type {LocalizedString} */ (`Most thanked for #${i?.value} on ${i?.platform} this week`);
	if (i?.narrowedBy === "both" && i?.period === "month") return /** @type {LocalizedString} */ (`Most thanked for #${i?.value} on ${i?.platform} this month`);
	if (i?.narrowedBy === "nothing") return /** @type {LocalizedString} */ (`Most thanked of all time`);
	if (i?.narrowedBy === "value") return /** @type {LocalizedString} */ (`Most thanked for #${i?.value} of all time`);
	if (i?.narrowedBy === "platform") return /** @type {LocalizedString} */ (`Most thanked on ${i?.platform} of all time`);
	if (i?.narrowedBy === "both") return /** @type {LocalizedString} */ (`Most thanked for #${i?.value} on ${i?.platform} of all time`);
	return /** @type {LocalizedString} */ ("board_heading");
};

export const board_most_thanked_ever = /** @type {(inputs: Board_Most_Thanked_EverInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Most thanked of all time`)
};

export const board_most_thanked_this_week = /** @type {(inputs: Board_Most_Thanked_This_WeekInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Most thanked this week`)
};

export const board_no_tips = /** @type {(inputs: Board_No_TipsInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`No tips yet. Yours could be the first.`)
};

export const board_period = /** @type {(inputs: Board_PeriodInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Period`)
};

export const board_platform = /** @type {(inputs: Board_PlatformInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Platform`)
};

export const board_points = /** @type {((inputs: Board_PointsInputs) => LocalizedString) & { parts: (inputs: Board_PointsInputs) => import('../../locale.ts').MessagePart[] }} */ (
	/* @__PURE__ */ Object.assign(
		/** @type {(inputs: Board_PointsInputs) => LocalizedString} */ ((i) => {
			return /** @type {LocalizedString} */ (`${i?.points} points`)
		}),
		{
			parts: /** @type {(inputs: Board_PointsInputs) => import('../../locale.ts').MessagePart[]} */ ((i) => {
				return /** @type {import('../../locale.ts').MessagePart[]} */ ([{ type: "text", value: String(i?.points) }, { type: "markup-start", name: "unseen", options: {}, attributes: {} }, { type: "text", value: " points" }, { type: "markup-end", name: "unseen", options: {}, attributes: {} }])
			})
		}
	)
);

export const board_tips = /** @type {(inputs: Board_TipsInputs) => LocalizedString} */ (i) => {
	const countForm = __paraglideRegistry.plural("en", i?.count, {}, true);
	const countText = __paraglideRegistry.number("en", i?.count, {}, true);
	if (countForm === "one") return /** @type {LocalizedString} */ (`${countText} tip`);
	return /** @type {LocalizedString} */ (`${countText} tips`)
};

export const board_title = /** @type {(inputs: Board_TitleInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Leaderboard`)
};

export const board_value = /** @type {(inputs: Board_ValueInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Value`)
};

export const board_whole = /** @type {(inputs: Board_WholeInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Whole board`)
};

export const budget_allocation = /** @type {(inputs: Budget_AllocationInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Allocation`)
};

export const budget_allocation_note = /** @type {(inputs: Budget_Allocation_NoteInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Each week`)
};

export const budget_available = /** @type {(inputs: Budget_AvailableInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Available`)
};

export const budget_available_note = /** @type {(inputs: Budget_Available_NoteInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`For new events`)
};

export const budget_change_allocate = /** @type {(inputs: Budget_Change_AllocateInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`Allocation set to ${i?.amount} a week`)
};

export const budget_change_cancel = /** @type {(inputs: Budget_Change_CancelInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`${i?.amount} refunded on cancelling`)
};

export const budget_change_expire = /** @type {(inputs: Budget_Change_ExpireInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`${i?.amount} refunded on expiry`)
};

export const budget_change_merge = /** @type {(inputs: Budget_Change_MergeInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Joined with the budget of a linked account`)
};

export const budget_change_redeem = /** @type {(inputs: Budget_Change_RedeemInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`${i?.amount} redeemed`)
};

export const budget_change_reserve = /** @type {(inputs: Budget_Change_ReserveInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`${i?.amount} reserved`)
};

export const budget_change_reset = /** @type {(inputs: Budget_Change_ResetInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`A new week, with ${i?.amount}`)
};

export const budget_changes = /** @type {(inputs: Budget_ChangesInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Latest changes to the budget`)
};

export const budget_changes_caption = /** @type {(inputs: Budget_Changes_CaptionInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Changes to the budget, newest first`)
};

export const budget_column_change = /** @type {(inputs: Budget_Column_ChangeInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Change`)
};

export const budget_column_when = /** @type {(inputs: Budget_Column_WhenInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`When`)
};

export const budget_refreshes = /** @type {((inputs: Budget_RefreshesInputs) => LocalizedString) & { parts: (inputs: Budget_RefreshesInputs) => import('../../locale.ts').MessagePart[] }} */ (
	/* @__PURE__ */ Object.assign(
		/** @type {(inputs: Budget_RefreshesInputs) => LocalizedString} */ (() => {
			return /** @type {LocalizedString} */ (`It refreshes on , to your allocation less what is still reserved. Codes that expire or are cancelled come back at once.`)
		}),
		{
			parts: /** @type {(inputs: Budget_RefreshesInputs) => import('../../locale.ts').MessagePart[]} */ (() => {
				return /** @type {import('../../locale.ts').MessagePart[]} */ ([{ type: "text", value: "It refreshes on " }, { type: "markup-standalone", name: "time", options: {}, attributes: {} }, { type: "text", value: ", to your allocation less what is still reserved. Codes that expire or are cancelled come back at once." }])
			})
		}
	)
);

export const budget_reserved = /** @type {(inputs: Budget_ReservedInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Reserved`)
};

export const budget_reserved_note = /** @type {(inputs: Budget_Reserved_NoteInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`In open codes`)
};

export const budget_title = /** @type {(inputs: Budget_TitleInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Your budget`)
};

export const button_line = /** @type {(inputs: Button_LineInputs) => LocalizedString} */ (i) => {
	const countForm = __paraglideRegistry.plural("en", i?.count, {}, true);
	if (countForm === "one") return /** @type {LocalizedString} */ (`Yes, send it`);
	return /** @type {LocalizedString} */ (`Send option ${i?.line}`)
};

export const button_no = /** @type {(inputs: Button_NoInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`No`)
};

export const button_people = /** @type {(inputs: Button_PeopleInputs) => LocalizedString} */ (i) => {
	const countForm = __paraglideRegistry.plural("en", i?.count, {}, true);
	if (countForm === "one") return /** @type {LocalizedString} */ (`${i?.count} person`);
	return /** @type {LocalizedString} */ (`${i?.count} people`)
};

export const button_tip = /** @type {(inputs: Button_TipInputs) => LocalizedString} */ (i) => {
	const countForm = __paraglideRegistry.plural("en", i?.count, {}, true);
	if (countForm === "one") return /** @type {LocalizedString} */ (`${i?.points} to ${i?.names}`);
	return /** @type {LocalizedString} */ (`${i?.points} each to ${i?.names}`)
};

export const campaign_no_button = /** @type {(inputs: Campaign_No_ButtonInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`This campaign has no such button.`)
};

export const campaign_no_picture = /** @type {(inputs: Campaign_No_PictureInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`There is no such picture.`)
};

export const campaign_not_found = /** @type {(inputs: Campaign_Not_FoundInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`There is no such campaign.`)
};

export const campaign_paused = /** @type {(inputs: Campaign_PausedInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`This is paused for now. Come back later.`)
};

export const card_allowance = /** @type {(inputs: Card_AllowanceInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Allowance`)
};

export const card_each = /** @type {(inputs: Card_EachInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`${i?.points} each`)
};

export const card_in_all = /** @type {(inputs: Card_In_AllInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`${i?.points} in all`)
};

export const card_invited = /** @type {(inputs: Card_InvitedInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`${i?.sender} invited ${i?.name}`)
};

export const card_invited_many = /** @type {(inputs: Card_Invited_ManyInputs) => LocalizedString} */ (i) => {
	const countForm = __paraglideRegistry.plural("en", i?.count, {}, true);
	const countText = __paraglideRegistry.number("en", i?.count, {}, true);
	if (countForm === "one") return /** @type {LocalizedString} */ (`${i?.sender} invited ${i?.name} and ${countText} other`);
	return /** @type {LocalizedString} */ (`${i?.sender} invited ${i?.name} and ${countText} others`)
};

export const card_others = /** @type {(inputs: Card_OthersInputs) => LocalizedString} */ (i) => {
	const countForm = __paraglideRegistry.plural("en", i?.count, {}, true);
	const countText = __paraglideRegistry.number("en", i?.count, {}, true);
	if (countForm === "one") return /** @type {LocalizedString} */ (`and ${countText} other`);
	return /** @type {LocalizedString} */ (`and ${countText} others`)
};

export const card_points = /** @type {(inputs: Card_PointsInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Points`)
};

export const card_tipped = /** @type {(inputs: Card_TippedInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`tipped`)
};

export const card_to = /** @type {(inputs: Card_ToInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`to`)
};

export const cast_action_no_cast = /** @type {(inputs: Cast_Action_No_CastInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Use this on a cast.`)
};

export const cast_action_thank = /** @type {(inputs: Cast_Action_ThankInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`Thank with $${i?.symbol}`)
};

export const cast_action_thank_description = /** @type {(inputs: Cast_Action_Thank_DescriptionInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Choose an amount and a value, and tip a cast's author.`)
};

export const cast_action_tip_description = /** @type {(inputs: Cast_Action_Tip_DescriptionInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`Give ${i?.amount} from your allowance to a cast's author.`)
};

export const cast_action_tipped = /** @type {(inputs: Cast_Action_TippedInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`Tipped ${i?.amount} to ${i?.name}. You have ${i?.left} left.`)
};

export const claim_all_claimed = /** @type {(inputs: Claim_All_ClaimedInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`Everything up to epoch ${i?.epoch} has been claimed.`)
};

export const claim_amount = /** @type {(inputs: Claim_AmountInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`${i?.amount} to claim`)
};

export const claim_arrived = /** @type {(inputs: Claim_ArrivedInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`${i?.amount} arrived in the wallet.`)
};

export const claim_bad_address = /** @type {(inputs: Claim_Bad_AddressInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`A wallet address is 0x and 40 hexadecimal digits.`)
};

export const claim_chain_unavailable = /** @type {(inputs: Claim_Chain_UnavailableInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`The chain could not be read. Try again.`)
};

export const claim_check = /** @type {(inputs: Claim_CheckInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Check a wallet`)
};

export const claim_check_another = /** @type {(inputs: Claim_Check_AnotherInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Check another wallet`)
};

export const claim_check_mine = /** @type {(inputs: Claim_Check_MineInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Check mine`)
};

export const claim_closed = /** @type {(inputs: Claim_ClosedInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Claims are not open yet`)
};

export const claim_closed_text = /** @type {(inputs: Claim_Closed_TextInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Your points are kept, and will count when they open.`)
};

export const claim_confirm = /** @type {(inputs: Claim_ConfirmInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Confirm the claim in your wallet.`)
};

export const claim_debt = /** @type {(inputs: Claim_DebtInputs) => LocalizedString} */ (i) => {
	const countForm = __paraglideRegistry.plural("en", i?.count, {}, true);
	const countText = __paraglideRegistry.number("en", i?.count, {}, true);
	if (countForm === "one") return /** @type {LocalizedString} */ (`${countText} point that had already become tokens was taken back. You keep the tokens, and your next points make up for them.`);
	return /** @type {LocalizedString} */ (`${countText} points that had already become tokens were taken back. You keep the tokens, and your next points make up for them.`)
};

export const claim_description = /** @type {(inputs: Claim_DescriptionInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Each epoch turns points into tokens. They add up and never expire, so claim whenever you like.`)
};

export const claim_done = /** @type {(inputs: Claim_DoneInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Claimed`)
};

export const claim_done_text = /** @type {(inputs: Claim_Done_TextInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`${i?.wallet} has had ${i?.amount} in all.`)
};

export const claim_epoch_published = /** @type {((inputs: Claim_Epoch_PublishedInputs) => LocalizedString) & { parts: (inputs: Claim_Epoch_PublishedInputs) => import('../../locale.ts').MessagePart[] }} */ (
	/* @__PURE__ */ Object.assign(
		/** @type {(inputs: Claim_Epoch_PublishedInputs) => LocalizedString} */ ((i) => {
			const countForm = __paraglideRegistry.plural("en", i?.count, {}, true);
	const countText = __paraglideRegistry.number("en", i?.count, {}, true);
	if (countForm === "one") return /** @type {LocalizedString} */ (`Epoch ${i?.epoch} was published on , for ${countText} wallet. Anyone can download its tree and check it.`);
	return /** @type {LocalizedString} */ (`Epoch ${i?.epoch} was published on , for ${countText} wallets. Anyone can download its tree and check it.`)
	
		}),
		{
			parts: /** @type {(inputs: Claim_Epoch_PublishedInputs) => import('../../locale.ts').MessagePart[]} */ ((i) => {
				const countForm = __paraglideRegistry.plural("en", i?.count, {}, true);
	const countText = __paraglideRegistry.number("en", i?.count, {}, true);
	if (countForm === "one") return /** @type {import('../../locale.ts').MessagePart[]} */ ([{ type: "text", value: "Epoch " }, { type: "text", value: String(i?.epoch) }, { type: "text", value: " was published on " }, { type: "markup-standalone", name: "date", options: {}, attributes: {} }, { type: "text", value: ", for " }, { type: "text", value: String(countText) }, { type: "text", value: " wallet. Anyone can " }, { type: "markup-start", name: "link", options: {}, attributes: {} }, { type: "text", value: "download its tree" }, { type: "markup-end", name: "link", options: {}, attributes: {} }, { type: "text", value: " and check it." }]);
	return /** @type {import('../../locale.ts').MessagePart[]} */ ([{ type: "text", value: "Epoch " }, { type: "text", value: String(i?.epoch) }, { type: "text", value: " was published on " }, { type: "markup-standalone", name: "date", options: {}, attributes: {} }, { type: "text", value: ", for " }, { type: "text", value: String(countText) }, { type: "text", value: " wallets. Anyone can " }, { type: "markup-start", name: "link", options: {}, attributes: {} }, { type: "text", value: "download its tree" }, { type: "markup-end", name: "link", options: {}, attributes: {} }, { type: "text", value: " and check it." }])
	
			})
		}
	)
);

export const claim_failed = /** @type {(inputs: Claim_FailedInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`The transaction failed. Your tokens are still here to claim.`)
};

export const claim_fee = /** @type {((inputs: Claim_FeeInputs) => LocalizedString) & { parts: (inputs: Claim_FeeInputs) => import('../../locale.ts').MessagePart[] }} */ (
	/* @__PURE__ */ Object.assign(
		/** @type {(inputs: Claim_FeeInputs) => LocalizedString} */ (() => {
			return /** @type {LocalizedString} */ (`Your wallet pays the network’s fee. The tokens go to , whichever account sends the claim.`)
		}),
		{
			parts: /** @type {(inputs: Claim_FeeInputs) => import('../../locale.ts').MessagePart[]} */ (() => {
				return /** @type {import('../../locale.ts').MessagePart[]} */ ([{ type: "text", value: "Your wallet pays the network’s fee. The tokens go to " }, { type: "markup-standalone", name: "wallet", options: {}, attributes: {} }, { type: "text", value: ", whichever account sends the claim." }])
			})
		}
	)
);

export const claim_goes_to = /** @type {((inputs: Claim_Goes_ToInputs) => LocalizedString) & { parts: (inputs: Claim_Goes_ToInputs) => import('../../locale.ts').MessagePart[] }} */ (
	/* @__PURE__ */ Object.assign(
		/** @type {(inputs: Claim_Goes_ToInputs) => LocalizedString} */ (() => {
			return /** @type {LocalizedString} */ (`They go to . To use another wallet, link it first.`)
		}),
		{
			parts: /** @type {(inputs: Claim_Goes_ToInputs) => import('../../locale.ts').MessagePart[]} */ (() => {
				return /** @type {import('../../locale.ts').MessagePart[]} */ ([{ type: "text", value: "They go to " }, { type: "markup-standalone", name: "wallet", options: {}, attributes: {} }, { type: "text", value: ". To use another wallet, " }, { type: "markup-start", name: "link", options: {}, attributes: {} }, { type: "text", value: "link it" }, { type: "markup-end", name: "link", options: {}, attributes: {} }, { type: "text", value: " first." }])
			})
		}
	)
);

export const claim_goes_to_wallet = /** @type {(inputs: Claim_Goes_To_WalletInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`They go to ${i?.wallet}, whichever wallet pays the network’s fee.`)
};

export const claim_invitation = /** @type {(inputs: Claim_InvitationInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Each epoch turns your points into tokens.`)
};

export const claim_label = /** @type {(inputs: Claim_LabelInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Claim`)
};

export const claim_link_wallet = /** @type {(inputs: Claim_Link_WalletInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Link a wallet`)
};

export const claim_look_up = /** @type {(inputs: Claim_Look_UpInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Look up`)
};

export const claim_needs_wallet = /** @type {(inputs: Claim_Needs_WalletInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Your points wait, for as long as it takes, until you link a wallet.`)
};

export const claim_never_paid = /** @type {(inputs: Claim_Never_PaidInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`No epoch has paid this wallet yet.`)
};

export const claim_next_epoch = /** @type {(inputs: Claim_Next_EpochInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Your next epoch`)
};

export const claim_next_wallet = /** @type {(inputs: Claim_Next_WalletInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Next wallet`)
};

export const claim_no_distributor = /** @type {(inputs: Claim_No_DistributorInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`This community has no claims yet.`)
};

export const claim_no_epoch = /** @type {(inputs: Claim_No_EpochInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`No epoch has been published yet.`)
};

export const claim_no_wallet = /** @type {(inputs: Claim_No_WalletInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`This browser has no wallet. To claim, install its extension or open this page in its app.`)
};

export const claim_not_mined = /** @type {(inputs: Claim_Not_MinedInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`The transaction has not been mined yet. Check it in your wallet, then reload this page.`)
};

export const claim_nothing = /** @type {(inputs: Claim_NothingInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Nothing to claim yet`)
};

export const claim_nothing_now = /** @type {(inputs: Claim_Nothing_NowInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`That wallet has nothing to claim now.`)
};

export const claim_nothing_text = /** @type {(inputs: Claim_Nothing_TextInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Your points are kept, and become tokens in the next epoch.`)
};

export const claim_paused = /** @type {(inputs: Claim_PausedInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Claims are paused. Nothing is lost. Try again later.`)
};

export const claim_pending = /** @type {(inputs: Claim_PendingInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Not on the chain yet`)
};

export const claim_pending_text = /** @type {(inputs: Claim_Pending_TextInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`If your wallet says that the claim failed, the tokens are still here.`)
};

export const claim_points_waiting = /** @type {(inputs: Claim_Points_WaitingInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Points waiting`)
};

export const claim_reading = /** @type {(inputs: Claim_ReadingInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Reading the chain…`)
};

export const claim_ready = /** @type {(inputs: Claim_ReadyInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Ready to claim`)
};

export const claim_root_not_on_chain = /** @type {(inputs: Claim_Root_Not_On_ChainInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`Epoch ${i?.epoch} is not on the chain just now. Nothing is lost. Try again later.`)
};

export const claim_send_to = /** @type {(inputs: Claim_Send_ToInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Send them to`)
};

export const claim_send_to_hint = /** @type {(inputs: Claim_Send_To_HintInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Tokens from earlier epochs stay with the wallet that they went to.`)
};

export const claim_sent = /** @type {(inputs: Claim_SentInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Sent, and waiting to be mined.`)
};

export const claim_sign_in = /** @type {((inputs: Claim_Sign_InInputs) => LocalizedString) & { parts: (inputs: Claim_Sign_InInputs) => import('../../locale.ts').MessagePart[] }} */ (
	/* @__PURE__ */ Object.assign(
		/** @type {(inputs: Claim_Sign_InInputs) => LocalizedString} */ (() => {
			return /** @type {LocalizedString} */ (`Sign in to see the points that wait for the next epoch.`)
		}),
		{
			parts: /** @type {(inputs: Claim_Sign_InInputs) => import('../../locale.ts').MessagePart[]} */ (() => {
				return /** @type {import('../../locale.ts').MessagePart[]} */ ([{ type: "markup-start", name: "link", options: {}, attributes: {} }, { type: "text", value: "Sign in" }, { type: "markup-end", name: "link", options: {}, attributes: {} }, { type: "text", value: " to see the points that wait for the next epoch." }])
			})
		}
	)
);

export const claim_so_far = /** @type {(inputs: Claim_So_FarInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Claimed so far`)
};

export const claim_title = /** @type {(inputs: Claim_TitleInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Claim your tokens`)
};

export const claim_transaction = /** @type {((inputs: Claim_TransactionInputs) => LocalizedString) & { parts: (inputs: Claim_TransactionInputs) => import('../../locale.ts').MessagePart[] }} */ (
	/* @__PURE__ */ Object.assign(
		/** @type {(inputs: Claim_TransactionInputs) => LocalizedString} */ (() => {
			return /** @type {LocalizedString} */ (`Transaction .`)
		}),
		{
			parts: /** @type {(inputs: Claim_TransactionInputs) => import('../../locale.ts').MessagePart[]} */ (() => {
				return /** @type {import('../../locale.ts').MessagePart[]} */ ([{ type: "text", value: "Transaction " }, { type: "markup-standalone", name: "hash", options: {}, attributes: {} }, { type: "text", value: "." }])
			})
		}
	)
);

export const claim_use_wallet = /** @type {(inputs: Claim_Use_WalletInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Use this wallet`)
};

export const claim_wallet = /** @type {(inputs: Claim_WalletInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`Wallet ${i?.wallet}`)
};

export const claim_wallet_chosen = /** @type {(inputs: Claim_Wallet_ChosenInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Your next points go to that wallet.`)
};

export const claim_with = /** @type {(inputs: Claim_WithInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`Claim with ${i?.wallet}`)
};

export const codes_actions = /** @type {(inputs: Codes_ActionsInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Actions`)
};

export const codes_all = /** @type {(inputs: Codes_AllInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`All`)
};

export const codes_amount = /** @type {(inputs: Codes_AmountInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Amount`)
};

export const codes_bad_numbers = /** @type {(inputs: Codes_Bad_NumbersInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`List the codes by their numbers, such as 3, 7-12.`)
};

export const codes_bad_range = /** @type {(inputs: Codes_Bad_RangeInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`Give the first and then the last code, from 1 to ${i?.last}.`)
};

export const codes_cancel = /** @type {(inputs: Codes_CancelInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Cancel`)
};

export const codes_cancel_about = /** @type {(inputs: Codes_Cancel_AboutInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`code ${i?.number}`)
};

export const codes_cancel_confirm = /** @type {(inputs: Codes_Cancel_ConfirmInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Cancel the code`)
};

export const codes_cancel_several = /** @type {(inputs: Codes_Cancel_SeveralInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Cancel several`)
};

export const codes_cancel_several_confirm = /** @type {(inputs: Codes_Cancel_Several_ConfirmInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Cancel codes`)
};

export const codes_cancel_several_text = /** @type {(inputs: Codes_Cancel_Several_TextInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Those that are unused stop working for good, and their value returns to the budget.`)
};

export const codes_cancel_several_title = /** @type {(inputs: Codes_Cancel_Several_TitleInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Cancel several codes?`)
};

export const codes_cancel_text = /** @type {(inputs: Codes_Cancel_TextInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`It stops working for good, and ${i?.amount} returns to the budget.`)
};

export const codes_cancel_title = /** @type {(inputs: Codes_Cancel_TitleInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`Cancel code #${i?.number}?`)
};

export const codes_cancelled = /** @type {(inputs: Codes_CancelledInputs) => LocalizedString} */ (i) => {
	const countForm = __paraglideRegistry.plural("en", i?.count, {}, true);
	const countText = __paraglideRegistry.number("en", i?.count, {}, true);
	if (countForm === "one") return /** @type {LocalizedString} */ (`${countText} code cancelled, and ${i?.amount} refunded.`);
	return /** @type {LocalizedString} */ (`${countText} codes cancelled, and ${i?.amount} refunded.`)
};

export const codes_caption = /** @type {(inputs: Codes_CaptionInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Codes by number`)
};

export const codes_csv = /** @type {(inputs: Codes_CsvInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`CSV`)
};

export const codes_empty = /** @type {(inputs: Codes_EmptyInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`No codes`)
};

export const codes_empty_text = /** @type {(inputs: Codes_Empty_TextInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`This event has none.`)
};

export const codes_filter = /** @type {(inputs: Codes_FilterInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Codes to show`)
};

export const codes_no_longer_open = /** @type {(inputs: Codes_No_Longer_OpenInputs) => LocalizedString} */ (i) => {
	const countForm = __paraglideRegistry.plural("en", i?.count, {}, true);
	const countText = __paraglideRegistry.number("en", i?.count, {}, true);
	if (countForm === "one") return /** @type {LocalizedString} */ (`${countText} was no longer open.`);
	return /** @type {LocalizedString} */ (`${countText} were no longer open.`)
};

export const codes_numbers = /** @type {(inputs: Codes_NumbersInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Numbers`)
};

export const codes_numbers_hint = /** @type {(inputs: Codes_Numbers_HintInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`As printed on the cards, such as 3, 7-12.`)
};

export const codes_paid_to = /** @type {(inputs: Codes_Paid_ToInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Paid to`)
};

export const codes_redeemed = /** @type {(inputs: Codes_RedeemedInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Redeemed`)
};

export const codes_refunded = /** @type {(inputs: Codes_RefundedInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Refunded`)
};

export const codes_reissued = /** @type {(inputs: Codes_ReissuedInputs) => LocalizedString} */ (i) => {
	const countForm = __paraglideRegistry.plural("en", i?.count, {}, true);
	const countText = __paraglideRegistry.number("en", i?.count, {}, true);
	if (countForm === "one") return /** @type {LocalizedString} */ (`${countText} code reissued. The old cards no longer work.`);
	return /** @type {LocalizedString} */ (`${countText} codes reissued. The old cards no longer work.`)
};

export const codes_title = /** @type {(inputs: Codes_TitleInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Codes`)
};

export const codes_unused = /** @type {(inputs: Codes_UnusedInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Unused`)
};

export const command_allowance = /** @type {(inputs: Command_AllowanceInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`What you have left to give`)
};

export const command_balance = /** @type {(inputs: Command_BalanceInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`What you have received, and have left to give`)
};

export const command_help = /** @type {(inputs: Command_HelpInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`How tipping works`)
};

export const command_leaderboard = /** @type {(inputs: Command_LeaderboardInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Who has been thanked most`)
};

export const command_link = /** @type {(inputs: Command_LinkInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Link this account to your wallet or email`)
};

export const command_option_amount = /** @type {(inputs: Command_Option_AmountInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`How many points`)
};

export const command_option_reason = /** @type {(inputs: Command_Option_ReasonInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`What it is for. A #hashtag names a value`)
};

export const command_option_to = /** @type {(inputs: Command_Option_ToInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Whom to thank`)
};

export const command_points = /** @type {(inputs: Command_PointsInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`What you have received`)
};

export const command_tip = /** @type {(inputs: Command_TipInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Tip someone`)
};

export const command_tip_arguments = /** @type {(inputs: Command_Tip_ArgumentsInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`10 @name`)
};

export const command_tip_message = /** @type {(inputs: Command_Tip_MessageInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Tip this message`)
};

export const command_undo = /** @type {(inputs: Command_UndoInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Take back your last tip, within 5 minutes`)
};

export const command_values = /** @type {(inputs: Command_ValuesInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`What a tip can be for`)
};

export const common_back = /** @type {(inputs: Common_BackInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Back`)
};

export const common_cancel = /** @type {(inputs: Common_CancelInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Cancel`)
};

export const common_code = /** @type {(inputs: Common_CodeInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Code`)
};

export const common_dismiss = /** @type {(inputs: Common_DismissInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Dismiss`)
};

export const common_go_to_settings = /** @type {(inputs: Common_Go_To_SettingsInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Go to your settings`)
};

export const common_home = /** @type {(inputs: Common_HomeInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Home`)
};

export const common_loading = /** @type {(inputs: Common_LoadingInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Loading…`)
};

export const common_next = /** @type {(inputs: Common_NextInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Next`)
};

export const common_no_tips = /** @type {(inputs: Common_No_TipsInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`No tips yet`)
};

export const common_no_tips_text = /** @type {(inputs: Common_No_Tips_TextInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Yours could be the first.`)
};

export const common_open_in_farcaster = /** @type {(inputs: Common_Open_In_FarcasterInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Open in Farcaster`)
};

export const common_part_of_total = /** @type {(inputs: Common_Part_Of_TotalInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`${i?.part} of ${i?.total}`)
};

export const common_points = /** @type {(inputs: Common_PointsInputs) => LocalizedString} */ (i) => {
	const countForm = __paraglideRegistry.plural("en", i?.count, {}, true);
	const countText = __paraglideRegistry.number("en", i?.count, {}, true);
	if (countForm === "one") return /** @type {LocalizedString} */ (`${countText} point`);
	return /** @type {LocalizedString} */ (`${countText} points`)
};

export const common_tip_someone = /** @type {(inputs: Common_Tip_SomeoneInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Tip someone`)
};

export const common_token_units = /** @type {(inputs: Common_Token_UnitsInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`units`)
};

export const common_try_again = /** @type {(inputs: Common_Try_AgainInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Try again`)
};

export const common_unnamed = /** @type {(inputs: Common_UnnamedInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Unnamed`)
};

export const common_you = /** @type {(inputs: Common_YouInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`You`)
};

export const eligibility_allowance = /** @type {(inputs: Eligibility_AllowanceInputs) => LocalizedString} */ (i) => {
	if (i?.period === "week") return /** @type {LocalizedString} */ (`Your allowance is ${i?.points} a week.`);
	if (i?.period === "day") return /** @type {LocalizedString} */ (`Your allowance is ${i?.points} a day.`);
	return /** @type {LocalizedString} */ ("eligibility_allowance");
};

export const eligibility_check = /** @type {(inputs: Eligibility_CheckInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Check me`)
};

export const eligibility_follow_or_invite = /** @type {(inputs: Eligibility_Follow_Or_InviteInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`For an allowance, follow /${i?.channel} or ask a member to invite you.`)
};

export const eligibility_invite = /** @type {(inputs: Eligibility_InviteInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`For an allowance, ask a member to invite you.`)
};

export const eligibility_no = /** @type {(inputs: Eligibility_NoInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`You cannot tip yet`)
};

export const eligibility_open_channel = /** @type {(inputs: Eligibility_Open_ChannelInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`Open /${i?.channel}`)
};

export const eligibility_text = /** @type {(inputs: Eligibility_TextInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Anyone can receive. To give, you need an allowance and a verified Ethereum address.`)
};

export const eligibility_tier = /** @type {(inputs: Eligibility_TierInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`Your tier is ${i?.tier}.`)
};

export const eligibility_title = /** @type {(inputs: Eligibility_TitleInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Can you tip?`)
};

export const eligibility_unchecked = /** @type {(inputs: Eligibility_UncheckedInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`We could not check yet`)
};

export const eligibility_unchecked_text = /** @type {(inputs: Eligibility_Unchecked_TextInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Farcaster or a chain did not answer in time.`)
};

export const eligibility_yes = /** @type {(inputs: Eligibility_YesInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`You can tip`)
};

export const embed_continue = /** @type {(inputs: Embed_ContinueInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`Continue to ${i?.host}`)
};

export const embed_label = /** @type {(inputs: Embed_LabelInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`Frame from ${i?.host}`)
};

export const embed_mint_in_wallet = /** @type {(inputs: Embed_Mint_In_WalletInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Open this frame in a wallet to mint.`)
};

export const embed_no_picture = /** @type {(inputs: Embed_No_PictureInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`The picture did not load.`)
};

export const embed_no_transactions = /** @type {(inputs: Embed_No_TransactionsInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`This page does not send transactions.`)
};

export const embed_no_wallet = /** @type {(inputs: Embed_No_WalletInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`This page has no wallet connected.`)
};

export const embed_not_a_frame = /** @type {(inputs: Embed_Not_A_FrameInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`That page is not a frame.`)
};

export const embed_not_completed = /** @type {(inputs: Embed_Not_CompletedInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`That was not completed.`)
};

export const embed_not_loaded = /** @type {(inputs: Embed_Not_LoadedInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`The frame did not load. Try again.`)
};

export const embed_not_sent = /** @type {(inputs: Embed_Not_SentInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`The transaction was not sent.`)
};

export const embed_opens = /** @type {(inputs: Embed_OpensInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`Opens ${i?.url}`)
};

export const embed_opens_another_site = /** @type {(inputs: Embed_Opens_Another_SiteInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Opens another site`)
};

export const embed_picture = /** @type {(inputs: Embed_PictureInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`The frame's picture`)
};

export const embed_waiting = /** @type {(inputs: Embed_WaitingInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Waiting for the wallet…`)
};

export const error_admins_only = /** @type {(inputs: Error_Admins_OnlyInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Only an admin can see this.`)
};

export const error_database_away = /** @type {(inputs: Error_Database_AwayInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`The database is away. Try again.`)
};

export const error_forbidden = /** @type {(inputs: Error_ForbiddenInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`You may not do this.`)
};

export const error_form_too_large = /** @type {(inputs: Error_Form_Too_LargeInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`That form is too large. Nothing was changed.`)
};

export const error_go_home = /** @type {(inputs: Error_Go_HomeInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Go to the home page`)
};

export const error_internal = /** @type {(inputs: Error_InternalInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Something went wrong on our side. Try again.`)
};

export const error_no_answer = /** @type {(inputs: Error_No_AnswerInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`The site did not answer. Try again.`)
};

export const error_not_found = /** @type {(inputs: Error_Not_FoundInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`The address may be mistyped, or the page may have moved.`)
};

export const error_status = /** @type {(inputs: Error_StatusInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`Error ${i?.status}`)
};

export const error_title = /** @type {(inputs: Error_TitleInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Something went wrong`)
};

export const error_title_400 = /** @type {(inputs: Error_Title_400Inputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`That address does not work`)
};

export const error_title_403 = /** @type {(inputs: Error_Title_403Inputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`This page is not for you`)
};

export const error_title_404 = /** @type {(inputs: Error_Title_404Inputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`There is nothing here`)
};

export const error_title_500 = /** @type {(inputs: Error_Title_500Inputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`This page did not load`)
};

export const error_unreadable = /** @type {(inputs: Error_UnreadableInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`That could not be read: ${i?.reason}.`)
};

export const event_cancel = /** @type {(inputs: Event_CancelInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Cancel event`)
};

export const event_cancel_confirm = /** @type {(inputs: Event_Cancel_ConfirmInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`End it and refund`)
};

export const event_cancel_text = /** @type {(inputs: Event_Cancel_TextInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`Its unused codes stop working for good, and ${i?.amount} returns to the budget. Redeemed codes are still paid.`)
};

export const event_cancel_title = /** @type {(inputs: Event_Cancel_TitleInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Cancel this event?`)
};

export const event_cancelled = /** @type {(inputs: Event_CancelledInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`The event is over, and ${i?.amount} refunded.`)
};

export const event_expires = /** @type {(inputs: Event_ExpiresInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Expires`)
};

export const event_from_until = /** @type {((inputs: Event_From_UntilInputs) => LocalizedString) & { parts: (inputs: Event_From_UntilInputs) => import('../../locale.ts').MessagePart[] }} */ (
	/* @__PURE__ */ Object.assign(
		/** @type {(inputs: Event_From_UntilInputs) => LocalizedString} */ (() => {
			return /** @type {LocalizedString} */ (`From  until .`)
		}),
		{
			parts: /** @type {(inputs: Event_From_UntilInputs) => import('../../locale.ts').MessagePart[]} */ (() => {
				return /** @type {import('../../locale.ts').MessagePart[]} */ ([{ type: "text", value: "From " }, { type: "markup-standalone", name: "start", options: {}, attributes: {} }, { type: "text", value: " until " }, { type: "markup-standalone", name: "end", options: {}, attributes: {} }, { type: "text", value: "." }])
			})
		}
	)
);

export const event_label = /** @type {(inputs: Event_LabelInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Event`)
};

export const event_latest = /** @type {(inputs: Event_LatestInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Latest redemptions`)
};

export const event_latest_none = /** @type {(inputs: Event_Latest_NoneInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`None`)
};

export const event_latest_none_text = /** @type {(inputs: Event_Latest_None_TextInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Nobody redeemed a code of this event.`)
};

export const event_latest_none_yet = /** @type {(inputs: Event_Latest_None_YetInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`None yet`)
};

export const event_latest_none_yet_text = /** @type {(inputs: Event_Latest_None_Yet_TextInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`They show here as they arrive.`)
};

export const event_list = /** @type {(inputs: Event_ListInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Events`)
};

export const event_list_caption = /** @type {(inputs: Event_List_CaptionInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Events, newest first`)
};

export const event_list_empty = /** @type {(inputs: Event_List_EmptyInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`No events yet`)
};

export const event_list_empty_text = /** @type {(inputs: Event_List_Empty_TextInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`An event is a set of codes to print or show.`)
};

export const event_many_per_wallet = /** @type {(inputs: Event_Many_Per_WalletInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`A wallet can have several codes.`)
};

export const event_not_found = /** @type {(inputs: Event_Not_FoundInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`You have no such event.`)
};

export const event_offline = /** @type {(inputs: Event_OfflineInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`The site does not answer, so these figures may be behind.`)
};

export const event_one_per_wallet = /** @type {(inputs: Event_One_Per_WalletInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`One code for each wallet.`)
};

export const event_paid_to = /** @type {((inputs: Event_Paid_ToInputs) => LocalizedString) & { parts: (inputs: Event_Paid_ToInputs) => import('../../locale.ts').MessagePart[] }} */ (
	/* @__PURE__ */ Object.assign(
		/** @type {(inputs: Event_Paid_ToInputs) => LocalizedString} */ ((i) => {
			return /** @type {LocalizedString} */ (`${i?.amount} to `)
		}),
		{
			parts: /** @type {(inputs: Event_Paid_ToInputs) => import('../../locale.ts').MessagePart[]} */ ((i) => {
				return /** @type {import('../../locale.ts').MessagePart[]} */ ([{ type: "markup-start", name: "strong", options: {}, attributes: {} }, { type: "text", value: String(i?.amount) }, { type: "markup-end", name: "strong", options: {}, attributes: {} }, { type: "text", value: " to " }, { type: "markup-standalone", name: "wallet", options: {}, attributes: {} }])
			})
		}
	)
);

export const event_rate = /** @type {(inputs: Event_RateInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Redemption rate`)
};

export const event_rate_note = /** @type {(inputs: Event_Rate_NoteInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`${i?.redeemed} of ${i?.total} redeemed`)
};

export const event_redemptions = /** @type {(inputs: Event_RedemptionsInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Redemptions`)
};

export const event_reissue = /** @type {(inputs: Event_ReissueInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Reissue codes`)
};

export const event_reissue_confirm = /** @type {(inputs: Event_Reissue_ConfirmInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Reissue them`)
};

export const event_reissue_text = /** @type {(inputs: Event_Reissue_TextInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Each gets a new code with the same number and amount. Cards and links that were handed out stop working, so print new ones.`)
};

export const event_reissue_title = /** @type {(inputs: Event_Reissue_TitleInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Replace the unused codes?`)
};

export const event_restored = /** @type {(inputs: Event_RestoredInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Paused after a restore`)
};

export const event_restored_text = /** @type {(inputs: Event_Restored_TextInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Some codes that look unused may have been paid since the backup. Cancel those that you know were used, then reissue the rest.`)
};

export const event_state = /** @type {(inputs: Event_StateInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`State`)
};

export const event_until = /** @type {((inputs: Event_UntilInputs) => LocalizedString) & { parts: (inputs: Event_UntilInputs) => import('../../locale.ts').MessagePart[] }} */ (
	/* @__PURE__ */ Object.assign(
		/** @type {(inputs: Event_UntilInputs) => LocalizedString} */ (() => {
			return /** @type {LocalizedString} */ (`Until .`)
		}),
		{
			parts: /** @type {(inputs: Event_UntilInputs) => import('../../locale.ts').MessagePart[]} */ (() => {
				return /** @type {import('../../locale.ts').MessagePart[]} */ ([{ type: "text", value: "Until " }, { type: "markup-standalone", name: "end", options: {}, attributes: {} }, { type: "text", value: "." }])
			})
		}
	)
);

export const event_value = /** @type {(inputs: Event_ValueInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Value`)
};

export const example_caption = /** @type {(inputs: Example_CaptionInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`An example of a tip in a group chat.`)
};

export const example_message = /** @type {(inputs: Example_MessageInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`The newcomers’ guide is finished. It’s pinned at the top!`)
};

export const example_name = /** @type {(inputs: Example_NameInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Ana`)
};

export const example_reaction = /** @type {(inputs: Example_ReactionInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`The bot reacts with a thumbs up`)
};

export const example_result = /** @type {(inputs: Example_ResultInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`+${i?.amount} for Ana`)
};

export const example_tip = /** @type {((inputs: Example_TipInputs) => LocalizedString) & { parts: (inputs: Example_TipInputs) => import('../../locale.ts').MessagePart[] }} */ (
	/* @__PURE__ */ Object.assign(
		/** @type {(inputs: Example_TipInputs) => LocalizedString} */ ((i) => {
			return /** @type {LocalizedString} */ (`@${i?.bot} ${i?.amount} $${i?.symbol} @ana this is just what we needed`)
		}),
		{
			parts: /** @type {(inputs: Example_TipInputs) => import('../../locale.ts').MessagePart[]} */ ((i) => {
				return /** @type {import('../../locale.ts').MessagePart[]} */ ([{ type: "markup-start", name: "strong", options: {}, attributes: {} }, { type: "text", value: "@" }, { type: "text", value: String(i?.bot) }, { type: "text", value: " " }, { type: "text", value: String(i?.amount) }, { type: "text", value: " $" }, { type: "text", value: String(i?.symbol) }, { type: "text", value: " @ana" }, { type: "markup-end", name: "strong", options: {}, attributes: {} }, { type: "text", value: " this is just what we needed" }])
			})
		}
	)
);

export const gallery_another = /** @type {(inputs: Gallery_AnotherInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Another`)
};

export const gallery_empty = /** @type {(inputs: Gallery_EmptyInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`No pictures turned up among the latest casts.`)
};

export const gallery_no_answer = /** @type {(inputs: Gallery_No_AnswerInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Farcaster did not answer.`)
};

export const gallery_see_cast = /** @type {(inputs: Gallery_See_CastInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`See the cast`)
};

export const gallery_start = /** @type {(inputs: Gallery_StartInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Show me one`)
};

export const gallery_unreadable = /** @type {(inputs: Gallery_UnreadableInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`The channel could not be read`)
};

export const gate_follow_account = /** @type {(inputs: Gate_Follow_AccountInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`follow the account`)
};

export const gate_follow_author = /** @type {(inputs: Gate_Follow_AuthorInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`follow its author`)
};

export const gate_like = /** @type {(inputs: Gate_LikeInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`like the cast`)
};

export const gate_no_answer = /** @type {(inputs: Gate_No_AnswerInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Farcaster did not answer. Try again in a moment.`)
};

export const gate_not_open = /** @type {(inputs: Gate_Not_OpenInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Not open yet`)
};

export const gate_not_open_text = /** @type {(inputs: Gate_Not_Open_TextInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`${i?.campaign} opens soon.`)
};

export const gate_open_account = /** @type {(inputs: Gate_Open_AccountInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Open the account`)
};

export const gate_open_cast = /** @type {(inputs: Gate_Open_CastInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Open the cast`)
};

export const gate_open_in_farcaster = /** @type {(inputs: Gate_Open_In_FarcasterInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`Open this in Farcaster, and ${i?.tasks}.`)
};

export const gate_recast = /** @type {(inputs: Gate_RecastInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`recast the cast`)
};

export const gate_unmet = /** @type {(inputs: Gate_UnmetInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`First ${i?.tasks}. It can take a moment to show.`)
};

export const help_example = /** @type {(inputs: Help_ExampleInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`${i?.bot} 10 $${i?.symbol} @name`)
};

export const help_example_options = /** @type {(inputs: Help_Example_OptionsInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`${i?.command} to:@name amount:10 reason:thanks`)
};

export const help_in_a_menu = /** @type {(inputs: Help_In_A_MenuInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`To tip a message’s author, open its menu, and choose Apps, then “${i?.command}”.`)
};

export const help_in_a_reply = /** @type {(inputs: Help_In_A_ReplyInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`In a reply, leave the name out to tip the author.`)
};

export const help_intro = /** @type {(inputs: Help_IntroInputs) => LocalizedString} */ (i) => {
	if (i?.period === "week") return /** @type {LocalizedString} */ (`Thank someone with $${i?.symbol} from an allowance that renews every week:`);
	if (i?.period === "day") return /** @type {LocalizedString} */ (`Thank someone with $${i?.symbol} from an allowance that renews every day:`);
	return /** @type {LocalizedString} */ ("help_intro");
};

export const help_keywords = /** @type {(inputs: Help_KeywordsInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`I also know balance, leaderboard, values, undo and invite.`)
};

export const help_reaction = /** @type {(inputs: Help_ReactionInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`A ${i?.emoji} reaction tips ${i?.points}.`)
};

export const history_award = /** @type {((inputs: History_AwardInputs) => LocalizedString) & { parts: (inputs: History_AwardInputs) => import('../../locale.ts').MessagePart[] }} */ (
	/* @__PURE__ */ Object.assign(
		/** @type {(inputs: History_AwardInputs) => LocalizedString} */ (() => {
			return /** @type {LocalizedString} */ (`Gift: `)
		}),
		{
			parts: /** @type {(inputs: History_AwardInputs) => import('../../locale.ts').MessagePart[]} */ (() => {
				return /** @type {import('../../locale.ts').MessagePart[]} */ ([{ type: "text", value: "Gift: " }, { type: "markup-standalone", name: "reason", options: {}, attributes: {} }])
			})
		}
	)
);

export const history_correction = /** @type {((inputs: History_CorrectionInputs) => LocalizedString) & { parts: (inputs: History_CorrectionInputs) => import('../../locale.ts').MessagePart[] }} */ (
	/* @__PURE__ */ Object.assign(
		/** @type {(inputs: History_CorrectionInputs) => LocalizedString} */ (() => {
			return /** @type {LocalizedString} */ (`Correction: `)
		}),
		{
			parts: /** @type {(inputs: History_CorrectionInputs) => import('../../locale.ts').MessagePart[]} */ (() => {
				return /** @type {import('../../locale.ts').MessagePart[]} */ ([{ type: "text", value: "Correction: " }, { type: "markup-standalone", name: "reason", options: {}, attributes: {} }])
			})
		}
	)
);

export const history_empty_text = /** @type {(inputs: History_Empty_TextInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Tipped in a chat already? Link that account, and its history will be here.`)
};

export const history_given = /** @type {((inputs: History_GivenInputs) => LocalizedString) & { parts: (inputs: History_GivenInputs) => import('../../locale.ts').MessagePart[] }} */ (
	/* @__PURE__ */ Object.assign(
		/** @type {(inputs: History_GivenInputs) => LocalizedString} */ (() => {
			return /** @type {LocalizedString} */ (`To `)
		}),
		{
			parts: /** @type {(inputs: History_GivenInputs) => import('../../locale.ts').MessagePart[]} */ (() => {
				return /** @type {import('../../locale.ts').MessagePart[]} */ ([{ type: "text", value: "To " }, { type: "markup-standalone", name: "member", options: {}, attributes: {} }])
			})
		}
	)
);

export const history_held = /** @type {(inputs: History_HeldInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Waiting for them`)
};

export const history_newest = /** @type {(inputs: History_NewestInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Newest`)
};

export const history_older = /** @type {(inputs: History_OlderInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Older`)
};

export const history_pages = /** @type {(inputs: History_PagesInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`History pages`)
};

export const history_received = /** @type {((inputs: History_ReceivedInputs) => LocalizedString) & { parts: (inputs: History_ReceivedInputs) => import('../../locale.ts').MessagePart[] }} */ (
	/* @__PURE__ */ Object.assign(
		/** @type {(inputs: History_ReceivedInputs) => LocalizedString} */ (() => {
			return /** @type {LocalizedString} */ (`From `)
		}),
		{
			parts: /** @type {(inputs: History_ReceivedInputs) => import('../../locale.ts').MessagePart[]} */ (() => {
				return /** @type {import('../../locale.ts').MessagePart[]} */ ([{ type: "text", value: "From " }, { type: "markup-standalone", name: "member", options: {}, attributes: {} }])
			})
		}
	)
);

export const history_returned = /** @type {(inputs: History_ReturnedInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Returned`)
};

export const history_title = /** @type {(inputs: History_TitleInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`History`)
};

export const history_undone = /** @type {(inputs: History_UndoneInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Undone`)
};

export const history_voided = /** @type {(inputs: History_VoidedInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Voided by an admin`)
};

export const home_board_empty = /** @type {(inputs: Home_Board_EmptyInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`The week is wide open`)
};

export const home_board_empty_text = /** @type {(inputs: Home_Board_Empty_TextInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Nobody has been tipped yet. Who helped you lately?`)
};

export const home_heading = /** @type {((inputs: Home_HeadingInputs) => LocalizedString) & { parts: (inputs: Home_HeadingInputs) => import('../../locale.ts').MessagePart[] }} */ (
	/* @__PURE__ */ Object.assign(
		/** @type {(inputs: Home_HeadingInputs) => LocalizedString} */ (() => {
			return /** @type {LocalizedString} */ (`Say thanks, and make it count.`)
		}),
		{
			parts: /** @type {(inputs: Home_HeadingInputs) => import('../../locale.ts').MessagePart[]} */ (() => {
				return /** @type {import('../../locale.ts').MessagePart[]} */ ([{ type: "text", value: "Say thanks, and make it " }, { type: "markup-start", name: "stress", options: {}, attributes: {} }, { type: "text", value: "count." }, { type: "markup-end", name: "stress", options: {}, attributes: {} }])
			})
		}
	)
);

export const home_see_everyone = /** @type {(inputs: Home_See_EveryoneInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`See everyone`)
};

export const home_see_leaderboard = /** @type {(inputs: Home_See_LeaderboardInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`See the leaderboard`)
};

export const home_summary = /** @type {(inputs: Home_SummaryInputs) => LocalizedString} */ (i) => {
	if (i?.period === "week") return /** @type {LocalizedString} */ (`Every week you get $${i?.symbol} to give away. When someone helps, tip them right there in the chat.`);
	if (i?.period === "day") return /** @type {LocalizedString} */ (`Every day you get $${i?.symbol} to give away. When someone helps, tip them right there in the chat.`);
	return /** @type {LocalizedString} */ ("home_summary");
};

export const home_title = /** @type {(inputs: Home_TitleInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`${i?.community}: say thanks, and make it count`)
};

export const home_values = /** @type {(inputs: Home_ValuesInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Our values`)
};

export const home_values_heading = /** @type {(inputs: Home_Values_HeadingInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Say what it was for`)
};

export const home_values_optional = /** @type {(inputs: Home_Values_OptionalInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Give your tip one of these hashtags. Each has a leaderboard of its own.`)
};

export const home_values_required = /** @type {(inputs: Home_Values_RequiredInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Every tip needs one of these hashtags. Each has a leaderboard of its own.`)
};

export const home_your_allowance = /** @type {(inputs: Home_Your_AllowanceInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Your allowance`)
};

export const how_add_value = /** @type {((inputs: How_Add_ValueInputs) => LocalizedString) & { parts: (inputs: How_Add_ValueInputs) => import('../../locale.ts').MessagePart[] }} */ (
	/* @__PURE__ */ Object.assign(
		/** @type {(inputs: How_Add_ValueInputs) => LocalizedString} */ ((i) => {
			return /** @type {LocalizedString} */ (`Add one of our values, such as #${i?.value}.`)
		}),
		{
			parts: /** @type {(inputs: How_Add_ValueInputs) => import('../../locale.ts').MessagePart[]} */ ((i) => {
				return /** @type {import('../../locale.ts').MessagePart[]} */ ([{ type: "text", value: "Add one of our values, such as " }, { type: "markup-start", name: "code", options: {}, attributes: {} }, { type: "text", value: "#" }, { type: "text", value: String(i?.value) }, { type: "markup-end", name: "code", options: {}, attributes: {} }, { type: "text", value: "." }])
			})
		}
	)
);

export const how_allowance = /** @type {(inputs: How_AllowanceInputs) => LocalizedString} */ (i) => {
	if (i?.period === "week") return /** @type {LocalizedString} */ (`In ${i?.platform} you have ${i?.amount} a week.`);
	if (i?.period === "day") return /** @type {LocalizedString} */ (`In ${i?.platform} you have ${i?.amount} a day.`);
	return /** @type {LocalizedString} */ ("how_allowance");
};

export const how_command = /** @type {((inputs: How_CommandInputs) => LocalizedString) & { parts: (inputs: How_CommandInputs) => import('../../locale.ts').MessagePart[] }} */ (
	/* @__PURE__ */ Object.assign(
		/** @type {(inputs: How_CommandInputs) => LocalizedString} */ ((i) => {
			return /** @type {LocalizedString} */ (`In ${i?.platform}, use ${i?.command}.`)
		}),
		{
			parts: /** @type {(inputs: How_CommandInputs) => import('../../locale.ts').MessagePart[]} */ ((i) => {
				return /** @type {import('../../locale.ts').MessagePart[]} */ ([{ type: "text", value: "In " }, { type: "text", value: String(i?.platform) }, { type: "text", value: ", use " }, { type: "markup-start", name: "code", options: {}, attributes: {} }, { type: "text", value: String(i?.command) }, { type: "markup-end", name: "code", options: {}, attributes: {} }, { type: "text", value: "." }])
			})
		}
	)
);

export const how_give_title = /** @type {(inputs: How_Give_TitleInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Give it all away`)
};

export const how_heading = /** @type {(inputs: How_HeadingInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`One message is all it takes`)
};

export const how_mention = /** @type {((inputs: How_MentionInputs) => LocalizedString) & { parts: (inputs: How_MentionInputs) => import('../../locale.ts').MessagePart[] }} */ (
	/* @__PURE__ */ Object.assign(
		/** @type {(inputs: How_MentionInputs) => LocalizedString} */ ((i) => {
			return /** @type {LocalizedString} */ (`In ${i?.platform}, mention ${i?.bot}. On Farcaster a plain cast will do. There is nothing to sign up for.`)
		}),
		{
			parts: /** @type {(inputs: How_MentionInputs) => import('../../locale.ts').MessagePart[]} */ ((i) => {
				return /** @type {import('../../locale.ts').MessagePart[]} */ ([{ type: "text", value: "In " }, { type: "text", value: String(i?.platform) }, { type: "text", value: ", mention " }, { type: "markup-start", name: "code", options: {}, attributes: {} }, { type: "text", value: String(i?.bot) }, { type: "markup-end", name: "code", options: {}, attributes: {} }, { type: "text", value: ". On Farcaster a plain cast will do. There is nothing to sign up for." }])
			})
		}
	)
);

export const how_mention_title = /** @type {(inputs: How_Mention_TitleInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Call the bot`)
};

export const how_react = /** @type {(inputs: How_ReactInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`In ${i?.platform}, reacting with ${i?.emoji} tips ${i?.amount}.`)
};

export const how_refills_daily = /** @type {(inputs: How_Refills_DailyInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`Your allowance refills at midnight, ${i?.city} time, and never carries over. What you receive, you keep.`)
};

export const how_refills_weekly = /** @type {(inputs: How_Refills_WeeklyInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`Your allowance refills as Monday begins, ${i?.city} time, and never carries over. What you receive, you keep.`)
};

export const how_title = /** @type {(inputs: How_TitleInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`How to tip`)
};

export const how_undo = /** @type {(inputs: How_UndoInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`A slip? You can undo it for five minutes.`)
};

export const how_write = /** @type {((inputs: How_WriteInputs) => LocalizedString) & { parts: (inputs: How_WriteInputs) => import('../../locale.ts').MessagePart[] }} */ (
	/* @__PURE__ */ Object.assign(
		/** @type {(inputs: How_WriteInputs) => LocalizedString} */ ((i) => {
			return /** @type {LocalizedString} */ (`Write 10 $${i?.symbol} @name, or leave the name out when you reply to them.`)
		}),
		{
			parts: /** @type {(inputs: How_WriteInputs) => import('../../locale.ts').MessagePart[]} */ ((i) => {
				return /** @type {import('../../locale.ts').MessagePart[]} */ ([{ type: "text", value: "Write " }, { type: "markup-start", name: "code", options: {}, attributes: {} }, { type: "text", value: "10 $" }, { type: "text", value: String(i?.symbol) }, { type: "text", value: " @name" }, { type: "markup-end", name: "code", options: {}, attributes: {} }, { type: "text", value: ", or leave the name out when you reply to them." }])
			})
		}
	)
);

export const how_write_title = /** @type {(inputs: How_Write_TitleInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Say how much, and who`)
};

export const kiosk_all_taken = /** @type {(inputs: Kiosk_All_TakenInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`All codes are taken`)
};

export const kiosk_ended = /** @type {(inputs: Kiosk_EndedInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`This event has ended`)
};

export const kiosk_first_code = /** @type {((inputs: Kiosk_First_CodeInputs) => LocalizedString) & { parts: (inputs: Kiosk_First_CodeInputs) => import('../../locale.ts').MessagePart[] }} */ (
	/* @__PURE__ */ Object.assign(
		/** @type {(inputs: Kiosk_First_CodeInputs) => LocalizedString} */ (() => {
			return /** @type {LocalizedString} */ (`The first code shows on .`)
		}),
		{
			parts: /** @type {(inputs: Kiosk_First_CodeInputs) => import('../../locale.ts').MessagePart[]} */ (() => {
				return /** @type {import('../../locale.ts').MessagePart[]} */ ([{ type: "text", value: "The first code shows on " }, { type: "markup-standalone", name: "time", options: {}, attributes: {} }, { type: "text", value: "." }])
			})
		}
	)
);

export const kiosk_next = /** @type {(inputs: Kiosk_NextInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Next code`)
};

export const kiosk_not_started = /** @type {(inputs: Kiosk_Not_StartedInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Not started yet`)
};

export const kiosk_offline = /** @type {(inputs: Kiosk_OfflineInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`The connection is lost, or the organiser is signed out.`)
};

export const kiosk_open = /** @type {(inputs: Kiosk_OpenInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Kiosk`)
};

export const kiosk_paused = /** @type {(inputs: Kiosk_PausedInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`This event is paused`)
};

export const kiosk_qr_code = /** @type {(inputs: Kiosk_Qr_CodeInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`QR code number ${i?.number}`)
};

export const kiosk_scan = /** @type {(inputs: Kiosk_ScanInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`Scan it, or type this at ${i?.address}`)
};

export const kiosk_title = /** @type {(inputs: Kiosk_TitleInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`${i?.event} · Kiosk`)
};

export const link_add_wallet = /** @type {(inputs: Link_Add_WalletInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Add a wallet`)
};

export const link_add_wallet_text = /** @type {(inputs: Link_Add_Wallet_TextInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Tokens are sent to it, and you can sign in with it too.`)
};

export const link_ask_again = /** @type {(inputs: Link_Ask_AgainInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Ask the bot for a new one.`)
};

export const link_ask_by_command = /** @type {(inputs: Link_Ask_By_CommandInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`In ${i?.platform}, run ${i?.command}.`)
};

export const link_ask_in_private = /** @type {(inputs: Link_Ask_In_PrivateInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`In ${i?.platform}, send it ${i?.command}.`)
};

export const link_asked_by = /** @type {(inputs: Link_Asked_ByInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`The account that asked for this link`)
};

export const link_brings = /** @type {(inputs: Link_BringsInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`It brings`)
};

export const link_brings_budget = /** @type {(inputs: Link_Brings_BudgetInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`an affiliate’s budget`)
};

export const link_broken = /** @type {(inputs: Link_BrokenInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`This link does not work`)
};

export const link_by_command = /** @type {((inputs: Link_By_CommandInputs) => LocalizedString) & { parts: (inputs: Link_By_CommandInputs) => import('../../locale.ts').MessagePart[] }} */ (
	/* @__PURE__ */ Object.assign(
		/** @type {(inputs: Link_By_CommandInputs) => LocalizedString} */ ((i) => {
			return /** @type {LocalizedString} */ (`In any ${i?.platform} channel, run ${i?.command}. The answer, which only you can see, has a link to open here within 15 minutes.`)
		}),
		{
			parts: /** @type {(inputs: Link_By_CommandInputs) => import('../../locale.ts').MessagePart[]} */ ((i) => {
				return /** @type {import('../../locale.ts').MessagePart[]} */ ([{ type: "text", value: "In any " }, { type: "text", value: String(i?.platform) }, { type: "text", value: " channel, run " }, { type: "markup-start", name: "code", options: {}, attributes: {} }, { type: "text", value: String(i?.command) }, { type: "markup-end", name: "code", options: {}, attributes: {} }, { type: "text", value: ". The answer, which only you can see, has a link to open here within 15 minutes." }])
			})
		}
	)
);

export const link_cast_agree = /** @type {(inputs: Link_Cast_AgreeInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Agree in the Mini App`)
};

export const link_cast_agree_text = /** @type {(inputs: Link_Cast_Agree_TextInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`That account signs in there, so it has the last word. Open the app in Farcaster, and answer the question on its home page before the code’s 15 minutes are up.`)
};

export const link_cast_done = /** @type {(inputs: Link_Cast_DoneInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Farcaster is linked.`)
};

export const link_cast_find_app = /** @type {(inputs: Link_Cast_Find_AppInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Find the app`)
};

export const link_cast_is_it_you = /** @type {((inputs: Link_Cast_Is_It_YouInputs) => LocalizedString) & { parts: (inputs: Link_Cast_Is_It_YouInputs) => import('../../locale.ts').MessagePart[] }} */ (
	/* @__PURE__ */ Object.assign(
		/** @type {(inputs: Link_Cast_Is_It_YouInputs) => LocalizedString} */ (() => {
			return /** @type {LocalizedString} */ (`Is  you?`)
		}),
		{
			parts: /** @type {(inputs: Link_Cast_Is_It_YouInputs) => import('../../locale.ts').MessagePart[]} */ (() => {
				return /** @type {import('../../locale.ts').MessagePart[]} */ ([{ type: "text", value: "Is " }, { type: "markup-standalone", name: "account", options: {}, attributes: {} }, { type: "text", value: " you?" }])
			})
		}
	)
);

export const link_cast_one_step = /** @type {(inputs: Link_Cast_One_StepInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`One step is left, in the Mini App.`)
};

export const link_cast_ready = /** @type {(inputs: Link_Cast_ReadyInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Your code is ready to cast.`)
};

export const link_cast_start = /** @type {(inputs: Link_Cast_StartInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Link Farcaster`)
};

export const link_cast_text = /** @type {(inputs: Link_Cast_TextInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`It works for 15 minutes. Then come back here to confirm.`)
};

export const link_cast_title = /** @type {(inputs: Link_Cast_TitleInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Cast this from your account`)
};

export const link_cast_warning = /** @type {(inputs: Link_Cast_WarningInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`Account ${i?.fid} cast your code. Anyone could have copied it, so go on only if that account is yours: it will be able to sign in as you, and spend your allowance.`)
};

export const link_description = /** @type {(inputs: Link_DescriptionInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`They will share one allowance and one total of points.`)
};

export const link_done = /** @type {(inputs: Link_DoneInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Your accounts are linked.`)
};

export const link_expired = /** @type {(inputs: Link_ExpiredInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`This link has expired`)
};

export const link_fid = /** @type {(inputs: Link_FidInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`fid ${i?.fid}`)
};

export const link_has_sign_in = /** @type {(inputs: Link_Has_Sign_InInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Already linked elsewhere`)
};

export const link_how = /** @type {(inputs: Link_HowInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`In ${i?.platform}, the bot sends you a private link to open. Linking a wallet takes one signature, and costs nothing.`)
};

export const link_is_it_you = /** @type {(inputs: Link_Is_It_YouInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Is this you?`)
};

export const link_not_me = /** @type {(inputs: Link_Not_MeInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`That is not me`)
};

export const link_nothing = /** @type {(inputs: Link_NothingInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Nothing was linked.`)
};

export const link_platform = /** @type {(inputs: Link_PlatformInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`Link ${i?.platform}`)
};

export const link_platform_done = /** @type {(inputs: Link_Platform_DoneInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`${i?.platform} is linked`)
};

export const link_platform_done_text = /** @type {(inputs: Link_Platform_Done_TextInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`${i?.account} now shares your points and your allowance.`)
};

export const link_request_warning = /** @type {(inputs: Link_Request_WarningInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`It asks to be linked to you. Go on only if you sign in to the site with it: it will be able to sign in as you, and take your points. If someone gave you a line to cast, say no.`)
};

export const link_signed_in_as = /** @type {(inputs: Link_Signed_In_AsInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`You are signed in as`)
};

export const link_submit = /** @type {(inputs: Link_SubmitInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Link accounts`)
};

export const link_switch_sign_in = /** @type {(inputs: Link_Switch_Sign_InInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Sign in another way`)
};

export const link_title = /** @type {(inputs: Link_TitleInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Link these accounts?`)
};

export const link_unnamed_account = /** @type {(inputs: Link_Unnamed_AccountInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`${i?.platform} account`)
};

export const link_used = /** @type {(inputs: Link_UsedInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`This link is used up`)
};

export const link_wallet_description = /** @type {(inputs: Link_Wallet_DescriptionInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`${i?.wallet} belongs to another member. Linking it brings all of their accounts.`)
};

export const link_wallet_done = /** @type {(inputs: Link_Wallet_DoneInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Your wallet is linked.`)
};

export const link_wallet_join = /** @type {(inputs: Link_Wallet_JoinInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Join them`)
};

export const link_wallet_member = /** @type {(inputs: Link_Wallet_MemberInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`The wallet’s member`)
};

export const link_wallet_nobody = /** @type {(inputs: Link_Wallet_NobodyInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`There is nobody to join`)
};

export const link_wallet_nobody_text = /** @type {(inputs: Link_Wallet_Nobody_TextInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`This wallet belongs to no other member.`)
};

export const link_wallet_refused = /** @type {(inputs: Link_Wallet_RefusedInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`This wallet was not linked`)
};

export const link_wallet_title = /** @type {(inputs: Link_Wallet_TitleInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Join these two members?`)
};

export const link_wallet_warning = /** @type {(inputs: Link_Wallet_WarningInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Go on only if all of these are yours. They will share one allowance and one total of points, and each wallet, email address and Farcaster account will sign in as you.`)
};

export const link_warning = /** @type {(inputs: Link_WarningInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Go on only if all of these are yours. If someone sent you this link, it would let them spend your allowance.`)
};

export const link_yes = /** @type {(inputs: Link_YesInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Yes, link it`)
};

export const list_ended = /** @type {(inputs: List_EndedInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`No more rows`)
};

export const list_ended_text = /** @type {(inputs: List_Ended_TextInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`The list ends before this page.`)
};

export const list_first_page = /** @type {(inputs: List_First_PageInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`First page`)
};

export const list_no_match = /** @type {(inputs: List_No_MatchInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Nothing matches`)
};

export const list_no_match_text = /** @type {(inputs: List_No_Match_TextInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Try fewer filters, or other ones.`)
};

export const list_pages = /** @type {(inputs: List_PagesInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Pages`)
};

export const me_all_time = /** @type {(inputs: Me_All_TimeInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`all time`)
};

export const me_claim = /** @type {(inputs: Me_ClaimInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Claim tokens`)
};

export const me_no_allowance = /** @type {(inputs: Me_No_AllowanceInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`You have no allowance yet.`)
};

export const me_of_total = /** @type {(inputs: Me_Of_TotalInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`of ${i?.total}`)
};

export const me_page = /** @type {(inputs: Me_PageInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`My page`)
};

export const me_rank = /** @type {(inputs: Me_RankInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Rank`)
};

export const me_received = /** @type {(inputs: Me_ReceivedInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`You have received ${i?.points}.`)
};

export const me_show = /** @type {(inputs: Me_ShowInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Show mine`)
};

export const me_text = /** @type {(inputs: Me_TextInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`See what you can still give, and what you have been given.`)
};

export const me_this_week = /** @type {(inputs: Me_This_WeekInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`${i?.points} this week`)
};

export const me_title = /** @type {(inputs: Me_TitleInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Your allowance and points`)
};

export const mint_already_approved = /** @type {(inputs: Mint_Already_ApprovedInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`That is approved already. Press Mint.`)
};

export const mint_approval_pending = /** @type {(inputs: Mint_Approval_PendingInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`The approval has not been mined.`)
};

export const mint_approve = /** @type {(inputs: Mint_ApproveInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`Approve ${i?.price}`)
};

export const mint_approve_first = /** @type {(inputs: Mint_Approve_FirstInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`First approve ${i?.price}, and wait for that to be mined.`)
};

export const mint_approved = /** @type {(inputs: Mint_ApprovedInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Approved`)
};

export const mint_approved_text = /** @type {(inputs: Mint_Approved_TextInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`The contract may take ${i?.price}. Now mint.`)
};

export const mint_bridge_failed = /** @type {(inputs: Mint_Bridge_FailedInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Decent says that the payment failed. Look in your wallet for a refund.`)
};

export const mint_bridge_pending = /** @type {(inputs: Mint_Bridge_PendingInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`Decent has not brought it to ${i?.chain}. That can take minutes.`)
};

export const mint_button = /** @type {(inputs: Mint_ButtonInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`Mint for ${i?.price}`)
};

export const mint_do_not_pay_again = /** @type {(inputs: Mint_Do_Not_Pay_AgainInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`It may well have gone through, so do not pay again yet.`)
};

export const mint_done = /** @type {(inputs: Mint_DoneInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Minted`)
};

export const mint_done_text = /** @type {(inputs: Mint_Done_TextInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`${i?.campaign} went to ${i?.wallet} on ${i?.chain}.`)
};

export const mint_failed = /** @type {(inputs: Mint_FailedInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Not minted`)
};

export const mint_in_app = /** @type {(inputs: Mint_In_AppInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Mint in your app`)
};

export const mint_needs_no_approval = /** @type {(inputs: Mint_Needs_No_ApprovalInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`This needs no approval. Press Mint.`)
};

export const mint_no_price = /** @type {(inputs: Mint_No_PriceInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`The price could not be read on ${i?.chain}.`)
};

export const mint_no_report = /** @type {(inputs: Mint_No_ReportInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Nothing to check`)
};

export const mint_no_report_text = /** @type {(inputs: Mint_No_Report_TextInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`No transaction was reported.`)
};

export const mint_no_wallet = /** @type {(inputs: Mint_No_WalletInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Connect a wallet first.`)
};

export const mint_not_approved = /** @type {(inputs: Mint_Not_ApprovedInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Not approved`)
};

export const mint_not_approved_text = /** @type {(inputs: Mint_Not_Approved_TextInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`That transaction did not approve ${i?.price}.`)
};

export const mint_not_mined = /** @type {(inputs: Mint_Not_MinedInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`That transaction has not been mined on ${i?.chain}.`)
};

export const mint_not_prepared = /** @type {(inputs: Mint_Not_PreparedInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`That could not be prepared, and nothing was paid. Try again.`)
};

export const mint_not_to_wallet = /** @type {(inputs: Mint_Not_To_WalletInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`That transaction did not mint this to ${i?.wallet}.`)
};

export const mint_other_chain = /** @type {(inputs: Mint_Other_ChainInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Pay from another chain`)
};

export const mint_other_chain_text = /** @type {(inputs: Mint_Other_Chain_TextInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`Decent takes the payment, with its fees, and mints to the same address on ${i?.chain}. Use a wallet that works on both.`)
};

export const mint_pay_on = /** @type {(inputs: Mint_Pay_OnInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`ETH on ${i?.chain}`)
};

export const mint_pending = /** @type {(inputs: Mint_PendingInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Not there yet`)
};

export const mint_price = /** @type {(inputs: Mint_PriceInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`${i?.price} on ${i?.chain}, plus gas.`)
};

export const mint_reverted = /** @type {(inputs: Mint_RevertedInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`The transaction reverted.`)
};

export const mint_start = /** @type {(inputs: Mint_StartInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Get it`)
};

export const mint_too_little = /** @type {(inputs: Mint_Too_LittleInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`This wallet holds less than ${i?.price}.`)
};

export const mint_unavailable = /** @type {(inputs: Mint_UnavailableInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Not on sale just now`)
};

export const mint_would_fail = /** @type {(inputs: Mint_Would_FailInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`The contract would refuse this mint. It may be sold out.`)
};

export const mint_wrong_chain = /** @type {(inputs: Mint_Wrong_ChainInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`This cannot be paid from that chain.`)
};

export const new_event_add_line = /** @type {(inputs: New_Event_Add_LineInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Add a line`)
};

export const new_event_amount = /** @type {(inputs: New_Event_AmountInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`${i?.symbol} each`)
};

export const new_event_available = /** @type {(inputs: New_Event_AvailableInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`You have ${i?.amount} available.`)
};

export const new_event_bad_count = /** @type {(inputs: New_Event_Bad_CountInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Enter a whole number of codes, such as 20.`)
};

export const new_event_bad_time = /** @type {(inputs: New_Event_Bad_TimeInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Enter a date and a time.`)
};

export const new_event_bad_zone = /** @type {(inputs: New_Event_Bad_ZoneInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Choose a time zone from the list.`)
};

export const new_event_codes_description = /** @type {(inputs: New_Event_Codes_DescriptionInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`A line for each amount, and up to 10,000 codes in all.`)
};

export const new_event_count = /** @type {(inputs: New_Event_CountInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`How many`)
};

export const new_event_description = /** @type {(inputs: New_Event_DescriptionInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Its codes are reserved from your budget now. What nobody redeems comes back at the expiry.`)
};

export const new_event_line = /** @type {(inputs: New_Event_LineInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`Line ${i?.line}`)
};

export const new_event_name = /** @type {(inputs: New_Event_NameInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Name`)
};

export const new_event_name_hint = /** @type {(inputs: New_Event_Name_HintInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`It is printed on each card.`)
};

export const new_event_no_codes = /** @type {(inputs: New_Event_No_CodesInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Enter how many codes you want.`)
};

export const new_event_no_token = /** @type {(inputs: New_Event_No_TokenInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`An admin has to choose the token first.`)
};

export const new_event_one_per_wallet = /** @type {(inputs: New_Event_One_Per_WalletInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`One code for each wallet or member`)
};

export const new_event_over_budget = /** @type {(inputs: New_Event_Over_BudgetInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`These codes add up to ${i?.total}, and you have ${i?.available} available.`)
};

export const new_event_repeated = /** @type {(inputs: New_Event_RepeatedInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`This form has already created an event. Reload it to make another.`)
};

export const new_event_skipped_time = /** @type {(inputs: New_Event_Skipped_TimeInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`The clocks in ${i?.zone} skip that time. Choose another.`)
};

export const new_event_starts = /** @type {(inputs: New_Event_StartsInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Starts`)
};

export const new_event_starts_hint = /** @type {(inputs: New_Event_Starts_HintInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Leave it empty to start now.`)
};

export const new_event_submit = /** @type {(inputs: New_Event_SubmitInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Create event`)
};

export const new_event_title = /** @type {(inputs: New_Event_TitleInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Create an event`)
};

export const new_event_too_many_codes = /** @type {(inputs: New_Event_Too_Many_CodesInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`An event has at most 10,000 codes in all.`)
};

export const new_event_total = /** @type {(inputs: New_Event_TotalInputs) => LocalizedString} */ (i) => {
	const countForm = __paraglideRegistry.plural("en", i?.count, {}, true);
	const countText = __paraglideRegistry.number("en", i?.count, {}, true);
	if (countForm === "one") return /** @type {LocalizedString} */ (`${countText} code worth ${i?.total} in all, of the ${i?.available} available.`);
	return /** @type {LocalizedString} */ (`${countText} codes worth ${i?.total} in all, of the ${i?.available} available.`)
};

export const new_event_zone = /** @type {(inputs: New_Event_ZoneInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Time zone`)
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

export const notice_demoted = /** @type {(inputs: Notice_DemotedInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`I am no longer an admin.`)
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

export const notice_link_reversed_title = /** @type {(inputs: Notice_Link_Reversed_TitleInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`A link was reversed`)
};

export const notice_linked = /** @type {(inputs: Notice_LinkedInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`This account is now linked to ${i?.accounts}, and shares its points and allowance. If that is not you, do not tip, and tell an admin at once: they can reverse it for 7 days.`)
};

export const notice_linked_title = /** @type {(inputs: Notice_Linked_TitleInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Your account was linked`)
};

export const notice_linked_to_imported = /** @type {(inputs: Notice_Linked_To_ImportedInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`This account is now linked to an imported member, and shares its points and allowance. If that is not you, do not tip, and tell an admin at once: they can reverse it for 7 days.`)
};

export const notice_linked_to_many = /** @type {(inputs: Notice_Linked_To_ManyInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`This account is now linked to ${i?.accounts} and ${i?.others} more, and shares its points and allowance. If that is not you, do not tip, and tell an admin at once: they can reverse it for 7 days.`)
};

export const notice_mentions_hidden = /** @type {(inputs: Notice_Mentions_HiddenInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`Privacy mode hides mentions from me here. Make me an admin, or tip with ${i?.command} 10 @name`)
};

export const notice_muted = /** @type {(inputs: Notice_MutedInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`I can't send messages in “${i?.group}”. Tips there still count, but I can't answer anyone. Let me send messages, or make me an admin.`)
};

export const notice_muted_somewhere = /** @type {(inputs: Notice_Muted_SomewhereInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`I can't send messages in one of your groups. Tips there still count, but I can't answer anyone. Let me send messages, or make me an admin.`)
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

export const notice_reactions_hidden = /** @type {(inputs: Notice_Reactions_HiddenInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`${i?.emoji} reactions do not tip here, because ${i?.platform} shows them to me only if I am an admin.`)
};

export const notice_sent_you = /** @type {(inputs: Notice_Sent_YouInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`${i?.sender} sent you ${i?.points}.`)
};

export const notice_sent_you_for_value = /** @type {(inputs: Notice_Sent_You_For_ValueInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`${i?.sender} sent you ${i?.points} for ${i?.value}.`)
};

export const notice_tipped_you = /** @type {(inputs: Notice_Tipped_YouInputs) => LocalizedString} */ (i) => {
	const sendersForm = __paraglideRegistry.plural("en", i?.senders, {}, true);
	if (sendersForm === "one") return /** @type {LocalizedString} */ (`${i?.sender} tipped you ${i?.points}.`);
	return /** @type {LocalizedString} */ (`${i?.sender} tipped you ${i?.points}.`)
};

export const notice_tipped_you_for_value = /** @type {(inputs: Notice_Tipped_You_For_ValueInputs) => LocalizedString} */ (i) => {
	const sendersForm = __paraglideRegistry.plural("en", i?.senders, {}, true);
	if (sendersForm === "one") return /** @type {LocalizedString} */ (`${i?.sender} tipped you ${i?.points} for #${i?.value}.`);
	return /** @type {LocalizedString} */ (`${i?.sender} tipped you ${i?.points} for #${i?.value}.`)
};

export const notice_tipped_you_title = /** @type {(inputs: Notice_Tipped_You_TitleInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`You got ${i?.points}`)
};

export const payout_add_token = /** @type {(inputs: Payout_Add_TokenInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`If your wallet does not list it, add this token on chain ${i?.chainId}`)
};

export const payout_failed = /** @type {(inputs: Payout_FailedInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Held up`)
};

export const payout_failed_text = /** @type {(inputs: Payout_Failed_TextInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`The transfer did not go through as it should. The admins can see that, and the code is still yours.`)
};

export const payout_paid = /** @type {(inputs: Payout_PaidInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Paid`)
};

export const payout_paid_text = /** @type {(inputs: Payout_Paid_TextInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`The tokens are in your wallet.`)
};

export const payout_queued = /** @type {(inputs: Payout_QueuedInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`It’s yours`)
};

export const payout_queued_text = /** @type {(inputs: Payout_Queued_TextInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`The transfer is in the queue. It goes out even if you close this page.`)
};

export const payout_reload = /** @type {(inputs: Payout_ReloadInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Reload this page to see how far it is.`)
};

export const payout_sending = /** @type {(inputs: Payout_SendingInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`On its way`)
};

export const payout_sending_text = /** @type {(inputs: Payout_Sending_TextInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`The transfer is waiting for the chain to confirm it.`)
};

export const payout_transaction = /** @type {(inputs: Payout_TransactionInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Transaction`)
};

export const period_all = /** @type {(inputs: Period_AllInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`All time`)
};

export const period_month = /** @type {(inputs: Period_MonthInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`This month`)
};

export const period_week = /** @type {(inputs: Period_WeekInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`This week`)
};

export const points_given = /** @type {(inputs: Points_GivenInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Given`)
};

export const points_not_ranked = /** @type {(inputs: Points_Not_RankedInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Not ranked`)
};

export const points_rank = /** @type {(inputs: Points_RankInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`Rank ${i?.rank}`)
};

export const points_received = /** @type {(inputs: Points_ReceivedInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Received`)
};

export const press_bad_signature = /** @type {(inputs: Press_Bad_SignatureInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`The signed message is not valid.`)
};

export const press_cast_unavailable = /** @type {(inputs: Press_Cast_UnavailableInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`That cast could not be looked up. Try again.`)
};

export const press_needs_signature = /** @type {(inputs: Press_Needs_SignatureInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`This needs a press signed by a Farcaster account.`)
};

export const press_needs_update = /** @type {(inputs: Press_Needs_UpdateInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`This needs a version 2 Snap payload. Update your app.`)
};

export const press_not_yours = /** @type {(inputs: Press_Not_YoursInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Only the person who was asked can answer this.`)
};

export const press_repeated = /** @type {(inputs: Press_RepeatedInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`That press has been counted already.`)
};

export const press_signer_unchecked = /** @type {(inputs: Press_Signer_UncheckedInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Your signature could not be checked. Try again.`)
};

export const press_stale = /** @type {(inputs: Press_StaleInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`That press is too old, or your clock is wrong. Press again.`)
};

export const press_unknown_button = /** @type {(inputs: Press_Unknown_ButtonInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`This button no longer works.`)
};

export const press_unreadable = /** @type {(inputs: Press_UnreadableInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`The signed message cannot be read.`)
};

export const press_unsigned = /** @type {(inputs: Press_UnsignedInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`That press is not signed.`)
};

export const press_wrong_key = /** @type {(inputs: Press_Wrong_KeyInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`That key may not sign this for that account.`)
};

export const press_wrong_origin = /** @type {(inputs: Press_Wrong_OriginInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`That press was signed for another address.`)
};

export const press_wrong_type = /** @type {(inputs: Press_Wrong_TypeInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`That is not a frame's press on Farcaster's main network.`)
};

export const press_wrong_user = /** @type {(inputs: Press_Wrong_UserInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`The payload names another account than its signer.`)
};

export const price_our_token = /** @type {(inputs: Price_Our_TokenInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Our token`)
};

export const price_refresh = /** @type {(inputs: Price_RefreshInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Refresh`)
};

export const price_source = /** @type {(inputs: Price_SourceInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`Uniswap v3 on ${i?.chain}`)
};

export const price_start = /** @type {(inputs: Price_StartInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`See the prices`)
};

export const price_unavailable = /** @type {(inputs: Price_UnavailableInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`No prices just now`)
};

export const price_unavailable_text = /** @type {(inputs: Price_Unavailable_TextInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`${i?.source} could not be read.`)
};

export const price_unread = /** @type {(inputs: Price_UnreadInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Could not be read`)
};

export const print_a4 = /** @type {(inputs: Print_A4Inputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`PDF, A4`)
};

export const print_description = /** @type {(inputs: Print_DescriptionInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Whoever sees a code can redeem it. To use both cards and the kiosk, give each its own numbers.`)
};

export const print_expires = /** @type {(inputs: Print_ExpiresInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`Expires ${i?.end}`)
};

export const print_first = /** @type {(inputs: Print_FirstInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`First code`)
};

export const print_from_until = /** @type {(inputs: Print_From_UntilInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`From ${i?.start} until ${i?.end}`)
};

export const print_last = /** @type {(inputs: Print_LastInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Last code`)
};

export const print_letter = /** @type {(inputs: Print_LetterInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`PDF, Letter`)
};

export const print_nothing = /** @type {(inputs: Print_NothingInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`None of those codes can still be redeemed, so there is nothing to print.`)
};

export const print_scan = /** @type {(inputs: Print_ScanInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`Scan, or type this at ${i?.address}`)
};

export const print_title = /** @type {(inputs: Print_TitleInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Hand codes out`)
};

export const profile_hidden_member = /** @type {(inputs: Profile_Hidden_MemberInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`A member`)
};

export const profile_latest = /** @type {(inputs: Profile_LatestInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Latest thanks`)
};

export const profile_member_of = /** @type {(inputs: Profile_Member_OfInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`Member of ${i?.community}`)
};

export const profile_not_found = /** @type {(inputs: Profile_Not_FoundInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`No member has a public profile at this address.`)
};

export const profile_since = /** @type {((inputs: Profile_SinceInputs) => LocalizedString) & { parts: (inputs: Profile_SinceInputs) => import('../../locale.ts').MessagePart[] }} */ (
	/* @__PURE__ */ Object.assign(
		/** @type {(inputs: Profile_SinceInputs) => LocalizedString} */ (() => {
			return /** @type {LocalizedString} */ (`Here since `)
		}),
		{
			parts: /** @type {(inputs: Profile_SinceInputs) => import('../../locale.ts').MessagePart[]} */ (() => {
				return /** @type {import('../../locale.ts').MessagePart[]} */ ([{ type: "text", value: "Here since " }, { type: "markup-standalone", name: "month", options: {}, attributes: {} }])
			})
		}
	)
);

export const profile_thanked_for = /** @type {(inputs: Profile_Thanked_ForInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Thanked for`)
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

export const question_cannot_show = /** @type {(inputs: Question_Cannot_ShowInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`It cannot be shown here in full. Send the tip in a new cast.`)
};

export const question_closed = /** @type {(inputs: Question_ClosedInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`This question is closed`)
};

export const question_declined = /** @type {(inputs: Question_DeclinedInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Cancelled. Nothing was sent.`)
};

export const question_expired = /** @type {(inputs: Question_ExpiredInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`This question expired after 10 minutes. Nothing was sent.`)
};

export const question_gone = /** @type {(inputs: Question_GoneInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`There is no open question here`)
};

export const question_gone_text = /** @type {(inputs: Question_Gone_TextInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`A question is kept for a week after it closes.`)
};

export const question_no_username = /** @type {(inputs: Question_No_UsernameInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`${i?.name} has no username, so pick them from the list that @ opens.`)
};

export const question_not_checked = /** @type {(inputs: Question_Not_CheckedInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Your account is still being checked, so nothing was sent. Press again in a moment.`)
};

export const question_option = /** @type {(inputs: Question_OptionInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`Option ${i?.line}: ${i?.tip}`)
};

export const question_paid = /** @type {(inputs: Question_PaidInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`The tip was sent`)
};

export const question_press = /** @type {(inputs: Question_PressInputs) => LocalizedString} */ (i) => {
	const countForm = __paraglideRegistry.plural("en", i?.count, {}, true);
	if (countForm === "one") return /** @type {LocalizedString} */ (`Nothing was sent. Did you mean this? If so, press its button within 10 minutes, or send it:`);
	return /** @type {LocalizedString} */ (`Nothing was sent. Did you mean one of these? If so, press its button within 10 minutes, or send it:`)
};

export const question_press_again = /** @type {(inputs: Question_Press_AgainInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Nothing was sent. Check your choice, and press again.`)
};

export const question_refused = /** @type {(inputs: Question_RefusedInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Nothing was sent.`)
};

export const question_replaced = /** @type {(inputs: Question_ReplacedInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`This question is closed, because the tip was sent in a later message.`)
};

export const question_title = /** @type {(inputs: Question_TitleInputs) => LocalizedString} */ (i) => {
	const countForm = __paraglideRegistry.plural("en", i?.count, {}, true);
	if (countForm === "one") return /** @type {LocalizedString} */ (`${i?.name}, did you mean this?`);
	return /** @type {LocalizedString} */ (`${i?.name}, did you mean one of these?`)
};

export const question_which = /** @type {(inputs: Question_WhichInputs) => LocalizedString} */ (i) => {
	const countForm = __paraglideRegistry.plural("en", i?.count, {}, true);
	if (countForm === "one") return /** @type {LocalizedString} */ (`Nothing was sent. Did you mean this? If so, send it:`);
	return /** @type {LocalizedString} */ (`Nothing was sent. Did you mean one of these? If so, send it:`)
};

export const redeem_address_hint = /** @type {(inputs: Redeem_Address_HintInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Copy it from your wallet app. You pay no fee and sign nothing.`)
};

export const redeem_check = /** @type {(inputs: Redeem_CheckInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Check the code`)
};

export const redeem_code_hint = /** @type {(inputs: Redeem_Code_HintInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Capitals, spaces and dashes do not matter.`)
};

export const redeem_code_length = /** @type {(inputs: Redeem_Code_LengthInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`A code has 16 letters and digits.`)
};

export const redeem_description = /** @type {(inputs: Redeem_DescriptionInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Type the code that is printed on your card.`)
};

export const redeem_expired_at = /** @type {((inputs: Redeem_Expired_AtInputs) => LocalizedString) & { parts: (inputs: Redeem_Expired_AtInputs) => import('../../locale.ts').MessagePart[] }} */ (
	/* @__PURE__ */ Object.assign(
		/** @type {(inputs: Redeem_Expired_AtInputs) => LocalizedString} */ (() => {
			return /** @type {LocalizedString} */ (`Expired `)
		}),
		{
			parts: /** @type {(inputs: Redeem_Expired_AtInputs) => import('../../locale.ts').MessagePart[]} */ (() => {
				return /** @type {import('../../locale.ts').MessagePart[]} */ ([{ type: "text", value: "Expired " }, { type: "markup-standalone", name: "time", options: {}, attributes: {} }])
			})
		}
	)
);

export const redeem_expires_at = /** @type {((inputs: Redeem_Expires_AtInputs) => LocalizedString) & { parts: (inputs: Redeem_Expires_AtInputs) => import('../../locale.ts').MessagePart[] }} */ (
	/* @__PURE__ */ Object.assign(
		/** @type {(inputs: Redeem_Expires_AtInputs) => LocalizedString} */ (() => {
			return /** @type {LocalizedString} */ (`Expires `)
		}),
		{
			parts: /** @type {(inputs: Redeem_Expires_AtInputs) => import('../../locale.ts').MessagePart[]} */ (() => {
				return /** @type {import('../../locale.ts').MessagePart[]} */ ([{ type: "text", value: "Expires " }, { type: "markup-standalone", name: "time", options: {}, attributes: {} }])
			})
		}
	)
);

export const redeem_follow = /** @type {(inputs: Redeem_FollowInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Was that you? Follow your payout`)
};

export const redeem_keep_code = /** @type {(inputs: Redeem_Keep_CodeInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Keep your code`)
};

export const redeem_label = /** @type {(inputs: Redeem_LabelInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Redeem`)
};

export const redeem_no_lookup = /** @type {(inputs: Redeem_No_LookupInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Your address could not be looked up. The code is unused, so try again.`)
};

export const redeem_on_its_way_to = /** @type {(inputs: Redeem_On_Its_Way_ToInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`On its way to ${i?.wallet}.`)
};

export const redeem_paid_to = /** @type {(inputs: Redeem_Paid_ToInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`Paid to ${i?.wallet}.`)
};

export const redeem_receive = /** @type {(inputs: Redeem_ReceiveInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`Receive ${i?.amount}`)
};

export const redeem_refusal_address_required = /** @type {(inputs: Redeem_Refusal_Address_RequiredInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Give the address of the wallet to pay.`)
};

export const redeem_refusal_already_had_one = /** @type {(inputs: Redeem_Refusal_Already_Had_OneInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`You have already had a code from this event. This one still works for someone else.`)
};

export const redeem_refusal_bad_address = /** @type {(inputs: Redeem_Refusal_Bad_AddressInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`A wallet address is 0x and 40 digits or letters, A to F.`)
};

export const redeem_refusal_bad_checksum = /** @type {(inputs: Redeem_Refusal_Bad_ChecksumInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`That address has a typo: its capitals do not match its checksum. Copy it again.`)
};

export const redeem_refusal_bad_code = /** @type {(inputs: Redeem_Refusal_Bad_CodeInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Send the code as a string.`)
};

export const redeem_refusal_blocked = /** @type {(inputs: Redeem_Refusal_BlockedInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`An admin has blocked this member, so they cannot redeem codes. This one still works for someone else.`)
};

export const redeem_refusal_burn_address = /** @type {(inputs: Redeem_Refusal_Burn_AddressInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`That is a burn address, where tokens are lost. Give your wallet's.`)
};

export const redeem_refusal_cancelled = /** @type {(inputs: Redeem_Refusal_CancelledInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`The organiser has cancelled this code.`)
};

export const redeem_refusal_contract_address = /** @type {(inputs: Redeem_Refusal_Contract_AddressInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`That is one of this community's contracts, where tokens are lost. Give your wallet's address.`)
};

export const redeem_refusal_expired = /** @type {(inputs: Redeem_Refusal_ExpiredInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`This code has expired.`)
};

export const redeem_refusal_faucet_address = /** @type {(inputs: Redeem_Refusal_Faucet_AddressInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`That is the wallet that pays the codes. Give your own wallet's address.`)
};

export const redeem_refusal_no_token = /** @type {(inputs: Redeem_Refusal_No_TokenInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Payouts are not set up yet. Keep the code and try later.`)
};

export const redeem_refusal_not_signed_in = /** @type {(inputs: Redeem_Refusal_Not_Signed_InInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Your sign-in is not valid. Sign in again.`)
};

export const redeem_refusal_not_started = /** @type {(inputs: Redeem_Refusal_Not_StartedInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`This code's event has not started yet. Keep the code until it does.`)
};

export const redeem_refusal_paused = /** @type {(inputs: Redeem_Refusal_PausedInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`This code's event is paused. Keep the code, and ask the organiser.`)
};

export const redeem_refusal_token_address = /** @type {(inputs: Redeem_Refusal_Token_AddressInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`That is the token's own address, where tokens are lost. Give your wallet's.`)
};

export const redeem_refusal_unknown_code = /** @type {(inputs: Redeem_Refusal_Unknown_CodeInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`We don't know that code. Check it against the card.`)
};

export const redeem_refusal_used = /** @type {(inputs: Redeem_Refusal_UsedInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`This code has already been used.`)
};

export const redeem_refusal_zero_address = /** @type {(inputs: Redeem_Refusal_Zero_AddressInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`That is the zero address, where tokens are lost.`)
};

export const redeem_screen_input = /** @type {(inputs: Redeem_Screen_InputInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`The code on your card`)
};

export const redeem_screen_text = /** @type {(inputs: Redeem_Screen_TextInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Type the code on your card. The tokens go to the primary verified address of your Farcaster account.`)
};

export const redeem_show_payout = /** @type {(inputs: Redeem_Show_PayoutInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Show my payout`)
};

export const redeem_sign_in_unchecked = /** @type {(inputs: Redeem_Sign_In_UncheckedInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Your sign-in could not be checked. Try again.`)
};

export const redeem_starts = /** @type {((inputs: Redeem_StartsInputs) => LocalizedString) & { parts: (inputs: Redeem_StartsInputs) => import('../../locale.ts').MessagePart[] }} */ (
	/* @__PURE__ */ Object.assign(
		/** @type {(inputs: Redeem_StartsInputs) => LocalizedString} */ (() => {
			return /** @type {LocalizedString} */ (`Starts `)
		}),
		{
			parts: /** @type {(inputs: Redeem_StartsInputs) => import('../../locale.ts').MessagePart[]} */ (() => {
				return /** @type {import('../../locale.ts').MessagePart[]} */ ([{ type: "text", value: "Starts " }, { type: "markup-standalone", name: "time", options: {}, attributes: {} }])
			})
		}
	)
);

export const redeem_title = /** @type {(inputs: Redeem_TitleInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Redeem a code`)
};

export const redeem_type_first = /** @type {(inputs: Redeem_Type_FirstInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Type the code first.`)
};

export const redeem_unavailable = /** @type {(inputs: Redeem_UnavailableInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Codes cannot be checked just now. Keep yours and try again.`)
};

export const redeem_unknown_title = /** @type {(inputs: Redeem_Unknown_TitleInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Unknown code`)
};

export const redeem_yours = /** @type {(inputs: Redeem_YoursInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`${i?.amount} for you`)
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

export const rejected_already_affiliate = /** @type {(inputs: Rejected_Already_AffiliateInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`You are an affiliate already. Only an admin can change or restore that.`)
};

export const rejected_bad_expiry = /** @type {(inputs: Rejected_Bad_ExpiryInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`The expiry must be a date in the future.`)
};

export const rejected_bad_issued_at = /** @type {(inputs: Rejected_Bad_Issued_AtInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`This message is dated before its nonce, or in the future. Check your clock.`)
};

export const rejected_bad_start = /** @type {(inputs: Rejected_Bad_StartInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`The start must be a date before the expiry.`)
};

export const rejected_current_sign_in = /** @type {(inputs: Rejected_Current_Sign_InInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`You are signed in with this account. Sign in another way to unlink it.`)
};

export const rejected_email_in_use = /** @type {(inputs: Rejected_Email_In_UseInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`This email address belongs to an account that now signs in with another.`)
};

export const rejected_event_ended = /** @type {(inputs: Rejected_Event_EndedInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`This event has ended, so it has no codes to reissue.`)
};

export const rejected_message_expired = /** @type {(inputs: Rejected_Message_ExpiredInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`This message has expired. Start again.`)
};

export const rejected_message_not_yet_valid = /** @type {(inputs: Rejected_Message_Not_Yet_ValidInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`This message is not valid yet.`)
};

export const rejected_no_link_request = /** @type {(inputs: Rejected_No_Link_RequestInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`This request has expired or was withdrawn. Start again on the site.`)
};

export const rejected_nonce_used = /** @type {(inputs: Rejected_Nonce_UsedInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`This message has been used already. Start again.`)
};

export const rejected_not_admin = /** @type {(inputs: Rejected_Not_AdminInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Only an admin can do this.`)
};

export const rejected_not_affiliate = /** @type {(inputs: Rejected_Not_AffiliateInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Only an approved affiliate can do this.`)
};

export const rejected_not_claimed = /** @type {(inputs: Rejected_Not_ClaimedInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`That account has not cast your code, or the code has expired. Start again.`)
};

export const rejected_preview_changed = /** @type {(inputs: Rejected_Preview_ChangedInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`This wallet's accounts have changed since you looked. Look again before you link it.`)
};

export const rejected_suspended = /** @type {(inputs: Rejected_SuspendedInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`A suspended affiliate cannot create events.`)
};

export const rejected_token_expired = /** @type {(inputs: Rejected_Token_ExpiredInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`This link has expired. Each one works for 15 minutes.`)
};

export const rejected_token_used = /** @type {(inputs: Rejected_Token_UsedInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`This link has been used already. Each one works once.`)
};

export const rejected_too_many_sign_ins = /** @type {(inputs: Rejected_Too_Many_Sign_InsInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Too many wallet sign-ins have come from here. Try again in ten minutes, or sign in by email.`)
};

export const rejected_unknown_token = /** @type {(inputs: Rejected_Unknown_TokenInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`This link is not one that we know. It may be cut short, or a newer one replaced it.`)
};

export const rejected_unknown_value = /** @type {(inputs: Rejected_Unknown_ValueInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`value must be one of the community's values.`)
};

export const rejected_wrong_member = /** @type {(inputs: Rejected_Wrong_MemberInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`This message links the wallet to another member. Start again.`)
};

export const rejected_wrong_purpose = /** @type {(inputs: Rejected_Wrong_PurposeInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`This message was issued for something else. Start again.`)
};

export const reply_allowance_left = /** @type {(inputs: Reply_Allowance_LeftInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`You have ${i?.remaining} of ${i?.total} left until ${i?.time}.`)
};

export const reply_and_others = /** @type {(inputs: Reply_And_OthersInputs) => LocalizedString} */ (i) => {
	const countForm = __paraglideRegistry.plural("en", i?.count, {}, true);
	const countText = __paraglideRegistry.number("en", i?.count, {}, true);
	if (countForm === "one") return /** @type {LocalizedString} */ (`${i?.list} and ${countText} other`);
	return /** @type {LocalizedString} */ (`${i?.list} and ${countText} others`)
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

export const reply_failed = /** @type {(inputs: Reply_FailedInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`That didn't work, and nothing was sent or changed. Please try again in a while.`)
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

export const reply_in_a_server = /** @type {(inputs: Reply_In_A_ServerInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Tipping works in a server that has added me. Use a command there first.`)
};

export const reply_invited = /** @type {(inputs: Reply_InvitedInputs) => LocalizedString} */ (i) => {
	if (i?.period === "week") return /** @type {LocalizedString} */ (`${i?.sender} invited ${i?.names} to tip ${i?.points} a week.`);
	if (i?.period === "day") return /** @type {LocalizedString} */ (`${i?.sender} invited ${i?.names} to tip ${i?.points} a day.`);
	return /** @type {LocalizedString} */ ("reply_invited");
};

export const reply_invites_left = /** @type {(inputs: Reply_Invites_LeftInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`Invites left this week: ${i?.left}.`)
};

export const reply_link = /** @type {(inputs: Reply_LinkInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`Open this to link your wallet or email. It works once, for 15 minutes. Don't share it.
${i?.link}`)
};

export const reply_link_claimed = /** @type {(inputs: Reply_Link_ClaimedInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Now confirm the link on the settings page that gave you this code. If someone else gave it to you, tell an admin: it hands them your points.`)
};

export const reply_link_in_private = /** @type {(inputs: Reply_Link_In_PrivateInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`Your link is for you alone, so ask me in private: ${i?.url}`)
};

export const reply_link_repeated = /** @type {(inputs: Reply_Link_RepeatedInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Ask again for a new link.`)
};

export const reply_no_values = /** @type {(inputs: Reply_No_ValuesInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`This community has not named any values.`)
};

export const reply_outcome_unknown = /** @type {(inputs: Reply_Outcome_UnknownInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`I can't reach my records, so I can't tell whether that went through. Check ${i?.command} before you try again.`)
};

export const reply_people_only = /** @type {(inputs: Reply_People_OnlyInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Only people can use this command.`)
};

export const reply_quoted_reason = /** @type {(inputs: Reply_Quoted_ReasonInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`“${i?.reason}”`)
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

export const reply_share_to = /** @type {(inputs: Reply_Share_ToInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`${i?.points} to ${i?.name}`)
};

export const reply_still_held = /** @type {(inputs: Reply_Still_HeldInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`Held until I see them: ${i?.tips}.`)
};

export const reply_still_working = /** @type {(inputs: Reply_Still_WorkingInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`This is taking longer than usual. No need to repeat it: I'll keep trying, and tell you how it went.`)
};

export const reply_tipped = /** @type {(inputs: Reply_TippedInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`${i?.sender} tipped ${i?.tips}.`)
};

export const reply_tipped_for_value = /** @type {(inputs: Reply_Tipped_For_ValueInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`${i?.sender} tipped ${i?.tips} for #${i?.value}.`)
};

export const reply_too_late = /** @type {(inputs: Reply_Too_LateInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`I could not get to your ${i?.command} in time, so nothing was sent or changed. Please try again.`)
};

export const reply_undone = /** @type {(inputs: Reply_UndoneInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`Undone: ${i?.points} taken back.`)
};

export const reply_unknown_command = /** @type {(inputs: Reply_Unknown_CommandInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`I don't know that command. Try ${i?.command}.`)
};

export const reply_values = /** @type {(inputs: Reply_ValuesInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`Add one to a tip to say what it is for: ${i?.hashtags}`)
};

export const reply_welcome = /** @type {(inputs: Reply_WelcomeInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`Hello! ${i?.help}`)
};

export const screen_can_i_tip = /** @type {(inputs: Screen_Can_I_TipInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Can I tip?`)
};

export const screen_check_again = /** @type {(inputs: Screen_Check_AgainInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Check again`)
};

export const screen_choose = /** @type {(inputs: Screen_ChooseInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Choose one`)
};

export const screen_choose_first = /** @type {(inputs: Screen_Choose_FirstInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Choose one first.`)
};

export const screen_continue = /** @type {(inputs: Screen_ContinueInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Continue`)
};

export const screen_failed = /** @type {(inputs: Screen_FailedInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`That did not work`)
};

export const screen_footer = /** @type {((inputs: Screen_FooterInputs) => LocalizedString) & { parts: (inputs: Screen_FooterInputs) => import('../../locale.ts').MessagePart[] }} */ (
	/* @__PURE__ */ Object.assign(
		/** @type {(inputs: Screen_FooterInputs) => LocalizedString} */ (() => {
			return /** @type {LocalizedString} */ (`To press its buttons as yourself, open this in a cast.`)
		}),
		{
			parts: /** @type {(inputs: Screen_FooterInputs) => import('../../locale.ts').MessagePart[]} */ (() => {
				return /** @type {import('../../locale.ts').MessagePart[]} */ ([{ type: "text", value: "To press its buttons as yourself, " }, { type: "markup-start", name: "link", options: {}, attributes: {} }, { type: "text", value: "open this in a cast" }, { type: "markup-end", name: "link", options: {}, attributes: {} }, { type: "text", value: "." }])
			})
		}
	)
);

export const screen_home_text = /** @type {(inputs: Screen_Home_TextInputs) => LocalizedString} */ (i) => {
	if (i?.period === "week") return /** @type {LocalizedString} */ (`Tip the people who help, from an allowance that renews every week.`);
	if (i?.period === "day") return /** @type {LocalizedString} */ (`Tip the people who help, from an allowance that renews every day.`);
	return /** @type {LocalizedString} */ ("screen_home_text");
};

export const screen_home_title = /** @type {(inputs: Screen_Home_TitleInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`Say thanks with $${i?.symbol}`)
};

export const screen_in_browser = /** @type {(inputs: Screen_In_BrowserInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Carry on in your browser`)
};

export const screen_install = /** @type {(inputs: Screen_InstallInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Tip from any cast`)
};

export const screen_install_action = /** @type {(inputs: Screen_Install_ActionInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`Add “${i?.action}”`)
};

export const screen_install_text = /** @type {(inputs: Screen_Install_TextInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`In a client that has cast actions, add a button that tips in one press, or one that asks how much and what for.`)
};

export const screen_my_allowance = /** @type {(inputs: Screen_My_AllowanceInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`My allowance`)
};

export const screen_nearly_there = /** @type {(inputs: Screen_Nearly_ThereInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Nearly there`)
};

export const screen_no_button = /** @type {(inputs: Screen_No_ButtonInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`This screen has no such button.`)
};

export const screen_no_transactions = /** @type {(inputs: Screen_No_TransactionsInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`A Snap cannot send a transaction.`)
};

export const screen_not_checked = /** @type {(inputs: Screen_Not_CheckedInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`That could not be checked`)
};

export const screen_not_found = /** @type {(inputs: Screen_Not_FoundInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`There is no such screen.`)
};

export const screen_open = /** @type {(inputs: Screen_OpenInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Open`)
};

export const screen_open_app = /** @type {(inputs: Screen_Open_AppInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`Open ${i?.community}`)
};

export const screen_start_again = /** @type {(inputs: Screen_Start_AgainInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Start again`)
};

export const screen_verify_address = /** @type {(inputs: Screen_Verify_AddressInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`First verify an Ethereum address in your Farcaster settings.`)
};

export const settings_accounts = /** @type {(inputs: Settings_AccountsInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Linked accounts`)
};

export const settings_accounts_description = /** @type {(inputs: Settings_Accounts_DescriptionInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`They share one allowance and one total of points.`)
};

export const settings_blocked = /** @type {(inputs: Settings_BlockedInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`An admin has blocked this account, so it cannot give or get tips.`)
};

export const settings_current_sign_in = /** @type {(inputs: Settings_Current_Sign_InInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Signed in with this`)
};

export const settings_hidden = /** @type {(inputs: Settings_HiddenInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Hidden`)
};

export const settings_hidden_text = /** @type {(inputs: Settings_Hidden_TextInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`While you are hidden you are on no leaderboard, have no public profile, and are not named on anyone else’s. You still give and get tips.`)
};

export const settings_hide_me = /** @type {(inputs: Settings_Hide_MeInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Hide me from the boards`)
};

export const settings_no_allowance = /** @type {((inputs: Settings_No_AllowanceInputs) => LocalizedString) & { parts: (inputs: Settings_No_AllowanceInputs) => import('../../locale.ts').MessagePart[] }} */ (
	/* @__PURE__ */ Object.assign(
		/** @type {(inputs: Settings_No_AllowanceInputs) => LocalizedString} */ (() => {
			return /** @type {LocalizedString} */ (`It comes with a chat account, so link the one that you tip from.`)
		}),
		{
			parts: /** @type {(inputs: Settings_No_AllowanceInputs) => import('../../locale.ts').MessagePart[]} */ (() => {
				return /** @type {import('../../locale.ts').MessagePart[]} */ ([{ type: "text", value: "It comes with a chat account, so " }, { type: "markup-start", name: "link", options: {}, attributes: {} }, { type: "text", value: "link the one that you tip from" }, { type: "markup-end", name: "link", options: {}, attributes: {} }, { type: "text", value: "." }])
			})
		}
	)
);

export const settings_now_hidden = /** @type {(inputs: Settings_Now_HiddenInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`You are hidden now.`)
};

export const settings_now_shown = /** @type {(inputs: Settings_Now_ShownInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`You are back on the boards.`)
};

export const settings_points = /** @type {(inputs: Settings_PointsInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Your points`)
};

export const settings_profile = /** @type {(inputs: Settings_ProfileInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Your public profile`)
};

export const settings_show_me = /** @type {(inputs: Settings_Show_MeInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Show me on the boards`)
};

export const settings_shown = /** @type {(inputs: Settings_ShownInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`On the boards`)
};

export const settings_title = /** @type {(inputs: Settings_TitleInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Your settings`)
};

export const settings_unlink = /** @type {(inputs: Settings_UnlinkInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Unlink`)
};

export const settings_unlink_chat_account = /** @type {(inputs: Settings_Unlink_Chat_AccountInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`That account starts again at zero points, and cannot tip until the allowance refills.`)
};

export const settings_unlink_sign_in = /** @type {(inputs: Settings_Unlink_Sign_InInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`From now on it no longer signs in as you, on any device.`)
};

export const settings_unlink_text = /** @type {(inputs: Settings_Unlink_TextInputs) => LocalizedString} */ (i) => {
	if (i?.period === "week") return /** @type {LocalizedString} */ (`Your points, your history and this week’s allowance stay with you.`);
	if (i?.period === "day") return /** @type {LocalizedString} */ (`Your points, your history and this day’s allowance stay with you.`);
	return /** @type {LocalizedString} */ ("settings_unlink_text");
};

export const settings_unlink_title = /** @type {(inputs: Settings_Unlink_TitleInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`Unlink ${i?.account}?`)
};

export const settings_unlinked = /** @type {(inputs: Settings_UnlinkedInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`The account is unlinked.`)
};

export const settings_visibility = /** @type {(inputs: Settings_VisibilityInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Visibility`)
};

export const shell_admin = /** @type {(inputs: Shell_AdminInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Admin`)
};

export const shell_affiliates = /** @type {(inputs: Shell_AffiliatesInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Affiliates`)
};

export const shell_dark_theme = /** @type {(inputs: Shell_Dark_ThemeInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Use the dark theme`)
};

export const shell_footer = /** @type {(inputs: Shell_FooterInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`${i?.community} says thank you with $${i?.symbol}.`)
};

export const shell_light_theme = /** @type {(inputs: Shell_Light_ThemeInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Use the light theme`)
};

export const shell_loading = /** @type {(inputs: Shell_LoadingInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Loading`)
};

export const shell_navigation = /** @type {(inputs: Shell_NavigationInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Site`)
};

export const shell_playground = /** @type {(inputs: Shell_PlaygroundInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Playground`)
};

export const shell_settings = /** @type {(inputs: Shell_SettingsInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Settings`)
};

export const shell_sign_out = /** @type {(inputs: Shell_Sign_OutInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Sign out`)
};

export const shell_sign_out_failed = /** @type {(inputs: Shell_Sign_Out_FailedInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Your session could not be ended just now. Try again.`)
};

export const shell_signed_in_as = /** @type {(inputs: Shell_Signed_In_AsInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`Signed in as ${i?.name}`)
};

export const shell_skip = /** @type {(inputs: Shell_SkipInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Skip to content`)
};

export const sign_in_address_label = /** @type {(inputs: Sign_In_Address_LabelInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`The address that this link was sent to`)
};

export const sign_in_address_required = /** @type {(inputs: Sign_In_Address_RequiredInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Enter the address that this link was sent to.`)
};

export const sign_in_as = /** @type {((inputs: Sign_In_AsInputs) => LocalizedString) & { parts: (inputs: Sign_In_AsInputs) => import('../../locale.ts').MessagePart[] }} */ (
	/* @__PURE__ */ Object.assign(
		/** @type {(inputs: Sign_In_AsInputs) => LocalizedString} */ (() => {
			return /** @type {LocalizedString} */ (`This link signs you in as .`)
		}),
		{
			parts: /** @type {(inputs: Sign_In_AsInputs) => import('../../locale.ts').MessagePart[]} */ (() => {
				return /** @type {import('../../locale.ts').MessagePart[]} */ ([{ type: "text", value: "This link signs you in as " }, { type: "markup-standalone", name: "name", options: {}, attributes: {} }, { type: "text", value: "." }])
			})
		}
	)
);

export const sign_in_asked_address = /** @type {(inputs: Sign_In_Asked_AddressInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`the address that this browser asked for`)
};

export const sign_in_bad_address = /** @type {(inputs: Sign_In_Bad_AddressInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Mail cannot be sent to that address. Check it.`)
};

export const sign_in_bad_code = /** @type {(inputs: Sign_In_Bad_CodeInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Enter the digits from the email.`)
};

export const sign_in_bad_email = /** @type {(inputs: Sign_In_Bad_EmailInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Enter an email address, such as name@example.com.`)
};

export const sign_in_banned = /** @type {(inputs: Sign_In_BannedInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`This account may not sign in. Ask an admin.`)
};

export const sign_in_check_email = /** @type {(inputs: Sign_In_Check_EmailInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Check your email`)
};

export const sign_in_closed = /** @type {(inputs: Sign_In_ClosedInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`This community is not taking new sign-ups.`)
};

export const sign_in_code_sent = /** @type {(inputs: Sign_In_Code_SentInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`We sent a code to ${i?.email}.`)
};

export const sign_in_description = /** @type {(inputs: Sign_In_DescriptionInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`See your allowance and history, and bring your accounts together.`)
};

export const sign_in_email = /** @type {(inputs: Sign_In_EmailInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Email`)
};

export const sign_in_finish = /** @type {(inputs: Sign_In_FinishInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Finish signing in`)
};

export const sign_in_finish_description = /** @type {(inputs: Sign_In_Finish_DescriptionInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Go on only if you asked for this link.`)
};

export const sign_in_invalid = /** @type {(inputs: Sign_In_InvalidInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`That is not a valid email address or code. Check it.`)
};

export const sign_in_label = /** @type {(inputs: Sign_In_LabelInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Sign in`)
};

export const sign_in_link_failed = /** @type {(inputs: Sign_In_Link_FailedInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`That sign-in link has expired, has been used or is not yours. Ask for a new code.`)
};

export const sign_in_new_here = /** @type {(inputs: Sign_In_New_HereInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`New here? Signing in makes your account. There is no password.`)
};

export const sign_in_not_you = /** @type {((inputs: Sign_In_Not_YouInputs) => LocalizedString) & { parts: (inputs: Sign_In_Not_YouInputs) => import('../../locale.ts').MessagePart[] }} */ (
	/* @__PURE__ */ Object.assign(
		/** @type {(inputs: Sign_In_Not_YouInputs) => LocalizedString} */ (() => {
			return /** @type {LocalizedString} */ (`Not you? Leave, and nothing changes.`)
		}),
		{
			parts: /** @type {(inputs: Sign_In_Not_YouInputs) => import('../../locale.ts').MessagePart[]} */ (() => {
				return /** @type {import('../../locale.ts').MessagePart[]} */ ([{ type: "text", value: "Not you? " }, { type: "markup-start", name: "link", options: {}, attributes: {} }, { type: "text", value: "Leave" }, { type: "markup-end", name: "link", options: {}, attributes: {} }, { type: "text", value: ", and nothing changes." }])
			})
		}
	)
);

export const sign_in_nothing_there = /** @type {((inputs: Sign_In_Nothing_ThereInputs) => LocalizedString) & { parts: (inputs: Sign_In_Nothing_ThereInputs) => import('../../locale.ts').MessagePart[] }} */ (
	/* @__PURE__ */ Object.assign(
		/** @type {(inputs: Sign_In_Nothing_ThereInputs) => LocalizedString} */ (() => {
			return /** @type {LocalizedString} */ (`Nothing there? Look in your spam folder, or start again.`)
		}),
		{
			parts: /** @type {(inputs: Sign_In_Nothing_ThereInputs) => import('../../locale.ts').MessagePart[]} */ (() => {
				return /** @type {import('../../locale.ts').MessagePart[]} */ ([{ type: "text", value: "Nothing there? Look in your spam folder, or " }, { type: "markup-start", name: "link", options: {}, attributes: {} }, { type: "text", value: "start again" }, { type: "markup-end", name: "link", options: {}, attributes: {} }, { type: "text", value: "." }])
			})
		}
	)
);

export const sign_in_or = /** @type {(inputs: Sign_In_OrInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`or`)
};

export const sign_in_playground = /** @type {((inputs: Sign_In_PlaygroundInputs) => LocalizedString) & { parts: (inputs: Sign_In_PlaygroundInputs) => import('../../locale.ts').MessagePart[] }} */ (
	/* @__PURE__ */ Object.assign(
		/** @type {(inputs: Sign_In_PlaygroundInputs) => LocalizedString} */ (() => {
			return /** @type {LocalizedString} */ (`Just looking around? The playground lets you try a tip as a sample member. On this machine, your code is printed in the terminal.`)
		}),
		{
			parts: /** @type {(inputs: Sign_In_PlaygroundInputs) => import('../../locale.ts').MessagePart[]} */ (() => {
				return /** @type {import('../../locale.ts').MessagePart[]} */ ([{ type: "text", value: "Just looking around? " }, { type: "markup-start", name: "link", options: {}, attributes: {} }, { type: "text", value: "The playground" }, { type: "markup-end", name: "link", options: {}, attributes: {} }, { type: "text", value: " lets you try a tip as a sample member. On this machine, your code is printed in the terminal." }])
			})
		}
	)
);

export const sign_in_replaces = /** @type {((inputs: Sign_In_ReplacesInputs) => LocalizedString) & { parts: (inputs: Sign_In_ReplacesInputs) => import('../../locale.ts').MessagePart[] }} */ (
	/* @__PURE__ */ Object.assign(
		/** @type {(inputs: Sign_In_ReplacesInputs) => LocalizedString} */ (() => {
			return /** @type {LocalizedString} */ (`You are signed in as . This link takes the place of that sign-in.`)
		}),
		{
			parts: /** @type {(inputs: Sign_In_ReplacesInputs) => import('../../locale.ts').MessagePart[]} */ (() => {
				return /** @type {import('../../locale.ts').MessagePart[]} */ ([{ type: "text", value: "You are signed in as " }, { type: "markup-standalone", name: "name", options: {}, attributes: {} }, { type: "text", value: ". This link takes the place of that sign-in." }])
			})
		}
	)
);

export const sign_in_required = /** @type {(inputs: Sign_In_RequiredInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Sign in first.`)
};

export const sign_in_send_code = /** @type {(inputs: Sign_In_Send_CodeInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Email me a code`)
};

export const sign_in_to_link = /** @type {(inputs: Sign_In_To_LinkInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Choose the email or wallet that your chat account will be linked to.`)
};

export const sign_in_too_many_codes = /** @type {(inputs: Sign_In_Too_Many_CodesInputs) => LocalizedString} */ (i) => {
	const minutesForm = __paraglideRegistry.plural("en", i?.minutes, {}, true);
	const minutesText = __paraglideRegistry.number("en", i?.minutes, {}, true);
	if (minutesForm === "one") return /** @type {LocalizedString} */ (`Too many wrong codes were tried for this address. Open the link in the email, or wait ${minutesText} minute.`);
	return /** @type {LocalizedString} */ (`Too many wrong codes were tried for this address. Open the link in the email, or wait ${minutesText} minutes.`)
};

export const sign_in_too_many_tries = /** @type {(inputs: Sign_In_Too_Many_TriesInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Too many tries. Wait a minute, then retry.`)
};

export const sign_in_unavailable = /** @type {(inputs: Sign_In_UnavailableInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Signing in is not possible just now. Try again.`)
};

export const sign_in_wallets_unavailable = /** @type {(inputs: Sign_In_Wallets_UnavailableInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Wallets cannot be checked just now. Try again.`)
};

export const sign_in_wrong_code = /** @type {(inputs: Sign_In_Wrong_CodeInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`That code is wrong or has expired. Check it, or ask for a new one.`)
};

export const signature_bad = /** @type {(inputs: Signature_BadInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`This wallet did not sign the message.`)
};

export const signature_no_node = /** @type {(inputs: Signature_No_NodeInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`The signature was not made by this address's key. Contract wallets cannot be checked here, because no Ethereum node is set up.`)
};

export const signature_node_unavailable = /** @type {(inputs: Signature_Node_UnavailableInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`The Ethereum node that checks contract wallets cannot be used just now. Try again.`)
};

export const signature_wrong_chain = /** @type {(inputs: Signature_Wrong_ChainInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`The signature was not made by this address's key. If it is a contract wallet, switch it to chain ${i?.chainId} and try again.`)
};

export const state_approved = /** @type {(inputs: State_ApprovedInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Approved`)
};

export const state_cancelled = /** @type {(inputs: State_CancelledInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Cancelled`)
};

export const state_expired = /** @type {(inputs: State_ExpiredInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Expired`)
};

export const state_not_started = /** @type {(inputs: State_Not_StartedInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Not started`)
};

export const state_open = /** @type {(inputs: State_OpenInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Open`)
};

export const state_paused = /** @type {(inputs: State_PausedInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Paused`)
};

export const state_pending = /** @type {(inputs: State_PendingInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Waiting`)
};

export const state_rejected = /** @type {(inputs: State_RejectedInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Rejected`)
};

export const state_suspended = /** @type {(inputs: State_SuspendedInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Suspended`)
};

export const state_used = /** @type {(inputs: State_UsedInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Redeemed`)
};

export const story_page = /** @type {(inputs: Story_PageInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`${i?.page} of ${i?.pages}`)
};

export const story_start = /** @type {(inputs: Story_StartInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Start`)
};

export const tip_author_input = /** @type {(inputs: Tip_Author_InputInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Amount, such as 10`)
};

export const tip_author_text = /** @type {(inputs: Tip_Author_TextInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`How many $${i?.symbol}?`)
};

export const tip_author_title = /** @type {(inputs: Tip_Author_TitleInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Tip this cast's author`)
};

export const tip_bad_value = /** @type {(inputs: Tip_Bad_ValueInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Choose one of the values.`)
};

export const tip_button = /** @type {(inputs: Tip_ButtonInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`Tip ${i?.amount}`)
};

export const tip_choose = /** @type {(inputs: Tip_ChooseInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Choose an amount and a value`)
};

export const tip_confirm = /** @type {(inputs: Tip_ConfirmInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`Tip ${i?.amount} to ${i?.name}?`)
};

export const tip_confirm_text = /** @type {(inputs: Tip_Confirm_TextInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`It comes out of your allowance.`)
};

export const tip_confirm_text_for_value = /** @type {(inputs: Tip_Confirm_Text_For_ValueInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`For #${i?.value}. It comes out of your allowance.`)
};

export const tip_done = /** @type {(inputs: Tip_DoneInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`You tipped ${i?.amount} to ${i?.names}`)
};

export const tip_expired = /** @type {(inputs: Tip_ExpiredInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`This tip has expired`)
};

export const tip_expired_text = /** @type {(inputs: Tip_Expired_TextInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`This press gave nothing. Start again.`)
};

export const tip_form_amount = /** @type {(inputs: Tip_Form_AmountInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Amount`)
};

export const tip_form_reason = /** @type {(inputs: Tip_Form_ReasonInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Reason`)
};

export const tip_form_title = /** @type {(inputs: Tip_Form_TitleInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`Tip ${i?.name}`)
};

export const tip_input = /** @type {(inputs: Tip_InputInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Amount and name: 10 @name`)
};

export const tip_new = /** @type {(inputs: Tip_NewInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`New tip`)
};

export const tip_no_cast = /** @type {(inputs: Tip_No_CastInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`That cast was not found`)
};

export const tip_no_cast_text = /** @type {(inputs: Tip_No_Cast_TextInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`It may have been deleted, or be too new. You can still tip its author by name.`)
};

export const tip_no_lookup = /** @type {(inputs: Tip_No_LookupInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`That name could not be looked up. Try again.`)
};

export const tip_no_recipient = /** @type {(inputs: Tip_No_RecipientInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Say who it is for, like this: 10 @name`)
};

export const tip_one_amount = /** @type {(inputs: Tip_One_AmountInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Type one amount, such as 10.`)
};

export const tip_one_person = /** @type {(inputs: Tip_One_PersonInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Tip one person at a time.`)
};

export const tip_refused = /** @type {(inputs: Tip_RefusedInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`No tip was given`)
};

export const tip_skip = /** @type {(inputs: Tip_SkipInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Skip`)
};

export const tip_text = /** @type {(inputs: Tip_TextInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Type the amount and their Farcaster name.`)
};

export const tip_thank = /** @type {(inputs: Tip_ThankInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`Thank ${i?.name}`)
};

export const tip_thank_text = /** @type {(inputs: Tip_Thank_TextInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`A tip for this cast comes out of your allowance.`)
};

export const tip_unknown_name = /** @type {(inputs: Tip_Unknown_NameInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`Nobody on Farcaster is called ${i?.name}.`)
};

export const tip_unnamed_author = /** @type {(inputs: Tip_Unnamed_AuthorInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`this cast's author`)
};

export const tip_value_input = /** @type {(inputs: Tip_Value_InputInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`One of the values`)
};

export const tip_value_title = /** @type {(inputs: Tip_Value_TitleInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`What is it for?`)
};

export const tip_waiting = /** @type {(inputs: Tip_WaitingInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Your tip is saved, and goes through if your allowance checks out.`)
};

export const wallet_address = /** @type {(inputs: Wallet_AddressInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Wallet address`)
};

export const wallet_connect = /** @type {(inputs: Wallet_ConnectInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`Connect ${i?.wallet}`)
};

export const wallet_declined = /** @type {(inputs: Wallet_DeclinedInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`You declined in your wallet, so nothing has changed.`)
};

export const wallet_label = /** @type {(inputs: Wallet_LabelInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Wallet`)
};

export const wallet_link = /** @type {(inputs: Wallet_LinkInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`Link ${i?.wallet}`)
};

export const wallet_needs_scripts = /** @type {(inputs: Wallet_Needs_ScriptsInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`Using a wallet needs JavaScript, and a wallet in this browser.`)
};

export const wallet_no_account = /** @type {(inputs: Wallet_No_AccountInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`The wallet shared no account. Unlock it and try again.`)
};

export const wallet_no_answer = /** @type {(inputs: Wallet_No_AnswerInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`The wallet did not answer. Try again.`)
};

export const wallet_none = /** @type {(inputs: Wallet_NoneInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`This browser has no wallet. To use one, install its extension or open this page in its app.`)
};

export const wallet_sign_in = /** @type {(inputs: Wallet_Sign_InInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`Sign in with ${i?.wallet}`)
};

export const wallet_switch_chain = /** @type {(inputs: Wallet_Switch_ChainInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`Switch your wallet to chain ${i?.chainId}, then try again.`)
};

export const wallet_unknown_chain = /** @type {(inputs: Wallet_Unknown_ChainInputs) => LocalizedString} */ (i) => {
	return /** @type {LocalizedString} */ (`Your wallet does not know chain ${i?.chainId}. Add that network, then try again.`)
};

export const wallet_unnamed = /** @type {(inputs: Wallet_UnnamedInputs) => LocalizedString} */ () => {
	return /** @type {LocalizedString} */ (`your wallet`)
};