import type { Grammar, State } from '../../grammar/grammar.ts';
import type { Sentence } from '../../grammar/sentence.ts';
import type { Value } from '../../lisp/values.ts';
import { firstConfiguration, type Configuration } from '../../grammar/configuration.ts';
import { Machine } from '../../grammar/machine.ts';
import { linkOf, type PathLink } from '../path.ts';
import { ACCEPTED, takeArc } from '../take-arc.ts';
import type { Link } from './segment.ts';

/**
 * Segments share their parts, so they hold no one path's configurations. The page needs those to say which arc
 * built what, and gets them by following a finished parse from the left. `value` is the parse, built anew.
 */
export function retrace(
  grammar: Grammar,
  sentence: Sentence,
  start: State,
  links: readonly Link[],
): { path: PathLink[]; value: Value } {
  const words = [...sentence.words];
  const machine = new Machine(grammar, words, Infinity, true);
  machine.lattice = sentence.lattice ?? null;
  grammar.program.startGlobals(machine);
  let at = firstConfiguration(start, links[0]!.previous!.position);
  const path = links.map(({ arc, choice, word }, i) => {
    const [before, actual] = [at, words[at.position]];
    if (word) words[before.position] = word;
    const next = takeArc(machine, before, arc, choice);
    if (actual) words[before.position] = actual;
    if (next !== ACCEPTED) at = next as Configuration;
    // Among alternatives, the next link says which comes next.
    const position = links[i + 1]?.previous!.position ?? at.position;
    if (position !== at.position) at = { ...at, position };
    return linkOf(before, arc, choice, next === ACCEPTED ? null : at);
  });
  return { path, value: machine.popped };
}
