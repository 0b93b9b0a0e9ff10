import { error, redirect } from '@sveltejs/kit';
import { readFields } from '#lib/server/forms.ts';
import { THEME_COOKIE, isTheme } from '#lib/theme.ts';
import { localPath } from '#lib/urls.ts';
import type { RequestHandler } from './$types';

const YEAR_SECONDS = 365 * 24 * 60 * 60;

export const POST: RequestHandler = async ({ request, cookies, url }) => {
  const { theme, next } = await readFields(request, 'theme', 'next');
  if (!isTheme(theme)) error(400, 'theme must be light or dark.');
  cookies.set(THEME_COOKIE, theme, { maxAge: YEAR_SECONDS, secure: url.protocol === 'https:' });
  redirect(303, localPath(next, '/'));
};
