import type { Arc, VirtualArc } from '../grammar/arc.ts';
import type { Grammar } from '../grammar/grammar.ts';
import { isOtherReading } from '../search/walk.ts';
import { spellingOf } from '../grammar/lexicon.ts';
import type { Sentence } from '../grammar/sentence.ts';
import { currentBindings } from '../grammar/configuration.ts';
import { counted, listed, quoted, sentenceCase, withArticle } from '../text/phrases.ts';
import { describeFailedTest, failedTestClause } from './failed-test.ts';
import { endingToo, refusalClause, tellPassing, whereRefused } from './stage-narration.ts';
import { originOf } from './levels.ts';
import { describeSense } from './senses.ts';
import { isCut, type Step } from './step.ts';
import { StepPhrases } from './step-phrases.ts';

/** What a line of a list has room for, of a failed test and of the values that it read. */
const BRIEF = { testLength: 70, values: 4 };

/** Says what a step did, and why. With a `testLength`, it gives all the values that a failed test read. */
export function narrate(
  grammar: Grammar,
  sentence: Sentence,
  step: Step,
  parsesFound: number,
  testLength?: number,
): string {
  const room = testLength === undefined ? BRIEF : { testLength, values: Infinity };
  return new Narrator(grammar, sentence, step, room).tell(parsesFound) + tellPassing(grammar, step);
}

/** Why the arc of a `fail` step could not be followed, as a clause. */
export function reasonOfFailure(grammar: Grammar, sentence: Sentence, step: Step): string {
  return new Narrator(grammar, sentence, step).reason();
}

/** Where a state has several arcs with one label, only the number tells which is meant. */
const arcName = (arc: Arc): string =>
  arc.from.arcs.some((other) => other !== arc && other.label === arc.label)
    ? `arc ${arc.priority} (${arc.label})`
    : `the arc ${arc.label}`;

class Narrator extends StepPhrases {
  constructor(
    grammar: Grammar,
    sentence: Sentence,
    step: Step,
    private readonly room = BRIEF,
    private readonly showsStar = true,
  ) {
    super(grammar, sentence, step);
  }

  tell(parsesFound: number): string {
    const { step, before, after } = this;
    const { stateNoun, arcWords } = this.grammar.options;
    switch (step.kind) {
      case 'start':
        return `${step.onlyParse ? `Parse ${step.onlyParse}` : 'The parse'} starts in ${stateNoun} ${this.name(after.state)}, ${this.place(after.position)}.`;
      case 'take':
        return this.taking();
      case 'push':
        if (after.level.arc!.restOf) return this.resuming();
        return `${this.because()}${this.name(before.state)} waits while the parser ${arcWords.pushesFor} ${withArticle(this.name(after.state))} ${this.place(after.position)}${this.descent()}.`;
      case 'pop':
        return this.returning();
      case 'parse':
        return `${this.name(before.state)} ${arcWords.pops} with every word used${endingToo(this.grammar, step)}, so this is parse ${step.onlyParse ?? parsesFound}.`;
      case 'fail':
        return this.failing();
      case 'backtrack':
        if (step.after.takesUpAfter) return this.takingUp();
        if (isOtherReading(step.after)) return this.tryingOtherWord();
        return step.backsUp ? this.backingUp() : this.failingLevel();
      case 'end':
        return this.ending(parsesFound);
      case 'error':
        return `The search stops: ${step.error!.message}`;
    }
  }

