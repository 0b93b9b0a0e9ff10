/** A frame with a picture and whatever other tags are given. */
export function framePage(tags: Record<string, string> = {}) {
  const escape = (text: string) => text.replaceAll('&', '&amp;').replaceAll('"', '&quot;');
  const all = { 'fc:frame': 'vNext', 'fc:frame:image': '/picture.png', ...tags };
  const meta = Object.entries(all).map(
    ([name, content]) => `<meta property="${name}" content="${escape(content)}">`,
  );
  return `<!doctype html><html><head>${meta.join('')}</head></html>`;
}
