/** A form's text fields, trimmed and with the browser's CRLFs undone. A missing one, or a file, is ''. */
export async function readFields<Name extends string>(
  request: Request,
  ...names: Name[]
): Promise<Record<Name, string>> {
  const form = await request.formData().catch(() => new FormData());
  const entries = names.map((name) => {
    const value = form.get(name);
    return [name, typeof value === 'string' ? value.replaceAll('\r\n', '\n').trim() : ''];
  });
  return Object.fromEntries(entries) as Record<Name, string>;
}
