import type { Schemas } from '../generated/schemas.js';
import { slot, type KeyValueStorage } from './storage.js';

const PEOPLE = 5;

interface Device {
  token: string;
  /** Of the user's id, email and username, in that order. */
  marks: number[];
}

/** Enough to tell five people apart, without leaving their addresses on a shared computer. */
const markOf = (name: string) =>
  [...name.trim().toLowerCase()].reduce((mark, letter) => (mark * 31 + letter.charCodeAt(0)) % 65_521, 0);

/** The `device_token` of each of the last few people who signed in here. They outlast a sign-out. */
export function deviceTokens(storage: KeyValueStorage, key: string) {
  const stored = slot<Device[]>(storage, `${key}:devices`);
  const read = async () => {
    const devices = await stored.read();
    return Array.isArray(devices) ? devices : [];
  };
  return {
    /** Where a way in names nobody, or nobody known, the latest: the service ignores another user's token. */
    async of(name: unknown): Promise<string | undefined> {
      const devices = await read();
      const own = typeof name === 'string' ? devices.find(({ marks }) => marks.includes(markOf(name))) : undefined;
      return (own ?? devices[0])?.token;
    },
    async keep(token: string, { id, email, username }: Schemas['User']): Promise<void> {
      const marks = [id, email, username ?? email].map(markOf);
      const others = (await read()).filter((device) => device.marks[0] !== marks[0]);
      await stored.write([{ token, marks }, ...others].slice(0, PEOPLE));
    },
  };
}
