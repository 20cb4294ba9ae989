import type { KeyValueStorage } from './storage.js';

/** A window or a worker. Server runtimes have locks and channels too, but theirs would join different users. */
const inBrowser = () => 'isSecureContext' in globalThis;

const queues = new WeakMap<KeyValueStorage, Promise<unknown>>();

/** Runs one task at a time: across tabs where there are Web Locks, and otherwise among the clients of one storage. */
export async function inTurn<T>(name: string, storage: KeyValueStorage, task: () => Promise<T>): Promise<T> {
  if (inBrowser() && navigator.locks) {
    let wasGranted = false;
    try {
      return await navigator.locks.request(name, () => {
        wasGranted = true;
        return task();
      });
    } catch (error) {
      // A browser that blocks a site's storage refuses it locks too.
      if (wasGranted) throw error;
    }
  }
  const turn = (queues.get(storage) ?? Promise.resolve()).then(task, task);
  queues.set(storage, turn);
  return turn;
}

/** Tells the other tabs that the storage has changed, and which session has ended, if one has. */
export function tellTabs(name: string, endedSession?: string): void {
  if (!inBrowser()) return;
  const channel = new BroadcastChannel(name);
  channel.postMessage(endedSession);
  channel.close();
}

/** @returns a function that stops listening */
export function listenToTabs(name: string, hear: (endedSession?: string) => void): () => void {
  if (!inBrowser()) return () => undefined;
  const channel = new BroadcastChannel(name);
  channel.onmessage = ({ data }: MessageEvent<string | undefined>) => hear(data);
  // A message can arrive before the other tab's write to localStorage does, and a page in the history's cache gets neither.
  const events = ['storage', 'pageshow'];
  const reread = () => hear();
  events.forEach((event) => addEventListener(event, reread));
  return () => {
    channel.close();
    events.forEach((event) => removeEventListener(event, reread));
  };
}
