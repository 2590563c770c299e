// Control characters but tab and line feed, and the marks that reorder text.
const CONTROLS = /[^\P{Cc}\t\n]|[\u202a-\u202e\u2066-\u2069]/gu;

/** A grammar must not drive the terminal. Each control becomes one visible character, so columns still hold. */
const harmless = (text: string): string =>
  text.replace(CONTROLS, (control) =>
    control < ' ' ? String.fromCharCode(0x2400 + control.charCodeAt(0)) : '�',
  );

/** Windows and sockets have their own names for it. */
export const isClosedPipe = ({ code = '' }: NodeJS.ErrnoException): boolean =>
  ['EPIPE', 'EOF', 'ECONNRESET'].includes(code);

let isRead = true;

/** False once the pipe is closed. Work that gives a verdict must still be done, for the exit status. */
export const hasReader = (): boolean => isRead;

/** Waits for the line to be taken, so that a slow reader holds the command back. */
export const print = (text: string): Promise<void> =>
  new Promise((resolve) => {
    if (!isRead) return resolve();
    process.stdout.write(`${harmless(text)}\n`, (error) => {
      if (error && isClosedPipe(error)) isRead = false;
      if (!error || !isRead) resolve();
    });
  });

const jsonEscape = (control: string) => `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`;

export const printJson = (value: object): Promise<void> =>
  print(JSON.stringify(value).replace(CONTROLS, jsonEscape));

export function printError(text: string): void {
  process.stderr.write(`${harmless(text)}\n`);
}

/** A line that says how far the work is, and is written over. Only a terminal gets it. */
export function progressLine(stream: Pick<NodeJS.WriteStream, 'isTTY' | 'write'>) {
  let width = 0;
  function show(text: string): void {
    if (stream.isTTY) stream.write(`\r${text.padEnd(width)}\r`);
    width = text.length;
  }
  return { show, clear: () => show('') };
}

export { counted } from '../engine/text/phrases.ts';

export const indented = (text: string, by: number): string => text.replace(/^(?=.)/gm, ' '.repeat(by));
