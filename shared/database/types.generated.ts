// Generated from supabase/schemas by `npm run generate`. Do not edit.

export type Json = string | number | boolean | null | { [key: string]: Json | undefined } | Json[];

export type Database = {
  public: {
    Tables: {
      [_ in never]: never;
    };
    Views: {
      admin_awards: {
        Row: {
          amount: number;
          id: number;
          member_id: number;
          reason: string;
          recorded_at: string;
          source: string;
        };
        ComputedFields: never;
        Insert: {
          amount?: number | null;
          id?: number | null;
          member_id?: number | null;
          reason?: string | null;
          recorded_at?: string | null;
          source?: string | null;
        };
        Update: {
          amount?: number | null;
          id?: number | null;
          member_id?: number | null;
          reason?: string | null;
          recorded_at?: string | null;
          source?: string | null;
        };
        Relationships: [
          {
            foreignKeyName: 'awards_member_id_fkey';
            columns: ['member_id'];
            isOneToOne: false;
            referencedRelation: 'admin_members';
            referencedColumns: ['id'];
          },
        ];
      };
      admin_backlog: {
        Row: {
          dead: number | null;
          late: number | null;
          service: string;
          waiting: number | null;
          waiting_since: string | null;
        };
        ComputedFields: never;
        Relationships: [];
      };
      admin_badge_contract: {
        Row: {
          address: string | null;
          chain_id: number;
        };
        ComputedFields: never;
        Relationships: [];
      };
      admin_campaigns: {
        Row: {
          claimed: number | null;
          created_at: string;
          description: string | null;
          details: NonNullable<Json>;
          failed: number | null;
          gate: NonNullable<Json>;
          id: number;
          is_paused: boolean;
          is_square: boolean;
          kind: string;
          minted: number | null;
          picture: string | null;
          preview_key: string;
          slug: string;
          title: string;
        };
        ComputedFields: never;
        Relationships: [];
      };
      admin_chat_roles: {
        Row: {
          chat_id: number;
          holders: number | null;
          name: string | null;
          role_id: string;
          tier: string | null;
        };
        ComputedFields: never;
        Insert: {
          chat_id?: number | null;
          holders?: never;
          name?: string | null;
          role_id?: string | null;
          tier?: string | null;
        };
        Update: {
          chat_id?: number | null;
          holders?: never;
          name?: string | null;
          role_id?: string | null;
          tier?: string | null;
        };
        Relationships: [
          {
            foreignKeyName: 'chat_roles_chat_id_fkey';
            columns: ['chat_id'];
            isOneToOne: false;
            referencedRelation: 'admin_chats';
            referencedColumns: ['id'];
          },
        ];
      };
      admin_chats: {
        Row: {
          approved: boolean;
          bot_present: boolean;
          created_at: string;
          external_id: string;
          id: number;
          is_private: boolean;
          platform: string | null;
          title: string | null;
        };
        ComputedFields: never;
        Insert: {
          approved?: boolean | null;
          bot_present?: boolean | null;
          created_at?: string | null;
          external_id?: string | null;
          id?: number | null;
          is_private?: boolean | null;
          platform?: never;
          title?: string | null;
        };
        Update: {
          approved?: boolean | null;
          bot_present?: boolean | null;
          created_at?: string | null;
          external_id?: string | null;
          id?: number | null;
          is_private?: boolean | null;
          platform?: never;
          title?: string | null;
        };
        Relationships: [];
      };
      admin_epochs: {
        Row: {
          added: string | null;
          created_at: string;
          id: number;
          points: number;
          published_at: string | null;
          rate: string | null;
          root: string | null;
          status: string;
          total: string | null;
          transaction_hash: string | null;
          wallets: number;
        };
        ComputedFields: never;
        Insert: {
          added?: never;
          created_at?: string | null;
          id?: number | null;
          points?: number | null;
          published_at?: string | null;
          rate?: never;
          root?: string | null;
          status?: string | null;
          total?: never;
          transaction_hash?: string | null;
          wallets?: number | null;
        };
        Update: {
          added?: never;
          created_at?: string | null;
          id?: number | null;
          points?: number | null;
          published_at?: string | null;
          rate?: never;
          root?: string | null;
          status?: string | null;
          total?: never;
          transaction_hash?: string | null;
          wallets?: number | null;
        };
        Relationships: [];
      };
      admin_farcaster_feeds: {
        Row: {
          last_error: string | null;
          name: string;
          newest_cast_at: string | null;
          opened_at: string;
          read_at: string | null;
        };
        ComputedFields: never;
        Insert: {
          last_error?: string | null;
          name?: string | null;
          newest_cast_at?: never;
          opened_at?: string | null;
          read_at?: string | null;
        };
        Update: {
          last_error?: string | null;
          name?: string | null;
          newest_cast_at?: never;
          opened_at?: string | null;
          read_at?: string | null;
        };
        Relationships: [];
      };
      admin_farcaster_settings: {
        Row: {
          channel_id: string | null;
          channel_url: string | null;
          score_threshold: string | null;
        };
        ComputedFields: never;
        Insert: {
          channel_id?: string | null;
          channel_url?: string | null;
          score_threshold?: never;
        };
        Update: {
          channel_id?: string | null;
          channel_url?: string | null;
          score_threshold?: never;
        };
        Relationships: [];
      };
      admin_faucet: {
        Row: {
          address: string | null;
          failed: number | null;
          gas_balance: string | null;
          gas_per_payout: string | null;
          owed: string | null;
          problem: string | null;
          problem_detail: string | null;
          problem_since: string | null;
          read_at: string | null;
          token_balance: string | null;
          waiting: number | null;
        };
        ComputedFields: never;
        Relationships: [];
      };
      admin_frame_hosts: {
        Row: {
          allowed_at: string;
          host: string;
          id: number;
        };
        ComputedFields: never;
        Insert: {
          allowed_at?: string | null;
          host?: string | null;
          id?: number | null;
        };
        Update: {
          allowed_at?: string | null;
          host?: string | null;
          id?: number | null;
        };
        Relationships: [];
      };
      admin_log: {
        Row: {
          action: string;
          admin_id: number;
          admin_name: string | null;
          details: NonNullable<Json>;
          id: number;
          recorded_at: string;
        };
        ComputedFields: never;
        Insert: {
          action?: string | null;
          admin_id?: number | null;
          admin_name?: never;
          details?: Json | null;
          id?: number | null;
          recorded_at?: string | null;
        };
        Update: {
          action?: string | null;
          admin_id?: number | null;
          admin_name?: never;
          details?: Json | null;
          id?: number | null;
          recorded_at?: string | null;
        };
        Relationships: [
          {
            foreignKeyName: 'admin_log_admin_id_fkey';
            columns: ['admin_id'];
            isOneToOne: false;
            referencedRelation: 'admin_members';
            referencedColumns: ['id'];
          },
        ];
      };
      admin_log_choices: {
        Row: {
          action: string;
          admin_id: number;
          admin_name: string | null;
        };
        ComputedFields: never;
        Relationships: [
          {
            foreignKeyName: 'admin_log_admin_id_fkey';
            columns: ['admin_id'];
            isOneToOne: false;
            referencedRelation: 'admin_members';
            referencedColumns: ['id'];
          },
        ];
      };
      admin_members: {
        Row: {
          accounts: Json | null;
          blocked: boolean;
          created_at: string;
          given: number | null;
          hidden: boolean;
          id: number;
          is_admin: boolean | null;
          name: string | null;
          public_id: string;
          received: number | null;
        };
        ComputedFields: never;
        Insert: {
          accounts?: never;
          blocked?: boolean | null;
          created_at?: string | null;
          given?: never;
          hidden?: boolean | null;
          id?: number | null;
          is_admin?: never;
          name?: never;
          public_id?: string | null;
          received?: never;
        };
        Update: {
          accounts?: never;
          blocked?: boolean | null;
          created_at?: string | null;
          given?: never;
          hidden?: boolean | null;
          id?: number | null;
          is_admin?: never;
          name?: never;
          public_id?: string | null;
          received?: never;
        };
        Relationships: [];
      };
      admin_mini_app: {
        Row: {
          account_association: Json | null;
          notification_hosts: string[];
        };
        ComputedFields: never;
        Insert: {
          account_association?: Json | null;
          notification_hosts?: string[] | null;
        };
        Update: {
          account_association?: Json | null;
          notification_hosts?: string[] | null;
        };
        Relationships: [];
      };
      admin_outbox: {
        Row: {
          attempts: number;
          chat: string | null;
          created_at: string;
          finished_at: string | null;
          id: number;
          kind: string | null;
          lane: string;
          last_error: string | null;
          service: string;
          status: string;
        };
        ComputedFields: never;
        Insert: {
          attempts?: number | null;
          chat?: never;
          created_at?: string | null;
          finished_at?: string | null;
          id?: number | null;
          kind?: never;
          lane?: string | null;
          last_error?: string | null;
          service?: string | null;
          status?: string | null;
        };
        Update: {
          attempts?: number | null;
          chat?: never;
          created_at?: string | null;
          finished_at?: string | null;
          id?: number | null;
          kind?: never;
          lane?: string | null;
          last_error?: string | null;
          service?: string | null;
          status?: string | null;
        };
        Relationships: [];
      };
      admin_partner_keys: {
        Row: {
          cap_per_day: number | null;
          cap_per_event: number | null;
          created_at: string;
          id: number;
          last_characters: string;
          last_event_at: string | null;
          partner: string;
          platform: string;
          revoked_at: string | null;
        };
        ComputedFields: never;
        Relationships: [];
      };
      admin_payouts: {
        Row: {
          address: string | null;
          amount: string | null;
          can_retry: boolean | null;
          chain_id: number;
          created_at: string;
          decimals: number;
          finished_at: string | null;
          id: number;
          key: string;
          last_error: string | null;
          offered_hash: string | null;
          status: string;
          symbol: string;
          token_address: string | null;
          transaction_hash: string | null;
        };
        ComputedFields: never;
        Insert: {
          address?: never;
          amount?: never;
          can_retry?: never;
          chain_id?: number | null;
          created_at?: string | null;
          decimals?: number | null;
          finished_at?: string | null;
          id?: number | null;
          key?: string | null;
          last_error?: string | null;
          offered_hash?: string | null;
          status?: string | null;
          symbol?: string | null;
          token_address?: never;
          transaction_hash?: string | null;
        };
        Update: {
          address?: never;
          amount?: never;
          can_retry?: never;
          chain_id?: number | null;
          created_at?: string | null;
          decimals?: number | null;
          finished_at?: string | null;
          id?: number | null;
          key?: string | null;
          last_error?: string | null;
          offered_hash?: string | null;
          status?: string | null;
          symbol?: string | null;
          token_address?: never;
          transaction_hash?: string | null;
        };
        Relationships: [];
      };
      admin_point_rules: {
        Row: {
          event: string;
          fixed_points: number;
          id: number;
          max_points: number | null;
          points_per_unit: string | null;
        };
        ComputedFields: never;
        Insert: {
          event?: string | null;
          fixed_points?: number | null;
          id?: number | null;
          max_points?: number | null;
          points_per_unit?: never;
        };
        Update: {
          event?: string | null;
          fixed_points?: number | null;
          id?: number | null;
          max_points?: number | null;
          points_per_unit?: never;
        };
        Relationships: [];
      };
      admin_qualifying_holdings: {
        Row: {
          chain_id: string | null;
          contract: string;
          id: number;
          minimum: string | null;
          token_id: string | null;
        };
        ComputedFields: never;
        Insert: {
          chain_id?: never;
          contract?: string | null;
          id?: number | null;
          minimum?: never;
          token_id?: never;
        };
        Update: {
          chain_id?: never;
          contract?: string | null;
          id?: number | null;
          minimum?: never;
          token_id?: never;
        };
        Relationships: [];
      };
      admin_stack_mirror: {
        Row: {
          failed: number | null;
          mirrors_allowances: boolean;
          mirrors_points: boolean;
          waiting: number | null;
        };
        ComputedFields: never;
        Insert: {
          failed?: never;
          mirrors_allowances?: boolean | null;
          mirrors_points?: boolean | null;
          waiting?: never;
        };
        Update: {
          failed?: never;
          mirrors_allowances?: boolean | null;
          mirrors_points?: boolean | null;
          waiting?: never;
        };
        Relationships: [];
      };
      admin_tips: {
        Row: {
          amount: number;
          chat: string | null;
          day: string;
          id: number;
          message: string | null;
          note: string | null;
          platform: string | null;
          recipient_id: number | null;
          recipient_name: string | null;
          recorded_at: string;
          sender_id: number;
          sender_name: string | null;
          status: string;
          value: string | null;
        };
        ComputedFields: never;
        Insert: {
          amount?: number | null;
          chat?: never;
          day?: string | null;
          id?: number | null;
          message?: never;
          note?: never;
          platform?: never;
          recipient_id?: number | null;
          recipient_name?: never;
          recorded_at?: string | null;
          sender_id?: number | null;
          sender_name?: never;
          status?: string | null;
          value?: string | null;
        };
        Update: {
          amount?: number | null;
          chat?: never;
          day?: string | null;
          id?: number | null;
          message?: never;
          note?: never;
          platform?: never;
          recipient_id?: number | null;
          recipient_name?: never;
          recorded_at?: string | null;
          sender_id?: number | null;
          sender_name?: never;
          status?: string | null;
          value?: string | null;
        };
        Relationships: [
          {
            foreignKeyName: 'tips_recipient_id_fkey';
            columns: ['recipient_id'];
            isOneToOne: false;
            referencedRelation: 'admin_members';
            referencedColumns: ['id'];
          },
          {
            foreignKeyName: 'tips_sender_id_fkey';
            columns: ['sender_id'];
            isOneToOne: false;
            referencedRelation: 'admin_members';
            referencedColumns: ['id'];
          },
        ];
      };
      admin_token_proposal: {
        Row: {
          address: string | null;
          chain_id: number;
          confirmations: number;
          decimals: number;
          explorer_url: string | null;
          max_fee_per_gas: string | null;
          refusal: string | null;
          symbol: string;
        };
        ComputedFields: never;
        Insert: {
          address?: never;
          chain_id?: number | null;
          confirmations?: number | null;
          decimals?: number | null;
          explorer_url?: string | null;
          max_fee_per_gas?: never;
          refusal?: string | null;
          symbol?: string | null;
        };
        Update: {
          address?: never;
          chain_id?: number | null;
          confirmations?: number | null;
          decimals?: number | null;
          explorer_url?: string | null;
          max_fee_per_gas?: never;
          refusal?: string | null;
          symbol?: string | null;
        };
        Relationships: [];
      };
      admin_waiting_casts: {
        Row: {
          fid: string;
          handle: string | null;
          hash: string;
          id: number;
          last_error: string | null;
          sent_at: string;
          text: string | null;
        };
        ComputedFields: never;
        Relationships: [];
      };
      admin_waiting_grants: {
        Row: {
          amount: string | null;
          grants: number | null;
          id: number | null;
          reason: string;
        };
        ComputedFields: never;
        Relationships: [];
      };
      affiliates: {
        Row: {
          accounts: string[] | null;
          applied_at: string;
          available: string | null;
          decided_at: string | null;
          decision_reason: string | null;
          id: string;
          is_own: boolean | null;
          organization: string;
          reason: string;
          redeemed_this_week: string | null;
          reserved: string | null;
          status: string;
          weekly_allocation: string | null;
        };
        ComputedFields: never;
        Relationships: [];
      };
      budget_journal: {
        Row: {
          affiliate_id: string;
          effective_at: string;
          event_id: string | null;
          event_name: string | null;
          id: number;
          kind: string;
          recorded_at: string;
          redeemed_change: string | null;
          reserved_change: string | null;
          weekly_allocation: string | null;
        };
        ComputedFields: never;
        Insert: {
          affiliate_id?: string | null;
          effective_at?: string | null;
          event_id?: string | null;
          event_name?: never;
          id?: number | null;
          kind?: string | null;
          recorded_at?: string | null;
          redeemed_change?: never;
          reserved_change?: never;
          weekly_allocation?: never;
        };
        Update: {
          affiliate_id?: string | null;
          effective_at?: string | null;
          event_id?: string | null;
          event_name?: never;
          id?: number | null;
          kind?: string | null;
          recorded_at?: string | null;
          redeemed_change?: never;
          reserved_change?: never;
          weekly_allocation?: never;
        };
        Relationships: [
          {
            foreignKeyName: 'budget_journal_affiliate_id_fkey';
            columns: ['affiliate_id'];
            isOneToOne: false;
            referencedRelation: 'affiliates';
            referencedColumns: ['id'];
          },
        ];
      };
      codes: {
        Row: {
          address: string | null;
          amount: string | null;
          code: string;
          event_id: string;
          number: number;
          redeemed_at: string | null;
          state: string | null;
        };
        ComputedFields: never;
        Relationships: [];
      };
      events: {
        Row: {
          affiliate_id: string;
          awaits_reissue: boolean;
          cancelled_count: number;
          code_count: number;
          created_at: string;
          expires_at: string;
          id: string;
          name: string;
          one_per_wallet: boolean;
          organization: string;
          redeemed_count: number;
          redeemed_value: string | null;
          refunded_value: string | null;
          reserved_value: string | null;
          starts_at: string | null;
          state: string | null;
          total_value: string | null;
        };
        ComputedFields: never;
        Relationships: [];
      };
      token: {
        Row: {
          address: string | null;
          chain_id: number;
          confirmations: number;
          decimals: number;
          explorer_url: string | null;
          max_fee_per_gas: string | null;
          symbol: string;
        };
        ComputedFields: never;
        Insert: {
          address?: never;
          chain_id?: number | null;
          confirmations?: number | null;
          decimals?: number | null;
          explorer_url?: string | null;
          max_fee_per_gas?: never;
          symbol?: string | null;
        };
        Update: {
          address?: never;
          chain_id?: number | null;
          confirmations?: number | null;
          decimals?: number | null;
          explorer_url?: string | null;
          max_fee_per_gas?: never;
          symbol?: string | null;
        };
        Relationships: [];
      };
    };
    Functions: {
      abandon_epoch: { Args: { epoch: number }; Returns: undefined };
      add_qualifying_holding: {
        Args: { chain_id: string; contract: string; minimum?: string; token_id?: string };
        Returns: undefined;
      };
      admin_member: { Args: { member_id: number }; Returns: Json };
      admin_overview: { Args: { weeks?: number }; Returns: Json };
      affiliate_balance: { Args: Record<PropertyKey, never>; Returns: Json };
      allow_frame_host: { Args: { host: string }; Returns: undefined };
      approve_link_request: { Args: { code: string }; Returns: undefined };
      cancel_codes: { Args: { event_id: string; numbers: number[] }; Returns: Json };
      cancel_event: { Args: { event_id: string }; Returns: Json };
      cancel_farcaster_link: { Args: Record<PropertyKey, never>; Returns: undefined };
      ceilings_overview: { Args: Record<PropertyKey, never>; Returns: Json };
      check_faucet: { Args: Record<PropertyKey, never>; Returns: undefined };
      choose_claim_wallet: { Args: { wallet: string }; Returns: undefined };
      claims_overview: { Args: Record<PropertyKey, never>; Returns: Json };
      community_settings: { Args: Record<PropertyKey, never>; Returns: Json };
      confirm_farcaster_link: { Args: { fid: string }; Returns: boolean };
      confirm_wallet_link: { Args: { fingerprint: string; nonce: string }; Returns: undefined };
      count_sign_in_try: { Args: { email: string }; Returns: number };
      create_event: {
        Args: {
          amounts: string[];
          expires_at: string;
          idempotency_key?: string;
          name: string;
          one_per_wallet?: boolean;
          starts_at?: string;
        };
        Returns: Json;
      };
      create_partner_key: {
        Args: { cap_per_day?: number; cap_per_event?: number; partner: string; platform: string };
        Returns: Json;
      };
      decline_link_request: { Args: { code: string }; Returns: undefined };
      delete_point_rule: { Args: { event: string }; Returns: undefined };
      farming_funnels: {
        Args: { after_id?: number; days?: number; min_points?: number; page_size?: number };
        Returns: {
          accounts: number;
          id: number;
          members: Json;
          points: number;
          recipient: Json;
        }[];
      };
      farming_rings: {
        Args: { after_id?: number; days?: number; min_points?: number; page_size?: number };
        Returns: {
          id: number;
          members: Json;
          points: number;
          tips: number;
        }[];
      };
      forget_my_sign_in_tries: { Args: Record<PropertyKey, never>; Returns: undefined };
      give_bonus: {
        Args: { amount: number; member_id: number; reason: string; request_id: string };
        Returns: undefined;
      };
      import_list: {
        Args: { apply: boolean; entries: string; file_name: string; kind: string };
        Returns: Json;
      };
      job_status: { Args: Record<PropertyKey, never>; Returns: Json };
      leaderboard: {
        Args: {
          cursor?: string;
          page_size?: number;
          period?: string;
          platform?: string;
          side?: string;
          value?: string;
        };
        Returns: Json;
      };
      link_account: { Args: { token: string }; Returns: undefined };
      link_wallet: { Args: { nonce: string }; Returns: undefined };
      member_links: { Args: { member_id: number }; Returns: Json };
      member_profile: { Args: { profile_id: string }; Returns: Json };
      member_sign_ins: { Args: { member_id: number }; Returns: Json };
      my_account: { Args: Record<PropertyKey, never>; Returns: Json };
      my_balance: { Args: Record<PropertyKey, never>; Returns: Json };
      my_claims: { Args: Record<PropertyKey, never>; Returns: Json };
      my_farcaster_link: { Args: Record<PropertyKey, never>; Returns: Json };
      my_history: { Args: { cursor?: string }; Returns: Json };
      my_link_request: { Args: Record<PropertyKey, never>; Returns: Json };
      my_linked_accounts: { Args: Record<PropertyKey, never>; Returns: Json };
      pause: { Args: Record<PropertyKey, never>; Returns: undefined };
      pause_campaign: { Args: { campaign_id: number; is_paused: boolean }; Returns: undefined };
      preview_link: { Args: { token: string }; Returns: Json };
      preview_sign_in: { Args: { token_hash: string }; Returns: Json };
      preview_wallet_link: { Args: { nonce: string }; Returns: Json };
      publish_epoch: { Args: { amount: string; as_of: string; rate: string }; Returns: number };
      reissue_event: { Args: { event_id: string }; Returns: Json };
      remove_frame_host: { Args: { host: string }; Returns: undefined };
      remove_qualifying_holding: { Args: { holding_id: number }; Returns: undefined };
      remove_sign_in: { Args: { identity_id: number }; Returns: undefined };
      request_affiliate: { Args: { organization: string; reason: string }; Returns: Json };
      retry_dead_letters: { Args: { outbox_id?: number; service: string }; Returns: number };
      retry_payouts: { Args: { payout_id?: number }; Returns: number };
      reverse_link: { Args: { link_id: number; reason: string }; Returns: undefined };
      review_affiliate: {
        Args: {
          affiliate_id: string;
          approve: boolean;
          reason?: string;
          weekly_allocation?: string;
        };
        Returns: Json;
      };
      revoke_partner_key: { Args: { key_id: number }; Returns: undefined };
      run_farcaster_catch_up: { Args: Record<PropertyKey, never>; Returns: undefined };
      save_campaign: { Args: { campaign_id?: number; fields: Json }; Returns: number };
      search_members: {
        Args: {
          after_id?: number;
          page_size?: number;
          state?: string;
          tier?: string;
          words?: string;
        };
        Returns: {
          accounts: Json | null;
          blocked: boolean;
          created_at: string;
          given: number | null;
          hidden: boolean;
          id: number;
          is_admin: boolean | null;
          name: string | null;
          public_id: string;
          received: number | null;
        }[];
        SetofOptions: {
          from: '*';
          to: 'admin_members';
          isOneToOne: false;
          isSetofReturn: true;
        };
      };
      set_account_association: {
        Args: { header: string; payload: string; signature: string };
        Returns: undefined;
      };
      set_blocked: { Args: { blocked: boolean; member_id: number }; Returns: undefined };
      set_chat_approved: { Args: { approved: boolean; chat_id: number }; Returns: undefined };
      set_claim_rate: { Args: { rate: string }; Returns: undefined };
      set_farcaster_settings: {
        Args: { channel_id?: string; channel_url?: string; score_threshold?: string };
        Returns: undefined;
      };
      set_my_visibility: { Args: { hidden: boolean }; Returns: undefined };
      set_notification_hosts: { Args: { hosts: string }; Returns: undefined };
      set_partner_key_caps: {
        Args: { cap_per_day?: number; cap_per_event?: number; key_id: number };
        Returns: undefined;
      };
      set_point_rule: {
        Args: {
          event: string;
          fixed_points?: number;
          max_points?: number;
          points_per_unit?: string;
        };
        Returns: undefined;
      };
      set_role: { Args: { granted: boolean; member_id: number; role: string }; Returns: undefined };
      set_role_tier: {
        Args: { chat_id: number; role_id: string; tier?: string };
        Returns: undefined;
      };
      set_stack_mirror: { Args: { allowances: boolean; points: boolean }; Returns: undefined };
      set_tier: {
        Args: { external_id: string; platform: string; tier?: string };
        Returns: undefined;
      };
      set_tier_allowances: { Args: { allowances: Json; version?: number }; Returns: undefined };
      set_token: {
        Args: {
          address: string;
          chain_id: number;
          confirmations?: number;
          decimals: number;
          explorer_url?: string;
          max_fee_per_gas?: string;
          symbol: string;
        };
        Returns: string;
      };
      settle_payout: { Args: { payout_id: number; transaction_hash: string }; Returns: undefined };
      sign_out_member: { Args: { member_id: number }; Returns: number };
      start_farcaster_link: { Args: Record<PropertyKey, never>; Returns: undefined };
      unlink_account: { Args: { identity_id: number }; Returns: undefined };
      update_settings: { Args: { changes: Json; version?: number }; Returns: undefined };
      void_tip: { Args: { reason: string; tip_id: number }; Returns: undefined };
      withdraw_airdrop_grants: { Args: { reason: string }; Returns: number };
    };
    Enums: {
      [_ in never]: never;
    };
    CompositeTypes: {
      [_ in never]: never;
    };
  };
};

