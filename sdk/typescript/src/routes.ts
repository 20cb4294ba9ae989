import { LatchkeyError } from './errors.js';
import type { Call, Send } from './http.js';
import { listing, type Page } from './listing.js';

type Kind = 'public' | 'private' | 'list' | 'signin';

/** Each `*` in the path is an argument of the method. The one after those is its body or its query. */
export type Route = [method: string, path: string, input: 'body' | 'query', kind: Kind];

/** Makes the methods of a generated interface. A route is sent by `send`, unless `special` has its kind. */
export function methodsOf<Api>(
  routes: Record<keyof Api, Route>,
  send: Send,
  special: Partial<Record<Kind, (call: Call) => Promise<unknown>>> = {},
): Api {
  const run = async (route: Route, values: unknown[]) => {
    const call = callOf(route, values);
    return special[route[3]]?.(call) ?? (await send(call)).data;
  };
  const list = (route: Route, values: unknown[]) => {
    const ids = route[1].split('*').length - 1;
    const load = async (query: object) => (await send({ ...callOf(route, values), query })) as Page<unknown>;
    return listing(load, values[ids] as object | undefined);
  };
  return Object.fromEntries(
    Object.entries<Route>(routes).map(([name, route]) => [
      name,
      (...values: unknown[]) => (route[3] === 'list' ? list : run)(route, values),
    ]),
  ) as Api;
}

function callOf([method, pattern, input]: Route, values: unknown[]): Call {
  let used = 0;
  const path = pattern.replace(/\*/g, () => segmentOf(values[used++]));
  return { method, path, [input]: values[used] ?? {} };
}

/** An empty id, or one of dots, would lead to another route: `DELETE /sessions/` ends every other session. */
export function segmentOf(id: unknown): string {
  if (typeof id !== 'string' || /^\.*$/.test(id)) throw new LatchkeyError('VALIDATION_ERROR', 'An id is required.');
  return encodeURIComponent(id);
}
