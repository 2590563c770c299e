import type { ParseView } from '../../worker/messages.ts';
import { messageOf, notify } from '../controls/notices.ts';
import { engineLink } from '../session/engine-link.ts';
import { goToStep } from '../session/stepping.ts';

/** Goes to the step at which a parse takes one link of its history. */
export function goToLink({ history }: ParseView, index: number): void {
  const path = history.slice(0, index + 1).map(({ arc, choice }) => ({ arc, choice }));
  engineLink.host?.parses.stepOf(path).then(
    (found) => {
      if (!found) return;
      if (found.step === null) notify('The search that is stepped through ends before it takes this arc.');
      else goToStep(found.step);
    },
    (error: unknown) => notify(messageOf(error), { tone: 'error' }),
  );
}
