// The built page runs `startEarly` in a script of its own, so that the worker loads while the page's script does.
let early: Worker | undefined;
let isTaken = false;

const start = () => new Worker(new URL('../engine.worker.ts', import.meta.url), { type: 'module' });

export function startEarly(): void {
  if (isTaken) return;
  early = start();
  // Nobody is there to hear that it did not load, so the page must find that out with another.
  early.addEventListener('error', () => (early = undefined));
}

/** A worker that has not been spoken to. */
export function takeEngineWorker(): Worker {
  const worker = (isTaken ? undefined : early) ?? start();
  isTaken = true;
  return worker;
}
