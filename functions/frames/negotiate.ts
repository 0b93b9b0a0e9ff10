import { SNAP_TYPE } from '#platforms/farcaster/api/snap-type.ts';

const MAX_RANGES = 100;

/** Only a client that names Snaps gets one, and only if it does not like HTML better. */
export function prefersSnap(accept = ''): boolean {
  const weights = new Map(
    accept
      .toLowerCase()
      .split(',', MAX_RANGES)
      .map((range) => {
        const [, weight = '1'] = /;\s*q=([^;]*)/.exec(range) ?? [];
        return [range.replace(/;.*/, '').trim(), Number(weight) || 0];
      }),
  );
  const snap = weights.get(SNAP_TYPE) ?? 0;
  const html = weights.get('text/html') ?? weights.get('text/*') ?? weights.get('*/*') ?? 0;
  return snap > 0 && snap >= html;
}
