export const SNAP_TYPE = 'application/vnd.farcaster.snap+json';
