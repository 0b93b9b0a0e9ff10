import type { EmailOtpType } from '@supabase/supabase-js';
import { fail, redirect, type ActionFailure } from '@sveltejs/kit';
import * as z from 'zod';
import type { Feedback } from '#lib/feedback.ts';
import { callAuth } from '#lib/server/auth-function.ts';
import { authProblem } from '#lib/server/auth-problems.ts';
import { formError, type Problem } from '#lib/server/errors.ts';
import { readFields } from '#lib/server/forms.ts';
import { localPath } from '#lib/urls.ts';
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

export const load: PageServerLoad = ({ locals, url }) => {
  if (locals.account) redirect(303, nextOf(url));
  return { next: nextOf(url), linkFailed: url.searchParams.get('link') === 'failed' };
};

export const actions = {
  async send({ locals, request, url }) {
    const email = (await readFields(request, 'email')).email.toLowerCase();
    if (!EMAIL.safeParse(email).success) {
      const message = 'Enter an email address, such as name@example.com.';
      return refuse('email', email, { status: 400, code: 'bad_email', message });
    }
    const emailRedirectTo = `${url.origin}/auth/confirm?${new URLSearchParams({ next: nextOf(url) })}`;
    const { error } = await locals.supabase.auth.signInWithOtp({
      email,
      options: { emailRedirectTo },
    });
    return error ? refuse('email', email, authProblem(error)) : { email, sent: true };
  },

  async verify({ locals, request, url }) {
    const { email, code } = await readFields(request, 'email', 'code');
    const token = code.replace(/[\s-]/g, '');
    if (!/^\d{6,10}$/.test(token)) {
      const message = 'Enter the digits from the email.';
      return refuse('code', email, { status: 400, code: 'bad_code', message });
    }
    const { error } = await locals.supabase.auth.verifyOtp({ email, token, type: 'email' });
    return error ? refuse('code', email, authProblem(error)) : redirect(303, nextOf(url));
  },

  async wallet({ locals, request, url }) {
    const { data, problem } = await callAuth<{ token_hash: string; type: EmailOtpType }>(
      'wallet/sign-in',
      await readFields(request, 'message', 'signature'),
    );
    if (problem) return formError(problem);
    const { error } = await locals.supabase.auth.verifyOtp(data);
    return error ? formError(authProblem(error)) : redirect(303, nextOf(url));
  },
} satisfies Actions;
