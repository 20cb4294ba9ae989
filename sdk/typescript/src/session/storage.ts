/** `localStorage` and `sessionStorage` fit, and so does a store that answers with promises. */
export interface KeyValueStorage {
  getItem(key: string): string | null | undefined | Promise<string | null | undefined>;
  setItem(key: string, value: string): unknown;
  removeItem(key: string): unknown;
}

export function memoryStorage(): KeyValueStorage {
  const items = new Map<string, string>();
  return {
    getItem: (key) => items.get(key),
    setItem: (key, value) => items.set(key, value),
    removeItem: (key) => items.delete(key),
  };
}

export function defaultStorage(): KeyValueStorage {
  try {
    // Not the global one: some server runtimes have a localStorage, which all their users would share.
    return document.defaultView?.localStorage ?? memoryStorage();
  } catch {
    return memoryStorage();
  }
}

/** One JSON value in a storage. Text that is not JSON counts as no value. */
export function slot<T>(storage: KeyValueStorage, key: string) {
  return {
    async read(): Promise<T | null> {
      const text = await storage.getItem(key);
      try {
        return JSON.parse(text ?? 'null') as T | null;
      } catch {
        return null;
      }
    },
    async write(value: T | null): Promise<void> {
      await (value ? storage.setItem(key, JSON.stringify(value)) : storage.removeItem(key));
    },
  };
}
