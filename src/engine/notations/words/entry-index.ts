// A sentence needs a few words of a dictionary, so at first its forms are only indexed by the words that they spell.
import type { Report } from '../../diagnostics/diagnostic.ts';
import { addTo, slot } from '../../grammar/graph.ts';
import { keyOf } from '../../lisp/values.ts';
import type { EntryForm } from '../document/document.ts';
import { EntryReader } from './entries.ts';
import type { Entry } from './entry.ts';
import type { FeatureUses } from './repeated-entries.ts';

export class EntryIndex {
  private readonly reader: EntryReader;
  /** By a word's key, the keys of the other words that it is a form of. */
  private readonly roots = new Map<string, string[]>();
  /** By a root's key, the places of its forms. One may add to another, so they are read together. */
  private readonly places = new Map<string, number[]>();
  private readonly byWord = new Map<string, Entry[]>();
  private everything: readonly Entry[] | undefined;

  constructor(
    private readonly forms: readonly EntryForm[],
    uses: FeatureUses,
    noteSpelling: (spelling: string) => void,
  ) {
    this.reader = new EntryReader(forms, uses);
    forms.forEach((form, place) => {
      let root: string | undefined;
      this.reader.forEachSpelling(form, (spelling) => {
        const key = keyOf(spelling);
        if (root === undefined) addTo(this.places, (root = key), place);
        else if (key !== root) addTo(this.roots, key, root);
        noteSpelling(spelling);
      });
    });
  }

  /** In the order of the text. */
  of(key: string): readonly Entry[] {
    if (!this.places.has(key) && !this.roots.has(key)) return [];
    return slot(this.byWord, key, () => {
      const roots = new Set([key, ...(this.roots.get(key) ?? [])]);
      const places = [...roots].flatMap((root) => this.places.get(root) ?? []).toSorted((a, b) => a - b);
      const forms = places.map((place) => this.forms[place]!);
      return this.reader.read(forms, () => {}).filter(({ spelling }) => keyOf(spelling) === key);
    });
  }

  get all(): readonly Entry[] {
    return this.everything ?? this.readAll(() => {});
  }

  /** Warns of each form that is malformed. */
  readAll(report: Report): readonly Entry[] {
    this.everything = this.reader.read(this.forms, report);
    this.byWord.clear();
    for (const entry of this.everything) addTo(this.byWord, keyOf(entry.spelling), entry);
    return this.everything;
  }
}
