import { readScreen } from '../screen.server.ts';
import type { RequestHandler } from './$types';

export const GET: RequestHandler = async (visit) => Response.json(await readScreen(visit));
