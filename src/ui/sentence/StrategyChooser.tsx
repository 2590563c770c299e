import { Check, ChevronDown } from 'lucide-react';
import { Select } from 'radix-ui';
import { memo } from 'react';
import { STRATEGIES, type StrategyName } from '../../engine/search/search.ts';
import { changeWorkspace, useWorkspace } from '../stores/workspace.ts';
import './StrategyChooser.css';

const DESCRIPTIONS: Record<StrategyName, string> = {
  guided: 'The same parses as backtrack, with dead ends cut off.',
  backtrack: 'Tries arcs in order and backs up, to find every parse.',
  island: 'Starts from any word, and grows islands until they meet.',
  'no-backup': 'Takes the first arc that fits; never gives a word back.',
};

/** What a workspace that names no strategy gets. */
const [DEFAULT] = STRATEGIES;

function choose(value: string): void {
  changeWorkspace({ strategy: STRATEGIES.find((name) => name === value && name !== DEFAULT) ?? null });
}

export const StrategyChooser = memo(function StrategyChooser() {
  const strategy = useWorkspace((state) => state.strategy) ?? DEFAULT;
  return (
    <Select.Root value={strategy} onValueChange={choose}>
      <Select.Trigger className="field strategy-chooser" aria-label="Strategy" title={DESCRIPTIONS[strategy]}>
        <Select.Value />
        <ChevronDown aria-hidden size={14} />
      </Select.Trigger>
      <Select.Portal>
        <Select.Content
          className="strategy-chooser-list"
          position="popper"
          align="end"
          sideOffset={4}
          collisionPadding={8}
        >
          {STRATEGIES.map((name) => (
            <Select.Item key={name} value={name} className="strategy-chooser-item">
              <Select.ItemIndicator className="strategy-chooser-mark">
                <Check size={15} />
              </Select.ItemIndicator>
              <Select.ItemText>{name}</Select.ItemText>
              <small>{DESCRIPTIONS[name]}</small>
            </Select.Item>
          ))}
        </Select.Content>
      </Select.Portal>
    </Select.Root>
  );
});
