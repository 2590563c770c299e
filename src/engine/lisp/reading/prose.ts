// Text that is not Lisp, and would upset the reading of the Lisp around it.

const LINE = /[^\r\n]*/y;
const LIST_WITHOUT_COMMENT = /\([^;\r\n]*[\r\n]/y;
const STARTS_AS_LISP = /^(?:[(（)）;"“]|['‘’´`]\s*[(（]|#[|+\-'.])/;
/** As in `(from the book; page 3)`, where a Lisp sees a comment. */
const ASIDE = /^\((?:[^\s();"]+ ){2}[^();"]*;[^()]*\)[^()]*$/;
const ESCAPED = /\\.|\|(?:[^|\\]|\\.){0,1000}\|/g;
/** A call in the style of 1972, or a form that has lost its first parenthesis. */
const LACKS_OPENING =
  /^(?:(?:DEFINE\*|LEXICON) *\((?: *\(|$)|=?(?:def(?:node|un|var|parameter|constant|macro)|set[qf]|with-parses) |example +["“(])/i;
const OPENS_DEFINITION = /\((?:def|set[qf] |example |with-parses )|^(?:DEFINE\*|LEXICON) *\(|\([^\s()]+ *\(/i;
const CONTINUES_AS_LISP = /(?:\r\n?|\n)(?:\d*[ \t]+['`]?[(;]|\d+[.:]? *\()/y;

/** How many lists `line` leaves open, or null if it closes one too many or hides a parenthesis behind `;`. */
function leftOpen(line: string): number | null {
  let depth = 0;
  for (const character of line) {
    if (character === '(' || character === '（') depth++;
    else if ((character === ')' || character === '）') && --depth < 0) return null;
    else if (character === ';') return depth > 0 && line.includes(')', line.indexOf(';')) ? null : depth;
  }
  return depth;
}

/** Whether the one `)` too many is the last thing before any comment, and is no smiley. */
function endsForm(line: string): boolean {
  const code = line.split(';', 1)[0]!.trimEnd();
  return /(?<!:-?)\)$/.test(code) && leftOpen(code.slice(0, -1)) === 0;
}

/** Where the line at `start` ends, if it is prose with an odd parenthesis or quotation mark; otherwise `start`. */
export function endOfOddProse(text: string, start: number): number {
  LIST_WITHOUT_COMMENT.lastIndex = start;
  if (LIST_WITHOUT_COMMENT.test(text)) return start;
  LINE.lastIndex = start;
  const whole = LINE.exec(text)![0];
  const line = whole.trimEnd();
  if ((STARTS_AS_LISP.test(line) && !ASIDE.test(line)) || LACKS_OPENING.test(line)) return start;
  if (!/\S\s+\S|\P{ASCII}/u.test(line) || !/\p{L}/u.test(line) || /\)\s*\)\s*(?:;|$)/.test(line))
    return start;
  // The line break is escaped, so it lies within a symbol.
  if (whole.endsWith('\\')) return start;
  const unescaped = line.replace(ESCAPED, '');
  const open = leftOpen(unescaped);
  if (open === 0 && unescaped.split(';', 1)[0]!.split(/["“”„]/).length % 2 === 1) return start;
  if (open === null && endsForm(unescaped)) return start;
  CONTINUES_AS_LISP.lastIndex = start + whole.length;
  const opensForm =
    open !== 0 &&
    line.includes('(') &&
    (CONTINUES_AS_LISP.test(text) || (open && OPENS_DEFINITION.test(line)));
  return opensForm ? start : start + line.length;
}

const PERCENT_COMMENT = /%+(?:[^%\r\n;]{1,400}|[^%();"]{1,400}?[^%();"\s][ \t]*)%+(?=[\s()]|$)/y;

/** Where a remark between `%` signs ends; otherwise `start`. `%x` and `%name%` are symbols in some Lisps. */
export function endOfPercentComment(text: string, start: number): number {
  PERCENT_COMMENT.lastIndex = start;
  const remark = PERCENT_COMMENT.exec(text)?.[0] ?? '';
  const isRemark = /\s/.test(remark) && /\p{L}/u.test(remark) && !/['~\\]%$/.test(remark);
  return isRemark && leftOpen(remark) === 0 ? start + remark.length : start;
}
