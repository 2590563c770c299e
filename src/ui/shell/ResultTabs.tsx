import { type Tab, Tabs } from '../controls/Tabs.tsx';
import { OutputPane } from '../parses/OutputPane.tsx';
import { ParsesPane } from '../parses/ParsesPane.tsx';
import { chooseResults, useResultsTab } from '../stores/results-tab.ts';
import { guarded } from './Guard.tsx';

const tabs: readonly Tab[] = [
  { label: 'Parses', content: guarded('parses', <ParsesPane />) },
  { label: 'Output', content: guarded('output', <OutputPane />) },
];

export function ResultTabs() {
  const chosen = useResultsTab((tab) => tab.label);
  return <Tabs label="Results" tabs={tabs} value={chosen} onChange={chooseResults} />;
}
