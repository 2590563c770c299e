import { useEffect, useState } from 'react';
import type { FigureSource } from '../../../diagram/figures/figure-source.ts';
import type { FigureFormat, networkFigure } from '../../../diagram/figures/network-figure.ts';
import { connectWorker } from '../../../worker/client/worker-connection.ts';
import { messageOf } from '../../kit/notices.ts';

type Outcome = { readonly text: string } | { readonly trouble: string };

/** The text of a figure, or null until it is made. Each has a worker of its own, so that one no longer wanted can be ended. */
export function useNetworkFigure(source: FigureSource | null, format: FigureFormat): Outcome | null {
  const [made, setMade] = useState<{ source: FigureSource; format: FigureFormat; outcome: Outcome }>();
  useEffect(() => {
    if (!source) return undefined;
    const worker = new Worker(new URL('../../../worker/figure.worker.ts', import.meta.url), {
      type: 'module',
    });
    const { remote, end } = connectWorker<typeof networkFigure>(worker);
    worker.addEventListener('error', () => end('its script did not load'));
    let wanted = true;
    const settle = (outcome: Outcome) => {
      if (wanted) setMade({ source, format, outcome });
      end('the figure is made');
    };
    remote(source, format).then(
      (text) => settle({ text }),
      (error: unknown) => settle({ trouble: messageOf(error) }),
    );
    return () => {
      wanted = false;
      end('the figure is no longer wanted');
    };
  }, [source, format]);
  return made?.source === source && made.format === format ? made.outcome : null;
}
