import { useStepper } from '../stores/stepper.ts';
import './islands.css';

const FIGURES = [
  ['segmentsMade', 'Segments made'],
  ['segmentsLeft', 'Segments left'],
  ['segmentsShared', 'Ways that shared a segment'],
  ['killedEarly', 'Killed by a test before being joined'],
  ['consumingAndJumpArcs', 'Word and jump arcs'],
  ['pushArcs', 'Push arcs'],
  ['popArcs', 'Pop arcs'],
  ['evaluated', 'Tests and actions run'],
  ['savedActions', 'Actions saved for later'],
  ['savedTests', 'Tests saved for later'],
] as const;

export function IslandFigures() {
  const statistics = useStepper((state) => state.view?.islands?.statistics);
  if (!statistics) return <p className="islands hint">There is no search to count yet.</p>;
  return (
    <div className="islands">
      <table className="islands-figures">
        <caption className="hint">The island parser’s work up to this step</caption>
        <tbody>
          {FIGURES.map(([key, label]) => (
            <tr key={key}>
              <th scope="row">{label}</th>
              <td>{statistics[key].toLocaleString('en')}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
