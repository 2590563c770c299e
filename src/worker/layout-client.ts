import { wrap } from 'comlink';
import type { NetworkShape, NetworkSketch } from '../diagram/geometry.ts';
import type { LayOut } from './layout.worker.ts';

const PATIENCE_MS = 45_000;
/** Shapes kept besides those in use, so that an undo is drawn at once. */
const SPARE_SHAPES = 100;

let connection: { worker: Worker; layOut: LayOut } | null = null;
const cache = new Map<string, NetworkShape>();

function connect(): NonNullable<typeof connection> {
  if (connection) return connection;
  const worker = new Worker(new URL('./layout.worker.ts', import.meta.url), { type: 'module' });
  worker.addEventListener('error', () => disconnect(worker));
  connection = { worker, layOut: wrap<LayOut>(worker) };
  return connection;
}

function disconnect(worker: Worker): void {
  worker.terminate();
  if (connection?.worker === worker) connection = null;
}

/** Starts loading Graphviz ahead of the first grammar. */
export function warmUpLayout(): void {
  connect();
}

/** A worker that fails is dropped, since Graphviz may be left in any state. The next request starts another. */
async function askWorker(sketches: readonly NetworkSketch[]): Promise<NetworkShape[]> {
  const { worker, layOut } = connect();
  const done = new AbortController();
  const failure = new Promise<never>((_, reject) => {
    const timer = setTimeout(() => reject(new Error('the layout took too long')), PATIENCE_MS);
    done.signal.addEventListener('abort', () => clearTimeout(timer));
    worker.addEventListener('error', () => reject(new Error('Graphviz did not load')), {
      signal: done.signal,
    });
  });
  try {
    return await Promise.race([layOut(sketches), failure]);
  } catch (error) {
    disconnect(worker);
    throw error;
  } finally {
    done.abort();
  }
}

/** An unchanged sub-network comes back as the same object, and is not laid out again. One call at a time. */
export async function layOutNetworks(sketches: readonly NetworkSketch[]): Promise<NetworkShape[]> {
  const wanted = sketches.map((sketch) => ({ sketch, key: JSON.stringify(sketch) }));
  const unknown = wanted.filter(({ key }) => !cache.has(key));
  const fresh = unknown.length > 0 ? await askWorker(unknown.map(({ sketch }) => sketch)) : [];
  const shapes = wanted.flatMap(({ key }) => {
    const shape = cache.get(key) ?? fresh.shift();
    if (!shape) return [];
    cache.delete(key);
    cache.set(key, shape);
    return [shape];
  });
  for (const key of cache.keys()) if (cache.size > shapes.length + SPARE_SHAPES) cache.delete(key);
  return shapes;
}
