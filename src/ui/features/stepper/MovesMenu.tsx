import { Check, Ellipsis, Gauge } from 'lucide-react';
import { DropdownMenu as Menu } from 'radix-ui';
import { shortCount } from '../../kit/big-numbers.ts';
import type { Command } from '../../kit/command.ts';
import { CommandItem, MenuKeys, PopupMenu, useRunAfterMenu } from '../../kit/PopupMenu.tsx';
import { useSelection } from '../../session/stores/selection.ts';
import { setSpeed, speedOf, SPEEDS, useStepper } from '../../session/stores/stepper.ts';
import { parseAtHand, stepperCommands as commands } from './commands.ts';
import { watchCommand } from './inspector/Watches.tsx';
import { quizCommand } from './quiz-command.ts';

function Speeds() {
  const speed = useStepper(speedOf);
  return (
    <Menu.RadioGroup
      className="moves-menu-speeds"
      aria-label="Speed"
      value={String(speed)}
      onValueChange={(value) => setSpeed(Number(value))}
    >
      <Gauge aria-hidden />
      <span aria-hidden>Speed</span>
      {SPEEDS.map((each) => (
        <Menu.RadioItem key={each} className="menu-list-item" value={String(each)}>
          {each === 0.5 ? '½' : each}×
        </Menu.RadioItem>
      ))}
    </Menu.RadioGroup>
  );
}

function Items({ runLater }: { readonly runLater: (command: Command) => void }) {
  const { view, skipping, quizzing, onlyParse } = useStepper();
  const unchosen = useSelection((selection) => selection.state === null);
  const noStack = view === null || view.islands !== undefined;
  const atHand = parseAtHand();
  const only =
    atHand === null
      ? commands.onlyParse
      : { ...commands.onlyParse, label: `Watch only parse ${shortCount(atHand)}` };
  return (
    <>
      <CommandItem command={commands.restart} disabled={view === null} />
      <CommandItem command={commands.nextParse} disabled={view === null} />
      <CommandItem command={onlyParse ? commands.wholeSearch : only} />
      <CommandItem
        command={quizzing ? { ...quizCommand, label: 'Stop asking what happens next' } : quizCommand}
      />
      <Speeds />
      <Menu.Group className="menu-list-group">
        <CommandItem command={commands.stepInto} disabled={noStack} />
        <CommandItem command={commands.stepOver} disabled={noStack} />
        <CommandItem command={commands.stepOut} disabled={noStack} />
        <CommandItem command={commands.runToState} disabled={view === null || unchosen} />
        <Menu.CheckboxItem className="menu-list-item" checked={skipping} onSelect={commands.skip.run}>
          <Check aria-hidden visibility={skipping ? undefined : 'hidden'} />
          {commands.skip.label}
          <MenuKeys of={commands.skip} />
        </Menu.CheckboxItem>
      </Menu.Group>
      <Menu.Group className="menu-list-group">
        <CommandItem command={commands.toggleBreakpoint} disabled={view === null || unchosen} />
        <CommandItem command={commands.breakpoints} onSelect={() => runLater(commands.breakpoints)} />
        <CommandItem command={watchCommand} onSelect={() => runLater(watchCommand)} />
      </Menu.Group>
    </>
  );
}

export function MovesMenu() {
  const { runLater, onCloseAutoFocus } = useRunAfterMenu();
  return (
    <Menu.Root modal={false}>
      <Menu.Trigger
        className="button icon quiet"
        aria-label="More moves"
        title="More moves, speed and breakpoints"
      >
        <Ellipsis aria-hidden />
      </Menu.Trigger>
      <PopupMenu side="top" align="end" onCloseAutoFocus={onCloseAutoFocus}>
        <Items runLater={runLater} />
      </PopupMenu>
    </Menu.Root>
  );
}
