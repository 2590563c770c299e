import { ISLAND_FIGURES } from '../../engine/debug/island-figures.ts';
import { useStepper } from '../stores/stepper.ts';
import './islands.css';

export function IslandFigures() {
  const statistics = useStepper((state) => state.view?.islands?.statistics);
  if (!statistics) return <p className="islands hint">There is no search to count yet.</p>;
  return (
    <div className="islands">
      <table className="islands-figures">
        <caption className="hint">The island parser’s work up to this step</caption>
        <tbody>
          {ISLAND_FIGURES.map(([key, label]) => (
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
