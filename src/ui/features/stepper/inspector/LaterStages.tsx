import type { StageView } from '../../../../engine/trace/step-view.ts';
import { Part } from './Part.tsx';
import './LaterStages.css';

const NOTES = { passed: 'passed', refused: 'refused', waiting: 'not yet read' };

/** Where each later stage of a cascade stands, with the values that it has been given, newest first. */
export function LaterStages({ stages }: { readonly stages: readonly StageView[] }) {
  return (
    <Part title="Later stages" kind="stages">
      {stages.map(({ name, stateName, status, given, count, registers }) => (
        <div key={name} className="registers later-stage" data-status={status}>
          <h3>
            {name}{' '}
            <small>
              {status === 'popped' ? 'has popped' : status === 'refuses' ? 'refuses' : 'waits'} at {stateName}
            </small>
          </h3>
          <ol className="inspector-list" aria-label={`Given to ${name}`}>
            {given.toReversed().map(({ value, change }, index) => (
              <li key={count - index} data-change={change ?? undefined}>
                <code>{value}</code> {change && <small>{NOTES[change]}</small>}
              </li>
            ))}
            {count === 0 && <li className="hint">It has been given nothing yet.</li>}
            {count > given.length && <li className="hint">and {count - given.length} before</li>}
          </ol>
          <dl>
            {registers.map((register) => (
              <div key={register.name} className="registers-row">
                <dt>{register.name}</dt>{' '}
                <dd title={register.value}>
                  <code>{register.value}</code>
                </dd>
              </div>
            ))}
          </dl>
        </div>
      ))}
    </Part>
  );
}
