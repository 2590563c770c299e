import { useResults } from '../stores/results.ts';
import './OutputPane.css';

export function OutputPane() {
  const output = useResults((state) => state.output);
  return (
    <section className="output-pane" aria-label="Printed output" tabIndex={0}>
      {output ? (
        <pre>{output}</pre>
      ) : (
        <p className="hint">
          Nothing was printed. What actions print with <code>princ</code> appears here, from paths that fail
          too.
        </p>
      )}
    </section>
  );
}
