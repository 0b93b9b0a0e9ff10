// Discord's numbers. discord-api-types has them as enums, which would add to every cold start.
export const INTERACTION = { ping: 1, command: 2, modalSubmit: 5 } as const;
export const RESPONSE = { pong: 1, message: 4, deferral: 5, modal: 9 } as const;
export const COMMAND = { slash: 1, messageMenu: 3 } as const;
export const OPTION = { string: 3, integer: 4, user: 6 } as const;
export const COMPONENT = { textInput: 4, label: 18 } as const;

/** The flag of a message that only the command's sender sees. */
export const EPHEMERAL = 64;
/** The key of a server's installation, as against a user's. */
export const SERVER_INSTALL = 0;

export const ERROR = {
  unknownServer: 10004,
  unknownUser: 10013,
  openingTooFast: 40003,
  noAccess: 50001,
  cannotMessageUser: 50007,
  noSharedServer: 50278,
} as const;
