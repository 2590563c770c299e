import { Popover } from 'radix-ui';
import { type ReactNode, useRef, useState } from 'react';
import { AddWordForm } from './AddWordForm.tsx';
import './AddWord.css';

interface Props {
  readonly spelling: string;
  /** Whether the search got no further than this word, so that what it expected there is a clue. */
  readonly stuck: boolean;
  readonly className: string;
  readonly children: ReactNode;
}

/** A button that offers to put an unknown word in the dictionary. */
export function AddWord({ spelling, stuck, className, children }: Props) {
  const [open, setOpen] = useState(false);
  const trigger = useRef<HTMLButtonElement>(null);
  const added = useRef(false);
  const label = `Add "${spelling}" to the dictionary`;
  return (
    <Popover.Root open={open} onOpenChange={setOpen}>
      <Popover.Trigger ref={trigger} className={className} aria-label={label} title={label}>
        {children}
      </Popover.Trigger>
      <Popover.Portal>
        <Popover.Content
          className="add-word nokey"
          aria-label={label}
          side="top"
          align="start"
          sideOffset={6}
          collisionPadding={8}
          onCloseAutoFocus={(event) => {
            if (!added.current) return;
            // The button goes once the word is known, and would take the focus with it.
            event.preventDefault();
            trigger.current?.closest<HTMLElement>('[tabindex="0"]')?.focus();
          }}
        >
          <AddWordForm
            spelling={spelling}
            stuck={stuck}
            onAdded={() => {
              added.current = true;
              setOpen(false);
            }}
          />
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
