/** Work that yields often, so that it can be put aside or dropped. */
export type Job = Generator<void, void>;

const SLICE_MS = 8;
/** Enough for the first parses of most sentences. */
const URGENT_SLICES = 10;

/** Runs jobs in turn, a slice at a time, and lets messages in between slices. */
export class Scheduler {
  private jobs = new Map<string, Job>();
  /** How many more slices an urgent job has before it must take turns. */
  private readonly headStarts = new WeakMap<Job, number>();
  private waking = false;

  constructor(
    private readonly defer: (task: () => void) => void,
    private readonly onError: (error: unknown) => void,
  ) {}

  /** Replaces any job of that name. An urgent job has the next few slices. */
  start(name: string, job: Job, urgent = false): void {
    this.jobs.delete(name);
    this.queue(name, job, urgent ? URGENT_SLICES : 0);
    this.wake();
  }

  cancel(...names: string[]): void {
    for (const name of names) this.jobs.delete(name);
  }

  private queue(name: string, job: Job, headStart: number): void {
    this.headStarts.set(job, headStart);
    if (headStart > 0) this.jobs = new Map([[name, job], ...this.jobs]);
    else this.jobs.set(name, job);
  }

  private wake(): void {
    if (this.waking || this.jobs.size === 0) return;
    this.waking = true;
    this.defer(() => {
      this.waking = false;
      this.runSlice();
      this.wake();
    });
  }

  private runSlice(): void {
    const [first] = this.jobs;
    if (!first) return;
    const [name, job] = first;
    const deadline = performance.now() + SLICE_MS;
    this.jobs.delete(name);
    try {
      while (!job.next().done) {
        if (performance.now() < deadline) continue;
        return this.queue(name, job, this.headStarts.get(job)! - 1);
      }
    } catch (error) {
      this.onError(error);
    }
  }
}

const REPORT_MS = 120;

/** Gives a function that says whether it is time to report progress again. */
export function reportTimer(): () => boolean {
  let last = performance.now();
  return () => {
    if (performance.now() - last < REPORT_MS) return false;
    last = performance.now();
    return true;
  };
}
