import { redirect } from '@sveltejs/kit';
import { readCode } from '#shared/codes/code.ts';
import type { PageServerLoad } from './$types';

export const load: PageServerLoad = ({ url }) => {
  const typed = url.searchParams.get('code') ?? '';
  // People paste the whole link too.
  const code = readCode(typed.replace(/^.*\/r\//, ''));
  return code ? redirect(303, `/r/${code}`) : { typed };
};
