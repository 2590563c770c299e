import type { Diagnostic } from '../engine/diagnostics/diagnostic.ts';

export const EXIT = { success: 0, noParse: 1, fault: 2, limit: 3 } as const;

/** Of several outcomes in one run, the highest is the status. */
export function raiseStatus(status: number): void {
  process.exitCode = Math.max(Number(process.exitCode ?? EXIT.success), status);
}

export function statusOf({ severity, code }: Diagnostic): number {
  if (severity !== 'error') return EXIT.success;
  return code.startsWith('limit-') ? EXIT.limit : EXIT.fault;
}

/** Ends the command with a message, for a cause outside the grammar's text. */
export class Refusal extends Error {
  constructor(
    message: string,
    readonly status: number = EXIT.fault,
  ) {
    super(message);
  }
}
