import { lazy } from 'react';
import { type Tab, Tabs } from '../controls/Tabs.tsx';
import { OutputPane } from '../parses/OutputPane.tsx';
import { ParsesPane } from '../parses/ParsesPane.tsx';
import { chooseResults, useResultsTab } from '../stores/results-tab.ts';
import { guarded } from './Guard.tsx';

const SearchPane = lazy(async () => ({ default: (await import('../steps/SearchPane.tsx')).SearchPane }));
const TracePane = lazy(async () => ({ default: (await import('../steps/TracePane.tsx')).TracePane }));
const BuildingPane = lazy(async () => ({
  default: (await import('../building/BuildingPane.tsx')).BuildingPane,
}));
const StatisticsPane = lazy(async () => ({
  default: (await import('../statistics/StatisticsPane.tsx')).StatisticsPane,
}));
const tabs: readonly Tab[] = [
  { label: 'Parses', content: guarded('parses', <ParsesPane />) },
  { label: 'Search', content: guarded('search tree', <SearchPane />) },
  { label: 'Trace', content: guarded('trace', <TracePane />) },
  { label: 'Building', content: guarded('tree', <BuildingPane />) },
  { label: 'Statistics', content: guarded('statistics', <StatisticsPane />) },
  { label: 'Output', content: guarded('output', <OutputPane />) },
];

export function ResultTabs() {
  const chosen = useResultsTab((tab) => tab.label);
  return <Tabs label="Results" tabs={tabs} value={chosen} onChange={chooseResults} />;
}
