import { Copy, Maximize2, Route } from 'lucide-react';
import { memo, useState } from 'react';
import type { ParseView } from '../../worker/messages.ts';
import { copyText } from '../controls/clipboard.ts';
import { CommandButton } from '../controls/CommandButton.tsx';
import { Dialog } from '../controls/Dialog.tsx';
import { pause } from '../session/stepping.ts';
import { useSelection } from '../stores/selection.ts';
import { FittedTree, ParseTree } from './ParseTree.tsx';
import './ParseCard.css';

export type ParseForm = 'Tree' | 'Lisp';

/** Laying out more text than this would hold up the page. Copy still gives it all. */
const LISP_SHOWN = 20_000;
const group = 'Parses';

interface Props {
  readonly parse: ParseView;
  readonly number: number;
  readonly form: ParseForm;
}

export const ParseCard = memo(function ParseCard({ parse, number, form }: Props) {
  const { tree, brief, lisp, arcs } = parse;
  const [enlarged, setEnlarged] = useState(false);
  const chosen = useSelection((state) => state.parsePath === arcs);
  const choose = () => {
    pause();
    useSelection.setState({ parsePath: chosen ? null : arcs });
  };
  const copy = () => void copyText(lisp ?? '', `Parse ${number} was copied as Lisp.`);
  return (
    <article className="parse-card" aria-label={`Parse ${number}`} data-chosen={chosen || undefined}>
      <div className="parse-card-tools">
        <h2>{number}</h2>
        <button
          type="button"
          className="button quiet icon parse-card-path"
          aria-label={`Show the path of parse ${number}`}
          title="Show its path through the network"
          aria-pressed={chosen}
          onClick={choose}
        >
          <Route aria-hidden />
        </button>
        <CommandButton
          command={{ label: `Enlarge parse ${number}`, group, icon: Maximize2, run: () => setEnlarged(true) }}
        />
        <CommandButton
          command={{ label: `Copy parse ${number}`, group, icon: Copy, run: copy }}
          disabled={lisp === null}
        />
      </div>
      {form === 'Tree' ? (
        <FittedTree tree={tree} description={brief} onClick={choose} />
      ) : (
        <LispText parse={parse} />
      )}
      {enlarged && (
        <Dialog
          title={`Parse ${number}`}
          description="The value that the top level returned."
          wide
          onClose={() => setEnlarged(false)}
        >
          <div className="parse-card-large" tabIndex={0}>
            {form === 'Tree' ? (
              <ParseTree tree={tree} description={brief} zoom={1.35} />
            ) : (
              <LispText parse={parse} />
            )}
          </div>
        </Dialog>
      )}
    </article>
  );
});

function LispText({ parse: { lisp, brief } }: { parse: ParseView }) {
  return (
    <pre className="parse-card-lisp" tabIndex={0}>
      {lisp === null ? `${brief}\n; Too large to show in full.` : lisp.slice(0, LISP_SHOWN)}
      {lisp !== null && lisp.length > LISP_SHOWN && '…\n; Copy it to get the rest.'}
    </pre>
  );
}
