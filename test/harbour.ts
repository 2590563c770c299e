/** Each "by ships" may belong to any noun before it, so the search grows about fourfold with each. */
export const HARBOUR = `(defun types (word)
  (case word ((gulls ships) '(n)) ((wait) '(v)) ((by) '(prep)) ((old) '(adj))))
(defnode s (down np s/np (setr subject *)))
(defnode s/np (cat v s/v))
(defnode s/v (up (getr subject)))
(defnode np (cat n np/n (setr head *)) (cat adj np))
(defnode np/n (down pp np/n (pushr places *)) (up (cons (getr head) (getr places))))
(defnode pp (cat prep pp/prep))
(defnode pp/prep (down np pp/np (setr object *)))
(defnode pp/np (up (getr object)))
`;

export const harbourSentence = (phrases: number, last: string): string =>
  `gulls ${'by ships '.repeat(phrases)}${last}`;
