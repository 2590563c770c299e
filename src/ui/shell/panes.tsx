// The parts of the page, which the two layouts arrange.
import { lazy } from 'react';
import { type Tab, Tabs } from '../controls/Tabs.tsx';
import { DictionaryPane } from '../dictionary/DictionaryPane.tsx';
import { EditorPane } from '../editor/EditorPane.tsx';
import { ExamplesPane } from '../examples/ExamplesPane.tsx';
import { ProblemsList } from '../problems/ProblemsList.tsx';
import { RepairBar } from '../problems/RepairBar.tsx';
import { SentenceBar } from '../sentence/SentenceBar.tsx';
import { Inspector } from '../stepper/Inspector.tsx';
import { StepControls } from '../stepper/StepControls.tsx';
import { ExamplesBadge, ProblemsBadge } from './badges.tsx';
import { guarded } from './Guard.tsx';

const NetworkPane = lazy(async () => ({ default: (await import('../network/NetworkPane.tsx')).NetworkPane }));

const checkTabs: readonly Tab[] = [
  { label: 'Problems', badge: <ProblemsBadge />, content: guarded('problems', <ProblemsList />) },
  { label: 'Examples', badge: <ExamplesBadge />, content: guarded('examples', <ExamplesPane />) },
  { label: 'Dictionary', content: guarded('dictionary', <DictionaryPane />) },
];

export const panes = {
  editor: guarded('editor', <EditorPane />),
  repairs: guarded('repairs', <RepairBar />),
  checks: <Tabs label="Problems, examples and dictionary" tabs={checkTabs} />,
  network: guarded('network', <NetworkPane />),
  inspector: guarded('registers', <Inspector />),
  player: (
    <div className="app-player">
      {guarded('sentence', <SentenceBar />)}
      {guarded('play controls', <StepControls />)}
    </div>
  ),
};
