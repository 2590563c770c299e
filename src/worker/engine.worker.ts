import { expose } from 'comlink';
import { EngineHost } from './engine-host.ts';

// A message to oneself lets other messages in, without the 4 ms that nested timers wait.
const { port1, port2 } = new MessageChannel();
const deferred: (() => void)[] = [];
port1.addEventListener('message', () => deferred.shift()?.());
port1.start();

expose(
  new EngineHost((task) => {
    deferred.push(task);
    port2.postMessage(null);
  }),
);
