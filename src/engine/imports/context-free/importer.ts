import { Fault, type Diagnostic, type Report } from '../../diagnostics/diagnostic.ts';
import { circularRules, ignoredRules, malformedRule } from '../../diagnostics/rules.ts';
import { cyclicGroups, slot } from '../../grammar/graph.ts';
import { readForms } from '../../lisp/reader.ts';
import { documentOf } from '../../notations/registry.ts';
import { contains } from '../../text/span.ts';
import { failedConversion, type Conversion, type Importer } from '../import.ts';
import { firstRuleIn, linesOf, regionsOf } from './lines.ts';
import { writeNetworks } from './networks.ts';
import { readRules, type Choice, type Nonterminal, type Rules } from './rules.ts';

/** More errors than this tell nobody anything. */
const MOST_ERRORS = 100;
/** Without one of these, a text has no state, entry or example. */
const LISP_SIGN =
  /[(（[]\s*(?:def\w+|cat|wrd|mem|tst|jump|(?:ev)?push|pop|virt?|r?call|to|up|down|ctgy|features|lexicon|example|with-parses)\b/i;

function recognises(text: string): boolean {
  const at = firstRuleIn(text, regionsOf(text)[0]!);
  if (at < 0 || !LISP_SIGN.test(text)) return at >= 0;
  const { forms, comments } = readForms(text, () => {});
  const { nodes, states, entries, definitions } = documentOf({ text, forms });
  if (nodes.length + states.length + entries.length + definitions.length > 0) return false;
  return !comments.some((span) => contains(span, at) && text.startsWith('#|', span.start));
}

/** The names that can stand for no word at all. */
function emptyNames({ nonterminals }: Rules): Set<string> {
  const empty = new Set<string>();
  if (![...nonterminals.values()].some(({ choices }) => choices.some(({ length }) => length === 0)))
    return empty;
  const users = new Map<string, { name: string; left: number }[]>();
  for (const { name, choices } of nonterminals.values())
    for (const choice of choices) {
      if (choice.length === 0) empty.add(name);
      if (choice.some(({ isWord }) => isWord)) continue;
      const user = { name, left: choice.length };
      for (const { text } of choice) slot(users, text, () => []).push(user);
    }
  for (const name of empty)
    for (const user of users.get(name) ?? []) if (--user.left === 0) empty.add(user.name);
  return empty;
}

function checkCircles(rules: Rules, report: Report): void {
  const empty = emptyNames(rules);
  const aloneIn = (choice: Choice) => {
    const needed = choice.filter(({ isWord, text }) => isWord || !empty.has(text));
    return needed.length === 0 ? choice : needed.length === 1 && !needed[0]!.isWord ? needed : [];
  };
  const rewritesOf = ({ choices }: Nonterminal) =>
    choices
      .filter(({ length }) => length === 1 || empty.size > 0)
      .flatMap(aloneIn)
      .flatMap(({ text }) => rules.nonterminals.get(text) ?? []);
  for (const group of cyclicGroups([...rules.nonterminals.values()], rewritesOf)) {
    const { name, span } = group.reduce((a, b) => (a.span.start < b.span.start ? a : b));
    report(circularRules(name, span));
  }
}

function convert(text: string): Conversion {
  const found: Diagnostic[] = [];
  let errors = 0;
  const report: Report = (diagnostic) => {
    if (diagnostic.severity !== 'error' || ++errors <= MOST_ERRORS) found.push(diagnostic);
  };
  const inOrder = () => found.toSorted((a, b) => a.span!.start - b.span!.start);
  const [region, ...others] = regionsOf(text);
  if (others.length > 0) report(ignoredRules(others));
  const rules = readRules(linesOf(text, region!, report), report);
  if (!rules && errors === 0) report(malformedRule(region!, 'line'));
  if (!rules || errors > 0) {
    // A line that was not read makes faults of others, and every line of a feature grammar has the same one.
    const features = found.find(({ code }) => code === 'feature-grammar');
    const causes = inOrder().filter(
      ({ severity, code }) => severity === 'error' && (errors === 1 || code !== 'undefined-start'),
    );
    return failedConversion(features ? [features] : causes);
  }
  checkCircles(rules, report);
  try {
    return writeNetworks(rules, text).finish(inOrder());
  } catch (error) {
    if (error instanceof Fault) return failedConversion([error.diagnostic]);
    throw error;
  }
}

export const contextFree: Importer = {
  name: 'context-free',
  title: 'context-free rules',
  recognises,
  convert,
};
