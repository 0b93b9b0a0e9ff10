// A cast that embeds a question, as a client with Snaps shows it.
import type { Line } from '#local/platform/room.ts';
import { fidOf } from './sample.ts';
import type { TranscriptCast } from './stand-in/people.ts';
import type { ScreenClient } from './stand-in/screen-client.ts';
import type { ShownScreen } from './stand-in/shown-screen.ts';

type QuestionLine = (cast: TranscriptCast, url: string) => Promise<Pick<Line, 'text' | 'buttons'>>;

export function questionLines(client: ScreenClient): QuestionLine {
  /** The page asks for its lines every second, and a question with no choice left need not be loaded again. */
  const closed = new Map<string, ShownScreen>();

  return async ({ hash, author, text }, url) => {
    const screen = closed.get(url) ?? (await client.open('snap', url).catch(() => undefined));
    // A client shows a Snap that does not load as its address.
    if (!screen) return { text: `${text}\n${url}` };
    const labels = screen.input?.options;
    if (!labels) {
      closed.set(url, screen);
      return { text: `${text}\n\n${screen.text}` };
    }
    const cast = { hash, fid: author.fid };
    return {
      text,
      buttons: labels.map((label) => ({
        label,
        async press(person) {
          const { screen: next, json } = await client.press(screen, label, {
            fid: fidOf(person),
            cast,
          });
          // A question that is still open ends with what was wrong.
          return { note: next ? next.text.split('\n').at(-1) : String(json?.message) };
        },
      })),
    };
  };
}
