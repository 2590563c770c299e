import { printBrief } from '../../engine/lisp/printer.ts';
import { Cons, type Value } from '../../engine/lisp/values.ts';
import type { TreeNode } from '../parse-tree.ts';

export interface TreeLimits {
  readonly parts: number;
  readonly depth: number;
}

const LONGEST_LABEL = 1_000;

/** Says why a parse cannot be exported. */
export class TooLarge extends Error {}

/** The tree of a parse's card, with nothing left out or shortened. Throws `TooLarge` sooner than cut it. */
export function wholeTree(value: Value, upperCase: boolean, most: TreeLimits): TreeNode {
  let parts = 0;

  function labelOf(part: Value): string {
    const label = printBrief(part, upperCase, LONGEST_LABEL + 1);
    if (label.length <= LONGEST_LABEL) return label;
    throw new TooLarge(`it has a word of more than ${LONGEST_LABEL.toLocaleString('en')} characters`);
  }

  function nodeOf(part: Value, depth: number): TreeNode {
    if (++parts > most.parts) throw new TooLarge(`it has more than ${most.parts.toLocaleString('en')} parts`);
    if (depth > most.depth) throw new TooLarge(`it is more than ${most.depth} levels deep`);
    if (!(part instanceof Cons) || (part.cdr === null && !(part.car instanceof Cons)))
      return { label: labelOf(part), kind: part === null ? 'empty' : 'word', children: [] };
    const headed = part.car !== null && !(part.car instanceof Cons);
    const children: TreeNode[] = [];
    for (let rest = headed ? part.cdr : part; rest !== null; rest = rest instanceof Cons ? rest.cdr : null)
      children.push(nodeOf(rest instanceof Cons ? rest.car : rest, depth + 1));
    return headed
      ? { label: labelOf(part.car), kind: 'phrase', children }
      : { label: '( )', kind: 'list', children };
  }

  return nodeOf(value, 1);
}
