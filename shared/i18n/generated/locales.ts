// Generated from shared/i18n/locales by `npm run generate -- --messages`. Do not edit.
export const LOCALES = ["en"] as const;
