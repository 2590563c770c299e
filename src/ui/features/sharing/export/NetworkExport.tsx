import { useMemo } from 'react';
import { bandsFrom } from '../../../../diagram/cutting.ts';
import { Choice } from '../../../kit/Choice.tsx';
import { useNetworkFigure } from '../../../session/client/use-network-figure.ts';
import { usePicture } from '../../../session/stores/picture.ts';
import { useResults } from '../../../session/stores/results.ts';
import { useStepper } from '../../../session/stores/stepper.ts';
import { chooseExport, NETWORK_FORMATS, useExport } from '../store.ts';
import { ExportPanel } from './ExportPanel.tsx';

const WRITTEN_AS = { SVG: 'svg', PNG: 'svg', DOT: 'dot', TikZ: 'tikz' } as const;
const STALE = 'The grammar has errors, so this may not be the network as it is now written.';

export function NetworkExport({ title, withStep }: { readonly title: string; readonly withStep: boolean }) {
  const { networkFormat: format, network: wanted } = useExport();
  const { networks, standing, failure, offsets } = usePicture();
  const view = useStepper((state) => (withStep ? state.view : null));
  const words = useResults((state) => state.words);
  const only = networks?.find(({ id }) => id === wanted);

  const source = useMemo(() => {
    if (!networks?.length || (withStep && !view)) return null;
    const step = view && { view, words };
    return {
      networks: only ? bandsFrom(networks, only.id) : networks,
      offsets,
      title,
      ...(step && { step }),
    };
  }, [networks, only, offsets, title, withStep, view, words]);
  const made = useNetworkFigure(source, WRITTEN_AS[format]);
  const name = `${title} ${only?.name ?? 'network'}${view ? ` step ${view.index}` : ''}`;
  const file = made && 'text' in made ? { name, format, text: made.text } : null;

  function lack(): string {
    if (made && 'trouble' in made) return `The figure could not be made: ${made.trouble}.`;
    if (source) return 'Drawing the figure…';
    if (!networks) return failure ? `The network could not be drawn: ${failure}.` : 'Drawing the network…';
    if (networks.length === 0) return 'The grammar has no states yet.';
    return 'There is no step yet. Type a sentence, and step to the moment that you want to show.';
  }

  return (
    <ExportPanel file={file} instead={<p>{lack()}</p>} note={standing === 'good' ? undefined : STALE}>
      <Choice
        label="Format"
        names={NETWORK_FORMATS}
        value={format}
        onChange={(networkFormat) => chooseExport({ networkFormat })}
      />
      {networks && networks.length > 1 && (
        <select
          className="field"
          aria-label="Part of the network"
          value={only?.id ?? ''}
          onChange={({ target }) => chooseExport({ network: target.value })}
        >
          <option value="">The whole network</option>
          {networks.map(({ id, name }) => (
            <option key={id} value={id}>
              Only {name}
            </option>
          ))}
        </select>
      )}
    </ExportPanel>
  );
}
