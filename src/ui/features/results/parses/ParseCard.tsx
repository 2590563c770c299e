import { memo, useMemo } from 'react';
import { differingParts } from '../../../../diagram/tree-difference.ts';
import type { ParseView } from '../../../../worker/messages.ts';
import { shortNumber } from '../../../kit/big-numbers.ts';
import { useSelection } from '../../../session/stores/selection.ts';
import { commandsFor } from './commands.ts';
import { ParseMenu } from './menus.tsx';
import { Reading } from './Reading.tsx';
import { FittedTree } from '../tree/ParseTree.tsx';
import './ParseCard.css';

/** Laying out more text than this would hold up the page. Copy still gives it all. */
const LISP_SHOWN = 20_000;

interface Props {
  readonly parse: ParseView;
  readonly form: 'Tree' | 'Lisp';
  /** The parse whose differences from this one are to be marked. */
  readonly against?: ParseView | undefined;
}

export const ParseCard = memo(function ParseCard({ parse, form, against }: Props) {
  const { tree, brief, arcs, number } = parse;
  const marked = useMemo(() => against && differingParts(tree, against.tree), [tree, against]);
  const chosen = useSelection((state) => state.parsePath === arcs);
  const body =
    form === 'Tree' ? (
      <FittedTree tree={tree} description={brief} marked={marked} onClick={commandsFor(parse).path.run} />
    ) : (
      <LispText parse={parse} against={against} />
    );
  return (
    <article
      className="parse-card"
      aria-label={`Parse ${shortNumber(number)}`}
      data-chosen={chosen || undefined}
    >
      <h2>
        <ParseMenu parse={parse} chosen={chosen} />
      </h2>
      {parse.reading ? (
        <div className="parse-card-read">
          <Reading parse={parse} />
          {body}
        </div>
      ) : (
        body
      )}
    </article>
  );
});

const shownLines = (lisp: string) => lisp.slice(0, LISP_SHOWN).split(/(?<=\n)/);

export function LispText({ parse: { lisp, brief }, against }: Omit<Props, 'form'>) {
  const theirs = against?.lisp ? new Set(shownLines(against.lisp)) : null;
  const marked = (text: string) =>
    shownLines(text).map((line, index) => (theirs?.has(line) ? line : <mark key={index}>{line}</mark>));
  return (
    <pre className="parse-card-lisp" tabIndex={0}>
      {lisp === null
        ? `${brief}\n; Too large to show in full.`
        : theirs
          ? marked(lisp)
          : lisp.slice(0, LISP_SHOWN)}
      {lisp !== null && lisp.length > LISP_SHOWN && '…\n; Copy it to get the rest.'}
    </pre>
  );
}
