import { create } from 'zustand';

/** Which tab of the results is chosen. `requests` counts the times that the page has turned to one. */
export const useResultsTab = create(() => ({ label: 'Parses', requests: 0 }));

export const chooseResults = (label: string): void => useResultsTab.setState({ label });

/** On a phone, this brings the results into view too. */
export const showResults = (label: string): void =>
  useResultsTab.setState(({ requests }) => ({ label, requests: requests + 1 }));
