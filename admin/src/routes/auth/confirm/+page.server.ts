import { redirect, type RequestEvent } from '@sveltejs/kit';
import { askedAddress } from '#lib/server/asked-address.ts';
import { authProblem } from '#lib/server/auth-problems.ts';
import { formError, orErrorPage } from '#lib/server/errors.ts';
import { readFields } from '#lib/server/forms.ts';
import { connectWithoutCookies } from '#lib/server/supabase.ts';
import { localPath } from '#lib/urls.ts';
import * as m from '#shared/i18n/messages.ts';
import type { Actions, PageServerLoad } from './$types';

const TYPES = ['email', 'magiclink', 'signup', 'invite'] as const;

/** What `preview_sign_in` gives. */
type Preview =
  | { state: 'found'; email: string; name: string }
  | { state: 'unknown' | 'withheld'; email?: never; name?: never };

const nextOf = (url: URL): string => localPath(url.searchParams.get('next'), '/settings');

declare global {
  interface RpcShapes {
    preview_sign_in: { result: Preview };
  }
}

function giveUp(url: URL): never {
  redirect(303, `/sign-in?${new URLSearchParams({ next: nextOf(url), link: 'failed' })}`);
}

function tokenOf(url: URL): { token_hash: string; type: (typeof TYPES)[number] } {
  const token_hash = url.searchParams.get('token_hash') ?? '';
  const type = TYPES.find((known) => known === url.searchParams.get('type'));
  return type && /^\w{1,100}$/.test(token_hash) ? { token_hash, type } : giveUp(url);
}

async function preview({ locals, url }: RequestEvent): Promise<Preview> {
  const { token_hash } = tokenOf(url);
  const found = orErrorPage(await locals.supabase.rpc('preview_sign_in', { token_hash }));
  return found.state === 'unknown' ? giveUp(url) : found;
}

/** Where an emailed link lands. It spends nothing, since anyone can send a link and scanners open them. */
export const load: PageServerLoad = async (event) => {
  const whose = event.url.searchParams.has('code')
    ? (askedAddress(event) ?? m.sign_in_asked_address())
    : (await preview(event)).name;
  return { whose, replaces: event.locals.account?.name };
};

export const actions = {
  async default(event) {
    const { locals, request, url } = event;
    // Supabase's own link has been verified by the time it gets here, and brings a code.
    const code = url.searchParams.get('code');
    if (code) {
      const { error } = await locals.supabase.auth.exchangeCodeForSession(code);
      return error ? giveUp(url) : redirect(303, nextOf(url));
    }

    // When the page could not say whose link it is, the visitor says whose they expect.
    const typed = (await readFields(request, 'email')).email.toLowerCase();
    const expected = typed || (await preview(event)).email;
    if (!expected) {
      const message = m.sign_in_address_required();
      return formError({ status: 400, code: 'bad_email', message }, 'email');
    }

    const { auth } = connectWithoutCookies();
    const { data, error } = await auth.verifyOtp(tokenOf(url));
    if (error && error.code !== 'otp_expired') return formError(authProblem(error));
    if (data.session?.user.email?.toLowerCase() !== expected) {
      await auth.signOut({ scope: 'local' });
      giveUp(url);
    }
    const kept = await locals.supabase.auth.setSession(data.session);
    return kept.error ? formError(authProblem(kept.error)) : redirect(303, nextOf(url));
  },
} satisfies Actions;
