import type { Diagnostic } from '../diagnostics/diagnostic.ts';

/** Turns a format that is only read into a grammar in Woods's notation. */
export interface Importer {
  readonly name: string;
  /** What such a text holds, as in "This text holds context-free rules". */
  readonly title: string;
  /** Quick, and never true of a grammar in one of the notations. */
  recognises(text: string): boolean;
  /** Whether a text that no importer recognises belongs with one of this importer's, when both are given. */
  claims?(text: string): boolean;
  /** Never throws. */
  convert(text: string): Conversion;
}

export interface Conversion {
  /** Null after an error. */
  readonly text: string | null;
  /** Their spans are in the original. */
  readonly diagnostics: readonly Diagnostic[];
  /** Where in the original the thing at this offset of `text` came from. */
  readonly originOf: (offset: number) => number;
}

export const failedConversion = (diagnostics: readonly Diagnostic[]): Conversion => ({
  text: null,
  diagnostics,
  originOf: () => 0,
});

/** Builds a converted text, and notes where each piece of it came from. */
export class ConversionWriter {
  private text = '';
  private readonly starts = [0];
  private readonly origins = [0];

  get size(): number {
    return this.text.length;
  }

  /** `origin` is an offset in the original. A piece without one has that of the piece before it. */
  write(piece: string, origin?: number): this {
    if (origin !== undefined && origin !== this.origins.at(-1)) {
      this.starts.push(this.text.length);
      this.origins.push(origin);
    }
    this.text += piece;
    return this;
  }

  finish(diagnostics: readonly Diagnostic[]): Conversion {
    const { starts, origins } = this;
    return {
      text: this.text,
      diagnostics,
      originOf(offset) {
        let low = 0;
        let high = starts.length - 1;
        while (low < high) {
          const middle = (low + high + 1) >> 1;
          if (starts[middle]! <= offset) low = middle;
          else high = middle - 1;
        }
        return origins[low]!;
      },
    };
  }
}
