import { isDeadToken } from './errors.js';
import type { Schemas } from './generated/schemas.js';
import type { UserApi } from './generated/user.js';
import { segmentOf } from './routes.js';
import type { Session } from './session/session.js';
import { receivedNow, type Held } from './session/store.js';

/** The routes that change what the client holds, or that take something other than JSON. */
export function accountMethods(
  api: UserApi,
  { store, usesCookies, refresh, ready, authorised, sendAs, sendAsUser }: Session,
) {
  /** The same method, followed by a change to the session that called it. The change cannot make it fail. */
  const followed =
    <Values extends unknown[], Result>(
      method: (...values: Values) => Promise<Result>,
      change: (held: Held, result: Result, values: Values) => unknown,
    ) =>
    async (...values: Values): Promise<Result> => {
      await ready();
      const held = await store.read();
      const result = await method(...values);
      if (held) await Promise.resolve(change(held, result, values)).catch(() => undefined);
      return result;
    };

  // Cookies can turn out to be someone else's, after a sign-in on the hosted pages.
  const keepUser = (asking: Held, user: Schemas['User']) =>
    asking.user.id === user.id
      ? store.locked(async (held) => held?.user.id === user.id && store.write({ ...held, user }))
      : refresh(asking);
  const getCurrentUser = followed(api.getCurrentUser, keepUser);
  const reloadUser = () => getCurrentUser();
  const forget = (held: Held) => store.forget(held.session.id);
  const refreshIfActive = (held: Held, _: unknown, [id]: [string, ...unknown[]]) =>
    held.session.organization_id === id && store.read().then(refresh);

  async function uploadAvatar(image: Blob): Promise<Schemas['AvatarAddress']> {
    const file = new FormData();
    file.set('image', image);
    const call = { method: 'POST', path: '/users/me/avatar', file, timeout: 0 };
    return (await sendAsUser<Schemas['AvatarAddress']>(call)).data;
  }

  return {
    getCurrentUser,
    updateProfile: followed(api.updateProfile, keepUser),
    changeUsername: followed(api.changeUsername, keepUser),
    changePhone: followed(api.changePhone, keepUser),
    verifyPhone: followed(api.verifyPhone, keepUser),
    verifyEmailChange: followed(api.verifyEmailChange, keepUser),
    changePassword: followed(api.changePassword, reloadUser),
    enableMfa: followed(api.enableMfa, reloadUser),
    disableMfa: followed(api.disableMfa, reloadUser),
    uploadAvatar: followed(uploadAvatar, reloadUser),
    removeAvatar: followed(api.removeAvatar, reloadUser),
    // A reset ends every session of its user, and that may be this one.
    resetPassword: followed(api.resetPassword, reloadUser),
    signOutEverywhere: followed(api.signOutEverywhere, forget),
    deactivateAccount: followed(api.deactivateAccount, forget),
    deleteAccount: followed(api.deleteAccount, forget),
    endSession: followed(api.endSession, (held, _, [id]) => held.session.id === id && forget(held)),
    updateOrganization: followed(api.updateOrganization, refreshIfActive),
    deleteOrganization: followed(api.deleteOrganization, refreshIfActive),
    updateMember: followed(api.updateMember, refreshIfActive),
    removeMember: followed(api.removeMember, refreshIfActive),

    async linkProvider(provider: string, body: Schemas['LinkRequest'] = {}): Promise<Schemas['LinkStart']> {
      // In either mode, the reply's cookie ties the trip to this browser.
      const init = { credentials: 'include' } as const;
      const call = { method: 'POST', path: `/auth/oauth/connections/${segmentOf(provider)}`, body, init };
      return (await sendAsUser<Schemas['LinkStart']>(call)).data;
    },

    async listBackupCodes({ password }: Schemas['ConfirmedRequest'] = {}): Promise<Schemas['BackupCodes']> {
      const headers = password ? { 'X-Confirm-Password': encodeURIComponent(password) } : undefined;
      const call = { method: 'GET', path: '/auth/mfa/backup-codes', headers };
      return (await sendAsUser<Schemas['BackupCodes']>(call)).data;
    },

    /** Chooses the organisation that this session's tokens speak for, in every tab. `null` chooses none. */
    switchOrganization: (organization_id: string | null): Promise<void> =>
      authorised((asking) =>
        store.locked(async (held) => {
          const call = { method: 'PUT', path: '/users/me/organization', body: { organization_id } };
          const { access_token, expires_in = 0 } = (await sendAs<Schemas['SwitchedToken']>(call, asking)).data;
          if (!held || held.session.id !== asking?.session.id) return;
          const session = { ...held.session, organization_id };
          await store.write({ ...held, session, access_token, expires_in, ...receivedNow() });
        }),
      ),

    /**
     * Signs out every tab. If the service cannot be told, bearer tokens are dropped all the same and `revoked` is false.
     * Only the service can clear cookies, so in cookie mode that throws.
     */
    async signOut(): Promise<{ revoked: boolean }> {
      const revoke = (held: Held | null) =>
        sendAs({ method: 'POST', path: '/auth/token/revoke', body: { refresh_token: held?.refresh_token } }).catch(
          (error: unknown) => {
            if (!isDeadToken(error)) throw error;
          },
        );
      await ready();
      const ended = await store.locked(async (held) => {
        if (usesCookies) await revoke(held);
        await store.write(null, held?.session.id);
        return held;
      });
      try {
        if (ended && !usesCookies) await revoke(ended);
        return { revoked: true };
      } catch {
        return { revoked: false };
      }
    },
  };
}
