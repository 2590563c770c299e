import { constants, deflateRawSync } from 'node:zlib';
import { Inflate } from 'fflate';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { parseFile } from '../src/diagram/tree-figures/parse-file.ts';
import { LIMITS } from '../src/engine/limits.ts';
import { checksum } from '../src/engine/link/checksum.ts';
import { decodeLink, encodeLink } from '../src/engine/link/link.ts';
import { readStateOffsets } from '../src/engine/link/state-offsets.ts';
import { printValue } from '../src/engine/lisp/printer.ts';
import { list, type Value } from '../src/engine/lisp/values.ts';
import { readGrammar } from '../src/engine/notations/read-grammar.ts';
import { STRATEGIES } from '../src/engine/search/search.ts';
import { decodeText } from '../src/engine/decode.ts';
import { run } from './support.ts';

// The nesting of a text is tried in robustness.test.ts, and the size of a link's document in link.test.ts.

/** What stops the code, if anything does. */
const faultOf = (code: string, helpers = '') =>
  run(`(S (POP (progn ${code} T) T)) ${helpers}`, '', { strategy: 'backtrack' }).fault?.code;

describe('a limit allows its value, and refuses one more', () => {
  test('the bytes of a document', () => {
    const text = (bytes: number) => '(S (POP T T));é'.padEnd(bytes - 1, '-');
    const [largest, larger] = [text(LIMITS.documentBytes), text(LIMITS.documentBytes + 1)];
    expect([readGrammar(largest).error, readGrammar(larger).error?.code]).toEqual([null, 'limit-document']);
    expect(decodeText(Buffer.from(largest))).toHaveLength(largest.length);
    expect(() => decodeText(Buffer.from(larger))).toThrow('limit of 5 MB');
  });

  test.each(STRATEGIES)('the steps of a search with %s', (strategy) => {
    const grammar = readGrammar('(S (WRD a T (SETR r (make-list 9)) (TO S)) (POP T T))');
    const { steps } = run(grammar, 'a a a', { strategy }).search;
    const kinds = [steps, steps - 1].map(
      (maxSteps) => run(grammar, 'a a a', { strategy, maxSteps }).fault?.code,
    );
    expect(kinds).toEqual([undefined, expect.stringMatching(/step/)]);
  });

  test('arcs with no word consumed', () => {
    const jumps = (count: number) =>
      run(
        `(S (JUMP S (< (or n 0) ${count}) (SETR n (1+ (or n 0)))) (POP T T))`,
        '',
        { strategy: 'backtrack' },
        1,
      );
    expect(jumps(LIMITS.arcsWithoutWord).parses).toEqual(['T']);
    expect(jumps(LIMITS.arcsWithoutWord + 1).fault.message).toContain('limit of 100,000 arcs');
  });

  test.each([
    ['calls', LIMITS.callDepth, 'call-depth-limit', '(f %)'],
    [
      'a tree to copy',
      LIMITS.nesting,
      'value-depth-limit',
      '(let (x) (dotimes (i %) (setq x (list x))) (copy-tree x))',
    ],
    ['a string', LIMITS.valueSize, 'value-size-limit', '(format nil "~%a" 1)'],
    [
      'the output',
      LIMITS.valueSize,
      'value-size-limit',
      '(princ 1) (format t (format nil "~~~da" (1- %)) 1)',
    ],
  ])('%s', (_, limit, code, template) => {
    const faults = [limit, limit + 1].map((size) =>
      faultOf(template.replace('%', String(size)), '(defun f (n) (if (> n 1) (f (1- n))))'),
    );
    expect(faults).toEqual([undefined, code]);
  });

  test('a printed value', () => {
    const printed = (length: number) => printValue('a'.repeat(length - 2), true);
    expect(printed(LIMITS.valueSize)).toHaveLength(LIMITS.valueSize);
    expect(() => printed(LIMITS.valueSize + 1)).toThrow('the limit is 10,000,000 characters');
  });

  test('the segments of the island parser, at a lower limit', () => {
    const { segments } = LIMITS;
    onTestFinished(() => void Object.assign(LIMITS, { segments }));
    const parse = () => run('(S (WRD a T (TO S)) (POP T T))', 'a a a', { strategy: 'island' });
    const { statistics, store } = parse().search.chart;
    const needed = Math.ceil(statistics.segmentsMade + store.keys.size / 8);
    Object.assign(LIMITS, { segments: needed });
    expect(parse().parses).toEqual(['T']);
    Object.assign(LIMITS, { segments: needed - 1 });
    expect(parse().fault.message).toContain('the island parser passed the limit');
  });

  const wide = (parts: number) => list(Array.from({ length: parts }, () => 1));
  const deep = (levels: number): Value => (levels > 1 ? list([1, deep(levels - 1)]) : 1);
  const bushy = (parts: number) =>
    list([1, ...Array.from({ length: 49 }, () => deep(10)), deep(parts - 491)]);

  test.each([
    ['the parts', 'svg', 20_000, wide],
    ['the depth', 'svg', 500, deep],
    ['the parts', 'forest', 500, bushy],
    ['the depth', 'forest', 40, deep],
    ['a word', 'json', 1_000, (length: number) => 'a'.repeat(length - 2)],
  ] as const)('%s of a parse exported as %s', (_, format, limit, make) => {
    const file = (size: number) =>
      parseFile({ sentence: 'owls', number: 1n, value: make(size), upperCase: false }, format);
    expect(file(limit)).toContain('owls');
    expect(() => file(limit + 1)).toThrow(`more than ${limit.toLocaleString('en')} `);
  });

  test('the offset of a state in a link', () => {
    expect(readStateOffsets({ A: [100_000, -100_000], B: [0, -100_001] })).toEqual({
      A: [100_000, -100_000],
    });
  });

  test('the settings of a link', () => {
    const settings = { name: '', sentence: '', start: null, strategy: null, step: 0 };
    const room = 1_000_000 - JSON.stringify(settings).length;
    const linkOf = (length: number) => encodeLink({ ...settings, text: '', name: 'a'.repeat(length) });
    expect(decodeLink(linkOf(room)).name).toHaveLength(room);
    expect(() => linkOf(room + 1)).toThrow('too large for a link');
  });
});

test('a link that would unpack to 2 GB is refused after a few megabytes', () => {
  const megabyte = deflateRawSync(Buffer.alloc(1_000_000, ' '), { finishFlush: constants.Z_FULL_FLUSH });
  const blocks = [...Array.from({ length: 2_000 }, () => megabyte), deflateRawSync('')];
  const packed = Buffer.concat(blocks).toString('base64url');
  const push = vi.spyOn(Inflate.prototype, 'push');
  onTestFinished(() => push.mockRestore());

  expect(() => decodeLink(`v1.${packed.length}.${checksum(packed)}.${packed}`)).toThrow('the limit is 5 MB');
  const megabytes = push.mock.calls.reduce((sum, [bytes]) => sum + bytes.length, 0) / megabyte.length;
  expect(megabytes).toBeGreaterThan(5);
  expect(megabytes).toBeLessThan(8);
});
