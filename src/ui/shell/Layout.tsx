// The parts of the page, as a wide window and a phone arrange them.
import { lazy, type ReactNode } from 'react';
import { Checks, ProblemsBadge } from '../features/checks/Checks.tsx';
import { RepairBar } from '../features/checks/problems/RepairBar.tsx';
import { LessonBar } from '../features/documents/gallery/LessonBar.tsx';
import { ImportBar } from '../features/documents/ImportBar.tsx';
import { EditorPane } from '../features/editor/EditorPane.tsx';
import { LateNetworkPane } from '../features/network/LateNetworkPane.tsx';
import { TreeAside } from '../features/results/building/TreeAside.tsx';
import { ResultTabs } from '../features/results/ResultTabs.tsx';
import { SentenceBar } from '../features/sentence/SentenceBar.tsx';
import { Inspector } from '../features/stepper/inspector/Inspector.tsx';
import { StepControls } from '../features/stepper/StepControls.tsx';
import { isPresenting, usePresentation } from '../features/teaching/store.ts';
import { Split } from '../kit/Split.tsx';
import { Tabs, type Tab } from '../kit/Tabs.tsx';
import { Guard, guarded } from '../session/Guard.tsx';
import {
  checksAreOpen,
  closeChecks,
  setEditorAway,
  setResultsOpen,
  showPane,
  usePage,
  useResultsAreOpen,
} from '../session/stores/page.ts';
import { useStepper } from '../session/stores/stepper.ts';

const Quiz = lazy(async () => ({ default: (await import('../features/teaching/quiz/Quiz.tsx')).Quiz }));

/** The quiz takes the place of the results, which would give the answers away. A presentation has its own. */
function Results() {
  const quizzing = useStepper((stepper) => stepper.quizzing);
  const presenting = usePresentation(isPresenting);
  return quizzing ? <Guard name="questions">{!presenting && <Quiz />}</Guard> : <ResultTabs />;
}

const area = (name: string, pane: ReactNode) => (
  <div className="app-area" data-area={name} style={{ gridArea: name }}>
    {pane}
  </div>
);

const editor = guarded('editor', <EditorPane />);
const network = guarded('network', <LateNetworkPane />);
const inspector = guarded('registers', <Inspector tree={<TreeAside place="inspector" />} />);
const repairs = area(
  'repairs',
  guarded(
    'repairs',
    <>
      <RepairBar />
      <ImportBar />
    </>,
  ),
);
const sentence = area('sentence', guarded('sentence', <SentenceBar />));
const player = area('player', guarded('play controls', <StepControls />));

/** The height of a closed drawer, which is its row of tabs. */
const LINE = 32;

/** These leave a third of the window to the network. */
const editorSizes = () => ({ usual: Math.max(300, innerWidth * 0.25), least: 220, closed: 0 });
const resultsSizes = () => ({ usual: Math.max(190, innerHeight * 0.22), least: 110, closed: LINE });
const checksSizes = () => ({ usual: Math.max(190, innerHeight * 0.3), least: 110, closed: LINE });

function Writing() {
  const open = usePage(checksAreOpen);
  return (
    <Split
      id="checks"
      label="Resize the problems and examples"
      edge="bottom"
      drawer={<Checks />}
      open={open}
      onClose={closeChecks}
      sizes={checksSizes()}
      leaves={120}
    >
      <div className="app-writing">
        {area('lesson', <LessonBar />)}
        {area('editor', editor)}
        {repairs}
      </div>
    </Split>
  );
}

function Watching() {
  const quizzing = useStepper((stepper) => stepper.quizzing);
  const open = useResultsAreOpen() || quizzing;
  return (
    <Split
      id="results"
      label="Resize the results"
      edge="bottom"
      drawer={<Results />}
      open={open}
      onClose={() => setResultsOpen(false)}
      sizes={resultsSizes()}
      leaves={260}
    >
      <div className="app-stage">
        {sentence}
        {area('network', network)}
        {area('inspector', inspector)}
        {player}
      </div>
    </Split>
  );
}

export function DesktopLayout() {
  const away = usePage((page) => page.editorAway);
  return (
    <Split
      id="grammar"
      label="Resize the grammar"
      edge="left"
      drawer={<Writing />}
      open={!away}
      onClose={() => setEditorAway(true)}
      sizes={editorSizes()}
      leaves={460}
    >
      <Watching />
    </Split>
  );
}

const phoneTabs: readonly Tab[] = [
  { label: 'Grammar', content: editor, keepMounted: true },
  { label: 'Network', content: network, keepMounted: true },
  { label: 'Registers', content: inspector },
  { label: 'Results', content: <Results /> },
  { label: 'Checks', badge: <ProblemsBadge />, content: <Checks /> },
];

export function PhoneLayout() {
  const pane = usePage((page) => page.pane);
  return (
    <div className="app-phone">
      {area('lesson', <LessonBar />)}
      {area('panes', <Tabs label="Panes" tabs={phoneTabs} value={pane} onChange={showPane} />)}
      {repairs}
      {sentence}
      {player}
    </div>
  );
}
