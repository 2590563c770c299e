import { Procedure, type Value } from '../../lisp/values.ts';

/** Stands in for a value that a strategy has not worked out. Lisp code is never run on one. */
export class Vague extends Procedure {
  constructor(
    readonly name: string,
    /** The first element, if it is known to be a list that begins with this atom. */
    readonly head: Value = null,
  ) {
    super();
  }
}

/** Any value, NIL included. */
export const UNKNOWN = new Vague('unknown');

/** Any value but NIL. */
export const SOMETHING = new Vague('something');
