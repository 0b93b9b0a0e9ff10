/** What an action returns. The layout shows it, unless it names a field, which then does. */
export interface Feedback {
  notice?: string;
  error?: string;
  code?: string;
  field?: string;
}
