import { Plus } from 'lucide-react';
import { Popover } from 'radix-ui';
import { useEffect, useState } from 'react';
import { counted } from '../../../../engine/text/phrases.ts';
import type { DictionaryRow, SenseView } from '../../../../worker/grammar/dictionary-index.ts';
import { LongList } from '../../../kit/LongList.tsx';
import { useDictionary } from '../../../session/client/use-dictionary.ts';
import { revealSource } from '../../../session/stores/selection.ts';
import { useWorkspace } from '../../../session/stores/workspace.ts';
import { AddWordForm } from '../../sentence/AddWordForm.tsx';
import './DictionaryPane.css';

const ROW_HEIGHT = 29;
const MOST_SENSES = 50;

export function DictionaryPane() {
  const [query, setQuery] = useState('');
  const found = useDictionary(query);
  const current = useWorkspace((workspace) => workspace.text === found?.text);
  return (
    <div className="dictionary">
      <div className="dictionary-search">
        <input
          type="search"
          className="field"
          aria-label="Search the dictionary"
          placeholder="Search"
          title="A word, a category or a feature"
          autoCapitalize="off"
          spellCheck={false}
          value={query}
          onChange={({ target }) => setQuery(target.value)}
        />
        <output className="hint" aria-label="Words found">
          {found && counted(found.rows.length, 'word')}
        </output>
        <AddButton />
      </div>
      {found?.rows.length ? (
        <LongList key={found.query} label="Dictionary" items={found.rows} rowHeight={ROW_HEIGHT}>
          {(row, index) =>
            row ? <Row row={row} current={current} /> : <Awaited index={index} askFor={found.askFor} />
          }
        </LongList>
      ) : (
        <p className="dictionary-none hint">
          {found ? whyEmpty(found.query, found.trouble) : 'Listing the words…'}
        </p>
      )}
    </div>
  );
}

function AddButton() {
  const [open, setOpen] = useState(false);
  return (
    <Popover.Root open={open} onOpenChange={setOpen}>
      <Popover.Trigger className="button" aria-label="Add a word">
        <Plus aria-hidden />
        Add
      </Popover.Trigger>
      <Popover.Portal>
        <Popover.Content
          className="add-word nokey"
          aria-label="Add a word"
          side="top"
          sideOffset={6}
          collisionPadding={8}
        >
          <AddWordForm onAdded={() => setOpen(false)} />
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}

function whyEmpty(query: string, trouble: string | undefined): string {
  if (trouble) return `The words could not be listed: ${trouble}`;
  return query.trim() ? `Nothing matches "${query.trim()}".` : 'This grammar lists no words.';
}

function Awaited({ index, askFor }: { readonly index: number; readonly askFor: (index: number) => void }) {
  useEffect(() => askFor(index), [askFor, index]);
  return <div className="dictionary-row hint">…</div>;
}

function Row({
  row: { spelling, senses, span, note },
  current,
}: {
  readonly row: DictionaryRow;
  readonly current: boolean;
}) {
  return (
    <button
      type="button"
      className="dictionary-row"
      disabled={!span || !current}
      onClick={() => span && revealSource(span, true)}
    >
      <span className="dictionary-word">{spelling}</span>{' '}
      <span className="dictionary-senses">
        {senses.slice(0, MOST_SENSES).map((sense, index) => (
          <Sense key={index} sense={sense} />
        ))}
        {senses.length > MOST_SENSES && <span className="hint">and {senses.length - MOST_SENSES} more</span>}
        {note && (
          <span className="hint" title={note}>
            {note}
          </span>
        )}
      </span>
    </button>
  );
}

function Sense({ sense: { category, root, features } }: { readonly sense: SenseView }) {
  return (
    <span>
      {category && <code className="dictionary-category">{category}</code>}{' '}
      {root && (
        <>
          <span aria-hidden>→</span>
          <span className="visually-hidden">root</span> <i>{root}</i>{' '}
        </>
      )}
      <code className="dictionary-features">{features.join(' ')}</code>{' '}
    </span>
  );
}
