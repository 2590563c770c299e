import type { LevelView } from '../../engine/trace/step-view.ts';
import './Registers.css';

export function Registers({ levels }: { levels: readonly LevelView[] }) {
  return levels.map(({ network, from, registers, waitingOn }, index) => (
    <div key={levels.length - index} className="registers" data-waiting={waitingOn !== null || undefined}>
      <h3>
        {network}{' '}
        <small>
          from word {from + 1}
          {waitingOn !== null && ', waiting'}
        </small>
      </h3>
      {registers.length === 0 && <p className="hint">none set</p>}
      <dl>
        {registers.map(({ name, value, change, previous }) => (
          <div key={name} className="registers-row" data-change={change ?? undefined}>
            <dt>{name}</dt>{' '}
            <dd title={previous === null || change === null ? value : `${value}\nwas ${previous}`}>
              <code>{value}</code> {change && <small>{change}</small>}{' '}
            </dd>
          </div>
        ))}
      </dl>
    </div>
  ));
}
