// A large grammar as the 1970s left it: wrapped in macro calls, among declarations, and not quite whole.

const NETWORKS = { S: 22, NP: 18, VP: 10, PP: 4, REL: 7, COMP: 6, QUANT: 3 };
const STAGES = 'DCL Q IMP WH NP AUX NEG ADV V HEAD OBJ IOBJ AGT TO FOR THAT PREP MOD CONJ TAG MAYBE'.split(
  ' ',
);
const CATEGORIES = ['N', 'V', 'ADJ', 'DET', 'PREP', 'ADV', 'PRO'];
const ARC_COUNT = 220;

export const MISSING_STATES = ['DATE/', 'NP/LOST', 'VP/LOST'];
export const MISSING_FUNCTIONS = ['CHECK', 'BUILD', 'MARK', 'FIND', 'TEST'].flatMap((verb) =>
  ['NUMBER', 'TENSE', 'CASE', 'MODAL', 'PARTICLE', 'SENSE'].map((noun) => `${verb}-${noun}`),
);

const ODD_ARCS = [
  `(CAT N T (PROG (X) (SETQ X (GETR HEAD)) LOOP (COND ((NULL X) (RETURN NIL))) (SETQ X (CDR X)) (GO LOOP)) (TO NP/V))`,
  `(CAT ADJ T (RPLACD (LAST (GETR HEAD)) (LIST *)) (TO NP/V))`,
  `(CAT ADV (GETR HEAD) (SETR HEAD *))`,
  `(WRD (/; !, WHOM) T (TO NP/V) (* A COMMENT AFTER THE END))`,
  `(PUSH DATE/ T (SETR HEAD *) (TO NP/LOST))`,
  `(MEM (NOT NEVER) T (SETR HEAD (QUOTE NEG)) (TO VP/LOST (COMMENT NEVER WRITTEN)))`,
  `(TST SHORT (SELECTQ (GETR HEAD) ((A AN) T) (THE NIL) NIL) (TO NP/V))`,
  `(VIR NP T (MAPC (GETR HEAD) (FUNCTION (LAMBDA (X) (ADDL HEAD X)))) (TO NP/V))`,
];

const PREAMBLE = `;;; -*- Mode: LISP; Base: 10. -*-
(FILECREATED "12-JUN-74 09:15:02" GRAMMAR 7)
(DECLARE (SPECIAL * LEX STRING HOLD) (*FEXPR SETR GETR BUILDQ) (MACROS T))
(DECLARE (FIXNUM (DEPTH)) (SETQ IBASE 10.))
(EVAL-WHEN (COMPILE) (FASLOAD ATNMAC FASL DSK GRAM))
(DEFPROP GRAMMAR 7 VERSION)
(COMMENT THE SENTENCE NETWORK COMES FIRST)
`;

function statesOf(network: string, size: number): string[] {
  return ['', ...STAGES.slice(0, size - 2), 'POP'].map((stage) => `${network}/${stage}`);
}

export function oldListing(): string {
  const networks = Object.entries(NETWORKS).map(([name, size]) => statesOf(name, size));
  const arcs = new Map(networks.flat().map((state) => [state, [] as string[]]));
  let count = 0;
  const add = (state: string, arc: string) => {
    arcs.get(state)!.push(arc);
    count++;
  };
  const arcTo = (to: string, forward: boolean) => {
    const call = `(${MISSING_FUNCTIONS[count % MISSING_FUNCTIONS.length]} (GETR HEAD))`;
    if (count % 5 === 0 && forward) return `(JUMP ${to} ${call})`;
    if (count % 5 === 1)
      return `(PUSH ${networks[1 + (count % 6)]![0]} ${call} (SENDR HEAD) (SETR HEAD *) (TO ${to}))`;
    return `(CAT ${CATEGORIES[count % CATEGORIES.length]} ${call} (SETR HEAD *) (TO ${to}))`;
  };

  for (const states of networks) {
    for (const [i, state] of states.entries())
      add(state, states[i + 1] ? arcTo(states[i + 1]!, true) : '(POP (BUILDQ (PHRASE +) HEAD) T)');
  }
  for (const [i, arc] of ODD_ARCS.entries()) add(networks[1]![4 + i]!, arc);
  for (let round = 0; round < 3; round++) {
    for (const states of networks) {
      for (const [i, state] of states.slice(0, -1).entries()) {
        const leap = [2, 0, 3, 1, -2, 4, 1][(i + 3 * round) % 7]!;
        const to = Math.min(states.length - 1, Math.max(1, i + leap));
        if (count < ARC_COUNT) add(state, arcTo(states[to]!, to > i));
      }
    }
  }

  const wrapped = networks.map((states, i) => {
    const body = states.map((state) => `  (${state}\n\t${arcs.get(state)!.join('\n\t')})`).join('\n');
    return [`(DEFATN PART${i}\n${body})`, `(RPAQQ PART${i} (\n${body}))`, `(ADD-STATES '(\n${body}))`][i % 3];
  });
  return `${PREAMBLE}\n${wrapped.join('\n\f\n(DECLARE (UNSPECIAL X))\n')}\nSTOP\n`;
}
