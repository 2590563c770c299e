// What the editor writes into LUNAR's text.
import { printReadably } from '../../../lisp/printer.ts';
import { escapeName } from '../../../lisp/spelling.ts';
import { keyOf, Sym, T, type Value } from '../../../lisp/values.ts';
import type { Description } from '../../notation.ts';
import { OWN_FORM } from './read-tables.ts';

export function writeName(name: string, opening: string): string {
  OWN_FORM.lastIndex = 0;
  return OWN_FORM.test(opening) ? escapeName(name) : name.replace(/[\0- ()';",/|.#]/g, '/$&');
}

const inEntry = (name: string) => keyOf(name).replace(/[\0- ()[\]%]|^\.$/g, '%$&');

const valueText = (value: Value) => (value instanceof Sym ? inEntry(value.name) : printReadably(value));

/** The codes that give a word its usual features, and its regular endings. */
function plainCode(category: string, word: string): string {
  const takesEs = /(?:[SXZ]|[CS]H|[^AEIOU]Y)$/.test(word);
  if (category === 'N') return takesEs ? '-ES' : '-S';
  if (category === 'V') return takesEs ? 'ES-ED' : word.endsWith('E') ? 'S-D' : 'S-ED';
  return '*';
}

export function writeEntry({ spelling, categories, root, features }: Description): string {
  const word = inEntry(spelling);
  const pairs = features.map(
    ({ name, value }) => `(${inEntry(name)}${value === T ? '' : ` ${valueText(value)}`})`,
  );
  const sense = root || pairs.length > 0 ? `(${[inEntry(root || spelling), ...pairs].join(' ')})` : null;
  const properties = categories.map(inEntry).map((name) => `${name} ${sense ?? plainCode(name, word)}`);
  return `[${word} ${properties.join(' ')}]`;
}
