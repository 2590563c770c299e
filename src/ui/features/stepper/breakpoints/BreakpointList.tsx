import { Trash2 } from 'lucide-react';
import { useId, useRef } from 'react';
import type { BreakpointReview } from '../../../../engine/debug/stepping/breakpoints.ts';
import { keyOf } from '../../../../engine/lisp/values.ts';
import { Dialog } from '../../../kit/Dialog.tsx';
import { useBreakpointReview } from '../../../session/client/answers.ts';
import {
  changeBreakpoint,
  describeBreakpoint,
  removeAllBreakpoints,
  removeBreakpoint,
  targetIn,
  useDebugger,
  type KeptBreakpoint,
} from '../../../session/stores/debugger.ts';
import { closeDialog } from '../../../session/stores/page.ts';
import { useResults } from '../../../session/stores/results.ts';
import { isIsland, useWorkspace } from '../../../session/stores/workspace.ts';
import { AddBreakpoint } from './AddBreakpoint.tsx';
import './BreakpointList.css';

export function BreakpointList() {
  const breakpoints = useDebugger((state) => state.breakpoints);
  const plain = breakpoints.map(({ id, kind, target, condition }) => ({ id, kind, target, condition }));
  const { answer } = useBreakpointReview(plain);
  const island = useWorkspace(isIsland);
  const body = useRef<HTMLDivElement>(null);
  // The button that was pressed goes, and would take the focus with it.
  const keepFocus = () => body.current?.querySelector('select')?.focus();
  return (
    <Dialog
      title="Breakpoints"
      description={
        island
          ? 'Play and Continue stop when an island takes a word, follows an arc, or passes through a state.'
          : 'Play and Continue stop when the search enters a state, tries an arc, takes a word or changes a register.'
      }
      onClose={closeDialog}
    >
      <div className="breakpoint-list" ref={body}>
        <AddBreakpoint registers={answer?.registers ?? []} />
        {breakpoints.length === 0 ? (
          <p className="hint">
            None yet. You can also click left of a line number in the grammar, or choose a state or arc in the
            network.
          </p>
        ) : (
          <>
            <ul>
              {breakpoints.map((each) => (
                <Row key={each.id} breakpoint={each} review={answer} onRemoved={keepFocus} />
              ))}
            </ul>
            <button
              type="button"
              className="button"
              onClick={() => {
                removeAllBreakpoints();
                keepFocus();
              }}
            >
              Remove all
            </button>
          </>
        )}
      </div>
    </Dialog>
  );
}

interface RowProps {
  readonly breakpoint: KeptBreakpoint;
  readonly review: BreakpointReview | null;
  readonly onRemoved: () => void;
}

function Row({ breakpoint, review, onRemoved }: RowProps) {
  const { id, kind, target, enabled, condition } = breakpoint;
  const name = describeBreakpoint(breakpoint);
  const troubleId = useId();
  const gone = useDebugger(({ drawn }) => targetIn(drawn, breakpoint) === null);
  const unsaid = useResults(
    ({ words }) => kind === 'word' && !words.some(({ text }) => keyOf(text) === keyOf(target)),
  );
  const unset = kind === 'register' && review?.registers.includes(target) === false;
  const unused = useWorkspace(isIsland) && kind === 'register';
  const trouble = review?.troubles[id];
  return (
    <li>
      <label>
        <input
          type="checkbox"
          checked={enabled}
          onChange={() => changeBreakpoint(id, { enabled: !enabled })}
        />
        <span>
          {name}
          {(gone || unset) && <span className="hint"> no longer in the grammar</span>}
          {unused && <span className="hint"> not used by the island parser</span>}
          {unsaid && <span className="hint"> not in this sentence</span>}
        </span>
      </label>
      <input
        className="field"
        aria-label={`Condition for ${name}`}
        aria-invalid={trouble !== undefined}
        aria-describedby={troubleId}
        placeholder="only if… (Lisp)"
        spellCheck={false}
        autoCapitalize="off"
        value={condition}
        onChange={(event) => changeBreakpoint(id, { condition: event.target.value })}
      />
      <button
        type="button"
        className="button quiet icon"
        aria-label={`Remove ${name}`}
        title="Remove"
        onClick={() => {
          removeBreakpoint(id);
          onRemoved();
        }}
      >
        <Trash2 aria-hidden />
      </button>
      <p id={troubleId} aria-live="polite">
        {trouble}
      </p>
    </li>
  );
}