type DatabaseWithoutInternals = Omit<Database, '__InternalSupabase'>;

type DefaultSchema = DatabaseWithoutInternals[Extract<keyof Database, 'public'>];

export type Tables<
  DefaultSchemaTableNameOrOptions extends
    | keyof (DefaultSchema['Tables'] & DefaultSchema['Views'])
    | { schema: keyof DatabaseWithoutInternals },
  TableName extends (DefaultSchemaTableNameOrOptions extends {
    schema: keyof DatabaseWithoutInternals;
  }
    ? keyof (DatabaseWithoutInternals[DefaultSchemaTableNameOrOptions['schema']]['Tables'] &
        DatabaseWithoutInternals[DefaultSchemaTableNameOrOptions['schema']]['Views'])
    : never) = never,
> = DefaultSchemaTableNameOrOptions extends { schema: keyof DatabaseWithoutInternals }
  ? (DatabaseWithoutInternals[DefaultSchemaTableNameOrOptions['schema']]['Tables'] &
      DatabaseWithoutInternals[DefaultSchemaTableNameOrOptions['schema']]['Views'])[TableName] extends {
      Row: infer R;
    }
    ? R
    : never
  : DefaultSchemaTableNameOrOptions extends keyof (DefaultSchema['Tables'] & DefaultSchema['Views'])
    ? (DefaultSchema['Tables'] & DefaultSchema['Views'])[DefaultSchemaTableNameOrOptions] extends {
        Row: infer R;
      }
      ? R
      : never
    : never;

export type TablesInsert<
  DefaultSchemaTableNameOrOptions extends
    keyof DefaultSchema['Tables'] | { schema: keyof DatabaseWithoutInternals },
  TableName extends (DefaultSchemaTableNameOrOptions extends {
    schema: keyof DatabaseWithoutInternals;
  }
    ? keyof DatabaseWithoutInternals[DefaultSchemaTableNameOrOptions['schema']]['Tables']
    : never) = never,
> = DefaultSchemaTableNameOrOptions extends { schema: keyof DatabaseWithoutInternals }
  ? DatabaseWithoutInternals[DefaultSchemaTableNameOrOptions['schema']]['Tables'][TableName] extends {
      Insert: infer I;
    }
    ? I
    : never
  : DefaultSchemaTableNameOrOptions extends keyof DefaultSchema['Tables']
    ? DefaultSchema['Tables'][DefaultSchemaTableNameOrOptions] extends {
        Insert: infer I;
      }
      ? I
      : never
    : never;

export type TablesUpdate<
  DefaultSchemaTableNameOrOptions extends
    keyof DefaultSchema['Tables'] | { schema: keyof DatabaseWithoutInternals },
  TableName extends (DefaultSchemaTableNameOrOptions extends {
    schema: keyof DatabaseWithoutInternals;
  }
    ? keyof DatabaseWithoutInternals[DefaultSchemaTableNameOrOptions['schema']]['Tables']
    : never) = never,
> = DefaultSchemaTableNameOrOptions extends { schema: keyof DatabaseWithoutInternals }
  ? DatabaseWithoutInternals[DefaultSchemaTableNameOrOptions['schema']]['Tables'][TableName] extends {
      Update: infer U;
    }
    ? U
    : never
  : DefaultSchemaTableNameOrOptions extends keyof DefaultSchema['Tables']
    ? DefaultSchema['Tables'][DefaultSchemaTableNameOrOptions] extends {
        Update: infer U;
      }
      ? U
      : never
    : never;

export type Enums<
  DefaultSchemaEnumNameOrOptions extends
    keyof DefaultSchema['Enums'] | { schema: keyof DatabaseWithoutInternals },
  EnumName extends (DefaultSchemaEnumNameOrOptions extends {
    schema: keyof DatabaseWithoutInternals;
  }
    ? keyof DatabaseWithoutInternals[DefaultSchemaEnumNameOrOptions['schema']]['Enums']
    : never) = never,
> = DefaultSchemaEnumNameOrOptions extends { schema: keyof DatabaseWithoutInternals }
  ? DatabaseWithoutInternals[DefaultSchemaEnumNameOrOptions['schema']]['Enums'][EnumName]
  : DefaultSchemaEnumNameOrOptions extends keyof DefaultSchema['Enums']
    ? DefaultSchema['Enums'][DefaultSchemaEnumNameOrOptions]
    : never;

export type CompositeTypes<
  PublicCompositeTypeNameOrOptions extends
    keyof DefaultSchema['CompositeTypes'] | { schema: keyof DatabaseWithoutInternals },
  CompositeTypeName extends (PublicCompositeTypeNameOrOptions extends {
    schema: keyof DatabaseWithoutInternals;
  }
    ? keyof DatabaseWithoutInternals[PublicCompositeTypeNameOrOptions['schema']]['CompositeTypes']
    : never) = never,
> = PublicCompositeTypeNameOrOptions extends { schema: keyof DatabaseWithoutInternals }
  ? DatabaseWithoutInternals[PublicCompositeTypeNameOrOptions['schema']]['CompositeTypes'][CompositeTypeName]
  : PublicCompositeTypeNameOrOptions extends keyof DefaultSchema['CompositeTypes']
    ? DefaultSchema['CompositeTypes'][PublicCompositeTypeNameOrOptions]
    : never;

export const Constants = {
  public: {
    Enums: {},
  },
} as const;

export interface JsonParameter<Name> {
  parameter: Name;
}

