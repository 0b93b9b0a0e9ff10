export const SLASH_COMMAND = '/bren';
