import type { Search } from './search.ts';

/** Runs a job that yields between its slices to its end. */
export function finish<Result>(job: Generator<unknown, Result>): Result {
  for (;;) {
    const { done, value } = job.next();
    if (done) return value;
  }
}

/** The number of parses of a search that has not begun, where it can be had without listing them. */
export function countWithoutListing(search: Search): bigint | null {
  return search.exactCount ? finish(search.exactCount()) : null;
}
