import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export interface Job {
  /** nearley has a grammar of its own, for the language of phrases.atn. */
  readonly parser: 'guided' | 'backtrack' | 'nearley';
  readonly grammar: string;
  readonly sentence: string;
  readonly task: 'all' | 'first' | 'count';
}

export interface Measure {
  readonly parses: string;
  readonly ms: number;
  readonly megabytes: number;
  readonly kilobytesAllocated: number;
}

const JOB = fileURLToPath(new URL('parse-job.js', import.meta.url));
const [MOST_SECONDS, MOST_MEGABYTES] = [60, 1024];

/** An exponential parser must not take the machine with it. */
const capped = (args: string[]) =>
  spawnSync(process.execPath, [`--max-old-space-size=${MOST_MEGABYTES}`, '--expose-gc', ...args], {
    encoding: 'utf8',
    timeout: MOST_SECONDS * 1000,
  });

export const CAPS = `${MOST_SECONDS} s or ${MOST_MEGABYTES} MB`;

/** Null if the job passed a cap. */
export function measure(dist: string, job: Job): Measure | null {
  const library = path.resolve(dist, 'lib/index.js');
  if (!existsSync(library)) throw new Error(`there is no library in ${dist}. Run "npm run build" first.`);
  const { status, signal, stdout, stderr } = capped([JOB, JSON.stringify({ ...job, library })]);
  if (signal === 'SIGTERM' || stderr.includes('heap out of memory')) return null;
  if (status !== 0) throw new Error(`${job.parser} failed: ${stderr}`);
  return JSON.parse(stdout) as Measure;
}

/** Whether guided gives up its fine chart. The library does not say, but the command does. */
export function fallsBack(dist: string, { grammar, sentence }: Pick<Job, 'grammar' | 'sentence'>): boolean {
  const { status, stderr } = capped([
    path.join(dist, 'cli/atn.js'),
    'parse',
    grammar,
    '--limit',
    '1',
    '-s',
    sentence,
  ]);
  if (status !== 0 && status !== 1) throw new Error(`atn parse failed: ${stderr}`);
  return stderr.includes('note: guided');
}
