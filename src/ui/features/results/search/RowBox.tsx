import {
  useEffect,
  useEffectEvent,
  useId,
  useState,
  type HTMLAttributes,
  type KeyboardEvent,
  type ReactNode,
} from 'react';
import type { RowPage, StepRow } from '../../../../engine/debug/lists/step-row.ts';
import { goToStep } from '../../../session/client/moves.ts';
import { pointAt } from '../../../session/stores/selection.ts';
import type { Rows } from './use-rows.ts';
import './RowBox.css';

interface Props<Row extends StepRow> {
  readonly role: 'tree' | 'listbox';
  readonly label: string;
  readonly rows: Rows<RowPage<Row>>;
  readonly attributesOf: (row: Row, at: number) => HTMLAttributes<HTMLElement>;
  readonly draw: (row: Row) => ReactNode;
  /** Whether a closed branch hides the present step. */
  readonly presentHidden?: boolean;
  /** What the left and right arrows do. It gives the row to move to. */
  readonly onSideways?: (row: Row, at: number, inward: boolean) => number;
}

const point = (row: StepRow | null) =>
  pointAt(row?.arc ? [row.arc.id] : [], row?.word ? { from: row.position, to: row.position + 1 } : null);

/** Rows of steps that follow the stepper. The box keeps the focus, since its rows come and go. */
export function RowBox<Row extends StepRow>(props: Props<Row>) {
  const { role, label, rows, attributesOf, draw, onSideways, presentHidden } = props;
  const { page, view, list } = rows;
  const id = useId();
  const [wantedCursor, setCursor] = useState(0);
  const total = page?.total ?? 0;
  const cursor = Math.min(wantedCursor, total - 1);
  const cursorRow = page?.rows[cursor - page.from];
  const present = page?.present;

  function moveTo(row: number): void {
    const at = Math.max(0, Math.min(row, total - 1));
    setCursor(at);
    view.reveal(at);
  }

  // The cursor and the view go to the present step when it moves, and are then free to leave it.
  const following = `${present?.step} ${presentHidden} ${list}`;
  const [followed, setFollowed] = useState('');
  if (following !== followed) {
    setFollowed(following);
    if (present) setCursor(Math.max(0, present.row));
  }
  const follow = useEffectEvent(() => present && view.reveal(present.row));
  useEffect(() => void follow(), [following, view.attached]);
  useEffect(() => () => point(null), []);

  function onKeyDown(event: KeyboardEvent): void {
    if (event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
    const { key } = event;
    const screenful = Math.max(1, view.inView - 1);
    const moves: Record<string, number> = {
      ArrowUp: cursor - 1,
      ArrowDown: cursor + 1,
      PageUp: cursor - screenful,
      PageDown: cursor + screenful,
      Home: 0,
      End: total - 1,
    };
    if (key in moves) moveTo(moves[key]!);
    else if (key === 'Enter' || key === ' ') {
      if (cursorRow) goToStep(cursorRow.step);
    } else if (onSideways && (key === 'ArrowLeft' || key === 'ArrowRight'))
      moveTo(cursorRow ? onSideways(cursorRow, cursor, key === 'ArrowRight') : cursor);
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  return (
    <div
      {...view.boxProps}
      className="row-box"
      role={role}
      aria-label={label}
      aria-activedescendant={cursorRow && `${id}-${cursorRow.step}`}
      tabIndex={0}
      onKeyDown={onKeyDown}
      onPointerLeave={() => point(null)}
    >
      <div className="row-box-rows" role="presentation" style={{ height: view.height }}>
        {page?.rows.map((row, i) => {
          const at = page.from + i;
          if (!view.isNear(at) && at !== cursor) return null;
          return (
            // oxlint-disable-next-line jsx-a11y/click-events-have-key-events, jsx-a11y/no-static-element-interactions -- the box has the keys
            <div
              key={row.step}
              id={`${id}-${row.step}`}
              className="step-row"
              {...attributesOf(row, at)}
              aria-selected={row.step === present?.step}
              data-kind={row.kind}
              data-before-present={(at === present?.row && row.step !== present.step) || undefined}
              data-cursor={at === cursor || undefined}
              style={{ top: view.topOf(at), height: view.rowHeight }}
              title={row.narration}
              onPointerEnter={(event) => event.pointerType === 'mouse' && point(row)}
              onClick={() => {
                setCursor(at);
                goToStep(row.step);
              }}
            >
              {draw(row)}
            </div>
          );
        })}
      </div>
    </div>
  );
}
