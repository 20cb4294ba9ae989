import type { Schemas } from './generated/schemas.js';
import type { Call } from './http.js';
import { deviceTokens } from './session/devices.js';
import type { Session } from './session/session.js';
import { heldOf } from './session/store.js';

/** What every way in takes besides its credential. */
export type SigninOptions = Omit<Schemas['ExchangeRequest'], 'code' | 'code_verifier'>;

export interface SignedIn extends Pick<Schemas['SigninComplete'], 'user' | 'session' | 'next_step'> {
  status: 'signed-in';
}

export interface SecondFactor extends Pick<Schemas['SigninNeedsSecondFactor'], 'mfa_token' | 'methods'> {
  status: 'second-factor';
  /** Takes a code from the app, or a backup code. After `INVALID_MFA_CODE` it can be called again. */
  verify(code: string, options?: { trust_device?: boolean }): Promise<SigninStep>;
}

export type SigninStep = SignedIn | SecondFactor;

/** Sends the request of any way in, and keeps the session that it gives. */
export function createSignin({ store, storage, key, ready, sendAs }: Session): (call: Call) => Promise<SigninStep> {
  const devices = deviceTokens(storage, key);

  /** Not awaited, so that it can neither fail nor delay a sign-in. `keepalive` lets the app leave the page at once. */
  function revoke(refresh_token: string) {
    const call = { method: 'POST', path: '/auth/token/revoke', body: { refresh_token }, init: { keepalive: true } };
    sendAs(call).catch(() => undefined);
  }

  async function signIn(call: Call): Promise<SigninStep> {
    const body: Record<string, unknown> = { ...call.body };
    // The second step has the first one's token, which may not be the latest.
    if (!body.mfa_token) body.device_token ??= await devices.of(body.email ?? body.username);
    await ready();
    // Locked from the start, so that no refresh of an earlier session can set its cookies after ours.
    return store.locked(async (replaced) => {
      const { data } = await sendAs<Schemas['SigninResult']>({ ...call, body });
      if ('mfa_token' in data) return secondFactor(data);
      if (data.device_token) await devices.keep(data.device_token, data.user);
      await store.write(heldOf(data));
      if (replaced?.refresh_token) revoke(replaced.refresh_token);
      return { status: 'signed-in', user: data.user, session: data.session, next_step: data.next_step };
    });
  }

  const secondFactor = ({ mfa_token, methods }: Schemas['SigninNeedsSecondFactor']): SecondFactor => ({
    status: 'second-factor',
    mfa_token,
    methods,
    verify: (code, options) =>
      signIn({ method: 'POST', path: '/auth/mfa/verify', body: { ...options, mfa_token, code } }),
  });

  return signIn;
}
