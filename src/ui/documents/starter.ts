import type { Workspace } from '../stores/workspace.ts';

const text = `;; A noun and then a verb. Change it,
;; and the network follows.

(defnode s
  (cat noun s/noun
    (setr subject *)))

(defnode s/noun
  (cat verb s/verb
    (setr action *)))

(defnode s/verb
  (up \`(sentence ,(getr subject) ,(getr action))))

(defun types (word)
  (case word
    ((birds fish) '(noun))
    ((sing swim) '(verb))))

(example "birds sing")
(example "sing birds" :parses 0)
`;

/** What New opens. */
export const starter: Workspace = { text, sentence: 'birds sing', start: null, strategy: null };
