// Monaco would show a rejection only in the console, so a question whose worker ends has no answer.
import type { CancellationToken } from 'monaco-editor/editor';
import { notify } from '../../../kit/notices.ts';
import { createQueue } from '../../../kit/queue.ts';
import { afterDrawing } from '../../../session/client/layout.ts';
import { askLanguage, type LanguageQuestion } from '../../../session/client/requests.ts';

const enqueue = createQueue();

/** For a command that the user gave, who is told if no answer comes. */
export const askNow = <Answer>(question: LanguageQuestion<Answer>): Promise<Answer | undefined> =>
  askLanguage(question, (message) => notify(message, { tone: 'error' }));

/**
 * Asks the worker one question at a time, and drops those that Monaco has withdrawn meanwhile. Each new
 * text must be read afresh, so in a large grammar they would otherwise pile up faster than it can answer.
 * That reading would also slow the picture of the same key, so the picture goes first.
 */
export const askWhenFree = <Answer>(
  token: CancellationToken,
  question: LanguageQuestion<Answer>,
): Promise<Answer | undefined> =>
  enqueue(async () => {
    if (!token.isCancellationRequested) await afterDrawing();
    return token.isCancellationRequested ? undefined : askLanguage(question);
  });
