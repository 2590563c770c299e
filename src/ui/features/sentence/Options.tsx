// How the sentence is parsed: the search, the order of the words under islands, and the start.
import { ChevronDown, SlidersHorizontal } from 'lucide-react';
import { Popover } from 'radix-ui';
import { Fragment, memo, useId, useState } from 'react';
import type { StepCount } from '../../../engine/debug/stepping/step-count.ts';
import type { StateOutline } from '../../../engine/grammar/outline-types.ts';
import type { WordOrder } from '../../../engine/link/word-order.ts';
import type { StrategyName } from '../../../engine/search/search.ts';
import { counted } from '../../../engine/text/phrases.ts';
import type { Command } from '../../kit/command.ts';
import { useStepCount } from '../../session/client/answers.ts';
import { chooseSearch } from '../../session/client/moves.ts';
import { startStateOf, useAnalysis } from '../../session/stores/analysis.ts';
import { hasAlternatives, useResults } from '../../session/stores/results.ts';
import { changeWorkspace, useWorkspace, watchedSearch } from '../../session/stores/workspace.ts';
import { clickedOf, shuffled } from './word-order.ts';
import '../../kit/PopupMenu.css';
import './Options.css';

const SEARCHES: Record<StrategyName, { readonly title: string; readonly detail: string }> = {
  backtrack: { title: 'Every arc', detail: 'Tries arcs in order and backs up, as textbooks do.' },
  guided: { title: 'Guided', detail: 'Finds the same parses, but rules out dead ends.' },
  'no-backup': { title: 'No backup', detail: 'Takes the first arc that fits, and never goes back.' },
  island: { title: 'Islands', detail: 'Starts from any word, and grows outwards.' },
};
const SEARCH_NAMES = Object.keys(SEARCHES) as StrategyName[];

const ORDERS = {
  '': 'left to right',
  'right-to-left': 'right to left',
  'least-ambiguous': 'least ambiguous first',
  shuffled: 'shuffled',
  clicked: 'as clicked',
};
const RANKED = 'as in the example';
const UNAIDED = 'List the parses by trying every arc too';
/** The button has no room for a longer name. */
const LONGEST_NAME = 12;

function orderNamed(kind: string): WordOrder | undefined {
  if (kind === 'right-to-left' || kind === 'least-ambiguous') return { kind };
  if (kind === 'clicked') return { kind, positions: [] };
  return kind === 'shuffled' ? shuffled() : undefined;
}

const chooseOrder = (kind = '') => changeWorkspace({ strategy: 'island', order: orderNamed(kind) });

const chooseStart = (id: string) =>
  changeWorkspace({ start: id === useAnalysis.getState().outline?.start ? null : id });

function setUnaided(unaided: boolean): void {
  chooseSearch('backtrack');
  changeWorkspace({ strategy: unaided ? 'backtrack' : null });
}

export function optionsCommands(): Command[] {
  const group = 'Options';
  const open = () => document.querySelector<HTMLElement>('.options-button')?.click();
  const networks = useAnalysis.getState().outline?.networks ?? [];
  return [
    { label: 'Options', group, icon: SlidersHorizontal, run: open },
    ...SEARCH_NAMES.map((name) => ({
      label: `Search: ${SEARCHES[name].title}`,
      group,
      run: () => chooseSearch(name),
    })),
    { label: UNAIDED, group, run: () => setUnaided(true) },
    ...Object.entries(ORDERS).map(([kind, said]) => ({
      label: `Islands: take words ${said}`,
      group,
      run: () => chooseOrder(kind),
    })),
    ...networks.map(({ id, name }) => ({ label: `Start from ${name}`, group, run: () => chooseStart(id) })),
  ];
}

function lengthOf({ steps, complete, stops }: StepCount): string {
  if (stops) return `stops at step ${steps.toLocaleString('en')}`;
  return complete ? counted(steps, 'step') : `${steps.toLocaleString('en')}+ steps`;
}

function SearchChoice({ name, chosen }: { readonly name: StrategyName; readonly chosen: boolean }) {
  const { answer, trouble } = useStepCount(name);
  return (
    <label className="menu-list-item options-search">
      <input type="radio" name="search" checked={chosen} onChange={() => chooseSearch(name)} />
      <span>{SEARCHES[name].title}</span>{' '}
      <span className="hint" title={trouble ?? undefined}>
        {answer ? lengthOf(answer) : trouble && 'cannot run'}
      </span>{' '}
      <small className="menu-list-detail">{SEARCHES[name].detail}</small>
    </label>
  );
}

