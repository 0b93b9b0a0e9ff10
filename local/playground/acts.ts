import type { Feedback, Form } from '../platform/room.ts';
import { ImpossibleAct } from '../stand-ins/people-http.ts';
import type { Scene } from './scene.ts';

/** Keeps the names of a form's fields apart from the page's own. */
export const FIELD_PREFIX = 'field:';

type Posted = Partial<Record<string, string>>;

/** What the page shows to the person who acted, beside the room. */
export interface ActResult extends Feedback {
  /** Why it could not be done. */
  problem?: string;
  /** Given back after a problem, so that nothing typed is lost. */
  typed?: Posted;
}

const seatOf = ({ room, person }: Scene): string => `${room?.id} ${person.handle}`;

/** Does what the page posts: a message, a press of a button or a menu's entry, or a filled form. */
export class Acts {
  /** The last form that each person was shown in each room. */
  readonly #forms = new Map<string, Form>();

  openForm(scene: Scene): Form | undefined {
    return this.#forms.get(seatOf(scene));
  }

  async perform(scene: Scene, posted: Posted): Promise<Feedback | undefined> {
    const acting = 'form' in posted ? this.#submit(scene, posted) : actInRoom(scene, posted);
    const feedback = (await acting) ?? undefined;
    if (feedback?.form) this.#forms.set(seatOf(scene), feedback.form);
    return feedback;
  }

  async #submit(scene: Scene, posted: Posted): Promise<Feedback | void> {
    const form = this.openForm(scene);
    if (!form) throw new ImpossibleAct('That form is closed.');
    const values = form.fields.map(
      ({ name }) => [name, posted[FIELD_PREFIX + name] ?? ''] as const,
    );
    const feedback = await form.submit(Object.fromEntries(values));
    this.#forms.delete(seatOf(scene));
    return feedback;
  }
}

async function actInRoom(scene: Scene, posted: Posted): Promise<Feedback | void> {
  const { room, person, lines, replyTo } = scene;
  if (posted.line === undefined) {
    if (!posted.text?.trim()) throw new ImpossibleAct('Write something.');
    await room?.say(person, posted.text, replyTo?.id);
    return;
  }
  const line = lines.find(({ id }) => id === posted.line);
  const action = room?.actions?.find(({ label }) => label === posted.menu);
  if (line && action) return action.run(person, line.id);
  const button = line?.buttons?.find(({ label }) => label === posted.button);
  if (button && 'press' in button) return button.press(person);
  throw new ImpossibleAct('That button is gone.');
}
