// The network's script is not needed for the first paint. With `lazy` it would be fetched only once it is rendered,
// and then React would hold it back until its fallback had been up for 300 ms.
import type { ComponentProps } from 'react';
import { create } from 'zustand';
import type { NetworkPane } from './NetworkPane.tsx';

const useScript = create<{ readonly Pane?: typeof NetworkPane; readonly error?: unknown }>(() => ({}));

export function loadNetworkPane(): void {
  import('./NetworkPane.tsx').then(
    (script) => useScript.setState({ Pane: script.NetworkPane }),
    (error: unknown) => useScript.setState({ error }),
  );
}

export function LateNetworkPane(props: ComponentProps<typeof NetworkPane>) {
  const { Pane, error } = useScript();
  if (error) throw error;
  return Pane ? <Pane {...props} /> : <p className="app-message hint">Loading the network…</p>;
}