  reason(): string {
    const { arc, before, step } = this;
    const word = this.sentence.words[before.position];
    const words = arc.type === 'word' ? arc.words.map((item) => quoted(spellingOf(item) ?? 'NIL')) : [];
    const wanted = arc.type === 'cat' ? withArticle(this.name(arc.category!)) : listed(words, 'or', 5);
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
        return `${this.subject()} is not ${wanted}`;
      case 'guard':
      case 'test':
      case 'aborted':
        return this.failedTest();
      case 'nothing-held': {
        const { heldType, heldHereOnly } = arc as VirtualArc;
        return `no ${heldType} is on the hold list${heldHereOnly ? ' from this level' : ''}`;
      }
      case 'still-held':
        return `${before.carry.held ? this.print(before.carry.held.value) : 'an item'} is still on the hold list`;
      case 'input-left':
        return `this is the top level and ${this.words(before.position, this.sentence.words.length)} is left over`;
      case 'cut':
        return 'no parse lies that way';
      case 'cycle':
        return 'it would go round a cycle that changes nothing';
      case 'stage':
        return refusalClause(this.grammar, step.refusedBy!, (cause) =>
          new Narrator(this.grammar, cause.sentence, cause.step, this.room, false).reason(),
        );
      case 'suspended':
        return 'it is suspended until all else has failed';
      case 'nil-value':
        return 'the value to return is NIL';
    }
  }

  private failing(): string {
    const { step, arc, before } = this;
    const named = `${arcName(arc)} from ${this.name(before.state)}`;
    if (isCut(step.refusal))
      return `The guided search rules out ${named}${this.senseNote()}: ${this.reason()}.`;
    if (step.refusedBy && !step.refusedBy.isAnother)
      return `${sentenceCase(named)} fails${whereRefused(step)}, because ${this.reason()}.`;
    if (step.refusal === 'suspended')
      return sentenceCase(
        `${this.because()}${named} is suspended: it will be taken up when all else has failed.`,
      );
    const failure = `${this.reason()}, so ${named} fails.`;
    return step.afterParse ? `The parser looks for another parse, but ${failure}` : sentenceCase(failure);
  }

  private ending(parsesFound: number): string {
    const { step, before } = this;
    if (step.onlyParse) return `That is the whole path of parse ${step.onlyParse}, without the dead ends.`;
    if (step.backsUp)
      return `No choice is left to go back to, so the search ends with ${parsesFound > 0 ? counted(parsesFound, 'parse') : 'no parse'}.`;
    if (this.sentence.lattice)
      return `No reading is left to try, so the search ends with ${parsesFound > 0 ? counted(parsesFound, 'parse') : 'no parse'}.`;
    return parsesFound > 0
      ? 'This search never backs up to look for another parse, so it ends with 1 parse.'
      : `${this.name(before.state)} has no arc left to try and this search never backs up, so it ends with no parse.`;
  }

  private taking(): string {
    const { arc, before, after } = this;
    const [from, to] = [this.name(before.state), this.name(after.state)];
    const word = this.word(before.position);
    const consumed = after.position > before.position;
    const goes = before.state === after.state ? 'stays there' : `moves to ${to}`;
    const sets = this.effects(this.bound(after.registers, before.registers));
    const takes = `${from} ${consumed || before.carry.star !== undefined ? 'takes it' : 'leaves it in place'} and ${goes}${sets}.`;
    const passes = arc.test || arc.guard ? ' and passes the test' : '';
    switch (arc.type) {
      case 'cat':
        return `${this.subject()} is ${withArticle(this.name(arc.category!))}${this.senseNote()}${passes}, so ${takes}`;
      case 'word':
        return `${this.subject()} matches the arc ${arc.label}${passes}, so ${takes}`;
      case 'virtual':
        return `${this.because()}${from} takes ${this.print(this.step.star)} off the hold list and ${goes}${sets}.`;
      case 'test':
      case 'jump':
      case 'push':
      case 'pop':
      case 'unsupported':
        return `${this.because()}${from} ${consumed ? `takes ${word} and ${goes}` : `jumps to ${to} without taking a word`}${sets}.`;
    }
  }

  private returning(): string {
    const { before, after } = this;
    const { level } = before;
    const found = level.from < before.position ? `has found ${this.taken(level.from)}` : 'has taken no word';
    const lifted = currentBindings(this.step.lifted);
    const lifts = lifted.length > 0 ? `, lifting ${this.names(lifted)}` : '';
    // What is lifted is bound first, and the push's own actions follow.
    const sets = this.effects(this.bound(after.registers, level.parentRegisters).slice(lifted.length));
    const skips = after.position > before.position ? ` past ${this.word(before.position)}` : '';
    return `${this.name(level.entry)} ${found} and ${this.grammar.options.arcWords.pops}${lifts}, so ${this.name(level.arc!.from)} gets its value and moves on${skips} to ${this.name(after.state)}${sets}.`;
  }

  private backingUp(): string {
    const { before, after } = this;
    const given = after.position < before.position ? `, giving back ${this.taken(after.position)},` : '';
    const why = this.step.afterParse
      ? 'To look for another parse,'
      : `${this.name(before.state)} has no arc left to try, so`;
    return `${why} the parser backs up to ${this.name(after.state)}${given}${this.nextTry()}.`;
  }

  /** An action has begun a level where an earlier one left off. */
  private resuming(): string {
    const { arc, before, after, step } = this;
    const takes = arc.type === 'virtual' ? `takes ${this.print(step.star)} off the hold list, and ` : '';
    const registers = this.names(currentBindings(after.registers));
    return `${this.because()}${this.name(before.state)} ${takes}waits while the parser resumes that phrase in ${this.name(after.state)} ${this.place(after.position)}${registers && `, with ${registers} as they were`}.`;
  }

  private takingUp(): string {
    const { after, step } = this;
    const arc = after.state.arcs[step.after.arcIndex]!;
    return `No other choice is left, so the parser takes up ${arcName(arc)} from ${this.name(after.state)}, which was suspended ${this.place(after.position)}.`;
  }

  private tryingOtherWord(): string {
    const { before, after, step } = this;
    const why = step.afterParse
      ? 'To look for another parse,'
      : `${this.name(before.state)} has no arc left to try, so`;
    const isEnd = after.position >= this.sentence.words.length;
    const next = isEnd ? 'the sentence ends there' : `${this.word(after.position)} comes next`;
    return `${why} the parser goes back to ${this.name(after.state)} for another reading, in which ${next}.`;
  }

  private failingLevel(): string {
    const { level, position, state } = this.before;
    const kept = level.from < position ? `, without getting ${this.words(level.from, position)} back` : '';
    const trying = this.nextTry();
    return `${this.name(state)} has no arc left to try, so the ${this.pushArc} fails and ${this.name(this.after.state)} ${trying ? `goes on${trying}` : 'takes over again'}${kept}.`;
  }

  private nextTry(): string {
    const { arcIndex, senseIndex } = this.step.after;
    const next = this.after.state.arcs[arcIndex];
    if (!next) return '';
    const way = next.type === 'cat' ? `sense ${senseIndex + 1}` : 'another held item';
    return ` to try ${arcName(next)}${senseIndex > 0 ? ` with ${way}` : ''}`;
  }

  private descent(): string {
    const { step, before, after } = this;
    const registers = currentBindings(after.registers);
    const sent = registers.filter((binding) => originOf(step, binding) === 'sent');
    const left = registers.filter((binding) => !sent.includes(binding));
    const effects = this.effects(this.bound(after.level.parentRegisters, before.registers), sent);
    return left.length > 0
      ? `${effects}, with ${this.names(left)} left over from the last ${this.pushArc}`
      : effects;
  }

  private failedTest(): string {
    const { grammar, sentence, step } = this;
    const test = describeFailedTest(grammar, sentence, step, this.room.testLength);
    if (!test) return 'an action gives up';
    const sense = describeSense(grammar, sentence, step);
    const { arc } = step.culprit!;
    const setting =
      arc !== step.arc
        ? `back on ${arc.label} from ${this.name(arc.from)}, `
        : sense && sense.count > 1
          ? `in sense ${sense.number} of ${sense.count}, `
          : '';
    const seen = test.seen.filter(({ name }) => this.showsStar || name !== '*');
    return setting + failedTestClause({ ...test, seen: seen.slice(0, this.room.values) });
  }
}
