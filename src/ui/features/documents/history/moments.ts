// Which edits are a moment to keep the text from before them.
import { minimalEdit } from '../../../../engine/text/minimal-edit.ts';

export interface Moment {
  readonly text: string;
  readonly reason: 'editing' | 'loss';
  readonly lost: number;
}

const EVERY_MS = 5 * 60_000;
const LARGE_LOSS = 200;
/** Less than this is quicker to type again than to look for. */
const LEAST_LOSS = 20;

const isLarge = (lost: number, text: string): boolean =>
  lost >= Math.max(LEAST_LOSS, Math.min(LARGE_LOSS, text.length / 2));

/** Gives a function that is to be told of each edit of one document, from its opening on. */
export function watchEdits(): (before: string, after: string) => Moment[] {
  let keptAt = -Infinity;
  /** The text from before the present run of deletions, such as a held Backspace makes. */
  let run: { readonly text: string; isKept: boolean } | null = null;

  return (before, after) => {
    const moments: Moment[] = [];
    const edit = minimalEdit(before, after);
    run = edit.text === '' ? (run ?? { text: before, isKept: false }) : null;
    if (run && !run.isKept && isLarge(run.text.length - after.length, run.text)) {
      moments.push({ text: run.text, reason: 'loss', lost: run.text.length - after.length });
      run.isKept = true;
    }
    const lost = edit.span.end - edit.span.start;
    if (isLarge(lost, before) && moments[0]?.text !== before)
      moments.push({ text: before, reason: 'loss', lost });
    if (moments.length === 0 && Date.now() - keptAt >= EVERY_MS)
      moments.push({ text: before, reason: 'editing', lost: 0 });
    if (moments.length > 0) keptAt = Date.now();
    return moments;
  };
}
