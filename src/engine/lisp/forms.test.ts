import { expect, test } from 'vitest';
import { load } from '../../../test/lisp-support.ts';

/** Each value is what SBCL 2.2.9 prints. */
const CASES = [
  ['(let ((x 1) (y 2)) (let ((x y) (y x)) (list x y)))', '(2 1)'],
  ['(let* ((x 1) (x (+ x 1)) y) (list x y))', '(2 NIL)'],
  ["(cond ((null 1) 'a) ((car '(b))) (t 'c))", 'B'],
  ['(cond (nil 1) (nil 2) (nil 3) (nil 4) (5))', '5'],
  [
    "(list (case 'b ((a b) 1) (t 2)) (case 3 (1 'a) (otherwise 'z)) (case nil (nil 1) ((nil) 2)) (case #\\a (#\\a 1)))",
    '(1 Z 2 1)',
  ],
  [
    '(list (and) (or) (and 1 2 3) (or nil nil 3) (when nil 1) (unless nil 1 2) (prog1 1 2) (prog2 1 2 3))',
    '(T NIL 3 3 NIL 2 1 2)',
  ],
  ["(let ((x '(1 2)) (y 'b)) `(a ,y ,@x c (d ,@x) ,@nil . ,y))", '(A B 1 2 C (D 1 2) . B)'],
  ['(let ((x 1)) `(a ,x ,x ,x ,x ,x (b c) ,x d))', '(A 1 1 1 1 1 (B C) 1 D)'],
  ["(let ((x 'b)) `(a ,@x))", '(A . B)'],
  ["(let (r) (dolist (x '(1 2 3) r) (push x r)))", '(3 2 1)'],
  ["(dolist (x '(1 2 3)) (when (evenp x) (return (* x 10))))", '20'],
  ['(let ((s 0)) (dotimes (i 5 (list i s)) (incf s i)))', '(5 10)'],
  ["(let ((l '(a b)) (n 5)) (list (pop l) (pushnew 'b l) (pushnew 'c l) (decf n 2)))", '(A (B) (C B) 3)'],
  ["(block out (mapc (lambda (x) (when (> x 1) (return-from out x))) '(1 2 3)))", '2'],
  [
    '(labels ((ev (n) (or (zerop n) (od (1- n)))) (od (n) (and (plusp n) (ev (1- n))))) (list (ev 10) (od 10)))',
    '(T NIL)',
  ],
  ["(flet ((f (x) (* x 2))) (flet ((f (x) (f (f x)))) (mapcar #'f '(1 2))))", '(4 8)'],
  ["(destructuring-bind (a (b . c) &optional (d 4) &rest e) '(1 (2 3)) (list a b c d e))", '(1 2 (3) 4 NIL)'],
  ['(funcall (lambda (a &optional (b a given) &key (c 3) d) (list a b given c d)) 1 2 :d 4)', '(1 2 T 3 4)'],
  ['((lambda (&rest r &aux (n (length r))) "doc" (declare (ignorable r)) (cons n r)) 1 2)', '(2 1 2)'],
  ['(let ((f (let ((n 0)) (lambda () (incf n))))) (funcall f) (funcall f))', '2'],
  [
    "(list (cadr '(1 2)) (cdadr '(1 (2 3))) (cadddr '(1 2 3 4)) (fifth '(1 2)) (nth 1 '(a b)) (nthcdr 5 '(a)))",
    '(2 (3) 4 NIL B NIL)',
  ],
  [
    "(list (last '(1 2 3)) (last '(1 2 . 3) 0) (butlast '(1 2 3) 2) (list* 1 2 '(3)) (list* 1) (last nil))",
    '((3) 3 (1) (1 2 3) 1 NIL)',
  ],
  [
    "(list (append) (append '(1) nil '(2) 3) (revappend '(1 2) '(3)) (make-list 2 :initial-element 'a))",
    '(NIL (1 2 . 3) (2 1 3) (A A))',
  ],
  [
    "(list (member 'b '(a b c)) (member \"b\" '(\"a\" \"b\") :test #'equal) (member 2 '((1) (2)) :key 'car) (member-if #'evenp '(1 2)))",
    '((B C) ("b") ((2)) (2))',
  ],
  ["(member 2 '(1 2 3) :test #'<)", '(3)'],
  [
    "(list (assoc 'b '((a . 1) nil (b . 2))) (rassoc 1 '((a . 1))) (assoc-if #'numberp '((a) (1))) (getf '(:a 1 :b 2) :b) (getf nil 'a 0))",
    '((B . 2) (A . 1) (1) 2 0)',
  ],
  [
    "(list (pairlis '(a b) '(1 2)) (acons 'a 1 nil) (sublis '((a . 1)) '(a (b a) . a)) (subst 'x '(b) '(a (b) b) :test #'equal))",
    '(((B . 2) (A . 1)) ((A . 1)) (1 (B 1) . 1) (A X . X))',
  ],
  ["(intersection '(a b c d) '(d b a))", '(D B A)'],
  ["(union '(a b c) '(c d e))", '(B A C D E)'],
  ["(union '(a b) '(c d e b))", '(E D C A B)'],
  ["(union '(a b c d) '(e f a))", '(D C B E F A)'],
  ["(list (union nil '(a b)) (union '(a b) nil))", '((B A) (B A))'],
  ["(union '((a 1) (b 2)) '((a 3) (c 4)) :key #'car)", '((B 2) (A 3) (C 4))'],
  ["(list (set-difference '(a b c d) '(b)) (set-difference '(a b) nil))", '((D C A) (A B))'],
  ["(set-exclusive-or '(a b c) '(c d e))", '(E D B A)'],
  ["(list (subsetp '(a) '(b a)) (adjoin 'a '(a)) (adjoin '(a) '((a 1)) :key #'car))", '(T (A) ((A 1)))'],
  [
    "(list (remove 'a '(a b a)) (remove 1 '(1 2 1 1) :count 1 :from-end t) (remove-if-not #'oddp '(1 2 3)) (remove #\\a \"banana\"))",
    '((B) (1 2 1) (1 3) "bnn")',
  ],
  [
    "(list (find 2 '((1) (2)) :key #'car) (position 'a '(a b a) :from-end t) (count-if #'oddp '(1 2 3)) (substitute 'x nil '(nil a)))",
    '((2) 2 2 (X A))',
  ],
  [
    "(list (remove-duplicates '(a b a c b)) (remove-duplicates '(a b a c b) :from-end t))",
    '((A C B) (A B C))',
  ],
  [
    '(list (search "an" "banana") (search "an" "banana" :from-end t) (mismatch "abc" "abd") (mismatch \'(1) \'(1)))',
    '(1 3 2 NIL)',
  ],
  [
    '(list (subseq \'(a b c) 1) (subseq "hello" 1 3) (reverse "abc") (elt \'(a b) 1) (char "abc" 0) (length "abc"))',
    '((B C) "el" "cba" B #\\a 3)',
  ],
  [
    '(list (concatenate \'string "a" \'(#\\b) "c") (concatenate \'list \'(1) "a") (coerce "ab" \'list) (map \'string #\'char-upcase "ab"))',
    '("abc" (1 #\\a) (#\\a #\\b) "AB")',
  ],
  ["(stable-sort (list '(b 2) '(a 1) '(c 2) '(d 1)) #'< :key #'cadr)", '((A 1) (D 1) (B 2) (C 2))'],
  ["(sort (list 'pear 'apple 'fig) #'string<)", '(APPLE FIG PEAR)'],
  [
    "(list (reduce #'+ nil) (reduce #'list '(1 2 3) :from-end t :initial-value 0) (reduce #'list '(1 2 3)) (reduce 'max '((1) (5)) :key 'car))",
    '(0 (1 (2 (3 0))) ((1 2) 3) 5)',
  ],
  [
    "(list (mapcar #'cons '(a b) '(1 2 3)) (mapcan #'list '(1 2) '(3 4)) (maplist #'length '(a b)) (apply #'+ 1 '(2 3)))",
    '(((A . 1) (B . 2)) (1 3 2 4) (2 1) 6)',
  ],
  [
    "(list (some #'cdr '((1) (2 3))) (every #'< '(1 2) '(2 3)) (notany #'oddp '(2)) (notevery #'oddp '(1)))",
    '((3) T T NIL)',
  ],
  ["(list (remove-if (complement #'oddp) '(1 2)) (mapcar (constantly 0) '(a)))", '((1) (0))'],
  [
    '(list (+) (- 5) (- 10 1 2) (* 2 3 4) (/ 12 4) (* -1 0) (expt 2 40) (gcd 12 18) (max 1 3) (abs -2))',
    '(0 -5 7 24 3 0 1099511627776 6 3 2)',
  ],
  [
    '(list (floor -7 2) (ceiling 7 2) (truncate -7 2) (round 5 2) (round 7 2) (round -2.5) (mod -7 2) (rem -7 2))',
    '(-4 4 -3 2 4 -2 1 -1)',
  ],
  ['(list (+ 0.1 0.2) (* 1.1 1.1) (/ 1.5 7) (- 0.3 0.1))', '(0.3 1.21 0.21428572 0.20000002)'],
  ['(list (< 1 2 3) (< 1 3 2) (/= 1 2 1) (= 2 2) (>= 2 2 1))', '(T NIL NIL T T)'],
  [
    '(list (eq \'a \'a) (equal \'(1 ("a")) \'(1 ("a"))) (equal "a" "A") (equalp \'("a") \'("A")) (eql (list 1) (list 1)) (symbolp nil) (atom nil) (keywordp :a))',
    '(T T NIL T NIL T T T)',
  ],
  [
    '(list (symbol-name \'dog) (string :key) (intern (concatenate \'string (string \'dog) "S")) (intern "NIL"))',
    '("DOG" "KEY" DOGS NIL)',
  ],
  [
    '(list (string= \'a "A") (string-equal "a" "A") (string< "abc" "abd") (string> "a" "b") (string/= "ab" "a") (string<= "ab" "ab") (char< #\\a #\\b))',
    '(T T 2 NIL 1 2 T)',
  ],
  [
    '(list (string-upcase "straße") (string-downcase \'abc) (string-capitalize "new york\'s") (string-trim " x" " xa b "))',
    '("STRAßE" "abc" "New York\'S" "a b")',
  ],
  [
    '(list (parse-integer " 42 ") (parse-integer "4x" :junk-allowed t) (digit-char-p #\\7) (upper-case-p #\\A) (char-code #\\a))',
    '(42 4 7 T 97)',
  ],
  ['(format nil "~a ~s ~d~~ ~{~a~^, ~}" "a" "b" 3 \'(x y))', '"a \\"b\\" 3~ X, Y"'],
  ['(format nil "~5a|~5@a|~4d|~:d|~d cat~:p" \'ab \'cd 7 1234567 2)', '"AB   |   CD|   7|1,234,567|2 cats"'],
  ['(list (princ-to-string \'(a "b")) (prin1-to-string \'(a "b")))', '("(A b)" "(A \\"b\\")")'],
] as const;

test.each(CASES)('%s', (text, printed) => {
  const { run, diagnostics } = load(text);
  expect(run()).toBe(printed);
  expect(diagnostics).toEqual([]);
});
