import type { Routine } from './catalogue.ts';
import { callersOf, type Call, type Topic } from './expectations.ts';
import { DENIED, type Probe } from './probe.ts';

export async function* tryCalling(
  probe: Probe,
  routine: Routine,
  { calls, helpers }: Required<Pick<Topic, 'calls' | 'helpers'>>,
) {
  const { name, nulls, isDefiner } = routine;
  if (calls[name]) return yield* tryDeclared(probe, routine, calls[name]);
  if (helpers.includes(name)) {
    if (isDefiner || !name.startsWith('bren.'))
      yield `${name}: a helper must be an invoker in bren`;
    return;
  }

  const attempts = await probe.asEveryone(`select ${name}(${nulls})`);
  const wrapper = calls[name.replace(/^bren\./, 'public.')];
  if (!wrapper) {
    const callers = attempts
      .filter(({ message }) => message !== `permission denied for function ${name.split('.')[1]}`)
      .map(({ actor }) => actor);
    if (callers.length > 0) yield `${name}: in no topic, but open to ${callers.join(', ')}`;
    return;
  }

  // The guard must be in the definer itself. With no arguments, only a role can be judged.
  const callers = callersOf(Array.isArray(wrapper.by) ? { by: 'members' } : wrapper);
  for (const { actor, state } of attempts) {
    if (!callers.includes(actor) && state !== DENIED) yield `${name}: lets ${actor} through`;
  }
}

async function* tryDeclared(probe: Probe, { name, isVolatile }: Routine, call: Call) {
  const statement = `select ${name}(${await probe.namedArguments(call.args)}) as result`;
  for (const attempt of await probe.asEveryone(statement)) {
    const { actor, rows, state, message, hint } = attempt;
    // A function that only reads may keep somebody out by showing them nothing.
    const showedNothing = !state && !isVolatile && rows.every(({ result }) => result === null);
    if (!callersOf(call).includes(actor)) {
      const refused = state === DENIED || (state && hint === call.othersGet) || showedNothing;
      if (!refused) yield `${name}: lets ${actor} through${state ? `, to "${message}"` : ''}`;
    } else if (state && hint !== call.mayGet) yield `${name}: ${actor} gets "${message}" (${hint})`;
    else if (showedNothing) yield `${name}: shows ${actor} nothing, so its topic must seed more`;
    for (const text of probe.leaks(attempt)) yield `${name}: shows ${text} to ${actor}`;
  }
}
