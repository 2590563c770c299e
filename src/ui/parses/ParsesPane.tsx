import { useState } from 'react';
import { listMoreParses } from '../session/engine-link.ts';
import { useResults } from '../stores/results.ts';
import { Outcome, OutOfDate } from './Outcome.tsx';
import { ParseCard, type ParseForm } from './ParseCard.tsx';
import './ParsesPane.css';

const FORMS: readonly ParseForm[] = ['Tree', 'Lisp'];

export function ParsesPane() {
  const [form, setForm] = useState<ParseForm>('Tree');
  const parses = useResults((state) => state.parses);
  const more = useResults((state) => state.found > state.parses.length);
  const outOfDate = useResults((state) => state.outOfDate);
  return (
    <section className="parses" aria-label="Parses">
      {outOfDate && <OutOfDate error={outOfDate} />}
      <div className="parses-body">
        {parses.length > 0 && (
          <div className="parses-forms">
            {FORMS.map((name) => (
              <button
                key={name}
                type="button"
                className="button quiet"
                aria-pressed={name === form}
                onClick={() => setForm(name)}
              >
                {name}
              </button>
            ))}
          </div>
        )}
        <div className="parses-list" data-stale={outOfDate !== null || undefined}>
          <Outcome />
          {parses.map((parse, index) => (
            <ParseCard key={index} parse={parse} number={index + 1} form={form} />
          ))}
          {more && (
            <button type="button" className="button parses-more" onClick={listMoreParses}>
              Show more
            </button>
          )}
        </div>
      </div>
    </section>
  );
}
