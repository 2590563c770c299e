import type { Features } from '../../grammar/lexicon.ts';
import { keyOf, Sym, T } from '../../lisp/values.ts';

export type PartOfSpeech = 'noun' | 'verb';

/** One way in which a word could be a regular form. `stem` is in upper case. */
export interface Inflection {
  readonly stem: string;
  readonly partOfSpeech: PartOfSpeech;
  readonly features: Features;
}

const features = (values: Record<string, string | true>): Features =>
  new Map(
    Object.entries(values).map(([name, value]) => [
      keyOf(name),
      { name, value: value === true ? T : new Sym(value) },
    ]),
  );

const PLURAL = features({ num: 'plur' });
const THIRD_PERSON = features({ num: 'sing', tense: 'pres' });
const PAST = features({ tense: 'past', pprt: true });
const PRESENT_PARTICIPLE = features({ presprt: true });

export const INFLECTED_FEATURES = [PLURAL, THIRD_PERSON, PAST, PRESENT_PARTICIPLE];

/** What SNePS assumes of a sense that does not say. */
export const SNEPS_DEFAULTS = { noun: features({ num: 'sing' }), verb: features({ tense: 'pres' }) };

export function partOfSpeech(category: string): PartOfSpeech | undefined {
  const key = keyOf(category);
  if (key === 'N' || key === 'NOUN') return 'noun';
  return key === 'V' || key === 'VERB' ? 'verb' : undefined;
}

function withS(stem: string): string[] {
  if (/[^AEIOU]Y$/.test(stem)) return [`${stem.slice(0, -1)}IES`];
  if (/(S|X|Z|SH)$/.test(stem)) return [`${stem}ES`, ...doubled(stem).map((form) => `${form}ES`)];
  // Spelling does not tell churches from monarchs, or heroes from pianos.
  return /(CH|O)$/.test(stem) ? [`${stem}ES`, `${stem}S`] : [`${stem}S`];
}

const SHORT_ENDING = /(^|[^AEIOU]|QU)[AEIOU][^AEIOUWXY]$/;

const doubled = (stem: string) => (SHORT_ENDING.test(stem) ? [stem + stem.at(-1)] : []);

/** The stem as it stands before -ed or -ing. Only stress tells "visited" from "admitted", so both are allowed. */
function beforeVowel(stem: string): string[] {
  if (stem.endsWith('IC')) return [`${stem}K`];
  const oneSyllable = /^[^AEIOUY]*(QU)?[AEIOU][^AEIOU]$/.test(stem);
  return oneSyllable && SHORT_ENDING.test(stem) ? doubled(stem) : [stem, ...doubled(stem)];
}

function withEd(stem: string): string[] {
  if (stem.endsWith('E')) return [`${stem}D`];
  return /[^AEIOU]Y$/.test(stem) ? [`${stem.slice(0, -1)}IED`] : beforeVowel(stem).map((form) => `${form}ED`);
}

function withIng(stem: string): string[] {
  if (stem.endsWith('IE')) return [`${stem.slice(0, -2)}YING`];
  if (/([EOY]E|^BE)$/.test(stem)) return [`${stem}ING`];
  return stem.endsWith('E') ? [`${stem.slice(0, -1)}ING`] : beforeVowel(stem).map((form) => `${form}ING`);
}

const RULES = [
  { suffix: 'S', inflect: withS, partOfSpeech: 'noun', features: PLURAL },
  { suffix: 'S', inflect: withS, partOfSpeech: 'verb', features: THIRD_PERSON },
  { suffix: 'ED', inflect: withEd, partOfSpeech: 'verb', features: PAST },
  { suffix: 'ING', inflect: withIng, partOfSpeech: 'verb', features: PRESENT_PARTICIPLE },
] as const;

/** Guesses at stems, and keeps those that English spelling would turn into this word. */
export function inflectionsOf(key: string): Inflection[] {
  return RULES.filter(({ suffix }) => key.endsWith(suffix)).flatMap(({ suffix, inflect, ...rule }) => {
    const cuts = [0, 1, 2].map((extra) => key.slice(0, -suffix.length - extra)).filter(Boolean);
    const stems = new Set(cuts.flatMap((cut) => [cut, `${cut}E`, `${cut}Y`, `${cut}IE`]));
    return [...stems].filter((stem) => inflect(stem).includes(key)).map((stem) => ({ stem, ...rule }));
  });
}