export interface BrenFunctions {
  abandon_epoch: { arguments: [p_number: number | null]; returns: void };
  accept_wallet_signature: { arguments: [p_message: JsonParameter<'message'>]; returns: void };
  account_kind: { arguments: [p_external_id: string | null]; returns: string | null };
  account_link_is_due: { arguments: [p_token: string | null]; returns: boolean };
  accounts_fingerprint: { arguments: [p_member_id: number | string | null]; returns: string | null };
  accounts_in: { arguments: [p_state: JsonParameter<'state'>]; returns: unknown };
  add_airdrop_grant: { arguments: [p_wallet: string | null, p_amount: number | string | null, p_reason: string | null, p_key: string | null]; returns: boolean };
  add_notification_token: { arguments: [p_fid: string | null, p_app_key: string | null, p_url: string | null, p_token: string | null]; returns: void };
  add_payout_transaction: { arguments: [p_nonce_id: number | string | null, p_attempt: JsonParameter<'attempt'>]; returns: void };
  add_qualifying_holding: { arguments: [p_chain_id: string | null, p_contract: string | null, p_token_id: string | null, p_minimum: string | null]; returns: void };
  added_by_epochs: { arguments: []; returns: string | null };
  address_balance: { arguments: [p_address: string | null]; returns: unknown };
  address_ranking_row: { arguments: [p_address: string | null, p_sort: string | null]; returns: unknown };
  adopt_name: { arguments: [p_platform: 'telegram' | 'slack' | 'farcaster' | 'wallet' | 'email' | 'discord' | null, p_external_id: string | null, p_handle: string | null, p_route: string | null, p_chat_id?: number | string | null]; returns: void };
  advance_claims: { arguments: []; returns: string | null };
  advance_farcaster_feed: { arguments: [p_name: string | null, p_newest_cast_at: string | null, p_error: string | null]; returns: void };
  affiliate_balance: { arguments: []; returns: unknown };
  affiliates_of: { arguments: [p_member_id: number | string | null]; returns: unknown };
  allow_frame_host: { arguments: [p_host: string | null]; returns: void };
  allowance: { arguments: [p_member_id: number | string | null]; returns: unknown };
  announce_held_payouts: { arguments: []; returns: string | null };
  answer_lifetime: { arguments: [p_outcome: JsonParameter<'outcome'>]; returns: string | null };
  appoint_admin: { arguments: [p_email: string | null]; returns: void };
  approve_link_request: { arguments: [p_code: string | null]; returns: void };
  assign_epoch: { arguments: [p_limit: number | null]; returns: void };
  assign_imported: { arguments: [p_who: string | null, p_platform: string | null, p_external_id: string | null]; returns: string | null };
  award_points: { arguments: [p_member_id: number | string | null, p_source: string | null, p_amount: number | null, p_reason: string | null]; returns: string | null };
  badge_status: { arguments: [p_campaign_id: number | string | null, p_fid: number | string | null]; returns: unknown };
  begin_pause: { arguments: []; returns: boolean };
  bind_allowance: { arguments: [p_identity_id: number | string | null]; returns: void };
  board: { arguments: [p_side: 'received' | 'given' | null, p_period: 'day' | 'week' | 'month' | 'all' | null, p_day: string | null, p_platform: string | null, p_value: string | null]; returns: unknown };
  call_function: { arguments: [p_path: string | null]; returns: void };
  call_worker: { arguments: []; returns: void };
  campaign_address: { arguments: [p_fields: JsonParameter<'fields'>, p_name: string | null, p_is_required?: boolean | null]; returns: string | null };
  campaign_field: { arguments: [p_fields: JsonParameter<'fields'>, p_name: string | null, p_pattern: string | null, p_advice: string | null, p_is_required?: boolean | null]; returns: string | null };
  campaign_flag: { arguments: [p_fields: JsonParameter<'fields'>, p_name: string | null]; returns: boolean };
  campaign_number: { arguments: [p_fields: JsonParameter<'fields'>, p_name: string | null, p_advice: string | null, p_is_required?: boolean | null]; returns: string | null };
  cancel_event: { arguments: [p_event_id: string | null]; returns: unknown };
  cancel_farcaster_link: { arguments: []; returns: void };
  cast_question: { arguments: [p_id: string | null]; returns: unknown };
  catch_up_farcaster: { arguments: []; returns: string | null };
  ceiling_of: { arguments: [p_kind: string | null]; returns: string | null };
  ceilings_json: { arguments: []; returns: unknown };
  ceilings_overview: { arguments: []; returns: unknown };
  check_faucet: { arguments: []; returns: void };
  check_partner_caps: { arguments: [p_per_event: number | string | null, p_per_day: number | string | null]; returns: void };
  check_unlink: { arguments: [p_identity_id: number | string | null]; returns: boolean };
  checked_account_id: { arguments: [p_platform: string | null, p_external_id: string | null]; returns: string | null };
  checked_reason: { arguments: [p_reason: string | null]; returns: string | null };
  checked_tier: { arguments: [p_tier: string | null]; returns: string | null };
  choose_claim_wallet: { arguments: [p_wallet: string | null]; returns: void };
  chosen_member: { arguments: [p_member_id: number | string | null]; returns: string | null };
  claim_badge: { arguments: [p_campaign_id: number | string | null, p_fid: number | string | null, p_address: string | null]; returns: unknown };
  claim_farcaster_check: { arguments: [p_fid: string | null, p_max_age: string | null, p_skipped: JsonParameter<'skipped'>]; returns: unknown };
  claim_outbox: { arguments: [p_services: JsonParameter<'services'>, p_lane: string | null, p_limit: number | null]; returns: unknown };
  claim_proof: { arguments: [p_wallet: string | null]; returns: unknown };
  claim_wallets: { arguments: [p_fid: string | null]; returns: unknown };
  claims_obstacle: { arguments: []; returns: string | null };
  claims_overview: { arguments: []; returns: unknown };
  clear_epoch_doubt: { arguments: [p_epoch: number | null]; returns: void };
  close_event: { arguments: [p_event_id: string | null, p_closed_as: string | null, p_at: string | null]; returns: void };
  close_farcaster_enquiry: { arguments: [p_enquiry: JsonParameter<'enquiry'>, p_profile: JsonParameter<'profile'>, p_findings: JsonParameter<'findings'>]; returns: void };
  close_weeks: { arguments: []; returns: string | null };
  code_digest: { arguments: [p_code: string | null]; returns: string | null };
  code_tag: { arguments: [p_code: string | null]; returns: string | null };
  community_settings: { arguments: []; returns: unknown };
  confirm_dues: { arguments: [p_as_of: string | null, p_rate: number | string | null]; returns: string | null };
  confirm_farcaster_link: { arguments: [p_fid: string | null]; returns: boolean };
  confirm_wallet_link: { arguments: [p_nonce: string | null, p_fingerprint: string | null]; returns: void };
  count_network_try: { arguments: [p_prefix: string | null, p_caller: string | null, p_visitor: string | null, p_limit: number | null, p_caller_limit?: number | null]; returns: number | null };
  count_proxy_request: { arguments: [p_caller: string | null, p_visitor?: string | null]; returns: number | null };
  count_sign_in_try: { arguments: [p_email: string | null]; returns: number | null };
  count_try: { arguments: [p_key: string | null, p_limit: number | null]; returns: number | null };
  create_partner_key: { arguments: [p_partner: string | null, p_platform: string | null, p_per_event?: number | string | null, p_per_day?: number | string | null]; returns: unknown };
  current_member_id: { arguments: []; returns: string | null };
  current_sign_in_id: { arguments: []; returns: string | null };
  current_user_id: { arguments: []; returns: string | null };
  decide_offer: { arguments: [p_payout_id: number | string | null, p_hash: string | null, p_mined: JsonParameter<'mined'>, p_refusal: string | null]; returns: void };
  decide_token_proposal: { arguments: [p_id: string | null, p_refusal: string | null]; returns: void };
  decline_link_request: { arguments: [p_code: string | null]; returns: void };
  delete_point_rule: { arguments: [p_event: string | null]; returns: void };
  describe_chat: { arguments: [p_platform: 'telegram' | 'slack' | 'farcaster' | 'wallet' | 'email' | 'discord' | null, p_chat_id: string | null, p_title: string | null, p_roles: JsonParameter<'roles'>]; returns: void };
  detach_identity: { arguments: [p_identity_id: number | string | null]; returns: void };
  direct_tip_outcome: { arguments: [p_key: string | null]; returns: unknown };
  dismiss_admin: { arguments: [p_name: string | null]; returns: unknown };
  distributor_change_obstacle: { arguments: []; returns: string | null };
  distributor_json: { arguments: []; returns: unknown };
  drop_notification_tokens: { arguments: [p_fid: string | null, p_tokens: JsonParameter<'tokens'>]; returns: void };
  end_claims_turn: { arguments: [p_lease: string | null, p_hand_over: boolean | null]; returns: void };
  end_pause: { arguments: []; returns: boolean };
  end_sender_turn: { arguments: [p_lease: string | null, p_queue_length: number | string | null]; returns: void };
  end_sessions: { arguments: [p_member_id: number | string | null]; returns: number | null };
  enforce_partner_caps: { arguments: [p_key_id: number | string | null, p_points: number | null]; returns: void };
  enqueue: { arguments: [p_service: string | null, p_lane: string | null, p_payload: JsonParameter<'payload'>]; returns: void };
  enqueue_once: { arguments: [p_service: string | null, p_lane: string | null, p_key: string | null, p_payload: JsonParameter<'payload'>]; returns: void };
  ensure_identity: { arguments: [p_platform: 'telegram' | 'slack' | 'farcaster' | 'wallet' | 'email' | 'discord' | null, p_external_id: string | null]; returns: unknown };
  epoch_preview: { arguments: [p_as_of: string | null, p_rate: number | string | null]; returns: unknown };
  epoch_refusal: { arguments: [p_amount: number | string | null]; returns: unknown };
  event_points: { arguments: [p_event: string | null, p_amount: number | string | null]; returns: number | null };
  expire_answers: { arguments: []; returns: void };
  expire_held_tips: { arguments: []; returns: string | null };
  expire_prompts: { arguments: []; returns: string | null };
  farcaster_accounts_to_check: { arguments: []; returns: unknown };
  farcaster_names: { arguments: [p_fids: JsonParameter<'fids'>]; returns: unknown };
  farcaster_questions: { arguments: []; returns: unknown };
  farcaster_standing: { arguments: [p_subject: string | null]; returns: unknown };
  find_badge: { arguments: [p_id: number | string | null]; returns: unknown };
  find_campaign: { arguments: [p_slug: string | null]; returns: unknown };
  find_code: { arguments: [p_digest: string | null]; returns: string | null };
  find_link_token: { arguments: [p_token: string | null]; returns: unknown };
  finish_farcaster_check: { arguments: [p_fid: string | null, p_lease: string | null, p_finding: JsonParameter<'finding'>]; returns: void };
  finish_import: { arguments: []; returns: string | null };
  finish_outbox: { arguments: [p_id: number | string | null, p_lease: string | null, p_attempt: JsonParameter<'attempt'>]; returns: void };
  fold_boards: { arguments: []; returns: string | null };
  forget_my_sign_in_tries: { arguments: []; returns: void };
  forget_presses: { arguments: []; returns: string | null };
  forget_topic: { arguments: [p_platform: 'telegram' | 'slack' | 'farcaster' | 'wallet' | 'email' | 'discord' | null, p_chat_id: string | null, p_topic_id: number | null]; returns: void };
  forget_wrong_guesses: { arguments: []; returns: string | null };
  gather_tip_news: { arguments: []; returns: void };
  give_bonus: { arguments: [p_member_id: number | string | null, p_amount: number | null, p_reason: string | null, p_request_id: string | null]; returns: void };
  granted_tier: { arguments: [p_member_id: number | string | null]; returns: string | null };
  has_sign_in: { arguments: [p_member_id: number | string | null]; returns: boolean };
  has_spoken_in: { arguments: [p_identity_id: number | string | null, p_group_id: string | null]; returns: boolean };
  has_verified_address: { arguments: [p_identity_id: number | string | null]; returns: boolean };
  health: { arguments: []; returns: unknown };
  ids_in: { arguments: [p_list: JsonParameter<'list'>]; returns: unknown };
  import_farcaster_details: { arguments: [p_identity_id: number | string | null, p_picture_url: string | null, p_tier: string | null]; returns: void };
  import_list: { arguments: [p_kind: string | null, p_rows: JsonParameter<'rows'>, p_apply: boolean | null, p_file_name: string | null]; returns: unknown };
  imported_partner: { arguments: [p_platform: string | null]; returns: string | null };
  invite_stats: { arguments: [p_member_id: number | string | null]; returns: unknown };
  invites_left: { arguments: [p_member_id: number | string | null]; returns: number | null };
  is_admin: { arguments: []; returns: boolean };
  is_barred_token: { arguments: [p_chain_id: number | string | null, p_address: string | null]; returns: boolean };
  is_blank: { arguments: [p_label: string | null]; returns: boolean };
  is_campaign_url: { arguments: [p_url: string | null]; returns: boolean };
  is_contested: { arguments: [p_name: string | null]; returns: boolean };
  is_frame_host: { arguments: [p_host: string | null]; returns: boolean };
  is_impossible_date: { arguments: [p_time: string | null]; returns: boolean };
  is_in_this_period: { arguments: [p_day: string | null]; returns: boolean };
  is_last_admin: { arguments: [p_member_id: number | string | null]; returns: boolean };
  is_live_sign_in: { arguments: [p_claims: JsonParameter<'claims'>]; returns: boolean };
  is_one_emoji: { arguments: [p_text: string | null]; returns: boolean };
  is_own_group: { arguments: [p_platform: 'telegram' | 'slack' | 'farcaster' | 'wallet' | 'email' | 'discord' | null, p_group_id: string | null]; returns: boolean };
  is_paused: { arguments: []; returns: boolean };
  iso_time: { arguments: [p_time: string | null]; returns: string | null };
  issue_link_token: { arguments: [p_identity_id: number | string | null]; returns: string | null };
  issue_wallet_challenge: { arguments: [p_address: string | null, p_links_to: string | null]; returns: unknown };
  job_status: { arguments: []; returns: unknown };
  last_tips: { arguments: [p_member_id: number | string | null]; returns: unknown };
  last_tree_page: { arguments: [p_wallets: number | null]; returns: number | null };
  leaderboard: { arguments: [p_period: 'day' | 'week' | 'month' | 'all' | null, p_side: 'received' | 'given' | null, p_platform: string | null, p_value: string | null, p_limit: number | null, p_cursor: string | null, p_day?: string | null]; returns: unknown };
  leaf_total: { arguments: [p_place: number | null, p_epoch: number | null]; returns: string | null };
  leave_all_chats: { arguments: [p_platform: 'telegram' | 'slack' | 'farcaster' | 'wallet' | 'email' | 'discord' | null]; returns: void };
  link_account: { arguments: [p_token: string | null]; returns: void };
  link_members: { arguments: [p_one: number | string | null, p_other: number | string | null, p_route: string | null, p_waiting_account?: JsonParameter<'waiting_account'>]; returns: string | null };
  link_wallet: { arguments: [p_nonce: string | null]; returns: void };
  listable_tiers: { arguments: []; returns: unknown };
  listed_account: { arguments: [p_row: JsonParameter<'row'>]; returns: unknown };
  listed_farcaster_accounts: { arguments: []; returns: unknown };
  lock_admins: { arguments: []; returns: void };
  lock_budget: { arguments: [p_affiliate_id: string | null]; returns: number | null };
  lock_budget_until: { arguments: [p_affiliate_id: string | null, p_until: string | null]; returns: number | null };
  lock_code: { arguments: [p_digest: string | null]; returns: unknown };
  lock_event: { arguments: [p_event_id: string | null, p_member_id: number | string | null]; returns: unknown };
  lock_membership: { arguments: []; returns: void };
  lock_payouts: { arguments: []; returns: void };
  lock_signing: { arguments: []; returns: void };
  log_admin_act: { arguments: [p_admin_id: number | string | null, p_action: string | null, p_details: JsonParameter<'details'>]; returns: void };
  look_up_code: { arguments: [p_code: string | null, p_address: string | null, p_caller?: string | null, p_visitor?: string | null]; returns: unknown };
  max_recipients: { arguments: []; returns: number | null };
  may_join_unproved: { arguments: [p_one: number | string | null, p_other: number | string | null]; returns: boolean };
  member_at_address: { arguments: [p_address: string | null]; returns: string | null };
  member_balance: { arguments: [p_platform: 'telegram' | 'slack' | 'farcaster' | 'wallet' | 'email' | 'discord' | null, p_external_id: string | null]; returns: unknown };
  member_details: { arguments: [p_member_id: number | string | null]; returns: unknown };
  member_history: { arguments: [p_absorbed: number | string | null, p_survivor: number | string | null]; returns: unknown };
  member_links: { arguments: [p_member_id: number | string | null]; returns: unknown };
  member_name: { arguments: [p_member_id: number | string | null]; returns: string | null };
  member_of_user: { arguments: [p_user_id: string | null]; returns: string | null };
  member_profile: { arguments: [p_public_id: string | null]; returns: unknown };
  member_rank: { arguments: [p_member_id: number | string | null, p_side: 'received' | 'given' | null, p_period: 'day' | 'week' | 'month' | 'all' | null]; returns: string | null };
  member_sign_ins: { arguments: [p_member_id: number | string | null]; returns: unknown };
  member_state: { arguments: [p_member_id: number | string | null]; returns: unknown };
  member_summary: { arguments: [p_member_id: number | string | null]; returns: unknown };
  merge_affiliates: { arguments: [p_survivor: number | string | null, p_absorbed: number | string | null]; returns: void };
  merge_claimants: { arguments: [p_survivor: number | string | null, p_absorbed: number | string | null]; returns: void };
  merge_members: { arguments: [p_one: number | string | null, p_other: number | string | null]; returns: string | null };
  mini_app_setup: { arguments: []; returns: unknown };
  mirror_to_stack: { arguments: []; returns: string | null };
  move_budget: { arguments: [p_affiliate_id: string | null, p_kind: string | null, p_reserved_change: number | string | null, p_redeemed_change: number | string | null, p_event_id?: string | null, p_code_id?: number | string | null, p_effective_at?: string | null]; returns: void };
  move_chat: { arguments: [p_platform: 'telegram' | 'slack' | 'farcaster' | 'wallet' | 'email' | 'discord' | null, p_from: string | null, p_to: string | null]; returns: void };
  move_on_boards: { arguments: [p_from: number | string | null, p_to: number | string | null]; returns: void };
  my_account: { arguments: []; returns: unknown };
  my_balance: { arguments: []; returns: unknown };
  my_claims: { arguments: []; returns: unknown };
  my_farcaster_link: { arguments: []; returns: unknown };
  my_history: { arguments: [p_cursor: string | null]; returns: unknown };
  my_link_request: { arguments: []; returns: unknown };
  my_linked_accounts: { arguments: []; returns: unknown };
  network_of: { arguments: [p_address: string | null]; returns: string | null };
  new_code: { arguments: []; returns: string | null };
  next_period_start: { arguments: [p_period: 'day' | 'week' | 'month' | 'all' | null, p_starts_on: string | null]; returns: Date | null };
  next_tree_page: { arguments: []; returns: unknown };
  nonce_purpose: { arguments: [p_links_to: string | null]; returns: string | null };
  note_prompt_shown: { arguments: [p_id: string | null, p_lane: string | null, p_target: JsonParameter<'target'>]; returns: void };
  note_reactions: { arguments: [p_platform: 'telegram' | 'slack' | 'farcaster' | 'wallet' | 'email' | 'discord' | null, p_chat_id: string | null, p_allowed: boolean | null]; returns: void };
  note_sighting: { arguments: [p_identity_id: number | string | null, p_chat_id: number | string | null, p_shown_handle: string | null, p_spoke: boolean | null]; returns: void };
  notification_targets: { arguments: [p_fid: string | null]; returns: unknown };
  notify_in_mini_app: { arguments: [p_member_id: number | string | null, p_id: string | null, p_outcome: JsonParameter<'outcome'>]; returns: void };
  notify_of_tips: { arguments: []; returns: string | null };
  now: { arguments: []; returns: Date | null };
  observe_chat: { arguments: [p_platform: 'telegram' | 'slack' | 'farcaster' | 'wallet' | 'email' | 'discord' | null, p_chat: JsonParameter<'chat'>]; returns: unknown };
  observe_farcaster_users: { arguments: [p_people: JsonParameter<'people'>, p_cast_at: string | null]; returns: void };
  observe_roles: { arguments: [p_chat_id: number | string | null, p_identity_id: number | string | null, p_request: JsonParameter<'request'>]; returns: void };
  offered_transactions: { arguments: [p_limit: number | null]; returns: unknown };
  open_farcaster_checks: { arguments: [p_fid: string | null, p_since: string | null]; returns: unknown };
  open_farcaster_enquiry: { arguments: [p_subject: string | null]; returns: unknown };
  open_farcaster_feeds: { arguments: []; returns: unknown };
  open_nonces: { arguments: [p_chain_id: number | string | null, p_sender: string | null, p_attempts: JsonParameter<'attempts'>]; returns: boolean };
  open_nonces_json: { arguments: [p_chain_id: number | string | null]; returns: unknown };
  open_topic: { arguments: [p_platform: 'telegram' | 'slack' | 'farcaster' | 'wallet' | 'email' | 'discord' | null, p_chat_id: string | null]; returns: number | null };
  own_affiliate_id: { arguments: [p_member_id: number | string | null]; returns: string | null };
  paid_attempts: { arguments: [p_chain_id: number | string | null, p_sender: string | null, p_from_nonce: number | string | null, p_limit: number | null]; returns: unknown };
  partner_label: { arguments: [p_what: string | null, p_label: string | null]; returns: string | null };
  partner_points_in_a_day: { arguments: [p_key_id: number | string | null]; returns: string | null };
  pause: { arguments: []; returns: void };
  pause_campaign: { arguments: [p_campaign_id: number | string | null, p_is_paused: boolean | null]; returns: void };
  pay_code: { arguments: [p_code_id: number | string | null, p_address: string | null]; returns: string | null };
  payment_refusal: { arguments: [p_address: string | null, p_checksum_fails: boolean | null]; returns: string | null };
  payout_tag: { arguments: [p_payout_id: number | string | null]; returns: string | null };
  payout_worker_has_work: { arguments: []; returns: boolean };
  period_end: { arguments: [p_period: 'day' | 'week' | 'month' | 'all' | null]; returns: Date | null };
  period_start: { arguments: [p_period: 'day' | 'week' | 'month' | 'all' | null, p_day: string | null]; returns: Date | null };
  pin_membership: { arguments: []; returns: void };
  point_events: { arguments: [p_address: string | null, p_limit: number | null, p_cursor: string | null]; returns: unknown };
  points: { arguments: [p_member_id: number | string | null, p_side: 'received' | 'given' | null, p_period: 'day' | 'week' | 'month' | 'all' | null]; returns: string | null };
  preview_link: { arguments: [p_token: string | null]; returns: unknown };
  preview_sign_in: { arguments: [p_token_hash: string | null]; returns: unknown };
  preview_wallet_link: { arguments: [p_nonce: string | null]; returns: unknown };
  prompt_window: { arguments: []; returns: string | null };
  prune: { arguments: []; returns: string | null };
  public_accounts: { arguments: [p_member_id: number | string | null, p_fid?: string | null]; returns: unknown };
  public_leaderboard: { arguments: [p_period: string | null, p_side: string | null, p_platform: string | null, p_value: string | null, p_limit: number | null, p_cursor: string | null]; returns: unknown };
  public_person: { arguments: [p_member_id: number | string | null]; returns: unknown };
  publish_epoch: { arguments: [p_as_of: string | null, p_rate: string | null, p_amount: string | null]; returns: number | null };
  published_epochs: { arguments: [p_before: number | string | null, p_limit: number | null]; returns: unknown };
  queue_answer: { arguments: [p_service: string | null, p_lane: string | null, p_asker: string | null, p_payload: JsonParameter<'payload'>, p_key?: string | null]; returns: void };
  queue_chat_notice: { arguments: [p_platform: 'telegram' | 'slack' | 'farcaster' | 'wallet' | 'email' | 'discord' | null, p_chat_id: string | null, p_key: string | null, p_notice: JsonParameter<'notice'>]; returns: void };
  queue_payout: { arguments: [p_key: string | null, p_address: string | null, p_amount: number | string | null]; returns: string | null };
  queue_signs: { arguments: [p_platform: 'telegram' | 'slack' | 'farcaster' | 'wallet' | 'email' | 'discord' | null, p_replies: JsonParameter<'replies'>]; returns: void };
  ranked_user_summary: { arguments: [p_fid: string | null]; returns: unknown };
  ranking_row: { arguments: [p_member_id: number | string | null, p_sort: string | null]; returns: unknown };
  rankings: { arguments: [p_sort: string | null, p_page: number | null, p_limit: number | null]; returns: unknown };
  rate_limit_wait: { arguments: [p_key: string | null, p_limit: number | null]; returns: number | null };
  ration_wallet_signatures: { arguments: [p_address: string | null, p_caller: string | null, p_visitor: string | null]; returns: void };
  read_affiliate_text: { arguments: [p_text: string | null, p_name: string | null, p_max_length: number | null]; returns: string | null };
  read_campaign_details: { arguments: [p_kind: string | null, p_fields: JsonParameter<'fields'>]; returns: unknown };
  read_campaign_gate: { arguments: [p_fields: JsonParameter<'fields'>]; returns: unknown };
  read_story: { arguments: [p_fields: JsonParameter<'fields'>]; returns: unknown };
  read_token_amount: { arguments: [p_text: string | null, p_name: string | null]; returns: string | null };
  receive_cast: { arguments: [p_request: JsonParameter<'request'>, p_settings_version: number | null]; returns: unknown };
  receive_cast_press: { arguments: [p_press: JsonParameter<'press'>]; returns: unknown };
  receive_message: { arguments: [p_request: JsonParameter<'request'>, p_settings_version: number | null]; returns: unknown };
  receive_messages: { arguments: [p_messages: JsonParameter<'messages'>]; returns: unknown };
  receive_partner_event: { arguments: [p_key: string | null, p_request: JsonParameter<'request'>]; returns: unknown };
  receive_press: { arguments: [p_press: JsonParameter<'press'>, p_refusal?: string | null]; returns: unknown };
  record_broadcasts: { arguments: [p_results: JsonParameter<'results'>]; returns: void };
  record_farcaster_users: { arguments: [p_people: JsonParameter<'people'>]; returns: void };
  record_link: { arguments: [p_survivor: number | string | null, p_absorbed: number | string | null, p_route: string | null, p_waiting_account: JsonParameter<'waiting_account'>]; returns: string | null };
  record_payment: { arguments: [p_payout_id: number | string | null, p_mined: JsonParameter<'mined'>, p_effect: string | null]; returns: string | null };
  record_press: { arguments: [p_digest: string | null]; returns: boolean };
  record_root_attempt: { arguments: [p_epoch: number | null, p_attempt: JsonParameter<'attempt'>]; returns: void };
  record_wallet_challenge: { arguments: [p_nonce: string | null, p_address: string | null, p_links_to: string | null]; returns: void };
  recover_badge: { arguments: [p_contract: string | null, p_campaign_id: number | string | null, p_fid: number | string | null, p_address: string | null]; returns: string | null };
  recover_code: { arguments: [p_code_id: number | string | null, p_address: string | null, p_token: string | null, p_at: string | null]; returns: string | null };
  recover_epoch: { arguments: [p_number: number | null, p_at: string | null, p_leaves: JsonParameter<'leaves'>]; returns: unknown };
  recover_payments: { arguments: [p_payments: JsonParameter<'payments'>]; returns: unknown };
  redeem_as_fid: { arguments: [p_fid: string | null, p_code: string | null, p_address: string | null]; returns: unknown };
  redeem_code: { arguments: [p_code: string | null, p_address: string | null, p_checksum_fails: boolean | null, p_user_id: string | null, p_caller?: string | null, p_visitor?: string | null, p_member_id?: number | string | null]; returns: unknown };
  refund_expired_events: { arguments: []; returns: string | null };
  refusal: { arguments: [p_code: string | null, p_member_id: number | string | null]; returns: unknown };
  refuse_blocked_link: { arguments: [p_other_member_id: number | string | null]; returns: void };
  refuse_last_admin: { arguments: [p_member_id: number | string | null]; returns: void };
  refuse_password_token: { arguments: [event: JsonParameter<'event'>]; returns: unknown };
  refuse_payouts: { arguments: [p_refusals: JsonParameter<'refusals'>]; returns: void };
  refuse_site_sign_in: { arguments: [p_other_member_id: number | string | null]; returns: void };
  register_distributor: { arguments: [p_address: string | null, p_deployed_block: number | string | null, p_publisher: string | null]; returns: void };
  reinstate_admin: { arguments: [p_email: string | null]; returns: void };
  reissue_event: { arguments: [p_event_id: string | null]; returns: unknown };
  reject: { arguments: [p_code: string | null, p_message: string | null]; returns: void };
  reject_setting: { arguments: [p_name: string | null]; returns: void };
  release_what_waits: { arguments: []; returns: void };
  released_by_payouts: { arguments: []; returns: string | null };
  remove_frame_host: { arguments: [p_host: string | null]; returns: void };
  remove_qualifying_holding: { arguments: [p_holding_id: number | string | null]; returns: void };
  remove_sign_in: { arguments: [p_identity_id: number | string | null]; returns: void };
  replace_attempts: { arguments: [p_chain_id: number | string | null, p_sender: string | null, p_attempts: JsonParameter<'attempts'>]; returns: boolean };
  report_distributor: { arguments: [p_total_claimed: string | null, p_problem: string | null]; returns: void };
  report_faucet: { arguments: [p_reading: JsonParameter<'reading'>, p_problem: JsonParameter<'problem'>]; returns: void };
  report_mint_limit: { arguments: [p_limit: string | null]; returns: void };
  report_total_owed: { arguments: [p_total_owed: string | null]; returns: void };
  request_affiliate: { arguments: [p_organization: string | null, p_reason: string | null]; returns: unknown };
  require_admin: { arguments: []; returns: string | null };
  require_admin_to_read: { arguments: []; returns: void };
  require_campaign_picture: { arguments: [p_url: string | null, p_field: string | null, p_which: string | null]; returns: string | null };
  require_farcaster_claimant: { arguments: [p_fid: string | null]; returns: string | null };
  require_link_requester: { arguments: [p_code: string | null]; returns: string | null };
  require_member: { arguments: [p_changes_membership?: boolean | null]; returns: string | null };
  require_reversible: { arguments: [p_link_id: number | string | null]; returns: unknown };
  require_room_for_epoch: { arguments: [p_amount: number | string | null]; returns: void };
  reset_budgets: { arguments: []; returns: string | null };
  restore_waiting_account: { arguments: [p_was: JsonParameter<'was'>]; returns: void };
  retry_dead_letters: { arguments: [p_service: string | null, p_outbox_id: number | string | null]; returns: number | null };
  retry_in_open_topics: { arguments: []; returns: void };
  retry_payouts: { arguments: [p_payout_id: number | string | null]; returns: number | null };
  reverse_link: { arguments: [p_link_id: number | string | null, p_reason: string | null]; returns: void };
  review_affiliate: { arguments: [p_affiliate_id: string | null, p_approve: boolean | null, p_weekly_allocation: string | null, p_reason: string | null]; returns: unknown };
  revoke_partner_key: { arguments: [p_key_id: number | string | null]; returns: void };
  run_audit: { arguments: [p_examples: number | null]; returns: unknown };
  run_farcaster_catch_up: { arguments: []; returns: void };
  run_job: { arguments: [p_name: string | null]; returns: string | null };
  run_list: { arguments: [p_kind: string | null, p_rows: JsonParameter<'rows'>, p_apply: boolean | null]; returns: unknown };
  save_campaign: { arguments: [p_campaign_id: number | string | null, p_fields: JsonParameter<'fields'>]; returns: string | null };
  save_farcaster_user: { arguments: [p_fid: string | null, p_changes: JsonParameter<'changes'>, p_whitelist: boolean | null]; returns: unknown };
  save_tree_page: { arguments: [p_epoch: number | null, p_page: number | null, p_hashes: string | null]; returns: void };
  schedule_jobs: { arguments: []; returns: void };
  sealed_nonce: { arguments: [p_body: string | null, p_address: string | null]; returns: string | null };
  selves_of: { arguments: [p_member_id: number | string | null]; returns: unknown };
  set_account_association: { arguments: [p_header: string | null, p_payload: string | null, p_signature: string | null]; returns: void };
  set_aside_payouts: { arguments: [p_since: string | null]; returns: number | null };
  set_blocked: { arguments: [p_member_id: number | string | null, p_blocked: boolean | null]; returns: void };
  set_ceiling: { arguments: [p_kind: string | null, p_amount: number | string | null]; returns: void };
  set_chat_approved: { arguments: [p_chat_id: number | string | null, p_approved: boolean | null]; returns: void };
  set_claim_rate: { arguments: [p_rate: string | null]; returns: void };
  set_earned_tier: { arguments: [p_identity_id: number | string | null, p_source: string | null, p_tier: string | null, p_earned: boolean | null]; returns: void };
  set_farcaster_settings: { arguments: [p_channel_id: string | null, p_channel_url: string | null, p_score_threshold: string | null]; returns: void };
  set_fee_ceiling: { arguments: [p_max_fee_per_gas: number | string | null]; returns: void };
  set_my_visibility: { arguments: [p_hidden: boolean | null]; returns: void };
  set_notification_hosts: { arguments: [p_hosts: string | null]; returns: void };
  set_partner_key_caps: { arguments: [p_key_id: number | string | null, p_per_event: number | string | null, p_per_day: number | string | null]; returns: void };
  set_point_rule: { arguments: [p_event: string | null, p_fixed_points: number | null, p_points_per_unit: string | null, p_max_points: number | null]; returns: void };
  set_role: { arguments: [p_member_id: number | string | null, p_role: string | null, p_granted: boolean | null]; returns: void };
  set_role_tier: { arguments: [p_chat_id: number | string | null, p_role_id: string | null, p_tier: string | null]; returns: void };
  set_stack_mirror: { arguments: [p_points: boolean | null, p_allowances: boolean | null]; returns: void };
  set_tier: { arguments: [p_platform: string | null, p_external_id: string | null, p_tier: string | null]; returns: void };
  set_tier_allowances: { arguments: [p_allowances: JsonParameter<'allowances'>, p_version: number | null]; returns: void };
  set_token: { arguments: [p_chain_id: number | string | null, p_address: string | null, p_decimals: number | null, p_symbol: string | null, p_explorer_url: string | null, p_confirmations: number | null, p_max_fee_per_gas: string | null]; returns: string | null };
  settings_json: { arguments: []; returns: unknown };
  settle_epoch: { arguments: [p_epoch: number | null, p_status: string | null, p_transaction_hash: string | null]; returns: void };
  settle_imported_names: { arguments: []; returns: string | null };
  settle_name: { arguments: [p_platform: 'telegram' | 'slack' | 'farcaster' | 'wallet' | 'email' | 'discord' | null, p_name: string | null, p_external_id: string | null, p_route: string | null]; returns: boolean };
  settle_next_cast: { arguments: [p_fid: string | null]; returns: boolean };
  settle_nonces: { arguments: [p_evidence: JsonParameter<'evidence'>]; returns: void };
  settle_payout: { arguments: [p_payout_id: number | string | null, p_transaction_hash: string | null]; returns: void };
  settle_slack_names: { arguments: [p_ids: JsonParameter<'ids'>]; returns: void };
  sign_in_address: { arguments: [p_platform: 'telegram' | 'slack' | 'farcaster' | 'wallet' | 'email' | 'discord' | null, p_external_id: string | null]; returns: string | null };
  sign_in_wallet: { arguments: [p_message: JsonParameter<'message'>]; returns: string | null };
  sign_out_member: { arguments: [p_member_id: number | string | null]; returns: number | null };
  split_affiliates: { arguments: [p_survivor: number | string | null, p_absorbed: number | string | null, p_survivor_was: JsonParameter<'survivor_was'>, p_absorbed_was: JsonParameter<'absorbed_was'>]; returns: void };
  standing: { arguments: [p_member_id: number | string | null]; returns: unknown };
  start_farcaster_link: { arguments: []; returns: void };
  stop_notifications: { arguments: [p_fid: string | null, p_app_key: string | null]; returns: void };
  survivor_between: { arguments: [p_one: number | string | null, p_other: number | string | null]; returns: string | null };
  survivor_of: { arguments: [p_member_id: number | string | null]; returns: string | null };
  take_claims_turn: { arguments: [p_lease: string | null]; returns: unknown };
  take_sender_turn: { arguments: [p_lease: string | null, p_sender: string | null, p_limit: number | null]; returns: unknown };
  tell_admins: { arguments: [p_outcome: JsonParameter<'outcome'>]; returns: void };
  tell_member: { arguments: [p_member_id: number | string | null, p_outcome: JsonParameter<'outcome'>]; returns: void };
  tipped_fids: { arguments: [p_message_id: number | string | null, p_people: JsonParameter<'people'>]; returns: unknown };
  today: { arguments: []; returns: Date | null };
  token_ceiling_obstacle: { arguments: [p_chain_id: number | string | null, p_address: string | null, p_max_fee_per_gas: number | string | null]; returns: string | null };
  token_change_obstacle: { arguments: [p_chain_id: number | string | null, p_decimals: number | null]; returns: string | null };
  token_units: { arguments: []; returns: unknown };
  tree_hashes_text: { arguments: [p_epoch: number | null, p_first_page: number | null, p_last_page: number | null]; returns: string | null };
  tree_node: { arguments: [p_epoch: number | null, p_node: number | null]; returns: string | null };
  tree_values_text: { arguments: [p_epoch: number | null, p_first: number | null, p_last: number | null]; returns: string | null };
  undo_epoch: { arguments: [p_number: number | null]; returns: void };
  undo_window: { arguments: []; returns: string | null };
  unknown_epochs_amount: { arguments: []; returns: string | null };
  unknown_epochs_obstacle: { arguments: []; returns: string | null };
  unknown_users_among: { arguments: [p_platform: 'telegram' | 'slack' | 'farcaster' | 'wallet' | 'email' | 'discord' | null, p_people: JsonParameter<'people'>]; returns: unknown };
  unlink_account: { arguments: [p_identity_id: number | string | null]; returns: void };
  unpayable_as: { arguments: [p_address: string | null]; returns: string | null };
  unseen_casts: { arguments: [p_hashes: JsonParameter<'hashes'>]; returns: unknown };
  update_account: { arguments: [p_platform: 'telegram' | 'slack' | 'farcaster' | 'wallet' | 'email' | 'discord' | null, p_external_id: string | null, p_name: string | null, p_deactivated: boolean | null, p_changed_at: string | null]; returns: void };
  update_settings: { arguments: [p_changes: JsonParameter<'changes'>, p_version: number | null]; returns: void };
  user_summary: { arguments: [p_fid: string | null, p_address: string | null]; returns: unknown };
  viewer_standing: { arguments: [p_fid: string | null]; returns: unknown };
  void_tip: { arguments: [p_tip_id: number | string | null, p_reason: string | null]; returns: void };
  waiting_account: { arguments: [p_platform: 'telegram' | 'slack' | 'farcaster' | 'wallet' | 'email' | 'discord' | null, p_name: string | null]; returns: unknown };
  wake_claims_worker: { arguments: []; returns: void };
  wake_payout_worker: { arguments: []; returns: void };
  wake_worker: { arguments: []; returns: string | null };
  wallet_link_is_due: { arguments: [p_nonce: string | null]; returns: boolean };
  wallet_owner: { arguments: [p_nonce: string | null]; returns: string | null };
  was_previewed: { arguments: [p_as_of: string | null, p_rate: number | string | null, p_total: number | string | null]; returns: boolean };
  weekly_giving: { arguments: [p_day: string | null]; returns: unknown };
  weekly_points: { arguments: [p_address: string | null]; returns: unknown };
  with_names: { arguments: [p_members: JsonParameter<'members'>]; returns: unknown };
  withdraw_airdrop_grants: { arguments: [p_reason: string | null]; returns: string | null };
}

