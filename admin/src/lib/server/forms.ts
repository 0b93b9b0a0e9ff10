import { error } from '@sveltejs/kit';
import * as m from '#shared/i18n/messages.ts';

/** A body that is no form is an empty one. One over the server's limit is refused. */
export function readForm(request: Request): Promise<FormData> {
  return request.formData().catch((cause: { status?: number }) => {
    if (cause.status === 413) error(413, m.error_form_too_large());
    return new FormData();
  });
}

/** A form's text fields, trimmed and with the browser's CRLFs undone. A missing one, or a file, is ''. */
export async function readFields<Name extends string>(
  request: Request,
  ...names: Name[]
): Promise<Record<Name, string>> {
  const form = await readForm(request);
  const entries = names.map((name) => {
    const value = form.get(name);
    return [name, typeof value === 'string' ? value.replaceAll('\r\n', '\n').trim() : ''];
  });
  return Object.fromEntries(entries) as Record<Name, string>;
}
