import { beforeAll, expect, test } from 'vitest';
import { builtCommand, GRAMMAR } from './built-command.ts';

const { atn, write } = builtCommand();
const marking = ['test', 'student.atn', '--examples', 'teacher.atn'];

beforeAll(() => {
  write('student.atn', `${GRAMMAR}(example "run run")`);
  write(
    'teacher.atn',
    `(defnode np (up 'solution))
(example "dogs run")
(example "dogs run" :gives (dogs walk) :note "Keep the verb.")
(example "dogs bark" :parses 1)
(example "dogs" :start np)
(example "run dogs")`,
  );
});

test("runs only the teacher's examples, on only the student's grammar, and says what differs", () => {
  const { status, stdout, stderr } = atn(marking);
  expect(stdout).toContain(`teacher.atn:3:1: The tree differs in DOGS: expected WALK but got RUN.
      expected  (DOGS WALK)
      got       (DOGS RUN)
      note: Keep the verb.`);
  expect(stdout).toContain('teacher.atn:4:1: It has 2 parses, not 1.');
  expect(stdout).toContain('teacher.atn:5:1: There is no node "np" to start from.');
  expect(stdout).toContain('5 examples: 1 passed, 4 failed');
  expect({ status, stderr }).toEqual({ status: 1, stderr: '' });
});

test('--json has each difference as data', () => {
  const { status, stdout } = atn([...marking, '--json']);
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject({
    passed: 1,
    failed: 4,
    examples: [
      { sentence: 'dogs run', file: 'teacher.atn', line: 2, passed: true, difference: null, error: null },
      { difference: { kind: 'tree', within: ['DOGS'], expected: 'WALK', actual: 'RUN', tree: '(DOGS RUN)' } },
      { difference: { kind: 'count', expected: '1', actual: '2', exact: true } },
      { difference: { kind: 'start', expected: 'np' }, error: null },
      { difference: { kind: 'no-parse', failure: { position: 0, word: 'run' } } },
    ],
  });
});

test('a grammar with an error fails every example', () => {
  const broken = write('broken.atn', '(defnode s (jump nowhere))');
  const { status, stdout } = atn(['test', broken, '--examples', 'teacher.atn', '--json']);
  expect(status).toBe(2);
  const { passed, failed, diagnostics } = JSON.parse(stdout);
  expect([passed, failed]).toEqual([0, 5]);
  expect(diagnostics).toContainEqual(expect.objectContaining({ severity: 'error', file: 'broken.atn' }));
});

test.each([
  ['; none yet', 'there are no examples in "faulty.atn"'],
  ['(example "dogs run") (example "dogs" :parse 0)', 'cannot all be read'],
  ['(example "dogs run"', 'cannot all be read'],
])('refuses the examples %s', (text, message) => {
  const { status, stdout, stderr } = atn(['test', 'student.atn', '--examples', write('faulty.atn', text)]);
  expect(stderr).toContain(message);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
});
