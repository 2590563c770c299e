import { describe, expect, test } from 'vitest';
import { traceOf } from '../../../../../test/support.ts';
import { compileProbe, Probe } from '../../../debug/stepping/probe.ts';
import { firstConfiguration } from '../../../grammar/configuration.ts';
import { Machine } from '../../../grammar/machine.ts';
import { printBrief } from '../../../lisp/printer.ts';
import { GrammarBuilder } from '../../building/builder.ts';
import { woods } from '../../woods/notation.ts';
import { readLunarSource } from '../source.ts';
import { LunarDictionary } from '../words/dictionary.ts';
import { lunarDialect } from './dialect.ts';

const FILES = `
(DEFINEV (COLOURS (RED BLUE)))
(DEFINEDICT (OWL N -S FEATURES (WISE NOCTURNAL) MARKERS (BIRD))
            (FLEW V ((FLY (TNS PAST)) (FLOW (RARE)))))
(DEFUN SETR FEXPR (WRITTEN) 'HIDDEN)
(DEFUN NEVER-CALLED (X) (NO-SUCH-FUNCTION X))
(DEFUN WITH-TREE (TREE) (LABEL-OF-TREE))
(DEFUN LABEL-OF-TREE NIL (CAR TREE))
(DEFUN AT FEXPR (WRITTEN) (EVALLOC (CAR WRITTEN)))
(DEFUN TWICE FEXPR (WRITTEN) (EVAL (CAR WRITTEN)) (EVAL (CAR WRITTEN)))
(DEFUN SECOND-OF MACRO (CALL) (RPLACA CALL 'CADR))
(DEFUN PAIR NIL (BUILDQ (+ *) LEFT))
(DEFUN FOREVER (X) (FOREVER X))
`;

function compile(expression: string) {
  const text = `${FILES}\n(PROGN ${expression})`;
  const problems: string[] = [];
  const report = ({ message }: { message: string }) => void problems.push(message);
  const source = readLunarSource(text, report);
  const words = new LunarDictionary(source);
  const builder = new GrammarBuilder(
    text,
    woods.options,
    (host) => lunarDialect(host, source, words),
    report,
  );
  builder.lexicon.add(words);
  const { code, facts } = builder.expression(source.forms.at(-1)!);
  builder.program.finish();
  const run = (sentence = 'FLEW OWL') => {
    const typed = sentence.split(' ').map((word) => builder.lexicon.word(word));
    const machine = new Machine(builder, typed, 100_000);
    machine.load(firstConfiguration(builder.addImpliedState('S', { start: 0, end: 0 })), typed[0]!.value);
    return printBrief(code(machine, null), true, 200);
  };
  return { run, facts, problems };
}

