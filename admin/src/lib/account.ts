/** The signed-in member, as `my_account` gives them. */
export interface Account {
  memberId: number;
  profileId: string;
  name: string;
  hidden: boolean;
  blocked: boolean;
  isAdmin: boolean;
  /** Has a budget, even a suspended one. */
  isAffiliate: boolean;
}

declare global {
  interface RpcShapes {
    my_account: { result: Account };
  }
}
