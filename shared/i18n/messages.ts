// The words that members and guests read, from locales/. Import them with `import * as m`, and
// write each key out as `m.key`, so that a bundle keeps only the messages that it uses.
export * from './generated/messages/_index.js';
