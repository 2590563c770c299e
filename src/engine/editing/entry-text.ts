// How a new word is written in each style of dictionary.
import { printReadably } from '../lisp/printer.ts';
import { escapeName } from '../lisp/spelling.ts';
import { T } from '../lisp/values.ts';
import type { Description } from '../notations/notation.ts';

const listOf = (...parts: readonly string[]) => `(${parts.filter(Boolean).join(' ')})`;

export const wordText = (spelling: string): string =>
  spelling.includes(' ') ? printReadably(spelling) : /^\d+$/.test(spelling) ? spelling : escapeName(spelling);

const pairText = ({ name, value }: Description['features'][number]) =>
  listOf(escapeName(name), printReadably(value));

export function carrollEntry({ spelling, categories, root, features }: Description): string {
  const written = features.map((feature) =>
    feature.value === T ? escapeName(feature.name) : pairText(feature),
  );
  return listOf(
    wordText(spelling),
    listOf('cat', ...categories.map(escapeName)),
    written.length > 0 ? listOf('features', ...written) : '',
    root && `(uninflected . ${wordText(root)})`,
  );
}

export function snepsEntry({ spelling, categories, root, features }: Description): string {
  const pairs = features.map(
    ({ name, value }) => `(${escapeName(name)} . ${value === T ? 't' : printReadably(value)})`,
  );
  const senses = categories.map((category) =>
    listOf(`(ctgy . ${escapeName(category)})`, root && `(root . ${printReadably(root)})`, ...pairs),
  );
  return listOf(printReadably(spelling), ...senses);
}

/** One entry for each category. The first bare feature stands as the word's class, as INF does in `(V INF)`. */
export function lexiconEntries({ spelling, categories, features }: Description): string {
  const wordClass = features.find(({ value }) => value === T);
  const pairs = features.filter((feature) => feature !== wordClass).map(pairText);
  return categories
    .map((category) =>
      listOf(
        wordText(spelling),
        listOf(escapeName(category), wordClass ? escapeName(wordClass.name) : ''),
        ...pairs,
      ),
    )
    .join(' ');
}

export const caseClause = ({ spelling, categories }: Description): string =>
  `((${wordText(spelling)}) '${listOf(...categories.map(escapeName))})`;
