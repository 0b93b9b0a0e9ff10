// Generated from supabase/schemas by `npm run generate`. Do not edit.

export type Json = string | number | boolean | null | { [key: string]: Json | undefined } | Json[];

export type Database = {
  public: {
    Tables: {
      [_ in never]: never;
    };
    Views: {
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
      admin_partner_keys: {
        Row: {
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
      affiliate_balance: { Args: Record<PropertyKey, never>; Returns: Json };
      cancel_codes: { Args: { event_id: string; numbers: number[] }; Returns: Json };
      cancel_event: { Args: { event_id: string }; Returns: Json };
      check_faucet: { Args: Record<PropertyKey, never>; Returns: undefined };
      community_settings: { Args: Record<PropertyKey, never>; Returns: Json };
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
      create_partner_key: { Args: { partner: string; platform: string }; Returns: Json };
      delete_point_rule: { Args: { event: string }; Returns: undefined };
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
      member_profile: { Args: { profile_id: string }; Returns: Json };
      my_account: { Args: Record<PropertyKey, never>; Returns: Json };
      my_balance: { Args: Record<PropertyKey, never>; Returns: Json };
      my_history: { Args: { cursor?: string }; Returns: Json };
      my_linked_accounts: { Args: Record<PropertyKey, never>; Returns: Json };
      preview_link: { Args: { token: string }; Returns: Json };
      request_affiliate: { Args: { organization: string; reason: string }; Returns: Json };
      retry_payouts: { Args: { payout_id?: number }; Returns: number };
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
      set_my_visibility: { Args: { hidden: boolean }; Returns: undefined };
      set_point_rule: {
        Args: {
          event: string;
          fixed_points?: number;
          max_points?: number;
          points_per_unit?: string;
        };
        Returns: undefined;
      };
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
      unlink_account: { Args: { identity_id: number }; Returns: undefined };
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
