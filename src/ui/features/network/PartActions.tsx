import { ArrowRightToLine, Octagon } from 'lucide-react';
import { usePicture } from '../../session/stores/picture.ts';
import { useSelection } from '../../session/stores/selection.ts';
import { runToChosenState, toggleChosenBreakpoint } from '../stepper/breakpoints/chosen-part.ts';
import { useBreakpointLook } from './view-only.ts';
import './PartActions.css';

/** What can be done with the state or arc that was chosen in the network. */
export function PartActions({ part }: { part: string }) {
  const chosen = useSelection(({ state, arc }) => (arc ?? state) === part);
  const arc = usePicture(({ arcs }) => arcs.get(part));
  const state = usePicture(({ states }) => states.get(part));
  const look = useBreakpointLook(arc ? 'arc' : 'state', part);
  const name = arc?.label ?? state?.name;
  if (!chosen || name === undefined || state?.missing) return null;
  return (
    <div className="part-actions" role="group" aria-label={`Debug ${name}`}>
      <strong>{name}</strong>
      <button
        type="button"
        className="button quiet"
        aria-pressed={look !== undefined}
        title="Set or remove a breakpoint (B)"
        onClick={toggleChosenBreakpoint}
      >
        <Octagon aria-hidden />
        Breakpoint
      </button>
      {state && (
        <button type="button" className="button quiet" title="Run to here (T)" onClick={runToChosenState}>
          <ArrowRightToLine aria-hidden />
          Run to here
        </button>
      )}
    </div>
  );
}
