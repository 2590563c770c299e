import { proxy, type Remote } from 'comlink';
import type { GrammarOutline } from '../../engine/grammar/outline-types.ts';
import type { EngineHost } from '../engine-host.ts';
import type { EngineEvent } from '../messages.ts';
import { connectWorker } from './worker-connection.ts';
import { engineWorkers } from './workers.ts';

const PING_MS = 1_000;
/** Counted in pings, not by the clock, so that a sleeping laptop is not taken for a stuck worker. */
const PATIENCE = 5;
/** The script may come over a slow connection. */
const LOADING_PATIENCE = 60;
/** Reading is not done in slices, so a long text gets one more ping for each so many characters. */
const READ_IN_A_PING = 10_000;

/** Why a worker was ended without being asked: it stopped answering, or it never began to. */
export type EngineLoss = 'stalled' | 'not-loaded';

export interface EngineClient {
  /** Once the worker has ended, each call is rejected with `WorkerEnded`, also those that were open. */
  readonly host: Remote<EngineHost>;
  /** The host's `read`, with the patience that the text's length calls for. */
  readonly read: (text: string) => Promise<GrammarOutline>;
  readonly stop: () => void;
  readonly hasEnded: () => boolean;
}

/** Starts a worker, and a watchdog that ends it if it is lost. Nothing is heard from a worker that has ended. */
export function startEngine(
  onEvent: (event: EngineEvent) => void,
  onLoss: (loss: EngineLoss) => void,
): EngineClient {
  const worker = engineWorkers.take();
  const { remote: host, end, hasEnded } = connectWorker<EngineHost>(worker);
  let loaded = false;
  let unanswered = 0;
  let patience = PATIENCE;

  const watchdog = setInterval(() => {
    if (unanswered++ < (loaded ? patience : LOADING_PATIENCE)) expectAnswer(host.ping());
    else lose();
  }, PING_MS);

  function expectAnswer(call: Promise<unknown>): void {
    call.then(
      () => {
        loaded = true;
        unanswered = 0;
      },
      () => {},
    );
  }

  async function read(text: string): Promise<GrammarOutline> {
    patience = Math.min(LOADING_PATIENCE, PATIENCE + Math.floor(text.length / READ_IN_A_PING));
    const outline = await host.read(text);
    [patience, unanswered] = [PATIENCE, 0];
    return outline;
  }

  function stop(): void {
    clearInterval(watchdog);
    end(loaded ? 'The parser was restarted before it answered. Try again.' : 'The parser has not loaded.');
  }

  function lose(): void {
    stop();
    onLoss(loaded ? 'stalled' : 'not-loaded');
  }

  worker.addEventListener('error', ({ message }) => {
    if (hasEnded()) return;
    if (loaded) onEvent({ type: 'crash', message });
    else lose();
  });
  const receive = (event: EngineEvent): void => {
    if (!hasEnded()) onEvent(event);
  };
  expectAnswer(host.listen(proxy(receive)));
  return { host, read, stop, hasEnded };
}
