import type { Schemas } from './generated/schemas.js';

export interface Page<T> {
  data: T[];
  meta: Schemas['PaginationMeta'];
}

/** A list that asks for nothing until it is used. `for await` goes through every page, one request at a time. */
export interface Listing<T> extends AsyncIterable<T> {
  /** The one page that the query names. */
  page(): Promise<Page<T>>;
  all(): Promise<T[]>;
}

export function listing<T>(load: (query: object) => Promise<Page<T>>, first: object = {}): Listing<T> {
  async function* items(): AsyncGenerator<T> {
    let query: object | undefined = first;
    while (query) {
      const { data, meta }: Page<T> = await load(query);
      yield* data;
      query = data.length > 0 ? after(query, meta) : undefined;
    }
  }
  return {
    [Symbol.asyncIterator]: items,
    page: () => load(first),
    async all() {
      const found = [];
      for await (const item of items()) found.push(item);
      return found;
    },
  };
}

function after(query: object, { next_cursor, page = 1, limit = 0, total = 0 }: Page<unknown>['meta']) {
  if (next_cursor) return { ...query, page: undefined, cursor: next_cursor };
  return page * limit < total ? { ...query, page: page + 1 } : undefined;
}
