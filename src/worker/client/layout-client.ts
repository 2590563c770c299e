import type { NetworkShape, NetworkSketch } from '../../diagram/geometry.ts';
import type { LayOut } from '../layout.worker.ts';
import { connectWorker, WorkerEnded, type WorkerConnection } from './worker-connection.ts';
import { layoutWorkers } from './workers.ts';

const PATIENCE_MS = 45_000;
/** Shapes kept besides those in use, so that an undo is drawn at once. */
const SPARE_SHAPES = 100;
const NOT_LOADED = 'Graphviz did not load';

export type Layout = readonly [NetworkSketch, NetworkShape];

/** Lays out networks in a worker. One that fails is ended, since Graphviz may be left in any state. */
export class LayoutClient {
  private connection: WorkerConnection<LayOut> | null = null;
  private readonly cache = new Map<string, NetworkShape>();

  /** A layout that is known already is used as any other in the cache: only for the very same sketch. */
  constructor(known: readonly Layout[] = []) {
    for (const [sketch, shape] of known) this.cache.set(JSON.stringify(sketch), shape);
  }

  /** Starts loading Graphviz ahead of the first grammar. */
  warmUp(): void {
    this.connect();
  }

  /**
   * An unchanged sub-network comes back as the same object, and is not laid out again. One call at a time. Each has
   * its own time limit, and between two the work is given up, with null, if it is no longer wanted.
   */
  async layOut(sketches: readonly NetworkSketch[], isWanted = () => true): Promise<NetworkShape[] | null> {
    const { cache } = this;
    const shapes: NetworkShape[] = [];
    for (const sketch of sketches) {
      if (!isWanted()) return null;
      const key = JSON.stringify(sketch);
      // oxlint-disable-next-line no-await-in-loop -- the worker does one at a time
      const shape = cache.get(key) ?? (await this.ask(sketch));
      cache.delete(key);
      cache.set(key, shape);
      shapes.push(shape);
    }
    for (const key of cache.keys()) if (cache.size > shapes.length + SPARE_SHAPES) cache.delete(key);
    return shapes;
  }

  private connect(): WorkerConnection<LayOut> {
    if (this.connection && !this.connection.hasEnded()) return this.connection;
    const worker = layoutWorkers.take();
    const connection = connectWorker<LayOut>(worker);
    worker.addEventListener('error', () => connection.end(NOT_LOADED));
    return (this.connection = connection);
  }

  /** A script that does not load gets a second try at once, and more with each later request. */
  private async ask(sketch: NetworkSketch, mayRetry = true): Promise<NetworkShape> {
    const { remote, end } = this.connect();
    const timer = setTimeout(() => end('the layout took too long'), PATIENCE_MS);
    try {
      return await remote(sketch);
    } catch (error) {
      end('the layout failed');
      if (mayRetry && error instanceof WorkerEnded && error.message === NOT_LOADED)
        return this.ask(sketch, false);
      throw error;
    } finally {
      clearTimeout(timer);
    }
  }
}
