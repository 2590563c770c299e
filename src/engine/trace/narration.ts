import { showExpression, shownName, type Arc, type Expression, type Grammar } from '../grammar/grammar.ts';
import { spellingOf } from '../grammar/lexicon.ts';
import type { Sentence } from '../grammar/sentence.ts';
import { printBrief } from '../lisp/printer.ts';
import { keyOf, type Value } from '../lisp/values.ts';
import { valueOf, type Binding } from '../search/configuration.ts';
import { counted, listed, quoted, sentenceCase } from '../text/phrases.ts';
import type { Step } from './step.ts';

/** One plain sentence that says what a step did, and why. */
export function narrate(grammar: Grammar, sentence: Sentence, step: Step, parsesFound: number): string {
  return new Narrator(grammar, sentence, step).tell(parsesFound);
}

/** Why the arc of a `fail` step could not be followed, as a clause. */
export function reasonOfFailure(grammar: Grammar, sentence: Sentence, step: Step): string {
  return new Narrator(grammar, sentence, step).reason();
}

// Short names are read letter by letter: "an N", "an NP".
const withArticle = (name: string) =>
  `${/^([aeio]|[fhlmnrsx][^aeiouy]{0,2}$)/i.test(name) ? 'an' : 'a'} ${name}`;

class Narrator {
  constructor(
    private readonly grammar: Grammar,
    private readonly sentence: Sentence,
    private readonly step: Step,
  ) {}

  tell(parsesFound: number): string {
    const { step, before, after, arc } = this;
    switch (step.kind) {
      case 'start':
        return `The parse starts in ${this.name(after.state)}, ${this.place(0)}.`;
      case 'take':
        return this.taking();
      case 'push':
        return `${this.because()}${this.name(before.state)} waits while the parser goes down to look for ${withArticle(this.name(after.state))} ${this.place(after.position)}${this.clause('sending', after.registers, null)}.`;
      case 'pop':
        return this.returning();
      case 'parse':
        return `${this.name(before.state)} pops with every word used, so this is parse ${parsesFound}.`;
      case 'fail':
        return `${sentenceCase(this.reason())}, so the arc ${arc.label} from ${this.name(before.state)} fails.`;
      case 'backtrack':
        return this.backingUp();
      case 'end':
        return `No choice is left to go back to, so the search ends with ${parsesFound > 0 ? counted(parsesFound, 'parse') : 'no parse'}.`;
      case 'error':
        return `The search stops: ${step.error!.message}`;
    }
  }

  reason(): string {
    const { arc, before, step } = this;
    const word = this.sentence.words[before.position];
    const wanted = arc.category
      ? withArticle(this.name(arc.category))
      : listed(
          arc.words.map((item) => quoted(spellingOf(item) ?? 'NIL')),
          'or',
          5,
        );
    switch (step.refusal!) {
      case 'no-word':
        return word
          ? `* holds ${this.print(before.carry.star ?? null)}, which is not a word`
          : `there is no word left${wanted && ` to be ${wanted}`}`;
      case 'category': {
        if (before.carry.star !== undefined)
          return `* holds ${this.print(before.carry.star)}, which is not ${wanted}`;
        const categories = [
          ...new Set(word!.senses.map((sense) => withArticle(this.name({ name: sense.category })))),
        ];
        return `${this.word(before.position)} is ${categories.length > 0 ? `${listed(categories, 'or')}, not ${wanted}` : word!.known ? `not ${wanted}` : 'not in the dictionary'}`;
      }
      case 'word':
        return `${this.word(before.position)} is not ${wanted}`;
      case 'guard':
      case 'test': {
        const test = step.refusal === 'guard' ? arc.guard! : arc.test!;
        return `the test ${showExpression(this.grammar.text, test, 70)} is false${this.valuesSeen(test)}`;
      }
      case 'nothing-held':
        return `no ${arc.heldType} is on the hold list`;
      case 'still-held':
        return `${before.carry.held ? this.print(before.carry.held.value) : 'an item'} is still on the hold list`;
      case 'input-left':
        return `this is the top level and ${this.words(before.position, this.sentence.words.length)} is left over`;
      case 'aborted':
        return 'an action gives up';
      case 'nil-value':
        return 'the value to return is NIL';
    }
  }

