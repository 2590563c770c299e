// The sentence as LUNAR's arcs see it. Only the current word has been replaced: those after it are still as typed.
import type { Machine } from '../../../grammar/machine.ts';
import { list, type Value } from '../../../lisp/values.ts';

/** NEXTWRD. */
export function nextWordOf(m: Machine): Value {
  const { lattice, position } = m;
  const word = lattice?.unread ? lattice.unread[position]?.word : m.wordAt(m.after(position));
  return word?.value ?? null;
}

/** STRING, which begins with the current word. */
export function remainingWords(m: Machine): Value {
  const { lattice, position, words } = m;
  if (position >= words.length) return null;
  const values = [words[position]!.value];
  if (lattice?.unread) for (let at = lattice.unread[position]; at; at = at.rest) values.push(at.word.value);
  else for (let at = m.after(position); at < words.length; at = m.after(at)) values.push(words[at]!.value);
  m.steps += values.length;
  return list(values);
}