export interface BrenJsonKeys {
  accept_wallet_signature: 'address' | 'caller' | 'expirationTime' | 'issuedAt' | 'linksTo' | 'nonce' | 'notBefore' | 'visitor';
  accounts_in: never;
  act_on_message: 'allowance' | 'amount' | 'blocked' | 'code' | 'heldTips' | 'identityId' | 'inPrivate' | 'intent' | 'key' | 'kind' | 'needed' | 'notices' | 'noticesByOption' | 'people' | 'platform' | 'points' | 'promptId' | 'rank' | 'remaining' | 'reply' | 'resetsAt' | 'senderId' | 'takesPresses' | 'text' | 'thisWeek' | 'tipId' | 'topic' | 'total' | 'value' | 'via';
  add_payout_transaction: 'gas' | 'hash' | 'maxFeePerGas' | 'maxPriorityFeePerGas' | 'signedAtBlock' | 'signedBytes';
  address_balance: 'allowance' | 'points' | 'remaining' | 'resetsAt' | 'total';
  address_ranking_row: 'blocked' | 'created_at' | 'displayName' | 'farcaster' | 'fid' | 'hidden' | 'id' | 'member_id' | 'merged_after_entry' | 'merged_into' | 'name' | 'pictureUrl' | 'points' | 'public_id' | 'rank' | 'side' | 'telegram' | 'tips' | 'tipsReceived' | 'tipsReceivedCount' | 'tipsSent' | 'tipsSentCount' | 'userId' | 'username' | 'walletAddress';
  admit_message: 'allTime' | 'allowance_bound_on' | 'allowance_member_id' | 'amount' | 'approvedChatsOnly' | 'botFarcasterName' | 'botFid' | 'botNames' | 'communityName' | 'created_at' | 'deactivated' | 'display_name' | 'emoji' | 'entries' | 'external_id' | 'handle' | 'held' | 'heldTips' | 'id' | 'intent' | 'key' | 'kind' | 'linked_at' | 'listableTiers' | 'member_id' | 'name' | 'named_at' | 'newSettings' | 'nextCursor' | 'outcome' | 'people' | 'platform' | 'points' | 'profileId' | 'queued' | 'rank' | 'reaction' | 'repeated' | 'seen_in_approved_chat' | 'stopAtStrangers' | 'strangers' | 'symbol' | 'tiers' | 'timeZone' | 'tipId' | 'tippingPeriod' | 'tips' | 'valueRequired' | 'values' | 'version' | 'vouched_handle' | 'week' | 'weeklyDigest';
  affiliate_balance: 'available' | 'redeemed_this_week' | 'reserved' | 'resets_at' | 'status' | 'weekly_allocation';
  affiliates_of: 'allocation' | 'events' | 'id' | 'key' | 'status';
  allowance: 'remaining' | 'resetsAt' | 'total';
  allowance_under: 'remaining' | 'resetsAt' | 'total';
  answer_farcaster_link: 'allowance' | 'code' | 'kind' | 'remaining' | 'resetsAt' | 'total';
  answer_lifetime: 'kind';
  answer_question: 'allowance' | 'amount' | 'blocked' | 'code' | 'heldTips' | 'identityId' | 'kind' | 'points' | 'rank' | 'remaining' | 'resetsAt' | 'thisWeek' | 'tipId' | 'total';
  ask_about_tip: 'allowance' | 'code' | 'intent' | 'kind' | 'notices' | 'noticesByOption' | 'people' | 'promptId' | 'remaining' | 'reply' | 'resetsAt' | 'senderId' | 'takesPresses' | 'text' | 'total' | 'value';
  badge_status: 'address' | 'status' | 'url';
  campaign_address: never;
  campaign_field: never;
  campaign_flag: never;
  campaign_number: never;
  cancel_codes: 'cancelled' | 'event' | 'eventId' | 'refunded';
  cancel_event: 'event' | 'eventId' | 'refunded';
  cast_must_wait: 'intent' | 'kind' | 'remaining' | 'topic' | 'total' | 'unprompted';
  cast_question: 'allTime' | 'amount' | 'entries' | 'fids' | 'handle' | 'held' | 'heldTips' | 'id' | 'kind' | 'name' | 'names' | 'nextCursor' | 'outcome' | 'people' | 'points' | 'profileId' | 'rank' | 'senderId' | 'tipId' | 'tips' | 'week';
  ceilings_json: 'accepted_owed' | 'added' | 'address' | 'as_of' | 'assigned_through' | 'attempt' | 'attempted_at' | 'began_at' | 'busy_until' | 'ceiling' | 'chainId' | 'chain_id' | 'confirmations' | 'created_at' | 'decimals' | 'deployed_block' | 'distributor' | 'ended_at' | 'epochs' | 'explorer_url' | 'held' | 'id' | 'is_in_doubt' | 'is_the_only_row' | 'lease' | 'limit' | 'maxFeePerGas' | 'max_fee_per_gas' | 'mint_limit' | 'number' | 'owed' | 'pausedAt' | 'payouts' | 'points' | 'problem' | 'published_at' | 'publisher' | 'rate' | 'read_at' | 'root' | 'status' | 'symbol' | 'token' | 'token_address' | 'total' | 'total_claimed' | 'total_owed' | 'transaction_hash' | 'used' | 'waiting' | 'wallets';
  ceilings_overview: 'accepted_owed' | 'added' | 'address' | 'as_of' | 'assigned_through' | 'attempt' | 'attempted_at' | 'began_at' | 'busy_until' | 'ceiling' | 'chainId' | 'chain_id' | 'confirmations' | 'created_at' | 'decimals' | 'deployed_block' | 'distributor' | 'ended_at' | 'epochs' | 'explorer_url' | 'held' | 'id' | 'is_in_doubt' | 'is_the_only_row' | 'lease' | 'limit' | 'maxFeePerGas' | 'max_fee_per_gas' | 'mint_limit' | 'number' | 'owed' | 'pausedAt' | 'payouts' | 'points' | 'problem' | 'published_at' | 'publisher' | 'rate' | 'read_at' | 'root' | 'status' | 'symbol' | 'token' | 'token_address' | 'total' | 'total_claimed' | 'total_owed' | 'transaction_hash' | 'used' | 'waiting' | 'wallets';
  claim_badge: 'address' | 'cause' | 'refusal' | 'status' | 'supply' | 'url';
  claim_farcaster_check: 'addresses' | 'chainId' | 'channelId' | 'contract' | 'holdings' | 'kind' | 'lease' | 'minimum' | 'tokenId';
  claim_outbox: 'amount' | 'approvedChatsOnly' | 'botFarcasterName' | 'botFid' | 'botNames' | 'communityName' | 'emoji' | 'id' | 'lane' | 'lease' | 'listableTiers' | 'nextReadyInMs' | 'payload' | 'reaction' | 'rows' | 'service' | 'settings' | 'symbol' | 'tiers' | 'timeZone' | 'tippingPeriod' | 'valueRequired' | 'values' | 'version' | 'weeklyDigest';
  claim_proof: 'address' | 'chainId' | 'decimals' | 'distributor' | 'epoch' | 'explorerUrl' | 'leaf' | 'proof' | 'root' | 'symbol' | 'token' | 'total';
  claim_wallets: 'allowance_bound_on' | 'allowance_member_id' | 'created_at' | 'deactivated' | 'display_name' | 'external_id' | 'handle' | 'id' | 'identity_id' | 'linked_at' | 'member_id' | 'named_at' | 'own' | 'platform' | 'seen_in_approved_chat' | 'verified_place' | 'vouched_handle' | 'wallet' | 'wallets';
  claims_overview: 'address' | 'amount' | 'asOf' | 'blocked' | 'blockedGrants' | 'chainId' | 'claimed' | 'claims' | 'code' | 'debt' | 'decimals' | 'distributor' | 'explorerUrl' | 'fraction' | 'granted' | 'isSigned' | 'largest' | 'memberId' | 'message' | 'name' | 'noWallet' | 'number' | 'obstacle' | 'points' | 'preview' | 'problem' | 'progress' | 'published' | 'publisher' | 'rate' | 'readAt' | 'recent' | 'status' | 'symbol' | 'token' | 'waiting' | 'wallet' | 'wallets';
  close_farcaster_enquiry: 'addresses' | 'allowance_bound_on' | 'allowance_member_id' | 'answered_at' | 'cast_at' | 'chainId' | 'channelId' | 'chat_id' | 'checks' | 'contract' | 'created_at' | 'deactivated' | 'display_name' | 'external_id' | 'first_spoke_at' | 'handle' | 'hasBadge' | 'has_badge' | 'holdings' | 'id' | 'identity_id' | 'is_news' | 'is_present' | 'kind' | 'last_error' | 'lease' | 'linked_at' | 'mayBeAbsent' | 'member_id' | 'minimum' | 'name' | 'named_at' | 'pfpUrl' | 'picture_url' | 'platform' | 'questions' | 'remaining' | 'resetsAt' | 'score' | 'seen_in_approved_chat' | 'stored' | 'tokenId' | 'total' | 'tried_at' | 'verified_addresses' | 'vouched_handle';
  community_settings: 'amount' | 'approvedChatsOnly' | 'botFarcasterName' | 'botFid' | 'botNames' | 'communityName' | 'emoji' | 'listableTiers' | 'reaction' | 'symbol' | 'tiers' | 'timeZone' | 'tippingPeriod' | 'valueRequired' | 'values' | 'version' | 'weeklyDigest';
  create_event: 'amount' | 'code' | 'codes' | 'id' | 'number';
  create_partner_key: 'cap_per_day' | 'cap_per_event' | 'id' | 'key' | 'key_id' | 'partner' | 'platform';
  decide_cast: 'allTime' | 'allowance' | 'allowance_bound_on' | 'allowance_member_id' | 'amount' | 'awards' | 'blocked' | 'chat_id' | 'code' | 'created_at' | 'deactivated' | 'display_name' | 'entries' | 'external_id' | 'fids' | 'first_spoke_at' | 'handle' | 'hash' | 'held' | 'heldTips' | 'id' | 'identityId' | 'identity_id' | 'inPrivate' | 'intent' | 'invitesLeft' | 'isDirect' | 'is_present' | 'key' | 'kind' | 'linked_at' | 'mayBeAbsent' | 'member_id' | 'messageId' | 'name' | 'named_at' | 'needed' | 'nextCursor' | 'notices' | 'noticesByOption' | 'options' | 'outcome' | 'people' | 'platform' | 'points' | 'profileId' | 'promptId' | 'rank' | 'recipients' | 'refusalIfUnknown' | 'remaining' | 'reply' | 'resetsAt' | 'seen_in_approved_chat' | 'senderId' | 'sentAt' | 'takesPresses' | 'text' | 'thisWeek' | 'tipId' | 'tips' | 'topic' | 'total' | 'unprompted' | 'value' | 'via' | 'vouched_handle' | 'week';
  decide_offer: 'block' | 'hash' | 'nonce' | 'sender';
  describe_chat: 'approved' | 'bot_present' | 'chat_id' | 'created_at' | 'external_id' | 'id' | 'is_imported' | 'is_private' | 'moved_to' | 'name' | 'open_topic_id' | 'platform' | 'reacts_until' | 'tier' | 'title';
  direct_tip_outcome: 'allTime' | 'amount' | 'entries' | 'handle' | 'held' | 'heldTips' | 'kind' | 'name' | 'nextCursor' | 'people' | 'points' | 'profileId' | 'rank' | 'tipId' | 'tips' | 'week';
  dismiss_admin: 'member' | 'member_id' | 'roles' | 'sessions';
  distributor_json: 'address' | 'chainId' | 'decimals' | 'explorerUrl' | 'symbol' | 'token';
  drop_notification_tokens: never;
  enqueue: never;
  enqueue_once: never;
  epoch_preview: 'amount' | 'asOf' | 'blocked' | 'blockedGrants' | 'debt' | 'granted' | 'largest' | 'memberId' | 'name' | 'noWallet' | 'points' | 'recent' | 'waiting' | 'wallet' | 'wallets';
  epoch_refusal: 'code' | 'message';
  farcaster_accounts_to_check: never;
  farcaster_names: never;
  farcaster_questions: 'chainId' | 'channelId' | 'contract' | 'holdings' | 'minimum' | 'tokenId';
  farcaster_standing: 'fid' | 'hasAllowance' | 'isBlocked' | 'isMember' | 'lacksAddress' | 'remaining' | 'resetsAt' | 'sources' | 'total' | 'unchecked';
  find_badge: 'created_at' | 'description' | 'details' | 'gate' | 'id' | 'is_paused' | 'is_square' | 'kind' | 'picture' | 'preview_key' | 'slug' | 'title';
  find_campaign: 'created_at' | 'description' | 'details' | 'gate' | 'id' | 'is_paused' | 'is_square' | 'kind' | 'picture' | 'preview_key' | 'slug' | 'title';
  finish_farcaster_check: 'addresses' | 'allowance_bound_on' | 'allowance_member_id' | 'answered_at' | 'cast_at' | 'chat_id' | 'checks' | 'created_at' | 'deactivated' | 'display_name' | 'error' | 'external_id' | 'first_spoke_at' | 'handle' | 'hasBadge' | 'has_badge' | 'id' | 'identity_id' | 'is_news' | 'is_present' | 'kind' | 'last_error' | 'lease' | 'linked_at' | 'mayBeAbsent' | 'member_id' | 'name' | 'named_at' | 'pfpUrl' | 'picture_url' | 'platform' | 'profile' | 'qualifies' | 'score' | 'seen_in_approved_chat' | 'stored' | 'tried_at' | 'verified_addresses' | 'vouched_handle';
  finish_outbox: 'busyAt' | 'error' | 'gapMs' | 'kind' | 'lane' | 'pace' | 'perMinute' | 'retryAfterSeconds';
  give_invites: 'allowance' | 'code' | 'invitesLeft' | 'kind' | 'remaining' | 'resetsAt' | 'total';
  give_tips: 'allowance' | 'code' | 'inPrivate' | 'kind' | 'needed' | 'remaining' | 'resetsAt' | 'topic' | 'total' | 'value' | 'via';
  health: 'jobs' | 'outbox' | 'payouts';
  held_tips_for: 'handle' | 'id';
  ids_in: never;
  import_invites: 'allowance' | 'allowance_bound_on' | 'allowance_member_id' | 'approved_chats_only' | 'award_id' | 'awarded_to' | 'bot_farcaster_name' | 'bot_fid' | 'bot_names' | 'button_platforms' | 'chat_id' | 'community_name' | 'community_values' | 'cost' | 'created_at' | 'day' | 'deactivated' | 'display_name' | 'external_id' | 'fate' | 'gives_reduced' | 'handle' | 'holder_id' | 'id' | 'identity_id' | 'invitee' | 'invitee_identity_id' | 'inviter' | 'inviter_identity_id' | 'is_new' | 'is_reduced' | 'key' | 'kind' | 'linked_at' | 'member_id' | 'named_at' | 'needs_answers_since' | 'only_row' | 'outcome' | 'per_week' | 'picture_url' | 'platform' | 'points' | 'reaction_amount' | 'reaction_emoji' | 'recorded_at' | 'request' | 'seen_in_approved_chat' | 'sender_identity_id' | 'sent_at' | 'source' | 'sponsor_identity_id' | 'symbol' | 'text' | 'tier' | 'time_zone' | 'tip_id' | 'tipping_period' | 'value_required' | 'version' | 'vouched_handle' | 'weekly_digest';
  import_list: 'amount' | 'applied' | 'change' | 'changed' | 'counts' | 'external_id' | 'file' | 'id' | 'key' | 'kind' | 'line' | 'message' | 'name' | 'new' | 'platform' | 'previous_tier' | 'problem' | 'problems' | 'reason' | 'removed' | 'step' | 'steps' | 'tier' | 'total' | 'unchanged' | 'username' | 'wallet';
  import_partner_keys: 'award_id' | 'awarded_to' | 'cap_per_day' | 'cap_per_event' | 'created_at' | 'fate' | 'hash' | 'id' | 'is_active' | 'is_new' | 'key_hash' | 'last_characters' | 'length' | 'member_id' | 'partner_id' | 'platform' | 'points' | 'revoked_at' | 'source' | 'tip_id';
  import_people: 'award_id' | 'awarded_to' | 'created_at' | 'farcaster_handle' | 'farcaster_name' | 'fate' | 'fid' | 'id' | 'is_new' | 'member_id' | 'other_fid' | 'picture_url' | 'points' | 'slack_handle' | 'source' | 'telegram_handle' | 'telegram_id' | 'telegram_name' | 'tier' | 'tip_id' | 'wallet';
  import_point_events: 'additional_data' | 'address' | 'amount' | 'answer' | 'approved_chats_only' | 'award_id' | 'awarded_to' | 'awards_id_seq' | 'bot_farcaster_name' | 'bot_fid' | 'bot_names' | 'bren' | 'button_platforms' | 'coalesce' | 'community_name' | 'community_values' | 'day' | 'earlier' | 'event' | 'fate' | 'giver_id' | 'id' | 'idempotency_key' | 'in_order' | 'is_new' | 'key_id' | 'kind' | 'labels' | 'member_id' | 'name' | 'nextval' | 'note' | 'only_row' | 'partner' | 'partner_id' | 'partners' | 'person' | 'platform' | 'points' | 'reaction_amount' | 'reaction_emoji' | 'reason' | 'receiver_id' | 'recorded_at' | 'select' | 'source' | 'symbol' | 'time_zone' | 'tip_id' | 'tipping_period' | 'value' | 'value_required' | 'version' | 'weekly_digest';
  import_tips: 'allowance' | 'allowance_period' | 'amount' | 'answered_as' | 'approved' | 'approved_chats_only' | 'award_id' | 'awarded_to' | 'bot_farcaster_name' | 'bot_fid' | 'bot_names' | 'bot_present' | 'bren' | 'button_platforms' | 'case' | 'chat' | 'chat_id' | 'chat_title' | 'coalesce' | 'community_name' | 'community_values' | 'cost' | 'created_at' | 'day' | 'earlier' | 'earlier_fate' | 'earlier_points' | 'external_id' | 'fate' | 'giver_id' | 'held_for' | 'held_until' | 'id' | 'in_order' | 'is_imported' | 'is_private' | 'key' | 'kind' | 'known' | 'known_platform' | 'member_id' | 'message_id' | 'messages_id_seq' | 'moved_to' | 'needs_answers_since' | 'nextval' | 'note' | 'only_row' | 'open_topic_id' | 'outcome' | 'platform' | 'points' | 'reaction_amount' | 'reaction_emoji' | 'reacts_until' | 'receiver_id' | 'recipient_id' | 'recorded_at' | 'request' | 'select' | 'sender_id' | 'sender_identity_id' | 'senders' | 'sent_at' | 'settled_fate' | 'source' | 'starts_on' | 'status' | 'symbol' | 'text' | 'time_zone' | 'tip' | 'tip_id' | 'tipping_period' | 'tips' | 'title' | 'value' | 'value_required' | 'version' | 'weekly_digest';
  invite_stats: 'left' | 'recentPictures' | 'sent';
  is_live_sign_in: 'amr' | 'lax' | 'method' | 'password' | 'session_id' | 'sub';
  issue_wallet_challenge: 'expiresAt' | 'issuedAt' | 'nonce';
  job_status: 'at' | 'failing' | 'lastAffected' | 'lastFailure' | 'lastRunAt' | 'message' | 'name' | 'overdue' | 'purpose' | 'schedule';
  leaderboard: 'entries' | 'name' | 'nextCursor' | 'points' | 'profileId' | 'rank' | 'tips';
  link_members: 'accounts' | 'affiliates' | 'allocation' | 'allowances' | 'assignedIn' | 'awards' | 'blocked' | 'boards' | 'chosenWallet' | 'createdAt' | 'events' | 'given' | 'guestAt' | 'handle' | 'hidden' | 'id' | 'importedRows' | 'isAffiliate' | 'key' | 'linked_at' | 'name' | 'platform' | 'points' | 'received' | 'source' | 'spending' | 'status' | 'totals';
  listed_account: 'id' | 'platform' | 'username';
  listed_farcaster_accounts: 'fid' | 'username';
  lock_and_release_tips: 'handle' | 'id' | 'intent' | 'kind' | 'people';
  log_admin_act: never;
  log_cancellation: 'event' | 'eventId';
  look_up_code: 'address' | 'amount' | 'chainId' | 'decimals' | 'event' | 'expiresAt' | 'explorerUrl' | 'name' | 'organization' | 'payout' | 'refusal' | 'startsAt' | 'state' | 'status' | 'symbol' | 'token' | 'tokenAddress' | 'transactionHash';
  member_balance: 'allowance' | 'points' | 'remaining' | 'resetsAt' | 'total';
  member_details: 'member' | 'member_id';
  member_history: 'allowances' | 'awards' | 'boards' | 'given' | 'id' | 'importedRows' | 'received' | 'source' | 'spending' | 'totals';
  member_links: 'assignedIn' | 'awards' | 'code' | 'id' | 'importedAs' | 'linkedAt' | 'memberId' | 'message' | 'obstacle' | 'reversedAt' | 'reversibleUntil' | 'route' | 'sides';
  member_named: 'handle' | 'id' | 'people' | 'senderId';
  member_profile: 'amount' | 'at' | 'from' | 'given' | 'name' | 'platform' | 'points' | 'profileId' | 'rank' | 'rankThisWeek' | 'received' | 'receivedThisWeek' | 'since' | 'standing' | 'thanks' | 'value' | 'values';
  member_sign_ins: 'id' | 'isAdmin' | 'name' | 'platform';
  member_state: 'accounts' | 'affiliates' | 'allocation' | 'assignedIn' | 'blocked' | 'chosenWallet' | 'createdAt' | 'events' | 'guestAt' | 'hidden' | 'id' | 'key' | 'linked_at' | 'status';
  member_summary: 'accounts' | 'handle' | 'isAffiliate' | 'name' | 'platform' | 'points';
  mini_app_setup: 'accountAssociation' | 'notificationHosts';
  my_account: 'blocked' | 'hidden' | 'isAdmin' | 'isAffiliate' | 'memberId' | 'name' | 'profileId';
  my_balance: 'allowance' | 'given' | 'rank' | 'rankThisWeek' | 'received' | 'receivedThisWeek' | 'remaining' | 'resetsAt' | 'standing' | 'total';
  my_claims: 'debt' | 'formerWallets' | 'points' | 'receiving' | 'wallets';
  my_farcaster_link: 'accounts' | 'awaitsApproval' | 'claimant' | 'code' | 'fid' | 'handle' | 'isAffiliate' | 'member' | 'name' | 'platform' | 'points';
  my_history: 'amount' | 'at' | 'entries' | 'key' | 'kind' | 'name' | 'nextCursor' | 'platform' | 'profileId' | 'reason' | 'status' | 'value';
  my_link_request: 'accounts' | 'address' | 'code' | 'handle' | 'isAffiliate' | 'member' | 'name' | 'platform' | 'points';
  my_linked_accounts: 'current' | 'handle' | 'id' | 'name' | 'platform';
  new_message: 'key' | 'platform' | 'text';
  new_waiting_cast: 'amount' | 'awards' | 'cost' | 'id' | 'intent' | 'key' | 'needs_answers_since' | 'people' | 'person' | 'recipients' | 'recorded_at' | 'request' | 'sender_identity_id' | 'sent_at' | 'total';
  next_tree_page: 'children' | 'epoch' | 'leaves' | 'page' | 'wallets';
  note_prompt_shown: 'lane' | 'target';
  notification_targets: 'allowance_bound_on' | 'allowance_member_id' | 'app_key' | 'created_at' | 'deactivated' | 'display_name' | 'enabled_at' | 'external_id' | 'handle' | 'id' | 'identity_id' | 'is_active' | 'linked_at' | 'member_id' | 'named_at' | 'platform' | 'seen_in_approved_chat' | 'targets' | 'token' | 'tokens' | 'url' | 'vouched_handle';
  notify_in_mini_app: 'id' | 'outcome';
  observe_and_resolve: 'allowance_bound_on' | 'allowance_member_id' | 'amount' | 'awards' | 'chat_id' | 'code' | 'created_at' | 'deactivated' | 'display_name' | 'external_id' | 'first_spoke_at' | 'handle' | 'id' | 'identity_id' | 'intent' | 'is_present' | 'kind' | 'linked_at' | 'mayBeAbsent' | 'member_id' | 'messageId' | 'name' | 'named_at' | 'people' | 'platform' | 'recipients' | 'refusalIfUnknown' | 'seen_in_approved_chat' | 'senderId' | 'sentAt' | 'vouched_handle';
  observe_chat: 'botPresent' | 'id' | 'isPrivate' | 'openTopicId' | 'title';
  observe_farcaster_users: 'addresses' | 'allowance_bound_on' | 'allowance_member_id' | 'answered_at' | 'cast_at' | 'chat_id' | 'checks' | 'created_at' | 'deactivated' | 'display_name' | 'external_id' | 'first_spoke_at' | 'handle' | 'hasBadge' | 'has_badge' | 'id' | 'identity_id' | 'is_news' | 'is_present' | 'kind' | 'last_error' | 'lease' | 'linked_at' | 'mayBeAbsent' | 'member_id' | 'name' | 'named_at' | 'pfpUrl' | 'picture_url' | 'platform' | 'score' | 'seen_in_approved_chat' | 'stored' | 'tried_at' | 'verified_addresses' | 'vouched_handle';
  observe_people: 'allowance_bound_on' | 'allowance_member_id' | 'chat_id' | 'created_at' | 'deactivated' | 'display_name' | 'external_id' | 'first_spoke_at' | 'handle' | 'id' | 'identity_id' | 'is_present' | 'linked_at' | 'mayBeAbsent' | 'member_id' | 'name' | 'named_at' | 'platform' | 'seen_in_approved_chat' | 'vouched_handle';
  observe_roles: 'senderRoles' | 'sentAt';
  offered_transactions: 'amount' | 'badge' | 'decimals' | 'fid' | 'hash' | 'id' | 'payout' | 'tag' | 'to' | 'token';
  open_farcaster_enquiry: 'chainId' | 'channelId' | 'contract' | 'holdings' | 'id' | 'isMember' | 'minimum' | 'questions' | 'tokenId';
  open_farcaster_feeds: 'amount' | 'approvedChatsOnly' | 'botFarcasterName' | 'botFid' | 'botNames' | 'communityName' | 'emoji' | 'feeds' | 'listableTiers' | 'name' | 'query' | 'reaction' | 'route' | 'settings' | 'since' | 'symbol' | 'tiers' | 'timeZone' | 'tippingPeriod' | 'valueRequired' | 'values' | 'version' | 'weeklyDigest';
  open_nonces: 'address' | 'amount' | 'badge_fid' | 'badge_id' | 'chain_id' | 'created_at' | 'decimals' | 'finished_at' | 'gas' | 'hash' | 'id' | 'is_in_doubt' | 'key' | 'last_error' | 'maxFeePerGas' | 'maxPriorityFeePerGas' | 'mined_block' | 'mined_hash' | 'nonce' | 'offered_at' | 'offered_hash' | 'outcome' | 'payoutId' | 'payout_id' | 'reverts' | 'sender' | 'signedAtBlock' | 'signedBytes' | 'status' | 'symbol' | 'token_address' | 'transaction_hash';
  open_nonces_json: 'amount' | 'badge' | 'broadcastError' | 'broadcastSecondsAgo' | 'decimals' | 'fid' | 'gas' | 'hash' | 'hashes' | 'id' | 'latest' | 'maxFeePerGas' | 'maxPriorityFeePerGas' | 'nonce' | 'openForSeconds' | 'payout' | 'sender' | 'signedAtBlock' | 'signedBytes' | 'signedSecondsAgo' | 'tag' | 'to' | 'token';
  open_prompt: 'intent' | 'notices' | 'noticesByOption' | 'people' | 'reply' | 'senderId' | 'text';
  outcome_with_names: 'allTime' | 'amount' | 'entries' | 'handle' | 'held' | 'heldTips' | 'kind' | 'name' | 'nextCursor' | 'people' | 'points' | 'profileId' | 'rank' | 'tipId' | 'tips' | 'week';
  paid_attempts: 'hash' | 'signedBytes';
  payout_json: 'amount' | 'badge' | 'decimals' | 'fid' | 'id' | 'tag' | 'to' | 'token';
  people_present: 'presentIds' | 'senderId';
  plan_grant_list: 'amount' | 'id' | 'line' | 'platform' | 'reason' | 'username';
  plan_tier_list: 'id' | 'line' | 'platform' | 'tier' | 'username';
  point_events: 'additionalData' | 'amount' | 'createdAt' | 'event' | 'events' | 'nextCursor' | 'platform' | 'points' | 'totalPoints';
  preview_link: 'accounts' | 'handle' | 'isAffiliate' | 'linked' | 'member' | 'name' | 'platform' | 'points' | 'you';
  preview_sign_in: 'email' | 'name' | 'state';
  preview_wallet_link: 'accounts' | 'address' | 'fingerprint' | 'handle' | 'isAffiliate' | 'member' | 'name' | 'platform' | 'points' | 'you';
  public_accounts: 'displayName' | 'farcaster' | 'fid' | 'name' | 'pictureUrl' | 'telegram' | 'userId' | 'username' | 'walletAddress';
  public_leaderboard: 'entries' | 'name' | 'nextCursor' | 'points' | 'profileId' | 'rank' | 'tips';
  public_person: 'name' | 'profileId';
  published_epochs: 'address' | 'chainId' | 'decimals' | 'distributor' | 'epochs' | 'explorerUrl' | 'number' | 'publishedAt' | 'rate' | 'root' | 'symbol' | 'token' | 'total' | 'transactionHash' | 'wallets';
  queue_answer: 'kind' | 'outcome';
  queue_chat_notice: 'chatTitle' | 'outcome';
  queue_replies: 'asker' | 'attempts' | 'code' | 'created_at' | 'everything' | 'expires_at' | 'finished_at' | 'held' | 'id' | 'isSign' | 'key' | 'kind' | 'lane' | 'last_error' | 'mayReact' | 'notices' | 'outcome' | 'payload' | 'queued' | 'service' | 'signKey' | 'silentOn' | 'status' | 'target' | 'tips';
  queue_signs: 'allTime' | 'amount' | 'entries' | 'handle' | 'held' | 'heldTips' | 'isSign' | 'kind' | 'name' | 'nextCursor' | 'outcome' | 'people' | 'points' | 'profileId' | 'rank' | 'signKey' | 'target' | 'tipId' | 'tips' | 'week';
  ranked_user_summary: 'allowance' | 'blocked' | 'created_at' | 'displayName' | 'farcaster' | 'fid' | 'hidden' | 'id' | 'invites' | 'left' | 'member_id' | 'merged_after_entry' | 'merged_into' | 'name' | 'pictureUrl' | 'points' | 'public_id' | 'rank' | 'recentPictures' | 'remaining' | 'resetsAt' | 'sent' | 'side' | 'spent' | 'telegram' | 'tier' | 'tips' | 'tipsReceived' | 'tipsReceivedCount' | 'tipsSent' | 'tipsSentCount' | 'total' | 'userId' | 'username' | 'walletAddress' | 'weekStartedAt';
  ranking_row: 'blocked' | 'created_at' | 'hidden' | 'id' | 'member_id' | 'merged_after_entry' | 'merged_into' | 'points' | 'public_id' | 'rank' | 'side' | 'tips' | 'tipsReceived' | 'tipsReceivedCount' | 'tipsSent' | 'tipsSentCount';
  rankings: 'displayName' | 'farcaster' | 'fid' | 'leaders' | 'member_id' | 'name' | 'pictureUrl' | 'rank' | 'rows' | 'select' | 'telegram' | 'tipsReceived' | 'tipsReceivedCount' | 'tipsSent' | 'tipsSentCount' | 'total' | 'userId' | 'username' | 'walletAddress';
  read_campaign_details: 'arguments' | 'btc_pool' | 'caption' | 'chain_id' | 'channel' | 'contract' | 'currency' | 'dollar' | 'eth_pool' | 'has_mint_button' | 'label' | 'links' | 'pages' | 'picture' | 'price' | 'signature' | 'supply' | 'token_id' | 'token_pool' | 'url';
  read_campaign_gate: 'cast_fid' | 'cast_hash' | 'follow_fid' | 'like' | 'recast';
  read_story: 'caption' | 'label' | 'links' | 'pages' | 'picture' | 'url';
  receive_cast: 'addresses' | 'allTime' | 'allowance' | 'allowance_bound_on' | 'allowance_member_id' | 'amount' | 'answered_at' | 'approvedChatsOnly' | 'awards' | 'blocked' | 'botFarcasterName' | 'botFid' | 'botNames' | 'cast_at' | 'chat_id' | 'checks' | 'code' | 'communityName' | 'cost' | 'created_at' | 'deactivated' | 'display_name' | 'emoji' | 'entries' | 'external_id' | 'fids' | 'first_spoke_at' | 'handle' | 'hasBadge' | 'has_badge' | 'hash' | 'held' | 'heldTips' | 'id' | 'identityId' | 'identity_id' | 'inPrivate' | 'intent' | 'invitesLeft' | 'isDirect' | 'is_news' | 'is_present' | 'key' | 'kind' | 'last_error' | 'lease' | 'linked_at' | 'listableTiers' | 'mayBeAbsent' | 'member_id' | 'messageId' | 'name' | 'named_at' | 'needed' | 'needs_answers_since' | 'newSettings' | 'nextCursor' | 'notices' | 'noticesByOption' | 'options' | 'outcome' | 'people' | 'person' | 'pfpUrl' | 'picture_url' | 'platform' | 'points' | 'profileId' | 'promptId' | 'queued' | 'rank' | 'reaction' | 'recipients' | 'recorded_at' | 'refusalIfUnknown' | 'remaining' | 'repeated' | 'reply' | 'request' | 'resetsAt' | 'score' | 'seen_in_approved_chat' | 'senderId' | 'sender_identity_id' | 'sentAt' | 'sent_at' | 'stopAtStrangers' | 'stored' | 'strangers' | 'symbol' | 'takesPresses' | 'text' | 'thisWeek' | 'tiers' | 'timeZone' | 'tipId' | 'tippingPeriod' | 'tips' | 'topic' | 'total' | 'tried_at' | 'unprompted' | 'value' | 'valueRequired' | 'values' | 'verified_addresses' | 'version' | 'via' | 'vouched_handle' | 'waiting' | 'week' | 'weeklyDigest';
  receive_cast_press: 'accountId' | 'allTime' | 'allowance' | 'amount' | 'asker' | 'attempts' | 'awards' | 'choice' | 'code' | 'cost' | 'created_at' | 'entries' | 'everything' | 'expires_at' | 'fids' | 'finished_at' | 'handle' | 'hash' | 'held' | 'heldTips' | 'id' | 'inPrivate' | 'intent' | 'isAfterQuestion' | 'isSign' | 'key' | 'kind' | 'lane' | 'last_error' | 'maxAge' | 'mayReact' | 'name' | 'needed' | 'needs_answers_since' | 'nextCursor' | 'notices' | 'outcome' | 'payload' | 'people' | 'person' | 'platform' | 'points' | 'profileId' | 'promptId' | 'queued' | 'rank' | 'recipients' | 'recorded_at' | 'remaining' | 'repeated' | 'request' | 'resetsAt' | 'sender_identity_id' | 'sent_at' | 'service' | 'signKey' | 'silentOn' | 'status' | 'target' | 'tipId' | 'tips' | 'topic' | 'total' | 'unprompted' | 'value' | 'via' | 'week';
  receive_message: 'allTime' | 'allowance' | 'allowance_bound_on' | 'allowance_member_id' | 'amount' | 'approvedChatsOnly' | 'asker' | 'attempts' | 'authoredMessageId' | 'awards' | 'blocked' | 'botFarcasterName' | 'botFid' | 'botNames' | 'botPresent' | 'chat' | 'chatTitle' | 'chat_id' | 'code' | 'communityName' | 'created_at' | 'deactivated' | 'display_name' | 'emoji' | 'entries' | 'everything' | 'expires_at' | 'external_id' | 'finished_at' | 'first_spoke_at' | 'handle' | 'held' | 'heldTips' | 'id' | 'identityId' | 'identity_id' | 'inPrivate' | 'intent' | 'isPrivate' | 'isSign' | 'is_present' | 'key' | 'kind' | 'lane' | 'last_error' | 'linked_at' | 'listableTiers' | 'mayBeAbsent' | 'mayReact' | 'member_id' | 'messageId' | 'name' | 'named_at' | 'needed' | 'newSettings' | 'nextCursor' | 'notices' | 'noticesByOption' | 'openTopicId' | 'options' | 'outcome' | 'payload' | 'people' | 'platform' | 'points' | 'presentIds' | 'profileId' | 'promptId' | 'queued' | 'rank' | 'reaction' | 'recipients' | 'refusalIfUnknown' | 'remaining' | 'repeated' | 'reply' | 'resetsAt' | 'seen_in_approved_chat' | 'senderId' | 'senderRoles' | 'sentAt' | 'service' | 'signKey' | 'silentOn' | 'status' | 'stopAtStrangers' | 'strangers' | 'symbol' | 'takesPresses' | 'target' | 'text' | 'thisWeek' | 'tiers' | 'timeZone' | 'tipId' | 'tippingPeriod' | 'tips' | 'title' | 'topic' | 'total' | 'value' | 'valueRequired' | 'values' | 'version' | 'via' | 'vouched_handle' | 'week' | 'weeklyDigest';
  receive_messages: 'allTime' | 'allowance' | 'allowance_bound_on' | 'allowance_member_id' | 'amount' | 'approvedChatsOnly' | 'asker' | 'attempts' | 'authoredMessageId' | 'awards' | 'blocked' | 'botFarcasterName' | 'botFid' | 'botNames' | 'botPresent' | 'chat' | 'chatTitle' | 'chat_id' | 'code' | 'communityName' | 'created_at' | 'deactivated' | 'display_name' | 'emoji' | 'entries' | 'everything' | 'expires_at' | 'external_id' | 'finished_at' | 'first_spoke_at' | 'handle' | 'held' | 'heldTips' | 'id' | 'identityId' | 'identity_id' | 'inPrivate' | 'intent' | 'isPrivate' | 'isSign' | 'is_present' | 'key' | 'kind' | 'lane' | 'last_error' | 'linked_at' | 'listableTiers' | 'mayBeAbsent' | 'mayReact' | 'member_id' | 'messageId' | 'name' | 'named_at' | 'needed' | 'newSettings' | 'nextCursor' | 'notices' | 'noticesByOption' | 'openTopicId' | 'options' | 'outcome' | 'payload' | 'people' | 'platform' | 'points' | 'presentIds' | 'profileId' | 'promptId' | 'queued' | 'rank' | 'reaction' | 'recipients' | 'refusalIfUnknown' | 'remaining' | 'repeated' | 'reply' | 'resetsAt' | 'seen_in_approved_chat' | 'senderId' | 'senderRoles' | 'sentAt' | 'service' | 'signKey' | 'silentOn' | 'status' | 'stopAtStrangers' | 'strangers' | 'symbol' | 'takesPresses' | 'target' | 'text' | 'thisWeek' | 'tiers' | 'timeZone' | 'tipId' | 'tippingPeriod' | 'tips' | 'title' | 'topic' | 'total' | 'value' | 'valueRequired' | 'values' | 'version' | 'via' | 'vouched_handle' | 'week' | 'weeklyDigest';
  receive_partner_event: 'additionalData' | 'amount' | 'answer' | 'event' | 'idempotencyKey' | 'isRepeat' | 'platform' | 'pointsEarned' | 'totalPoints' | 'userId' | 'wallet' | 'walletAddress';
  receive_press: 'accountId' | 'allTime' | 'allowance' | 'amount' | 'asker' | 'attempts' | 'choice' | 'code' | 'created_at' | 'entries' | 'everything' | 'expires_at' | 'finished_at' | 'handle' | 'held' | 'heldTips' | 'id' | 'inPrivate' | 'intent' | 'isSign' | 'key' | 'kind' | 'lane' | 'last_error' | 'mayReact' | 'name' | 'needed' | 'nextCursor' | 'notices' | 'outcome' | 'payload' | 'people' | 'platform' | 'points' | 'profileId' | 'promptId' | 'queued' | 'rank' | 'remaining' | 'repeated' | 'resetsAt' | 'service' | 'signKey' | 'silentOn' | 'status' | 'target' | 'tipId' | 'tips' | 'topic' | 'total' | 'value' | 'via' | 'week';
  record_broadcasts: 'address' | 'amount' | 'badge_fid' | 'badge_id' | 'broadcast_at' | 'broadcast_error' | 'chain_id' | 'created_at' | 'decimals' | 'error' | 'finished_at' | 'gas' | 'hash' | 'id' | 'is_in_doubt' | 'key' | 'last_error' | 'max_fee_per_gas' | 'max_priority_fee_per_gas' | 'nonce_id' | 'offered_at' | 'offered_hash' | 'reverts' | 'signed_at' | 'signed_at_block' | 'signed_bytes' | 'status' | 'symbol' | 'token_address' | 'transaction_hash';
  record_farcaster_users: 'addresses' | 'allowance_bound_on' | 'allowance_member_id' | 'answered_at' | 'cast_at' | 'chat_id' | 'checks' | 'created_at' | 'deactivated' | 'display_name' | 'external_id' | 'first_spoke_at' | 'handle' | 'hasBadge' | 'has_badge' | 'id' | 'identity_id' | 'is_news' | 'is_present' | 'kind' | 'last_error' | 'lease' | 'linked_at' | 'mayBeAbsent' | 'member_id' | 'name' | 'named_at' | 'pfpUrl' | 'picture_url' | 'platform' | 'score' | 'seen_in_approved_chat' | 'stored' | 'tried_at' | 'verified_addresses' | 'vouched_handle';
  record_link: 'accounts' | 'affiliates' | 'allocation' | 'allowances' | 'assignedIn' | 'awards' | 'blocked' | 'boards' | 'chosenWallet' | 'createdAt' | 'events' | 'given' | 'guestAt' | 'handle' | 'hidden' | 'id' | 'importedRows' | 'isAffiliate' | 'key' | 'linked_at' | 'name' | 'platform' | 'points' | 'received' | 'source' | 'spending' | 'status' | 'totals';
  record_payment: 'block' | 'hash' | 'nonce' | 'sender';
  record_root_attempt: never;
  recover_epoch: 'atRisk' | 'number' | 'points' | 'rate' | 'unexplained';
  recover_payments: 'address' | 'affiliate_id' | 'amount' | 'awaits_reissue' | 'badge' | 'badge_fid' | 'badge_id' | 'block' | 'cancelled_at' | 'cancelled_count' | 'chain_id' | 'closed_as' | 'code' | 'code_count' | 'code_id' | 'confirmations' | 'created_at' | 'decimals' | 'event_id' | 'expires_at' | 'explorer_url' | 'fid' | 'finished_at' | 'first_code' | 'hash' | 'id' | 'idempotency_key' | 'is_in_doubt' | 'is_the_only_row' | 'key' | 'last_error' | 'max_fee_per_gas' | 'mined' | 'minedAt' | 'mined_at' | 'mined_block' | 'mined_hash' | 'name' | 'nonce' | 'number' | 'offered_at' | 'offered_hash' | 'one_per_wallet' | 'outcome' | 'payout_id' | 'recovered' | 'redeemed_at' | 'redeemed_count' | 'redeemed_value' | 'refunded_value' | 'request_hash' | 'reserved_value' | 'reverts' | 'sender' | 'starts_at' | 'status' | 'strays' | 'symbol' | 'tag' | 'to' | 'token' | 'token_address' | 'total_value' | 'transaction_hash' | 'untagged';
  redeem_as_fid: 'address' | 'amount' | 'cause' | 'decimals' | 'refusal' | 'status' | 'symbol' | 'token';
  redeem_code: 'address' | 'amount' | 'cause' | 'refusal' | 'status';
  refusal: 'allowance' | 'code' | 'kind' | 'remaining' | 'resetsAt' | 'total';
  refuse_password_token: 'amr' | 'authentication_method' | 'claims' | 'error' | 'http_code' | 'lax' | 'message' | 'method' | 'password';
  refuse_payouts: 'address' | 'amount' | 'badge_fid' | 'badge_id' | 'chain_id' | 'created_at' | 'decimals' | 'error' | 'finished_at' | 'id' | 'is_in_doubt' | 'key' | 'last_error' | 'offered_at' | 'offered_hash' | 'reverts' | 'status' | 'symbol' | 'token_address' | 'transaction_hash';
  reissue_event: 'amount' | 'code' | 'codes' | 'event' | 'eventId' | 'id' | 'number';
  replace_attempts: 'gas' | 'hash' | 'maxFeePerGas' | 'maxPriorityFeePerGas' | 'nonce' | 'payoutId' | 'signedAtBlock' | 'signedBytes';
  report_faucet: 'address' | 'code' | 'detail' | 'faucet' | 'gasBalance' | 'gasPerPayout' | 'kind' | 'outcome' | 'problem' | 'target' | 'tokenBalance' | 'user' | 'waiting';
  request_affiliate: 'id';
  resolve_recipients: 'amount' | 'awards' | 'code' | 'handle' | 'id' | 'intent' | 'kind' | 'messageId' | 'people' | 'recipients' | 'refusalIfUnknown' | 'senderId';
  restore_member: 'accounts' | 'added' | 'allowance_bound_on' | 'allowance_member_id' | 'as_of' | 'assigned' | 'assigned_through' | 'attempt' | 'attempted_at' | 'blocked' | 'chosenWallet' | 'chosen_wallet' | 'createdAt' | 'created_at' | 'deactivated' | 'display_name' | 'epoch' | 'external_id' | 'handle' | 'hidden' | 'id' | 'is_in_doubt' | 'linked_at' | 'member_id' | 'merged_after_entry' | 'merged_into' | 'named_at' | 'number' | 'platform' | 'points' | 'public_id' | 'published_at' | 'rate' | 'root' | 'seen_in_approved_chat' | 'status' | 'total' | 'transaction_hash' | 'vouched_handle' | 'wallet' | 'wallets';
  restore_waiting_account: 'allowance_bound_on' | 'allowance_member_id' | 'created_at' | 'deactivated' | 'displayName' | 'display_name' | 'external_id' | 'grants' | 'handle' | 'id' | 'identity_id' | 'is_reduced' | 'linked_at' | 'memberId' | 'member_id' | 'name' | 'named_at' | 'platform' | 'seen_in_approved_chat' | 'source' | 'tier' | 'vouched_handle';
  retire_prompts: 'intent' | 'kind' | 'options' | 'via';
  reversal_obstacle: 'assignedIn' | 'awards' | 'code' | 'message';
  review_affiliate: 'affiliateId' | 'from' | 'id' | 'organization' | 'reason' | 'status' | 'to' | 'weeklyAllocation' | 'weekly_allocation';
  run_audit: 'amount' | 'award_id' | 'checks' | 'day' | 'differences' | 'entries' | 'examples' | 'finding' | 'giver_id' | 'id' | 'kind' | 'name' | 'note' | 'platform' | 'receiver_id' | 'recorded_at' | 'tip_id' | 'value';
  run_list: 'amount' | 'applied' | 'change' | 'changed' | 'counts' | 'external_id' | 'id' | 'key' | 'kind' | 'line' | 'message' | 'name' | 'new' | 'platform' | 'previous_tier' | 'problem' | 'problems' | 'reason' | 'removed' | 'step' | 'steps' | 'tier' | 'total' | 'unchanged' | 'username' | 'wallet';
  save_campaign: 'arguments' | 'btc_pool' | 'campaign' | 'caption' | 'cast_fid' | 'cast_hash' | 'chain_id' | 'channel' | 'contract' | 'currency' | 'details' | 'dollar' | 'eth_pool' | 'follow_fid' | 'gate' | 'has_mint_button' | 'kind' | 'label' | 'like' | 'links' | 'pages' | 'picture' | 'price' | 'recast' | 'signature' | 'supply' | 'title' | 'token_id' | 'token_pool' | 'url';
  save_farcaster_user: 'allowance' | 'allowance_bound_on' | 'allowance_member_id' | 'blocked' | 'chat_id' | 'created_at' | 'deactivated' | 'displayName' | 'display_name' | 'external_id' | 'farcaster' | 'fid' | 'first_spoke_at' | 'handle' | 'hidden' | 'id' | 'identity_id' | 'invites' | 'is_present' | 'left' | 'linked_at' | 'mayBeAbsent' | 'member_id' | 'name' | 'named_at' | 'pfp' | 'pictureUrl' | 'platform' | 'points' | 'recentPictures' | 'remaining' | 'resetsAt' | 'seen_in_approved_chat' | 'sent' | 'spent' | 'telegram' | 'tier' | 'total' | 'userId' | 'username' | 'vouched_handle' | 'walletAddress' | 'weekStartedAt';
  sender_refusal: 'kind' | 'topic';
  set_tier_allowances: 'from' | 'to';
  settings_json: 'amount' | 'approvedChatsOnly' | 'botFarcasterName' | 'botFid' | 'botNames' | 'communityName' | 'emoji' | 'listableTiers' | 'reaction' | 'symbol' | 'tiers' | 'timeZone' | 'tippingPeriod' | 'valueRequired' | 'values' | 'version' | 'weeklyDigest';
  settle_nonces: 'address' | 'amount' | 'badge_fid' | 'badge_id' | 'block' | 'broadcast_at' | 'broadcast_error' | 'chain_id' | 'created_at' | 'decimals' | 'effect' | 'finished_at' | 'gas' | 'hash' | 'id' | 'is_in_doubt' | 'key' | 'last_error' | 'max_fee_per_gas' | 'max_priority_fee_per_gas' | 'mined_block' | 'mined_hash' | 'nonce' | 'nonce_id' | 'offered_at' | 'offered_hash' | 'outcome' | 'payout_id' | 'reverts' | 'sender' | 'signed_at' | 'signed_at_block' | 'signed_bytes' | 'status' | 'symbol' | 'token_address' | 'transaction_hash';
  settle_slack_names: never;
  sign_in_wallet: 'address' | 'caller' | 'expirationTime' | 'issuedAt' | 'linksTo' | 'nonce' | 'notBefore' | 'visitor';
  split_affiliates: 'affiliate_id' | 'affiliates' | 'allocation' | 'applied_at' | 'awaits_reissue' | 'cancelled_count' | 'closed_as' | 'code_count' | 'code_id' | 'created_at' | 'decided_at' | 'decision_reason' | 'effective_at' | 'event_id' | 'events' | 'expires_at' | 'guestAt' | 'id' | 'idempotency_key' | 'journal' | 'key' | 'kind' | 'member_id' | 'name' | 'one_per_wallet' | 'organization' | 'reason' | 'recorded_at' | 'redeemed' | 'redeemed_change' | 'redeemed_count' | 'redeemed_value' | 'refunded_value' | 'request_hash' | 'reserved' | 'reserved_change' | 'reserved_value' | 'starts_at' | 'status' | 'total_value' | 'was' | 'week' | 'weekly_allocation';
  standing: 'given' | 'rank' | 'rankThisWeek' | 'received' | 'receivedThisWeek';
  store_message: never;
  take_claims_turn: 'address' | 'attempt' | 'attemptedSecondsAgo' | 'chainId' | 'code' | 'confirmations' | 'decimals' | 'deployedBlock' | 'distributor' | 'doubt' | 'epoch' | 'explorerUrl' | 'maxFeePerGas' | 'message' | 'number' | 'publisher' | 'root' | 'status' | 'symbol' | 'token' | 'total' | 'totalBefore';
  take_sender_turn: 'address' | 'amount' | 'badge' | 'broadcastError' | 'broadcastSecondsAgo' | 'chainId' | 'confirmations' | 'decimals' | 'fid' | 'gas' | 'hash' | 'hashes' | 'id' | 'lastSettledNonce' | 'latest' | 'maxFeePerGas' | 'maxPriorityFeePerGas' | 'nextNonce' | 'nonce' | 'open' | 'openForSeconds' | 'payout' | 'proposal' | 'queueLength' | 'queued' | 'sender' | 'signedAtBlock' | 'signedBytes' | 'signedSecondsAgo' | 'symbol' | 'tag' | 'to' | 'token';
  tell_account: 'kind' | 'outcome' | 'target' | 'user';
  tell_admins: 'kind' | 'outcome' | 'target' | 'user';
  tell_member: 'kind' | 'outcome' | 'target' | 'user';
  tell_of_automatic_link: 'kind' | 'outcome' | 'target' | 'user';
  tipped_fids: 'id';
  token_units: 'decimals' | 'symbol';
  undo_tips: 'allowance' | 'code' | 'kind' | 'points' | 'remaining' | 'resetsAt' | 'total';
  unknown_users_among: 'allowance_bound_on' | 'allowance_member_id' | 'created_at' | 'deactivated' | 'display_name' | 'external_id' | 'handle' | 'id' | 'linked_at' | 'member_id' | 'name' | 'named_at' | 'platform' | 'seen_in_approved_chat' | 'vouched_handle';
  unseen_casts: never;
  update_settings: 'approved_chats_only' | 'bot_farcaster_name' | 'bot_fid' | 'bot_names' | 'button_platforms' | 'community_name' | 'community_values' | 'from' | 'name' | 'only_row' | 'reaction_amount' | 'reaction_emoji' | 'symbol' | 'time_zone' | 'tipping_period' | 'to' | 'value' | 'value_required' | 'version' | 'weekly_digest';
  user_summary: 'allowance' | 'blocked' | 'displayName' | 'farcaster' | 'fid' | 'hidden' | 'invites' | 'left' | 'name' | 'pictureUrl' | 'points' | 'recentPictures' | 'remaining' | 'resetsAt' | 'sent' | 'spent' | 'telegram' | 'tier' | 'total' | 'userId' | 'username' | 'walletAddress' | 'weekStartedAt';
  viewer_standing: 'allowance' | 'amount' | 'blocked' | 'channelId' | 'code' | 'hasAddress' | 'heldTips' | 'identityId' | 'isBlocked' | 'isChecked' | 'kind' | 'name' | 'points' | 'profileId' | 'rank' | 'remaining' | 'resetsAt' | 'thisWeek' | 'tier' | 'tipId' | 'total';
  waiting_account: 'displayName' | 'grants' | 'id' | 'memberId' | 'name' | 'platform' | 'points';
  weekly_points: 'additionalData' | 'amount' | 'createdAt' | 'event' | 'events' | 'lastUpdated' | 'nextCursor' | 'platform' | 'points' | 'totalPoints' | 'weekStart' | 'weeklyPoints';
  with_names: 'blocked' | 'createdAt' | 'id' | 'name';
}

