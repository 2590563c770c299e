import type { ParseView } from '../../../../worker/messages.ts';
import './Reading.css';

/** The words that a parse took, if its sentence has alternatives. Those that it chose stand out. */
export function Reading({ parse: { reading } }: { readonly parse: ParseView }) {
  if (!reading) return null;
  return (
    <p className="parse-reading" title={`It took: ${reading.map(({ text }) => text).join(' ')}`}>
      {reading.length === 0 ? (
        <i>no words</i>
      ) : (
        <q>
          {reading.flatMap(({ text, chosen }, i) => [i > 0 && ' ', chosen ? <b key={i}>{text}</b> : text])}
        </q>
      )}
    </p>
  );
}
