import { forkOf } from '../../../../engine/debug/history/history.ts';
import type { ParseView } from '../../../../worker/messages.ts';
import { shortNumber } from '../../../kit/big-numbers.ts';
import { MoreParsesButton } from '../../../session/MoreParsesButton.tsx';
import { choosePair, pairOf, useResultsView, type ParseForm } from '../store.ts';
import { ParseCard } from './ParseCard.tsx';
import { ParseFork } from './ParseFork.tsx';
import { ParseMap } from './ParseMap.tsx';
import './ParseComparison.css';

interface Props {
  /** At least two. */
  readonly parses: readonly ParseView[];
  readonly form: ParseForm;
  readonly more: boolean;
}

export function ParseComparison({ parses, form, more }: Props) {
  const wanted = useResultsView(({ pair }) => pair);
  const [first, second] = pairOf(parses, wanted);
  const [earlier, later] = first.number < second.number ? [first, second] : [second, first];
  const at = forkOf(earlier.history, later.history);

  const chooser = (label: string, parse: ParseView, choose: (number: bigint) => bigint[]) => (
    <select
      className="field"
      aria-label={label}
      value={String(parse.number)}
      onChange={({ target }) => choosePair(choose(BigInt(target.value)))}
    >
      {parses.map(({ number }) => (
        <option key={number} value={String(number)}>
          Parse {shortNumber(number)}
        </option>
      ))}
    </select>
  );
  // Choosing the parse that is on the other side swaps the two.
  const [a, b] = [first.number, second.number];
  return (
    <>
      <div className="parse-comparison" role="group" aria-label="Comparison">
        <div className="parse-comparison-row">
          {chooser('One parse', first, (number) => [number, number === b ? a : b])}
          and
          {chooser('The other parse', second, (number) => [number === a ? b : a, number])}
          {more && <MoreParsesButton />}
        </div>
        {at === null && earlier.arcsLeftOut === 0 ? (
          <p className="parse-fork">They take the same words by the same arcs.</p>
        ) : at === null ? (
          <p className="parse-fork">
            Their paths agree for {earlier.history.length.toLocaleString('en')} arcs, which is as far as they
            are kept.
          </p>
        ) : (
          <ParseFork earlier={earlier} later={later} at={at} />
        )}
      </div>
      {form === 'Map' ? (
        <ParseMap parses={[first, second]} fork={at} />
      ) : (
        <div className="parse-comparison-pair">
          <ParseCard parse={first} against={second} form={form} />
          <ParseCard parse={second} against={first} form={form} />
        </div>
      )}
    </>
  );
}
