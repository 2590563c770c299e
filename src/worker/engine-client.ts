import { proxy, wrap, type Remote } from 'comlink';
import type { EngineHost } from './engine-host.ts';
import type { EngineEvent } from './messages.ts';

const PING_MS = 1_000;
/** Counted in pings, not by the clock, so that a sleeping laptop is not taken for a stuck worker. */
const PATIENCE = 5;

export interface EngineClient {
  readonly host: Remote<EngineHost>;
  readonly stop: () => void;
}

/** Starts a worker. If it stops answering it is ended, and `onStall` is called; calls still open never settle. */
export function startEngine(onEvent: (event: EngineEvent) => void, onStall: () => void): EngineClient {
  const worker = new Worker(new URL('./engine.worker.ts', import.meta.url), { type: 'module' });
  const host = wrap<EngineHost>(worker);
  let loaded = false;
  let unanswered = 0;

  const watchdog = setInterval(() => {
    if (!loaded) return;
    if (unanswered++ < PATIENCE) {
      void host.ping().then(() => (unanswered = 0));
      return;
    }
    stop();
    onStall();
  }, PING_MS);

  function stop(): void {
    clearInterval(watchdog);
    worker.terminate();
  }

  worker.addEventListener('error', (event) =>
    onEvent({ type: 'crash', message: event.message || 'its script could not be loaded' }),
  );
  void host.listen(proxy(onEvent)).then(() => (loaded = true));
  return { host, stop };
}
