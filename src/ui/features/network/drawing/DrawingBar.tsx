import type { ArcOutline, StateOutline } from '../../../../engine/grammar/outline-types.ts';
import { CommandButton } from '../../../kit/CommandButton.tsx';
import { useAnalysis } from '../../../session/stores/analysis.ts';
import { usePicture } from '../../../session/stores/picture.ts';
import { useSelection } from '../../../session/stores/selection.ts';
import { deletePart } from './actions.ts';
import { drawingCommands as commands } from './commands.ts';
import './DrawingBar.css';

const rename = { ...commands.editPart, label: 'Rename' };
const edit = { ...commands.editPart, label: 'Edit' };
const remove = { ...commands.deletePart, label: 'Delete', keys: ['Delete'], run: deletePart };

function StateActions({ state }: { state: StateOutline }) {
  const couldStart = useAnalysis(
    ({ outline }) => outline?.start !== state.id && outline?.networks.some(({ id }) => id === state.id),
  );
  return (
    <>
      <CommandButton command={commands.addArc} showLabel />
      {state.arcs.every(({ type }) => type !== 'pop') && (
        <CommandButton command={commands.addPop} showLabel />
      )}
      {couldStart && <CommandButton command={commands.makeStart} showLabel />}
      <CommandButton command={rename} showLabel />
    </>
  );
}

function ArcActions({ arc, state }: { arc: ArcOutline; state: StateOutline }) {
  return (
    <>
      <CommandButton command={edit} showLabel />
      {state.arcs.length > 1 && (
        <span data-repeats>
          <CommandButton command={commands.tryEarlier} showLabel disabled={arc.priority === 1} />
          <CommandButton
            command={commands.tryLater}
            showLabel
            disabled={arc.priority === state.arcs.length}
          />
        </span>
      )}
    </>
  );
}

function hintFor(states: number, arc: ArcOutline | undefined): string {
  if (states === 0) return 'Every parse begins at the first state that you add.';
  if (arc && arc.type !== 'pop') return 'Drag it to change where it ends.';
  return 'Drag from a state to draw an arc.';
}

/** What can be done with the selected state or arc, under the picture, so that it hides none of it. */
export function DrawingBar() {
  const { states, arcs } = usePicture();
  const arc = arcs.get(useSelection((selection) => selection.arc) ?? '');
  const selected = useSelection((selection) => selection.state);
  const state = states.get(arc?.from ?? selected ?? '');
  const name = arc?.label ?? state?.name;
  return (
    <div className="drawing-bar">
      <p className="hint">{hintFor(states.size, arc)}</p>
      {state && (
        <div role="group" aria-label={`Change ${name}`}>
          <strong>{name}</strong>
          {arc ? <ArcActions arc={arc} state={state} /> : <StateActions state={state} />}
          <CommandButton command={remove} showLabel />
        </div>
      )}
    </div>
  );
}
