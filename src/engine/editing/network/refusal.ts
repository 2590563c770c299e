import type { EditRefusal } from './types.ts';

/** Abandons an edit. `editNetwork` returns it as an answer. */
export class Refused extends Error {
  constructor(
    message: string,
    readonly field?: EditRefusal['field'],
  ) {
    super(message);
  }
}
