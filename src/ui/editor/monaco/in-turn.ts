import type { CancellationToken } from 'monaco-editor/editor';
import { engineLink } from '../../session/engine-link.ts';

type Queries = NonNullable<typeof engineLink.host>['language'];

/** A worker that is replaced never answers, and must not hold up the questions behind. */
const LONGEST_WAIT_MS = 5000;

let turn: Promise<unknown> = Promise.resolve();

/**
 * Asks the worker one question at a time, and drops those that Monaco has withdrawn meanwhile. Each new
 * text must be read afresh, so in a large grammar they would otherwise pile up faster than it can answer.
 */
export function inTurn<Answer>(
  token: CancellationToken,
  ask: (queries: Queries) => Promise<Answer>,
): Promise<Answer | undefined> {
  const answer = turn.then(() =>
    token.isCancellationRequested || !engineLink.host ? undefined : ask(engineLink.host.language),
  );
  const overdue = turn.then(() => new Promise((resolve) => setTimeout(resolve, LONGEST_WAIT_MS)));
  turn = Promise.race([answer.catch(() => {}), overdue]);
  return answer;
}
