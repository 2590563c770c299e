import type { LevelView, NamedValue, StepView } from '../../engine/trace/step-view.ts';
import './Registers.css';

const ORIGINS = { sent: 'sent down', lifted: 'lifted up', 'left-over': 'left over' };

export function Registers({ levels, star }: Pick<StepView, 'levels' | 'star'>) {
  return levels.map((level, index) => (
    <Level key={levels.length - index} level={level} star={index === 0 ? star : null} />
  ));
}

function Level({ level, star }: { level: LevelView; star: StepView['star'] }) {
  const { network, from, registers, waitingOn, toSend, toLift } = level;
  return (
    <div className="registers" data-waiting={waitingOn !== null || undefined}>
      <h3>
        {network}{' '}
        <small>
          from word {from + 1}
          {waitingOn !== null && ', waiting'}
        </small>
      </h3>
      {registers.length === 0 && !star && <p className="hint">none set</p>}
      <dl>
        {star && <Row name="*" value={star.value} note={star.fromInput ? 'from the input' : 'kept'} />}
        {registers.map(({ name, value, change, previous, origin }) => (
          <Row
            key={name}
            name={name}
            value={value}
            change={change}
            previous={previous}
            note={origin && change !== 'restored' ? ORIGINS[origin] : change}
          />
        ))}
      </dl>
      <Pending title="to send down at the next push" values={toSend} />
      <Pending title="to lift up at the pop" values={toLift} />
    </div>
  );
}

function Pending({ title, values }: { title: string; values: readonly NamedValue[] }) {
  if (values.length === 0) return null;
  return (
    <>
      <h4>{title}</h4>
      <dl>
        {values.map(({ name, value }) => (
          <Row key={name} name={name} value={value} />
        ))}
      </dl>
    </>
  );
}

interface RowProps extends NamedValue {
  readonly note?: string | null;
  readonly change?: string | null;
  readonly previous?: string | null;
}

function Row({ name, value, note, change, previous }: RowProps) {
  return (
    <div className="registers-row" data-change={change ?? undefined}>
      <dt>{name}</dt>{' '}
      <dd title={previous && change ? `${value}\nwas ${previous}` : value}>
        <code>{value}</code> {note && <small>{note}</small>}{' '}
      </dd>
    </div>
  );
}
