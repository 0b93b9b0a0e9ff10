import type { PageServerLoad } from './$types';
import { readScreen } from './screen.server.ts';

export const load: PageServerLoad = async (visit) => ({ screen: await readScreen(visit) });
