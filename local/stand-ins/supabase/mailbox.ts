import type { EmailMessage } from '@supabase/lite';

export interface Email {
  to: string;
  subject: string;
  text: string;
  /** The one-time code, as a person would type it. */
  code: string | undefined;
  link: string | undefined;
}

const EMAILS_KEPT = 1000;

export function readEmail({ to, subject, text = '' }: EmailMessage): Email {
  const code = /\b\d{6,10}\b/.exec(text)?.[0];
  return { to, subject, text, code, link: /https?:\/\/\S+/.exec(text)?.[0] };
}

/** Gives a sign-in email the link of supabase/templates/sign-in.html. lite's own ends in a fragment, which no server sees. */
export function withSiteLink(email: Email, siteUrl: string): Email {
  const params = URL.parse(email.link ?? '')?.searchParams;
  const [token_hash, type] = [params?.get('token'), params?.get('type')];
  if (!email.link || !token_hash || (type !== 'magiclink' && type !== 'signup')) return email;
  const link = `${siteUrl}/auth/confirm?${new URLSearchParams({ token_hash, type: 'email' })}`;
  return { ...email, link, text: email.text.replaceAll(email.link, link) };
}

/** Holds what Auth would have emailed. */
export class Mailbox {
  /** Oldest first. */
  readonly #emails: Email[] = [];
  readonly #log: (line: string) => void;

  constructor(log: (line: string) => void) {
    this.#log = log;
  }

  deliver(email: Email): void {
    if (this.#emails.push(email) > EMAILS_KEPT) this.#emails.shift();
    this.#log(`[email] To ${email.to}: ${email.text.replace(/\s+/g, ' ')}`);
  }

  latest(to: string): Email | undefined {
    return this.#emails.findLast((email) => email.to === to.toLowerCase());
  }
}
