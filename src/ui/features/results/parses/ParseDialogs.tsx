import { lazy, Suspense } from 'react';
import { differingParts } from '../../../../diagram/tree-difference.ts';
import type { ParseView } from '../../../../worker/messages.ts';
import { shortNumber } from '../../../kit/big-numbers.ts';
import { Dialog } from '../../../kit/Dialog.tsx';
import { useResults } from '../../../session/stores/results.ts';
import { pairOf, showParseDialog, useResultsView } from '../store.ts';
import { LispText } from './ParseCard.tsx';
import { ParseTree } from '../tree/ParseTree.tsx';
import { Reading } from './Reading.tsx';
import { PartCaption } from './PartCaption.tsx';

const GoToParse = lazy(async () => ({ default: (await import('../../sentence/GoToParse.tsx')).GoToParse }));

const close = () => showParseDialog(null);

export function ParseDialogs() {
  const dialog = useResultsView((view) => view.dialog);
  const count = useResults((results) => results.count);
  const parse = useResults(({ parses }) => parses.find(({ number }) => number === dialog));
  if (parse) return <Enlarged parse={parse} />;
  if (dialog !== 'go to' || count === null) return null;
  return (
    <Suspense>
      <GoToParse count={BigInt(count)} onClose={close} />
    </Suspense>
  );
}

function Enlarged({ parse }: { readonly parse: ParseView }) {
  const { form, compare, pair } = useResultsView();
  const parses = useResults((results) => results.parses);
  const compared: ParseView[] = compare && parses.length > 1 ? pairOf(parses, pair) : [];
  const against = compared.includes(parse) ? compared.find((other) => other !== parse) : undefined;
  const marked = against && differingParts(parse.tree, against.tree);
  return (
    <Dialog
      title={`Parse ${shortNumber(parse.number)}`}
      description="The value that the top level returned."
      wide
      onClose={close}
    >
      <Reading parse={parse} />
      <div className="parse-card-large" tabIndex={0}>
        {form === 'Lisp' ? (
          <LispText parse={parse} against={against} />
        ) : (
          <ParseTree tree={parse.tree} description={parse.brief} marked={marked} zoom={1.35} />
        )}
      </div>
      <PartCaption />
    </Dialog>
  );
}
