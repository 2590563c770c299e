import { useCamera } from './camera-store.ts';
import { usePicture } from './picture-store.ts';

/** A figure with fewer states is taken in at a glance. */
const MANY_STATES = 20;

/** Takes the view to any state of a large figure, at a size that can be read. */
export function StatePicker() {
  const networks = usePicture((picture) => picture.networks);
  const states = usePicture((picture) => picture.states);
  if (!networks || states.size < MANY_STATES) return null;
  return (
    <select
      className="field network-pane-picker"
      aria-label="Go to a state"
      value=""
      onChange={(event) => useCamera.getState().camera?.visit(event.target.value)}
    >
      <option value="" hidden>
        Go to…
      </option>
      {networks.map((network) => (
        <optgroup key={network.id} label={network.name}>
          {network.states.map(({ id }) => (
            <option key={id} value={id}>
              {states.get(id)?.name}
              {states.get(id)?.missing && ' (missing)'}
            </option>
          ))}
        </optgroup>
      ))}
    </select>
  );
}
