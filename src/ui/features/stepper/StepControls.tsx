import { Pause } from 'lucide-react';
import { CommandButton } from '../../kit/CommandButton.tsx';
import { useDebugger } from '../../session/stores/debugger.ts';
import { showDialog } from '../../session/stores/page.ts';
import { useStepper } from '../../session/stores/stepper.ts';
import { Working } from '../../session/Working.tsx';
import { BreakpointSign } from './breakpoints/BreakpointSign.tsx';
import { stepperCommands } from './commands.ts';
import { MovesMenu } from './MovesMenu.tsx';
import { Narration } from './Narration.tsx';
import { Scrubber } from './Scrubber.tsx';
import './StepControls.css';

const { play, step, back, continueOn, continueBack } = stepperCommands;
const pause = { ...play, label: 'Pause', icon: Pause };

function BreakpointButtons({ idle }: { idle: boolean }) {
  const count = useDebugger((state) => state.breakpoints.length);
  if (count === 0) return null;
  return (
    <div className="step-controls-breakpoints">
      <CommandButton command={continueBack} disabled={idle} />
      <button
        type="button"
        className="button quiet"
        aria-label={`Breakpoints: ${count}`}
        title="Breakpoints"
        onClick={() => showDialog('breakpoints')}
      >
        <svg viewBox="-8 -8 16 16" aria-hidden>
          <BreakpointSign look="on" x={0} y={0} />
        </svg>
        {count}
      </button>
      <CommandButton command={continueOn} disabled={idle} />
    </div>
  );
}

export function StepControls() {
  const idle = useStepper((state) => state.view === null);
  const playing = useStepper((state) => state.playing);
  return (
    <div className="step-controls">
      <div className="step-controls-grid">
        <div className="step-controls-buttons">
          <CommandButton command={back} disabled={idle} showLabel className="step-controls-back" />
          <CommandButton command={playing ? pause : play} disabled={idle} showLabel className="primary" />
          <CommandButton command={step} disabled={idle} showLabel className="step-controls-on" />
        </div>
        <div className="step-controls-telling working-cover">
          <Narration />
          <Working name="move" doing="Searching" />
        </div>
        <Scrubber />
        <div className="step-controls-more">
          <BreakpointButtons idle={idle} />
          <MovesMenu />
        </div>
      </div>
    </div>
  );
}
