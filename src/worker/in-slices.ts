const SLICE_MS = 8;

/** Runs work that has one answer, and lets the worker hear other calls between slices of it. */
export async function inSlices<Answer>(
  work: Generator<void, Answer>,
  defer: (task: () => void) => void,
): Promise<Answer> {
  for (let due = performance.now() + SLICE_MS; ;) {
    const step = work.next();
    if (step.done) return step.value;
    if (performance.now() < due) continue;
    // oxlint-disable-next-line no-await-in-loop -- the wait is the point
    await new Promise<void>((resume) => defer(resume));
    due = performance.now() + SLICE_MS;
  }
}
