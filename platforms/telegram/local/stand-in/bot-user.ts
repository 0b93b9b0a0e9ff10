import type { User } from 'grammy/types';

export const STAND_IN_BOT = { id: 7000000001, username: 'brenisbot' } as const;

export const BOT_USER: User = { ...STAND_IN_BOT, is_bot: true, first_name: 'Bren' };
