import { CommandButton } from '../../../kit/CommandButton.tsx';
import { networkOf, usePicture } from '../../../session/stores/picture.ts';
import { useSelection } from '../../../session/stores/selection.ts';
import { networkCommands } from '../commands.ts';
import { useNetwork } from '../store.ts';
import { farEndsOf, followArc } from './navigate.ts';

/** Leads from the selected arc to its sub-network or its end in another band, and from there back. */
export function ArcLinks() {
  const { states, arcs } = usePicture();
  const selected = useSelection(({ arc }) => arcs.get(arc ?? ''));
  const network = useSelection(({ state }) => states.get(state ?? '')?.network);
  const last = useNetwork(({ followed }) => arcs.get(followed.at(-1) ?? ''));
  const inside = network !== undefined && farEndsOf(last).some((end) => networkOf(end) === network);
  const origin = inside ? states.get(last?.from ?? '') : undefined;
  const { followArc: follow, backToArc } = networkCommands;
  return (
    <div className="network-pane-links">
      {origin && (
        <CommandButton command={{ ...backToArc, label: `Return to ${origin.name}` }} showLabel className="" />
      )}
      {farEndsOf(selected).map((end, index) => (
        <CommandButton
          key={end}
          command={{
            ...follow,
            label: `Go to ${states.get(end)?.name}`,
            keys: index === 0 ? follow.keys : [],
            run: () => followArc(selected, end),
          }}
          showLabel
          className=""
        />
      ))}
    </div>
  );
}
