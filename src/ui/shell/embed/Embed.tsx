import { Unlink } from 'lucide-react';
import { sentenceCase } from '../../../engine/text/phrases.ts';
import { ExamplesList } from '../../features/checks/examples/ExamplesList.tsx';
import { LateNetworkPane } from '../../features/network/LateNetworkPane.tsx';
import { NoticeList } from '../../kit/NoticeList.tsx';
import { isSingleFile } from '../../kit/single-file.ts';
import { Tabs } from '../../kit/Tabs.tsx';
import { useMediaQuery } from '../../kit/useMediaQuery.ts';
import { guarded } from '../../session/Guard.tsx';
import { useAnalysis } from '../../session/stores/analysis.ts';
import { chooseResults, usePage } from '../../session/stores/page.ts';
import { OneParse } from './OneParse.tsx';
import { OpenInWorkbench } from './OpenInWorkbench.tsx';
import { Player } from './Player.tsx';
import { RegistersPart } from './RegistersPart.tsx';
import './Embed.css';

const network = guarded('network', <LateNetworkPane viewOnly />);
const registers = guarded('registers', <RegistersPart />);
const parses = guarded('parses', <OneParse />);
const examples = (
  <section className="embed-examples" aria-label="Examples">
    <h2 className="pane-title">Examples</h2>
    {guarded('examples', <ExamplesList viewOnly />)}
  </section>
);
const tabs = [
  { label: 'Network', content: network, keepMounted: true },
  { label: 'Registers', content: registers },
  { label: 'Parses', content: parses },
];

const tabsWithExamples = [...tabs, { label: 'Examples', content: examples }];

function TabbedPanes({ hasExamples }: { readonly hasExamples: boolean }) {
  const chosen = usePage((page) => page.resultsTab);
  return (
    <Tabs
      label="Views"
      tabs={hasExamples ? tabsWithExamples : tabs}
      value={chosen}
      onChange={chooseResults}
    />
  );
}

export function BadLink({ problem }: { problem: string }) {
  return (
    <main className="app-message embed-bad-link">
      <Unlink aria-hidden />
      <div role="alert">
        <h1>This grammar cannot be shown</h1>
        <p>{sentenceCase(problem)}.</p>
      </div>
      <p className="hint">
        {isSingleFile
          ? 'Ask for a new copy of this file. Share makes one, and so does "atn page".'
          : 'If this is not your page, tell its author. The frame needs a new snippet from Share.'}
      </p>
    </main>
  );
}

export function Embed({ name }: { readonly name: string }) {
  const isNarrow = useMediaQuery('(max-width: 679px)');
  // A frame leaves the examples to the workbench that it links to. A single file has none to link to.
  const hasExamples = useAnalysis(({ outline }) => isSingleFile && Boolean(outline?.examples.length));

  return (
    <main className="embed" data-narrow={isNarrow || undefined}>
      <div className="embed-title">
        <h1 className={isNarrow ? 'visually-hidden' : undefined}>{name}</h1>
        {!isSingleFile && <OpenInWorkbench name={name} />}
      </div>
      <div className="embed-stage">{isNarrow ? <TabbedPanes hasExamples={hasExamples} /> : network}</div>
      <Player />
      {!isNarrow && (
        <div className="embed-side">
          {registers}
          {parses}
        </div>
      )}
      {!isNarrow && hasExamples && examples}
      <NoticeList />
    </main>
  );
}
