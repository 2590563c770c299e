import fc from 'fast-check';
import { expect, test } from 'vitest';
import { networksOf } from '../../grammar/networks.ts';
import { readGrammar } from '../../notations/read-grammar.ts';
import { flowOf, namesIn } from './flow.ts';
import { scopesOf } from './scopes.ts';

const register = fc.constantFrom('a', 'b', 'c', 'd', 'e', 'f', 'g', 'h');
// Most arcs lead onward, since a loop makes every scope T.
const arc = fc.tuple(fc.constantFrom(1, 1, 1, 2, 2, 3, 4, 0, -2), register, fc.option(register, { freq: 2 }));
const grammars = fc
  .array(fc.array(arc, { minLength: 1, maxLength: 2 }), { minLength: 2, maxLength: 9 })
  .map((states) =>
    states
      .map((arcs, at) => {
        const written = arcs.map(([by, set, read]) =>
          states[at + by]
            ? `(CAT N T (SETR ${set} ${read ? `(GETR ${read})` : '*'}) (TO Q${at + by}))`
            : `(POP (GETR ${set}) T)`,
        );
        return `(Q${at} ${written.join(' ')})`;
      })
      .join('\n'),
  );

const registersOf = ({ facts }) => [...namesIn(facts, 'reads', 'sets')];

/** Pass 5, state by state. */
function byDefinition(grammar, { from: own }, action) {
  const flow = flowOf(grammar);
  const arcs = networksOf(grammar)
    .find(({ states }) => states.includes(own))
    .states.flatMap((state) => state.arcs);
  const items = arcs.flatMap((each) => each.actions.map((one) => ({ ...each, registers: registersOf(one) })));
  const using = (registers) =>
    items.filter((item) => item.registers.some((name) => registers.includes(name)));
  const users = using(using(registersOf(action)).flatMap((item) => item.registers));
  const common = [...flow.leftOf(own)].filter(
    (state) =>
      !flow.arcsInto(state).some(({ from }) => flow.leftOf(from).has(own)) &&
      users.every(({ from, to }) => flow.leftOf(from).has(state) && !(to && flow.leftOf(state).has(to))),
  );
  if (common.includes(own)) return undefined;
  return common.length > 0 ? common.map(({ name }) => name).sort() : 'T';
}

test('a scope is the states before all the arcs that its registers depend on, and after none', () => {
  const kinds = new Set();
  const property = fc.property(grammars, (text) => {
    const grammar = readGrammar(`(notation woods)\n${text}`);
    for (const each of grammar.arcs)
      for (const action of each.actions) {
        const scope = scopesOf(grammar).find(({ expression }) => expression === action)?.scope;
        const names = typeof scope === 'object' ? scope.map(({ name }) => name).sort() : scope;
        expect(names).toEqual(byDefinition(grammar, each, action));
        kinds.add(typeof scope);
      }
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
  expect(kinds).toEqual(new Set(['undefined', 'string', 'object']));
});