describe("LUNAR's Lisp", () => {
  test.each([
    [
      '(LIST (SETR A NIL) (SENDRQ A NIL) (ADDL B 1) (ADDR B 2) (ADDL B 0) (GETR B))',
      '(T T NIL NIL NIL (0 1 2))',
    ],
    ["(SETRQ A (X Y)) (BUILDQ (@ (P +) /# ((@ + (*))) /#) A '(Q) A NIL)", '(P (X Y) Q (X Y FLEW))'],
    ['(BUILDQ (P + (Q . /#)) EMPTY COLOURS)', '(P NIL (Q RED BLUE))'],
    ['(LIST (CAT V) (CAT (N V ADJ)) (CAT N))', '((FLY (TNS PAST)) (V ADJ) NIL)'],
    ['(LIST (CHECKF V RARE) (CHECKF V (ODD TNS)) (CHECKF N TNS) (GETROOT * V))', '(T T NIL FLY)'],
    [
      '(SETRQ A OWL) (LIST (WRD FLEW) (WRD OWL A) (WRD (CAT OWL) (NEXTWRD)) (WRD OWL NIL))',
      '(T T (OWL) NIL)',
    ],
    ['(SETRQ A OWL) (LIST (RFEAT NOCTURNAL A) (MARKER BIRD A) (RFEAT WISE NIL))', '((NOCTURNAL) (BIRD) NIL)'],
    ["(LIST (GET 'OWL 'N) (GET 7 'N) (GET '(OWL) 'N))", '(-S NIL NIL)'],
    ["(SETQ FEATURES '((A B) (C))) (LIST (GETF A) (GETF C) (GETF D) FEATURES)", '(B T NIL ((A B) (C)))'],
    [
      "(HOLD '(NP IT) '((F))) (LIST LEX STRING STACK HOLD SIFLAG)",
      '(FLEW (FLEW OWL) NIL (((NP IT) (F))) NIL)',
    ],
    [
      "(LIST (CAR 'A) (CADR 'A) (CAADR '(A B)) (MEMQ 'A 'A) (LISTP NIL) (NOR NIL NIL))",
      '(NIL NIL NIL NIL NIL T)',
    ],
    ["(WITH-TREE '(NP IT))", 'NP'],
    [
      '(SETRQ A OWL) (LIST (AT A) (AT NIL) (AT *) (AT (CDR COLOURS)) (AT UNSET))',
      '(OWL FLEW FLEW (BLUE) NIL)',
    ],
    ['(TWICE (ADDL A *)) (GETR A)', '(FLEW FLEW)'],
    ["(EVAL (LIST 'CAR 'COLOURS))", 'RED'],
    ['(SECOND-OF COLOURS)', 'BLUE'],
    [
      "((LAMBDA (X) (COMMENT NOT RUN) (SETQ TEMP X) (MAPCAR '(LAMBDA (Y) (CONS TEMP Y)) COLOURS)) 1)",
      '((1 . RED) (1 . BLUE))',
    ],
    ['(PROG (L) AGAIN (SETQ L (CONS 0 L)) (COND ((CDDR L) (RETURN L))) (PROG NIL (GO AGAIN)))', '(0 0 0)'],
    ["(DO L COLOURS (CDR L) (NULL L) (AND (EQ (CAR L) 'BLUE) (RETURN L)))", '(BLUE)'],
    ["(MAPCAR '(LAMBDA (X) (SELECTQ X (NIL 0) ((A B) 1) (OTHERWISE 2))) '(NIL B C))", '(0 1 2)'],
    ["(SETQ TEMP (COPY COLOURS)) (RPLACD TEMP NIL) (LIST (*RPLACA TEMP 'TAN) COLOURS)", '((TAN) (RED BLUE))'],
  ])('%s', (expression, value) => {
    const { run, problems } = compile(expression);
    expect(problems).toEqual([]);
    expect([run(), run()]).toEqual([value, value]);
  });

  test.each([
    ['(RPLACA COLOURS 1)', /RPLACA needs a part of a COPY/],
    ['(SETQ TEMP (COPY COLOURS)) (RPLACD TEMP (LIST TEMP))', /holds itself/],
    ['(PROG NIL AGAIN (GO AGAIN))', /limit of 100,000 steps/],
    ['(DO X NIL NIL NIL)', /limit of 100,000 steps/],
    ['(FOREVER 1)', /depth limit/],
    ["(SETQ TEMP '(EVAL TEMP)) (EVAL TEMP)", /depth limit/],
    ['(LABEL-OF-TREE)', /"TREE" has no value/],
    ['(INTERP * NIL)', /semantic interpreter/],
  ])('%s faults when it runs', (expression, message) => {
    const { run, problems } = compile(expression);
    expect(problems).toEqual([]);
    expect(() => run()).toThrow(message);
  });

  test.each([
    ['(NEVER-CALLED 1)', /no function "NO-SUCH-FUNCTION"/],
    ['(AT (NEVER-CALLED 1))', /no function "NO-SUCH-FUNCTION"/],
    ['SUBJ', /no variable "SUBJ"/],
    ['(SETQ COLOURS NIL)', /cannot be set/],
    ['(WITH-TREE)', /takes 1 argument/],
    ['(PROG NIL (GO AWAY))', /has that tag/],
    ['(COND (T (TO S)))', /one of the arc's own actions/],
  ])('%s is listed, and faults when it runs', (expression, message) => {
    const { run, problems } = compile(expression);
    expect(problems).toEqual([expect.stringMatching(message)]);
    expect(() => run()).toThrow(message);
  });

  test('the registers that helpers and places read are noted', () => {
    const { facts } = compile('(PAIR) (AT SUBJ) (AT (GETR OBJ)) (WRD OWL HEAD)');
    const read = facts.filter(({ kind }) => kind === 'reads').map(({ name }) => name);
    expect(read.toSorted()).toEqual(['HEAD', 'LEFT', 'OBJ', 'SUBJ']);
  });
});

test("a watch calls the files' functions, and may name a register bare", () => {
  const trace = traceOf(
    `${FILES} (DEFINEG-GRAMMAR (S// (CAT N T (SETR LEFT *) (TO END))) (END (POP T NIL)))`,
    'owl flew',
  );
  trace.extend(100);
  const probe = compileProbe(trace.grammar, '(list left (pair) (at left) string (cat v))') as Probe;
  expect(probe).toBeInstanceOf(Probe);
  expect(printBrief(probe.evaluate(trace.placeAfter(1, trace.newWalk())), true, 200)).toBe(
    '(OWL (OWL FLEW) OWL (FLEW) (FLY (TNS PAST)))',
  );
});
