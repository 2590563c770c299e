import { malformedForm } from '../../diagnostics/grammar.ts';
import { buildqArguments, gluedSlot } from '../../diagnostics/woods.ts';
import type { Machine } from '../../grammar/machine.ts';
import type { Code, Frame } from '../../lisp/dialect.ts';
import { append, splice } from '../../lisp/lists.ts';
import { headKey, isSymbol, symbolKey, toValue, type ListSyntax, type Syntax } from '../../lisp/syntax.ts';
import { Cons, type Value } from '../../lisp/values.ts';
import type { DialectHost } from '../building/builder.ts';
import { faulty, readRegister, readStar, useRegister, type Context } from '../building/register-forms.ts';

/** Undefined is a part that is dropped. */
type Fill = (m: Machine, frame: Frame | null) => Value | undefined;

interface Part {
  readonly fill: Fill;
  /** `registers` means that it has slots, and that all are `+`. */
  readonly slots: 'none' | 'registers' | 'other';
}

export const asList = (value: Value): Value =>
  value === null || value instanceof Cons ? value : new Cons(value, null);

/** As `append`, at the full price where the form can repeat and keep every copy. */
export function joiner({ consPrice }: Context, span: Syntax): (m: Machine, a: Value, b: Value) => Value {
  const at = { name: 'append', span };
  return consPrice > 0 ? (m, a, b) => splice(m, at, a, b) : (m, a, b) => append(a, b, span, m);
}

/** `NP*` as `NP *`, if it has one of `slots` at an end. `*NAME*` and an escaped symbol are meant as they are. */
function slotsApart(written: string, slots: string): string | undefined {
  if (/[|\\]|^\*.*\*$|^\*WORD$/i.test(written)) return undefined;
  const [, before, label, after] = /^(@?[*+#]*)([^*+#]*)([*+#]*)$/.exec(written) ?? [];
  const marks = `${before ?? ''}${after ?? ''}`.split('');
  if (!marks.some((mark) => slots.includes(mark))) return undefined;
  return [...before!.split(''), label, ...after!.split('')].filter(Boolean).join(' ');
}

const MOST_CHAINED = 32;

/** The usual list, of which no part is dropped, needs no array of its values. */
const chain = (parts: readonly Part[], join: ReturnType<typeof joiner> | null): Code<Machine> =>
  parts.reduceRight<Code<Machine>>(
    (rest, { fill }) =>
      join
        ? (m, frame) => join(m, asList(fill(m, frame) as Value), rest(m, frame))
        : (m, frame) => new Cons(fill(m, frame) as Value, rest(m, frame)),
    () => null,
  );

export function compileBuildq(builder: DialectHost, form: ListSyntax, context: Context): Code<Machine> {
  const [, template, ...args] = form.items;
  if (!template) return faulty(context, malformedForm(form, '(BUILDQ TEMPLATE REGISTER…)'));
  const { dropsEmptySlots } = builder.options;
  let used = 0;
  const labels: Syntax[] = [];

  function nextArgument(asRegister: boolean): Code<Machine> {
    const argument = args[used++];
    if (!argument) return () => null;
    const isRegister =
      asRegister && isSymbol(argument) && !['*', '*WORD', 'LEX'].includes(argument.value.key);
    return isRegister
      ? readRegister(useRegister(builder, context, argument, 'reads')!)
      : context.compile(argument);
  }

  function compile(piece: Syntax, isInner: boolean): Part {
    const key = symbolKey(piece);
    if (key === '*') return { fill: readStar(piece, context), slots: 'other' };
    if (key === '#') return { fill: nextArgument(false), slots: 'other' };
    if (key === '+') {
      const read = nextArgument(true);
      return { fill: dropsEmptySlots ? (m, frame) => read(m, frame) ?? undefined : read, slots: 'registers' };
    }
    if (key !== undefined) labels.push(piece);
    const appends = headKey(piece) === '@';
    const parts =
      piece.kind === 'list' ? piece.items.slice(appends ? 1 : 0).map((item) => compile(item, true)) : [];
    const tail = piece.kind === 'list' && piece.tail ? compile(piece.tail, true) : null;
    const kinds = [...parts, ...(tail ? [tail] : [])].map((part) => part.slots);
    const slots =
      kinds.includes('other') || (appends && !kinds.includes('registers'))
        ? 'other'
        : kinds.includes('registers')
          ? 'registers'
          : 'none';
    if (slots === 'none') {
      // Only the outermost constant is ever asked for, so building each inner one would be quadratic.
      let constant: Value | undefined;
      return { fill: () => (constant ??= toValue(piece)), slots };
    }
    const mayVanish = dropsEmptySlots && isInner && slots === 'registers';
    const join = joiner(context, piece);
    const price = parts.length * context.consPrice + (parts.length >> 3);
    if (!dropsEmptySlots && !tail && parts.length <= MOST_CHAINED) {
      const filled = chain(parts, appends ? join : null);
      return { fill: (m, frame) => ((m.steps += price), filled(m, frame)), slots };
    }
    const fill: Fill = (m, frame) => {
      const values = parts.map((part) => part.fill(m, frame));
      const end = tail?.fill(m, frame);
      let filled = tail !== null && tail.slots !== 'none' && end !== undefined;
      let result = end ?? null;
      m.steps += price;
      for (let i = values.length - 1; i >= 0; i--) {
        const value = values[i];
        if (value === undefined) continue;
        filled ||= parts[i]!.slots !== 'none';
        result = appends ? join(m, asList(value), result) : new Cons(value, result);
      }
      return mayVanish && !filled ? undefined : result;
    };
    return { fill, slots };
  }

  const { fill } = compile(template, false);
  for (const label of labels) {
    const written = builder.source(label);
    // With no argument left for it, `+ANIMATE` or `C#` is a name.
    const apart = slotsApart(written, used < args.length ? '*+#' : '*');
    if (apart) context.report(gluedSlot(written, label, apart));
  }
  if (used !== args.length) context.report(buildqArguments(form.items[0]!, used, args.length));
  return (m, frame) => fill(m, frame) ?? null;
}
