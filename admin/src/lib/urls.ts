interface Location {
  readonly pathname: string;
  readonly search: string;
}

const HERE = 'http://here.invalid';

/** The same page with some parameters changed. Null or '' removes one. */
export function withParams(url: Location, changes: Record<string, string | null>): string {
  const params = new URLSearchParams(url.search);
  // A form posted without JavaScript leaves its action's name, `?/name`, in the address.
  for (const name of Array.from(params.keys())) if (name.startsWith('/')) params.delete(name);
  for (const [name, value] of Object.entries(changes)) {
    if (value) params.set(name, value);
    else params.delete(name);
  }
  return params.size > 0 ? `${url.pathname}?${params}` : url.pathname;
}

/** The path if it stays on this site, as a browser would read it, and otherwise the fallback. */
export function localPath(path: unknown, fallback: string): string {
  if (typeof path !== 'string' || !path.startsWith('/') || !URL.canParse(path, HERE)) {
    return fallback;
  }
  const url = new URL(path, HERE);
  // `/.//host` stays here, but is tidied to `//host`, which would not.
  if (url.origin !== HERE || url.pathname.startsWith('//')) return fallback;
  return url.pathname + url.search + url.hash;
}

export function signInPath(from: Location): string {
  return `/sign-in?${new URLSearchParams({ next: withParams(from, {}) })}`;
}
