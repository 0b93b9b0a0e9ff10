/** Fees are stored in wei, and people give them in gwei. */
export const GWEI_DECIMALS = 9;
