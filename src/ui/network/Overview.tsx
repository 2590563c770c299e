import { useEffect, useMemo, useState, useSyncExternalStore } from 'react';
import { sketchOverview, type Direction, type OverviewShape } from '../../diagram/overview.ts';
import { askForOverview } from '../../worker/layout-client.ts';
import { CommandButton } from '../controls/CommandButton.tsx';
import { useSelection } from '../stores/selection.ts';
import { useStepper } from '../stores/stepper.ts';
import { networkCommands } from './commands.ts';
import { useFolds } from './folds-store.ts';
import { OverviewMap } from './OverviewMap.tsx';
import { usePicture } from './picture-store.ts';
import { thisNetwork } from './ways.ts';
import './Overview.css';

/** Laid out again only when a sub-network or a push between two comes or goes. A string says why it failed. */
function useOverview(direction: Direction): OverviewShape | string | null {
  const networks = usePicture((picture) => picture.networks);
  const states = usePicture((picture) => picture.states);
  const sketch = useMemo(() => JSON.stringify(sketchOverview(networks ?? [], states)), [networks, states]);
  const [shape, setShape] = useState<OverviewShape | string | null>(null);
  useEffect(() => {
    let wanted = true;
    askForOverview(JSON.parse(sketch), direction).then(
      (answer) => wanted && setShape(answer),
      (error: unknown) => wanted && setShape(error instanceof Error ? error.message : String(error)),
    );
    return () => {
      wanted = false;
    };
  }, [sketch, direction]);
  return shape;
}

function watchThisNetwork(changed: () => void): () => void {
  const stops = [useSelection, useStepper, usePicture].map((store) => store.subscribe(changed));
  return () => stops.forEach((stop) => stop());
}

/** Which sub-network pushes to which, and the controls that fold them. */
export function Overview({ direction }: { direction: Direction }) {
  const shape = useOverview(direction);
  const here = useSyncExternalStore(watchThisNetwork, thisNetwork) ?? '';
  const name = usePicture(({ states }) => states.get(here)?.name);
  const folded = useFolds((folds) => folds.folded);
  const { fold, foldOthers, foldAll, unfoldAll } = networkCommands;
  const commands = [
    { ...fold, label: `${folded.has(here) ? 'Unfold' : 'Fold'} ${name}` },
    { ...foldOthers, label: `Only ${name}` },
    foldAll,
    unfoldAll,
  ];
  return (
    <div className="overview" role="group" aria-label="Overview" data-direction={direction}>
      <div className="overview-scroll">
        {typeof shape === 'string' ? (
          <p className="hint" role="alert">
            The overview could not be drawn: {shape}.
          </p>
        ) : (
          shape && <OverviewMap shape={shape} here={here} />
        )}
      </div>
      <div className="overview-folds">
        {commands.map((command, index) => (
          <CommandButton key={index} command={command} className="" />
        ))}
      </div>
    </div>
  );
}
