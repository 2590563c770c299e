import { Pause } from 'lucide-react';
import { CommandButton } from '../controls/CommandButton.tsx';
import { useStepper } from '../stores/stepper.ts';
import { stepperCommands } from './commands.ts';
import { Narration } from './Narration.tsx';
import { Scrubber } from './Scrubber.tsx';
import './StepControls.css';

const { play, step, back, nextParse, restart } = stepperCommands;
const pause = { ...play, label: 'Pause', icon: Pause };
const NORMAL_MS = useStepper.getInitialState().stepMs;
const SPEEDS = [0.25, 0.5, 1, 2, 4, 16];

export function StepControls() {
  const idle = useStepper((state) => state.view === null);
  const playing = useStepper((state) => state.playing);
  const stepMs = useStepper((state) => state.stepMs);
  return (
    <div className="step-controls">
      <div className="step-controls-row">
        <div className="step-controls-buttons">
          <CommandButton command={restart} disabled={idle} />
          <CommandButton command={back} disabled={idle} showLabel className="step-controls-move" />
          <CommandButton command={playing ? pause : play} disabled={idle} showLabel className="primary" />
          <CommandButton
            command={step}
            disabled={idle}
            showLabel
            className="step-controls-move step-controls-on"
          />
          <CommandButton command={nextParse} disabled={idle} />
        </div>
        <Scrubber />
        <select
          className="field step-controls-speed"
          aria-label="Speed"
          title="Speed"
          value={stepMs}
          onChange={(event) => useStepper.setState({ stepMs: Number(event.target.value) })}
        >
          {SPEEDS.map((speed) => (
            <option key={speed} value={NORMAL_MS / speed}>
              {speed}×
            </option>
          ))}
        </select>
      </div>
      <Narration />
    </div>
  );
}
