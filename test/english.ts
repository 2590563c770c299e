// A large grammar of English in which a blind walk nearly always fails a test.

const CLASSES = 22;
const range = (length: number) => Array.from({ length }, (_, index) => index);

const CLAUSES = `(notation woods)
(S/
  (PUSH NP/ (WRD which) (SENDR wh T) (HOLD *) (TO S/WH))
  (JUMP S/DECL (NOT (WRD which))))
(S/WH (WRD did T (SETR bare T) (TO S/DECL)))
(S/DECL (PUSH NP/ T (SETR subj *) (TO S/NP)))
(S/NP
${range(CLASSES)
  .map(
    (k) => `  (PUSH VP${k}/ (AND (CAT V) (EQ (GETF frame) 'f${k}))
    (SENDR num num)
    (SENDR bare bare)
    (SETR vp *)
    (TO S/VP))`,
  )
  .join('\n')})
(S/VP (POP (BUILDQ (S + +) subj vp) T))
(NP/
  (CAT DET (IF wh (WRD which) (NOT (WRD which))) (SETR num (GETF num)) (TO NP/DET))
  (CAT NAME (NULLR wh) (SETR noun *) (LIFTR num 'sg) (TO NP/END)))
(NP/DET
  (CAT ADJ T (ADDR mods *) (TO NP/DET))
  (CAT N T (SETR noun *) (SETR own (GETF num)) (TO NP/N)))
(NP/N
  (JUMP NP/END (agree num own) (LIFTR num own))
  (PUSH REL/ (WRD that) (SENDR head (BUILDQ (NP +) noun)) (SETR rel *) (TO NP/REL)))
(NP/REL (JUMP NP/END (agree num own) (LIFTR num own)))
(NP/END (POP (BUILDQ (NP + + +) mods noun rel) T))
(REL/ (WRD that T (HOLD head) (TO S/DECL)))
(defun agree (a b) (or (null a) (null b) (eq a b)))
(the (cat DET))
(which (cat DET))
(one (cat DET) (features (num sg)))
(many (cat DET) (features (num pl)))`;

const verbPhrase = (k: number) => `(VP${k}/
  (CAT V (AND (EQ (GETF frame) 'f${k})
              (EQ (GETF num) (IF bare 'pl num)))
    (SETR verb *)
    (TO VP${k}/V)))
(VP${k}/V
  (VIR NP (GETF trans verb)
    (SETR obj *)
    (TO VP${k}/NP))
  (PUSH NP/ (GETF trans verb)
    (SETR obj *)
    (TO VP${k}/NP))
  (JUMP VP${k}/NP (NOT (GETF trans verb))))
(VP${k}/NP
  (CAT PREP (EQ (GETF frame) 'f${k})
    (TO VP${k}/P))
  (POP (BUILDQ (VP + +) verb obj) T))
(VP${k}/P
  (PUSH NP/ T
    (SETR pp *)
    (TO VP${k}/END)))
(VP${k}/END
  (POP (BUILDQ (VP + + +) verb obj pp) T))`;

const entries = [
  ...range(100).flatMap((i) => [
    `(cat${i} (cat N) (features (num sg)))`,
    `(cat${i}s (cat N) (features (num pl)))`,
  ]),
  ...range(110).flatMap((i) => {
    const features = `(frame f${i % CLASSES}) ${i % 3 ? 'trans' : ''}`;
    return [
      `(see${i} (cat V) (features (num pl) ${features}))`,
      `(see${i}s (cat V) (features (num sg) ${features}))`,
    ];
  }),
  ...range(CLASSES).map((k) => `(by${k} (cat PREP) (features (frame f${k})))`),
  ...range(40).map((i) => `(red${i} (cat ADJ))`),
  ...range(20).map((i) => `(Kim${i} (cat NAME))`),
];

export const ENGLISH = [CLAUSES, ...range(CLASSES).map(verbPhrase), ...entries].join('\n');
