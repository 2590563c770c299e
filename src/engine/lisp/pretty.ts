import { checkPrintedLength, printBrief, printValue } from './printer.ts';
import { Cons, type Value } from './values.ts';

/** Past this column a tree would be mostly margin, so what is left of it goes on one line. */
const DEEPEST_COLUMN = 160;

function holdsList(items: Value): boolean {
  for (let rest = items; rest instanceof Cons; rest = rest.cdr) if (rest.car instanceof Cons) return true;
  return false;
}

/** Whether a list has more than one branch, at any level. Asked only of lists that fit on a line. */
function branches(value: Value): boolean {
  for (let rest = value; rest instanceof Cons; rest = rest.cdr) {
    if (rest.car instanceof Cons) return holdsList(rest.cdr) || branches(rest.car);
  }
  return false;
}

/** Lays a tree out as textbooks do: a label, then its branches one under another. */
export function prettyPrint(value: Value, upperCase: boolean, width = 60): string {
  const pieces: string[] = [];
  let length = 0;
  let column = 0;

  function add(piece: string): void {
    pieces.push(piece);
    column += piece.length;
    checkPrintedLength((length += piece.length));
  }

  function newLine(indent: number): void {
    add(`\n${' '.repeat(indent)}`);
    column = indent;
  }

  function fits(item: Value, room: number): boolean {
    return printBrief(item, upperCase, Math.max(room, 0) + 1).length <= room;
  }

  function layOut(item: Value): void {
    if (
      !(item instanceof Cons) ||
      column > DEEPEST_COLUMN ||
      (fits(item, width - column) && !branches(item))
    ) {
      add(printValue(item, upperCase));
      return;
    }
    add('(');
    const inside = column;
    layOut(item.car);
    const labelled = !(item.car instanceof Cons);
    const indent = labelled ? column + 1 : inside;
    let afterList = !labelled;
    let rest = item.cdr;
    for (; rest instanceof Cons; rest = rest.cdr) {
      const isList = rest.car instanceof Cons;
      const besideLabel = labelled && rest === item.cdr;
      if (besideLabel || (!isList && !afterList && fits(rest.car, width - column - 1))) add(' ');
      else newLine(indent);
      layOut(rest.car);
      afterList = isList;
    }
    add(rest === null ? ')' : ` . ${printValue(rest, upperCase)})`);
  }

  layOut(value);
  return pieces.join('');
}