function Unaided() {
  const unaided = useWorkspace(({ strategy }) => strategy === 'backtrack');
  return (
    <label className="options-row" title="The same parses, but with the output and the errors of dead ends.">
      <input type="checkbox" checked={unaided} onChange={() => setUnaided(!unaided)} />
      {UNAIDED} (slower)
    </label>
  );
}

function Order() {
  const order = useWorkspace((state) => state.order);
  const again = order?.kind === 'shuffled' ? 'Shuffle again' : clickedOf(order).length > 0 && 'Start again';
  const usual = useResults(hasAlternatives) ? 'certain ones first' : ORDERS[''];
  const id = useId();
  return (
    <div className="options-row">
      <label htmlFor={id}>Take words</label>
      <select
        id={id}
        className="field"
        value={order?.kind ?? ''}
        onChange={({ target }) => chooseOrder(target.value)}
      >
        {Object.entries(ORDERS).map(([kind, said]) => (
          <option key={kind} value={kind}>
            {kind ? said : usual}
          </option>
        ))}
        {order?.kind === 'ranked' && <option value="ranked">{RANKED}</option>}
      </select>
      <span className="hint">
        {order?.kind === 'clicked'
          ? `Words you do not click follow${usual === ORDERS[''] ? '' : ','} ${usual}.`
          : 'Or click the words in turn.'}{' '}
        {again && (
          <button type="button" className="link-button" onClick={() => chooseOrder(order?.kind)}>
            {again}
          </button>
        )}
      </span>
    </div>
  );
}

function StateGroup({ label, states }: { label: string; states: readonly StateOutline[] }) {
  if (states.length === 0) return null;
  return (
    <optgroup label={label}>
      {states.map(({ id, name }) => (
        <option key={id} value={id}>
          {name}
        </option>
      ))}
    </optgroup>
  );
}

function Start() {
  const outline = useAnalysis((state) => state.outline);
  const chosen = useWorkspace((state) => state.start);
  const states = outline?.states.filter((state) => !state.missing) ?? [];
  const id = useId();
  return (
    <div className="options-row">
      <label htmlFor={id}>Start from</label>
      <select
        id={id}
        className="field"
        disabled={states.length === 0}
        value={startStateOf(outline, chosen) ?? ''}
        onChange={({ target }) => chooseStart(target.value)}
      >
        <StateGroup label="Networks" states={states.filter((state) => state.entry)} />
        <StateGroup label="Inside a network" states={states.filter((state) => !state.entry)} />
      </select>
    </div>
  );
}

/** Each choice in force that is not the usual one, in a few words. */
function useChanges(): string[] {
  const search = useWorkspace(watchedSearch);
  const strategy = useWorkspace((state) => state.strategy);
  const order = useWorkspace((state) => state.order?.kind);
  const chosen = useWorkspace((state) => state.start);
  const outline = useAnalysis((state) => state.outline);
  const id = startStateOf(outline, chosen);
  const start = id === outline?.start ? undefined : outline?.states.find((state) => state.id === id)?.name;
  return [
    strategy === 'backtrack' ? 'Every arc only' : search !== 'backtrack' && SEARCHES[search].title,
    search === 'island' && order && (order === 'ranked' ? RANKED : ORDERS[order].replace(/ first$/, '')),
    start && (start.length > LONGEST_NAME ? 'another start' : `from ${start}`),
  ].filter((change) => typeof change === 'string');
}

export const Options = memo(function Options() {
  const [button, setButton] = useState<HTMLElement | null>(null);
  const search = useWorkspace(watchedSearch);
  const changes = useChanges();
  return (
    <Popover.Root>
      <Popover.Trigger
        ref={setButton}
        className="button quiet options-button"
        aria-label={changes.length > 0 ? `Options: ${changes.join(', ')}` : 'Options'}
        title="The search, and where it starts"
        data-changed={changes.length > 0 || undefined}
      >
        <span>
          {changes.length > 0 ? changes.map((change) => <span key={change}>{change} </span>) : 'Options'}
        </span>
        <ChevronDown aria-hidden />
        <SlidersHorizontal aria-hidden />
      </Popover.Trigger>
      <Popover.Portal container={button?.closest('main')}>
        <Popover.Content
          className="menu-list popup-menu options"
          aria-label="Options"
          align="end"
          sideOffset={6}
          collisionPadding={8}
        >
          <fieldset>
            <legend className="pane-title">Search to watch</legend>
            {SEARCH_NAMES.map((name) => (
              <Fragment key={name}>
                <SearchChoice name={name} chosen={name === search} />
                {name === search && name === 'backtrack' && <Unaided />}
                {name === search && name === 'island' && <Order />}
              </Fragment>
            ))}
          </fieldset>
          <Start />
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
});
