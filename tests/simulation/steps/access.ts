// docs/reference/signing-in.md: a role belongs to sign-ins, and a password or an ended session is nobody.
import { applying } from '../model/state.ts';
import { sql, type Kind } from '../step.ts';
import { ADMIN } from '../world.ts';

const DEAD_CLAIMS = [
  { amr: [{ method: 'password' }] },
  { amr: [{ method: 'totp' }, { method: 'password' }] },
  { amr: [{ method: 'otp' }], session_id: '00000000-0000-4000-8000-000000000000' },
];

export const accessSteps: Record<string, Kind> = {
  'set a role': {
    weight: 4,
    make(world) {
      const signIn = world.signIn();
      if (!signIn) return;
      const granted = world.random.chance(0.7);
      const call = sql`bren.set_role((sim.account(${`email/${signIn.id}`})).member_id, 'admin', ${granted})`;
      if (granted && signIn.member.blocked) return { as: ADMIN, call, refusals: ['blocked'] };
      for (const account of signIn.member.accounts) {
        account.isAdmin = granted && account.platform === 'email';
      }
      return { as: ADMIN, call };
    },
  },

  'act as an admin': {
    weight: 10,
    refusals: ['not_admin', 'not_signed_in'],
    make(world) {
      const { random } = world;
      const signIn = world.signIn();
      if (!signIn) return;
      const isDead = random.chance(0.2);
      const claims = isDead ? random.any(DEAD_CLAIMS) : { amr: [{ method: 'otp' }] };
      const refusals = isDead
        ? ['not_signed_in']
        : applying({ not_admin: !signIn.isAdmin || signIn.member.blocked });
      return { as: signIn.id, call: sql`sim.act_as_admin(${claims})`, refusals };
    },
  },
};
