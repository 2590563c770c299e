import { Check, Ellipsis } from 'lucide-react';
import { DropdownMenu as Menu } from 'radix-ui';
import { useRef } from 'react';
import type { Command } from '../commands/command.ts';
import { keyCaps } from '../commands/keys.ts';
import { quizCommand } from '../quiz/commands.ts';
import { useSelection } from '../stores/selection.ts';
import { useStepper } from '../stores/stepper.ts';
import { stepperCommands as commands } from './commands.ts';
import '../documents/DocumentMenu.css';

const Keys = ({ of }: { of: Command }) => (
  <span className="hint" aria-hidden>
    {keyCaps(of.keys?.[0] ?? '').join('+')}
  </span>
);

interface ItemProps {
  readonly command: Command;
  readonly disabled?: boolean;
  readonly onSelect?: () => void;
}

function Item({ command, disabled, onSelect }: ItemProps) {
  return (
    <Menu.Item className="document-menu-item" disabled={disabled} onSelect={onSelect ?? command.run}>
      {command.icon && <command.icon aria-hidden />}
      {command.label}
      <Keys of={command} />
    </Menu.Item>
  );
}

export function MovesMenu() {
  const idle = useStepper((state) => state.view === null || state.view.islands !== undefined);
  const skipping = useStepper((state) => state.skipping);
  const unchosen = useSelection((selection) => selection.state === null);
  // The list opens once the focus is back on the menu's button, so that it returns there.
  const listWanted = useRef(false);
  const openList = () => {
    if (listWanted.current) setTimeout(commands.breakpoints.run);
    listWanted.current = false;
  };
  return (
    <Menu.Root modal={false}>
      <Menu.Trigger className="button icon quiet" aria-label="More moves" title="More moves, and breakpoints">
        <Ellipsis aria-hidden />
      </Menu.Trigger>
      <Menu.Portal>
        <Menu.Content
          className="document-menu step-controls-menu"
          align="start"
          sideOffset={6}
          collisionPadding={8}
          onCloseAutoFocus={openList}
        >
          <Item command={commands.stepInto} disabled={idle} />
          <Item command={commands.stepOver} disabled={idle} />
          <Item command={commands.stepOut} disabled={idle} />
          <Item command={commands.runToState} disabled={idle || unchosen} />
          <Menu.CheckboxItem className="document-menu-item" checked={skipping} onSelect={commands.skip.run}>
            <Check aria-hidden visibility={skipping ? undefined : 'hidden'} />
            {commands.skip.label}
            <Keys of={commands.skip} />
          </Menu.CheckboxItem>
          <Menu.Group className="document-menu-group">
            <Item command={commands.toggleBreakpoint} disabled={unchosen} />
            <Item command={commands.breakpoints} onSelect={() => (listWanted.current = true)} />
          </Menu.Group>
          <Menu.Group className="document-menu-group">
            <Item command={quizCommand} />
          </Menu.Group>
        </Menu.Content>
      </Menu.Portal>
    </Menu.Root>
  );
}
