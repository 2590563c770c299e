// Runs while the page's script is on its way (scripts/first-visit.js). The page works without it, only later.
import { engineWorkers, layoutWorkers } from './workers.ts';

// In a sandboxed frame no worker can start until the page has made a way.
if (window.origin !== 'null') {
  // The grammar of a link needs Graphviz, which is the slower to start.
  if (location.hash) layoutWorkers.startEarly();
  engineWorkers.startEarly();
}