export interface PublicJsonKeys {
  admin_member: 'accounts' | 'allowance' | 'blocked' | 'created_at' | 'given' | 'hidden' | 'id' | 'is_admin' | 'member' | 'name' | 'public_id' | 'received' | 'remaining' | 'resetsAt' | 'total';
  admin_overview: 'ago' | 'allowance' | 'allowance_period' | 'amount' | 'approved_chats_only' | 'blocked' | 'bot_farcaster_name' | 'bot_fid' | 'bot_names' | 'button_platforms' | 'calendar' | 'community_name' | 'community_values' | 'created_at' | 'day' | 'ends_before' | 'held_for' | 'held_until' | 'hidden' | 'id' | 'joined' | 'member_id' | 'members' | 'merged_after_entry' | 'merged_into' | 'message_id' | 'name' | 'only_row' | 'period' | 'platform' | 'platforms' | 'points' | 'public_id' | 'quarters' | 'reaction_amount' | 'reaction_emoji' | 'recipient_id' | 'recorded_at' | 'sender_id' | 'senders' | 'share' | 'side' | 'spenders' | 'spent' | 'startsOn' | 'starts_on' | 'status' | 'symbol' | 'time_zone' | 'tipping_period' | 'tips' | 'total' | 'usage' | 'value' | 'value_required' | 'values' | 'version' | 'week' | 'weekly_digest' | 'weeks';
  affiliate_balance: 'available' | 'redeemed_this_week' | 'reserved' | 'resets_at' | 'status' | 'weekly_allocation';
  cancel_codes: 'cancelled' | 'event' | 'eventId' | 'refunded';
  cancel_event: 'event' | 'eventId' | 'refunded';
  ceilings_overview: 'accepted_owed' | 'added' | 'address' | 'as_of' | 'assigned_through' | 'attempt' | 'attempted_at' | 'began_at' | 'busy_until' | 'ceiling' | 'chainId' | 'chain_id' | 'confirmations' | 'created_at' | 'decimals' | 'deployed_block' | 'distributor' | 'ended_at' | 'epochs' | 'explorer_url' | 'held' | 'id' | 'is_in_doubt' | 'is_the_only_row' | 'lease' | 'limit' | 'maxFeePerGas' | 'max_fee_per_gas' | 'mint_limit' | 'number' | 'owed' | 'pausedAt' | 'payouts' | 'points' | 'problem' | 'published_at' | 'publisher' | 'rate' | 'read_at' | 'root' | 'status' | 'symbol' | 'token' | 'token_address' | 'total' | 'total_claimed' | 'total_owed' | 'transaction_hash' | 'used' | 'waiting' | 'wallets';
  claims_overview: 'address' | 'amount' | 'asOf' | 'blocked' | 'blockedGrants' | 'chainId' | 'claimed' | 'claims' | 'code' | 'debt' | 'decimals' | 'distributor' | 'explorerUrl' | 'fraction' | 'granted' | 'isSigned' | 'largest' | 'memberId' | 'message' | 'name' | 'noWallet' | 'number' | 'obstacle' | 'points' | 'preview' | 'problem' | 'progress' | 'published' | 'publisher' | 'rate' | 'readAt' | 'recent' | 'status' | 'symbol' | 'token' | 'waiting' | 'wallet' | 'wallets';
  community_settings: 'amount' | 'approvedChatsOnly' | 'botFarcasterName' | 'botFid' | 'botNames' | 'communityName' | 'emoji' | 'listableTiers' | 'reaction' | 'symbol' | 'tiers' | 'timeZone' | 'tippingPeriod' | 'valueRequired' | 'values' | 'version' | 'weeklyDigest';
  create_event: 'amount' | 'code' | 'codes' | 'id' | 'number';
  create_partner_key: 'cap_per_day' | 'cap_per_event' | 'id' | 'key' | 'key_id' | 'partner' | 'platform';
  import_list: 'amount' | 'applied' | 'change' | 'changed' | 'counts' | 'external_id' | 'file' | 'id' | 'key' | 'kind' | 'line' | 'message' | 'name' | 'new' | 'platform' | 'previous_tier' | 'problem' | 'problems' | 'reason' | 'removed' | 'step' | 'steps' | 'tier' | 'total' | 'unchanged' | 'username' | 'wallet';
  job_status: 'at' | 'failing' | 'lastAffected' | 'lastFailure' | 'lastRunAt' | 'message' | 'name' | 'overdue' | 'purpose' | 'schedule';
  leaderboard: 'entries' | 'name' | 'nextCursor' | 'points' | 'profileId' | 'rank' | 'tips';
  member_links: 'assignedIn' | 'awards' | 'code' | 'id' | 'importedAs' | 'linkedAt' | 'memberId' | 'message' | 'obstacle' | 'reversedAt' | 'reversibleUntil' | 'route' | 'sides';
  member_profile: 'amount' | 'at' | 'from' | 'given' | 'name' | 'platform' | 'points' | 'profileId' | 'rank' | 'rankThisWeek' | 'received' | 'receivedThisWeek' | 'since' | 'standing' | 'thanks' | 'value' | 'values';
  member_sign_ins: 'id' | 'isAdmin' | 'name' | 'platform';
  my_account: 'blocked' | 'hidden' | 'isAdmin' | 'isAffiliate' | 'memberId' | 'name' | 'profileId';
  my_balance: 'allowance' | 'given' | 'rank' | 'rankThisWeek' | 'received' | 'receivedThisWeek' | 'remaining' | 'resetsAt' | 'standing' | 'total';
  my_claims: 'debt' | 'formerWallets' | 'points' | 'receiving' | 'wallets';
  my_farcaster_link: 'accounts' | 'awaitsApproval' | 'claimant' | 'code' | 'fid' | 'handle' | 'isAffiliate' | 'member' | 'name' | 'platform' | 'points';
  my_history: 'amount' | 'at' | 'entries' | 'key' | 'kind' | 'name' | 'nextCursor' | 'platform' | 'profileId' | 'reason' | 'status' | 'value';
  my_link_request: 'accounts' | 'address' | 'code' | 'handle' | 'isAffiliate' | 'member' | 'name' | 'platform' | 'points';
  my_linked_accounts: 'current' | 'handle' | 'id' | 'name' | 'platform';
  preview_link: 'accounts' | 'handle' | 'isAffiliate' | 'linked' | 'member' | 'name' | 'platform' | 'points' | 'you';
  preview_sign_in: 'email' | 'name' | 'state';
  preview_wallet_link: 'accounts' | 'address' | 'fingerprint' | 'handle' | 'isAffiliate' | 'member' | 'name' | 'platform' | 'points' | 'you';
  reissue_event: 'amount' | 'code' | 'codes' | 'event' | 'eventId' | 'id' | 'number';
  request_affiliate: 'id';
  review_affiliate: 'affiliateId' | 'from' | 'id' | 'organization' | 'reason' | 'status' | 'to' | 'weeklyAllocation' | 'weekly_allocation';
  save_campaign: 'arguments' | 'btc_pool' | 'campaign' | 'caption' | 'cast_fid' | 'cast_hash' | 'chain_id' | 'channel' | 'contract' | 'currency' | 'details' | 'dollar' | 'eth_pool' | 'follow_fid' | 'gate' | 'has_mint_button' | 'kind' | 'label' | 'like' | 'links' | 'pages' | 'picture' | 'price' | 'recast' | 'signature' | 'supply' | 'title' | 'token_id' | 'token_pool' | 'url';
  set_tier_allowances: 'from' | 'to';
  update_settings: 'approved_chats_only' | 'bot_farcaster_name' | 'bot_fid' | 'bot_names' | 'button_platforms' | 'community_name' | 'community_values' | 'from' | 'name' | 'only_row' | 'reaction_amount' | 'reaction_emoji' | 'symbol' | 'time_zone' | 'tipping_period' | 'to' | 'value' | 'value_required' | 'version' | 'weekly_digest';
}
