import { InvalidArgumentError, Option } from 'commander';
import { LIMITS } from '../engine/limits.ts';

export const HOST = '127.0.0.1';
/** A browser keeps saved grammars by address, so the usual port must stay the same. */
export const DEFAULT_PORT = 4286;

export function wholeNumber(least: number, most = Number.MAX_SAFE_INTEGER): (text: string) => number {
  const range = most === Number.MAX_SAFE_INTEGER ? `${least} or more` : `from ${least} to ${most}`;
  return (text) => {
    const number = /^\d+([,_]\d{3})*$|^\d+e\d+$/.test(text) ? Number(text.replace(/[,_]/g, '')) : NaN;
    if (number >= least && number <= most) return number;
    throw new InvalidArgumentError(`Give a whole number, ${range}.`);
  };
}

export const FILES_HELP = 'the grammar; several files read as one text';

export const maxStepsOption = (): Option =>
  new Option('--max-steps <N>', 'the most steps for one sentence')
    .argParser(wholeNumber(1))
    .default(LIMITS.steps);
