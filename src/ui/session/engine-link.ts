import type { Remote } from 'comlink';
import type { EngineHost } from '../../worker/engine-host.ts';

/** The running worker, for those who have questions about the present sentence. Only `connectEngine` sets it. */
export const engineLink: { host: Remote<EngineHost> | null; retry: () => void } = {
  host: null,
  retry: () => {},
};

export const listMoreParses = (): void => void engineLink.host?.listMore();

export const retryEngine = (): void => engineLink.retry();
