import { parseEther } from 'viem';
import { functionUrl } from '#cli/lib/function-url.ts';
import { sampleAddress } from '../chain/sample-address.ts';
import { call } from './call.ts';
import { APPLICANT, ROLES } from '../platform/sample-people.ts';
import { signedInAs, type ProjectKeys } from './sign-in.ts';

const AMOUNTS = ['25', '10', '10', '10', '5', '5', '5', '5', '5', '5', '2.5', '2.5'];
const REDEEMED = 4;
const OPEN_FOR_MS = 30 * 86_400_000;

/** An affiliate with an event under way, and an applicant, made as they would be by hand. */
export async function seedAffiliates(keys: ProjectKeys): Promise<void> {
  const [admin, affiliate, applicant] = await Promise.all([
    signedInAs(keys, ROLES.admin.email),
    signedInAs(keys, ROLES.affiliate.email),
    signedInAs(keys, APPLICANT.email),
  ]);
  await call(applicant, 'request_affiliate', {
    organization: 'Sample Study Group',
    reason: 'A sample application, waiting for you to approve or reject it.',
  });
  const { id } = await call<{ id: string }>(affiliate, 'request_affiliate', {
    organization: 'Sample Meetups',
    reason: 'A sample application from someone who hosts a monthly meetup.',
  });
  await call(admin, 'review_affiliate', {
    affiliate_id: id,
    approve: true,
    weekly_allocation: String(parseEther('1000')),
  });
  const { codes } = await call<{ codes: { code: string }[] }>(affiliate, 'create_event', {
    name: 'Sample meetup',
    expires_at: new Date(Date.now() + OPEN_FOR_MS).toISOString(),
    amounts: AMOUNTS.map((amount) => String(parseEther(amount))),
  });
  for (const { code } of codes.slice(0, REDEEMED)) {
    const response = await fetch(functionUrl(keys.apiUrl, 'redeem'), {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ code, address: sampleAddress(code) }),
    });
    const answer = await response.text();
    if (!response.ok) throw new Error(`redeem: ${answer}`);
  }
}
