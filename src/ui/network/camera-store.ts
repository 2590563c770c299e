import { create } from 'zustand';

export interface Camera {
  readonly zoomBy: (factor: number) => void;
  readonly fit: () => void;
  /** Brings a state into view, if it is out of it. */
  readonly show: (state: string) => void;
  /** Goes to a state, at a size that can be read. */
  readonly visit: (state: string) => void;
}

interface CameraState {
  /** Null while no network is on show. */
  readonly camera: Camera | null;
  /** The view keeps to the parse, until the user pans or zooms. */
  readonly following: boolean;
}

export const useCamera = create<CameraState>(() => ({ camera: null, following: true }));

export const setFollowing = (following: boolean): void => useCamera.setState({ following });
