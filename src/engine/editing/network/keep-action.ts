import { escapeName } from '../../lisp/spelling.ts';
import type { ArcChoice } from './types.ts';

/** The action that keeps what an arc took, in a free register named after its label. Empty if there is none to offer. */
export function keepAction({ keep, filled }: Pick<ArcChoice, 'keep' | 'filled'>, label: string): string {
  const [first = ''] = label
    .replace(/[()'",]/g, ' ')
    .trim()
    .split(/[\s/]/);
  if (!keep || !first) return '';
  const isName = escapeName(first) === first && /^\p{L}/u.test(first) && !/^(t|lex)$/i.test(first);
  const stem = isName ? first.toUpperCase() : 'WORD';
  let name = stem;
  for (let count = 2; filled.includes(name); count++) name = `${stem}${count}`;
  return keep.replace('{}', () => (keep === keep.toUpperCase() ? name : name.toLowerCase()));
}
