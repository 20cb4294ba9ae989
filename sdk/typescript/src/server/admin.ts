import { ADMIN_ROUTES, type AdminApi } from '../generated/admin.js';
import type { Schemas } from '../generated/schemas.js';
import { baseOf, respond, send, type Call, type Connection } from '../http.js';
import { methodsOf } from '../routes.js';

export interface AdminOptions extends Connection {
  /** An API key, or an administrator's access token. */
  token: string;
}

export interface Admin extends AdminApi {
  /** Import users from a file. `firebaseHashConfig` is the header `X-Firebase-Hash-Config`. */
  importUsers(
    file: string | Blob | Uint8Array<ArrayBuffer>,
    options?: Schemas['ImportUsersQuery'] & { firebaseHashConfig?: string },
  ): Promise<Schemas['ImportReport']>;
  /** Export every user. The response is unread, so that it can be streamed. */
  exportUsers(query?: Schemas['ExportUsersQuery']): Promise<Response>;
}

/** It holds its token and nothing else, so requests may share it. */
export function createAdmin({ token, ...options }: AdminOptions): Admin {
  const connection = { ...options, url: baseOf(options.url) };
  const signed = (call: Call): Call => ({ ...call, headers: { ...call.headers, Authorization: `Bearer ${token}` } });
  return {
    ...methodsOf<AdminApi>(ADMIN_ROUTES, (call) => send(connection, signed(call))),

    async importUsers(file, { firebaseHashConfig, ...query } = {}) {
      const headers = {
        'Content-Type': 'application/octet-stream',
        ...(firebaseHashConfig && { 'X-Firebase-Hash-Config': firebaseHashConfig.replace(/\s+/g, ' ') }),
      };
      const call = { method: 'POST', path: '/admin/users/import', query, file, headers, timeout: 0 };
      return (await send<Schemas['ImportReport']>(connection, signed(call))).data;
    },

    exportUsers: (query) =>
      respond(connection, signed({ method: 'GET', path: '/admin/users/export', query, timeout: 0 })),
  };
}
