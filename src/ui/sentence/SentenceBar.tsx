import { useId } from 'react';
import { changeWorkspace, isIsland, useWorkspace } from '../stores/workspace.ts';
import { OrderChooser } from './OrderChooser.tsx';
import { ParseStatus } from './ParseStatus.tsx';
import { SearchSwitch } from './SearchSwitch.tsx';
import { StartChooser } from './StartChooser.tsx';
import { StrategyChooser } from './StrategyChooser.tsx';
import { WordStrip } from './WordStrip.tsx';
import './SentenceBar.css';

export function SentenceBar() {
  const sentence = useWorkspace((state) => state.sentence);
  const island = useWorkspace(isIsland);
  const id = useId();
  return (
    <div className="sentence-bar">
      <div className="sentence-bar-row">
        <label className="pane-title" htmlFor={id}>
          Sentence
        </label>
        <input
          id={id}
          className="field sentence-bar-input"
          type="text"
          value={sentence}
          placeholder="Type some words to parse"
          autoCapitalize="none"
          autoComplete="off"
          autoCorrect="off"
          spellCheck={false}
          onChange={(event) => changeWorkspace({ sentence: event.target.value })}
        />
        <StartChooser />
        <StrategyChooser />
        <SearchSwitch />
        <ParseStatus />
      </div>
      {island && <OrderChooser />}
      <WordStrip />
    </div>
  );
}
