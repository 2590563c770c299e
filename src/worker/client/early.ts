// Runs while the page's script is on its way (scripts/first-visit.js). The page works without it, only later.
import { startEarly } from './engine-worker.ts';

startEarly();
