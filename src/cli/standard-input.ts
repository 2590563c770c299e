import { createInterface } from 'node:readline';
import { buffer } from 'node:stream/consumers';
import { decodeInput } from './source.ts';
import { printError } from './terminal.ts';

async function allLines(): Promise<Iterable<string> | AsyncIterable<string>> {
  // Only the whole of a file tells its encoding; a person wants an answer to each line.
  if (!process.stdin.isTTY)
    return decodeInput('standard input', await buffer(process.stdin)).split(/\r\n?|\n/);
  printError('Type a sentence on each line. Ctrl+D ends.');
  return createInterface({ input: process.stdin });
}

/** The lines of standard input that are not blank. */
export async function* inputSentences(): AsyncGenerator<string> {
  for await (const line of await allLines()) if (line.trim()) yield line.trim();
}
