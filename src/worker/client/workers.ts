// Starts the workers. The first of each kind may be started ahead of its use (see early.ts).

function supplyOf(start: () => Worker) {
  let early: Worker | undefined;
  let isTaken = false;
  return {
    startEarly(): void {
      if (isTaken) return;
      early = start();
      // Nobody is there to hear that it did not load, so the page must find that out with another.
      early.addEventListener('error', () => (early = undefined));
    },
    /** A worker that has not been spoken to. */
    take(): Worker {
      const worker = (isTaken ? undefined : early) ?? start();
      isTaken = true;
      return worker;
    },
  };
}

export const engineWorkers = supplyOf(
  () => new Worker(new URL('../engine.worker.ts', import.meta.url), { type: 'module' }),
);

export const layoutWorkers = supplyOf(
  () => new Worker(new URL('../layout.worker.ts', import.meta.url), { type: 'module' }),
);
