import type { EmailOtpType } from '@supabase/supabase-js';
import { fail, redirect, type ActionFailure } from '@sveltejs/kit';
import * as z from 'zod';
import type { Feedback } from '#lib/feedback.ts';
import { rememberAskedAddress } from '#lib/server/asked-address.ts';
import { callAuth } from '#lib/server/auth-function.ts';
import { authProblem } from '#lib/server/auth-problems.ts';
import { formError, problemOf, type Problem } from '#lib/server/errors.ts';
import { readFields } from '#lib/server/forms.ts';
import { localPath } from '#lib/urls.ts';
import * as m from '#shared/i18n/messages.ts';
import type { Actions, PageServerLoad } from './$types';

interface EmailStep extends Feedback {
  email: string;
  sent: boolean;
}

const EMAIL = z.email({ pattern: z.regexes.html5Email }).max(254);

const nextOf = (url: URL): string => localPath(url.searchParams.get('next'), '/settings');

/** Keeps the visitor on the step that they were on, with what they typed. */
function refuse(
  field: 'email' | 'code',
  email: string,
  problem: Problem,
): ActionFailure<EmailStep> {
  return fail(problem.status, { ...formError(problem, field).data, email, sent: field === 'code' });
}

function tooManyCodes(seconds: number): Problem {
  const message = m.sign_in_too_many_codes({ minutes: Math.ceil(seconds / 60) });
  return { status: 429, code: 'too_many_codes', message };
}

export const load: PageServerLoad = ({ locals, url }) => {
  if (locals.account) redirect(303, nextOf(url));
  return { next: nextOf(url), linkFailed: url.searchParams.get('link') === 'failed' };
};

export const actions = {
  async send(event) {
    const { locals, request, url } = event;
    const email = (await readFields(request, 'email')).email.toLowerCase();
    if (!EMAIL.safeParse(email).success) {
      const message = m.sign_in_bad_email();
      return refuse('email', email, { status: 400, code: 'bad_email', message });
    }
    const emailRedirectTo = `${url.origin}/auth/confirm?${new URLSearchParams({ next: nextOf(url) })}`;
    const { error } = await locals.supabase.auth.signInWithOtp({
      email,
      options: { emailRedirectTo },
    });
    if (error) return refuse('email', email, authProblem(error));
    rememberAskedAddress(event, email);
    return { email, sent: true };
  },

  async verify({ locals, request, url }) {
    const { email, code } = await readFields(request, 'email', 'code');
    const token = code.replace(/[\s-]/g, '');
    if (!/^\d{6,10}$/.test(token)) {
      const message = m.sign_in_bad_code();
      return refuse('code', email, { status: 400, code: 'bad_code', message });
    }
    // Auth counts tries for each network, and this for each address.
    const wait = await locals.supabase.rpc('count_sign_in_try', { email });
    if (wait.error) return refuse('code', email, problemOf(wait.error));
    if (wait.data) return refuse('code', email, tooManyCodes(wait.data));

    const { error } = await locals.supabase.auth.verifyOtp({ email, token, type: 'email' });
    if (error) return refuse('code', email, authProblem(error));
    await locals.supabase.rpc('forget_my_sign_in_tries');
    redirect(303, nextOf(url));
  },

  async wallet(event) {
    const { locals, request, url } = event;
    const { data, problem } = await callAuth<{ token_hash: string; type: EmailOtpType }>(
      event,
      'wallet/sign-in',
      await readFields(request, 'message', 'signature'),
    );
    if (problem) return formError(problem);
    const { error } = await locals.supabase.auth.verifyOtp(data);
    return error ? formError(authProblem(error)) : redirect(303, nextOf(url));
  },
} satisfies Actions;