  private get before() {
    return this.step.before.configuration;
  }

  private get after() {
    return this.step.after.configuration;
  }

  private get arc(): Arc {
    return this.step.arc!;
  }

  private taking(): string {
    const { arc, before, after } = this;
    const [from, to] = [this.name(before.state), this.name(after.state)];
    const word = this.word(before.position);
    const consumed = after.position > before.position;
    const goes = before.state === after.state ? 'stays there' : `moves to ${to}`;
    const sets = this.clause('setting', after.registers, before.registers);
    const takes = `${from} ${consumed ? 'takes it' : 'leaves it in place'} and ${goes}${sets}.`;
    const passes = arc.test || arc.guard ? ' and passes the test' : '';
    if (arc.type === 'cat')
      return `${word} is ${withArticle(this.name(arc.category!))}${passes}, so ${takes}`;
    if (arc.type === 'word') return `${word} is a word that the arc lists${passes}, so ${takes}`;
    if (arc.type === 'virtual')
      return `${this.because()}${from} takes ${this.print(this.step.star)} off the hold list and ${goes}${sets}.`;
    return `${this.because()}${from} ${consumed ? `takes ${word} and ${goes}` : `jumps to ${to} without taking a word`}${sets}.`;
  }

  private returning(): string {
    const { before, after } = this;
    const { level } = before;
    const found =
      level.from < before.position
        ? `has found ${this.words(level.from, before.position)}`
        : 'has taken no word';
    const sets = this.clause('setting', after.registers, level.parentRegisters);
    return `${this.name(level.entry)} ${found} and pops, so ${this.name(level.arc!.from)} gets its value and moves on to ${this.name(after.state)}${sets}.`;
  }

  private backingUp(): string {
    const { before, after } = this;
    const given =
      after.position < before.position ? `, giving back ${this.words(after.position, before.position)},` : '';
    const next = after.state.arcs[this.step.after.arcIndex];
    const trying = next ? ` to try ${next.label}${this.step.after.senseIndex > 0 ? ' another way' : ''}` : '';
    return `${this.name(before.state)} has no arc left to try, so the parser backs up to ${this.name(after.state)}${given}${trying}.`;
  }

  private because(): string {
    return this.arc.test || this.arc.guard ? 'The test holds, so ' : '';
  }

  /** ", setting A and B", for the registers that `now` has bound since `earlier`. */
  private clause(verb: string, now: Binding | null, earlier: Binding | null): string {
    const bound: Binding[] = [];
    for (let binding = now; binding && binding !== earlier; binding = binding.next) bound.unshift(binding);
    const names = [...new Set(bound.map((binding) => this.name(binding.register)))];
    return names.length > 0 ? `, ${verb} ${listed(names, 'and', 6)}` : '';
  }

  private valuesSeen(test: Expression): string {
    const { registers } = this.grammar;
    const read = new Set(
      test.facts.filter((fact) => fact.kind === 'reads').map((fact) => registers.get(keyOf(fact.name))!),
    );
    const values = [...read]
      .slice(0, 4)
      .map((register) => `${this.name(register)} = ${this.print(valueOf(this.before.registers, register))}`);
    return values.length > 0 ? ` with ${listed(values, 'and')}` : '';
  }

  private name({ name }: { name: string }): string {
    return shownName(this.grammar.options, name);
  }

  private print(value: Value): string {
    return printBrief(value, this.grammar.options.upperCase, 40);
  }

  private word(position: number): string {
    return this.words(position, position + 1);
  }

  private words(from: number, to: number): string {
    const texts = this.sentence.words.slice(from, to).map((word) => word.text);
    return quoted((texts.length > 6 ? [...texts.slice(0, 3), '…', ...texts.slice(-2)] : texts).join(' '));
  }

  private place(position: number): string {
    return position < this.sentence.words.length ? `at ${this.word(position)}` : 'at the end of the sentence';
  }
}
