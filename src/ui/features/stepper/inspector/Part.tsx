import type { ReactNode } from 'react';

interface Props {
  readonly title: string;
  /** Such as a count, shown after the title. */
  readonly note?: string;
  /** Which share of the height it gets. Without one, it is as high as what it holds, up to a limit. */
  readonly kind?: 'registers' | 'stages' | 'alternatives';
  readonly children: ReactNode;
}

export function Part({ title, note, kind, children }: Props) {
  return (
    <section className="inspector-part" aria-label={title} data-part={kind} tabIndex={0}>
      <h2 className="pane-title">
        {title} {note && <span>{note}</span>}
      </h2>
      {children}
    </section>
  );
}
