import type { Arc } from '../grammar/arc.ts';
import type { Binding } from '../grammar/configuration.ts';
import { shownName, type Grammar } from '../grammar/grammar.ts';
import { wordsBetween, wordsTakenSince } from '../grammar/lattice.ts';
import type { Sentence } from '../grammar/sentence.ts';
import type { Value } from '../lisp/values.ts';
import { listed, quoted } from '../text/phrases.ts';
import { holdChanges } from './hold-list.ts';
import { describeSense, wordFacing } from './senses.ts';
import { printShort, type Step } from './step.ts';

/** The names and clauses of which the narration of a step is made. */
export abstract class StepPhrases {
  constructor(
    protected readonly grammar: Grammar,
    protected readonly sentence: Sentence,
    protected readonly step: Step,
  ) {}

  protected get before() {
    return this.step.before.configuration;
  }

  protected get after() {
    return this.step.after.configuration;
  }

  protected get pushArc(): string {
    return `${this.grammar.options.arcWords.push} arc`;
  }

  protected get arc(): Arc {
    return this.step.arc!;
  }

  /** What an arc has to match: the current word, or what a lasting `*` holds in its place. */
  protected subject(): string {
    const { star } = this.before.carry;
    return star === undefined ? this.word(this.before.position) : `${quoted(this.print(star))}, kept in *,`;
  }

  /** Which sense was taken and its root, where the word alone does not tell. */
  protected senseNote(): string {
    const { grammar, sentence, step } = this;
    const sense = describeSense(grammar, sentence, step);
    if (!sense) return '';
    const isRoot = sense.root === this.print(wordFacing(grammar, sentence, this.before)!.value);
    const notes = [
      ...(sense.count > 1 ? [`sense ${sense.number} of ${sense.count}`] : []),
      ...(isRoot ? [] : [`root ${sense.root}`]),
    ];
    return notes.length > 0 ? ` (${notes.join(', ')})` : '';
  }

  protected because(): string {
    return this.arc.test || this.arc.guard ? 'The test holds, so ' : '';
  }

  /** ", setting A and B, and holding C": all that an arc did on its way. */
  protected effects(set: readonly Binding[], sent: readonly Binding[] = []): string {
    const { step, before, after } = this;
    const { added, gone } = holdChanges(step);
    const values = (items: readonly { value: Value }[]) =>
      listed(
        items.map(({ value }) => this.print(value)),
        'and',
        3,
      );
    const since = (list: 'sent' | 'lifted', above: Binding | null) =>
      this.names(this.bound(after.carry[list], step.kind === 'pop' ? above : before.carry[list]));
    const keepsStar = after.carry.star !== undefined && step.kind !== 'push';
    const parts = [
      ['setting', this.names(set), ''],
      ['sending', this.names(sent), ' down'],
      ['holding', values(added), ''],
      ['dropping', step.kind === 'pop' ? values(gone) : '', ' from the hold list'],
      ['putting', since('sent', null), ` aside for the next ${this.pushArc}`],
      ['marking', since('lifted', before.level.parentLifted), ' to be lifted'],
      ['keeping', keepsStar ? this.print(after.carry.star ?? null) : '', ' in *'],
    ].flatMap(([verb, object, rest]) => (object ? [`${verb} ${object}${rest}`] : []));
    return parts.map((part, i) => `, ${i > 0 && i === parts.length - 1 ? 'and ' : ''}${part}`).join('');
  }

  /** What `now` has bound since `earlier`, the oldest first. */
  protected bound(now: Binding | null, earlier: Binding | null): Binding[] {
    const bound: Binding[] = [];
    for (let binding = now; binding && binding !== earlier; binding = binding.next) bound.push(binding);
    return bound.toReversed();
  }

  protected names(bindings: readonly Binding[]): string {
    return listed([...new Set(bindings.map((binding) => this.name(binding.register)))], 'and', 6);
  }

  protected name({ name }: { name: string }): string {
    return shownName(this.grammar.options, name);
  }

  protected print(value: Value): string {
    return printShort(this.grammar, value);
  }

  protected word(position: number): string {
    return this.quote([position]);
  }

  protected words(from: number, to: number): string {
    return this.quote(wordsBetween(this.sentence.lattice, from, to));
  }

  /** The words that the path has taken since a position. */
  protected taken(from: number): string {
    return this.quote(wordsTakenSince(this.sentence.lattice, from, this.before));
  }

  protected quote(positions: readonly number[]): string {
    const texts = positions.flatMap((position) => this.sentence.words[position]?.text ?? []);
    return quoted((texts.length > 6 ? [...texts.slice(0, 3), '…', ...texts.slice(-2)] : texts).join(' '));
  }

  protected place(position: number): string {
    return position < this.sentence.words.length ? `at ${this.word(position)}` : 'at the end of the sentence';
  }
}
