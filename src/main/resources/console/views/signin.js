import { sendOnce } from '../lib/api.js';
import { h } from '../lib/dom.js';
import { codeInput, input } from '../ui/fields.js';
import { form } from '../ui/form.js';
import { gate } from '../ui/gate.js';
import { button, notice } from '../ui/parts.js';

const NO_COOKIE = 'The browser did not keep the session’s cookie. Open the console over HTTPS, and allow its cookies.';

async function passkeyResult() {
  const { data: options } = await sendOnce('POST', '/auth/passkey/options');
  const credential = await navigator.credentials
    .get({ publicKey: PublicKeyCredential.parseRequestOptionsFromJSON(options) })
    .catch(() => {
      throw new Error('No passkey was used.');
    });
  return sendOnce('POST', '/auth/passkey/verify', credential.toJSON());
}

/**
 * @param {(user: User) => void} onSignedIn
 * @param {boolean} needsMfa whether a trusted device must give its code too
 * @param {string} [firstNotice]
 */
export function signinView(onSignedIn, needsMfa, firstNotice) {
  const { element, show } = gate();

  /** @param {Envelope} result */
  async function carryOn({ data }) {
    if (data.mfa_required) {
      return askForCode(data.mfa_token);
    }
    // Over plain HTTP a browser drops the cookie without a word.
    const me = await sendOnce('GET', '/users/me').catch((error) => {
      throw error.status === 401 ? new Error(NO_COOKIE) : error;
    });
    return onSignedIn(me.data);
  }

  function askForPassword(why) {
    const fields = [
      input('account', 'Email or username', { required: true, autocomplete: 'username', autocapitalize: 'none' }),
      input('password', 'Password', { required: true, type: 'password', autocomplete: 'current-password' }),
    ];
    async function signIn(values) {
      const account = values.get('account');
      await carryOn(
        await sendOnce('POST', '/auth/signin', {
          [account.includes('@') ? 'email' : 'username']: account,
          password: values.get('password'),
          require_mfa: needsMfa,
        }),
      );
    }
    const hasPasskeys = Boolean(globalThis.PublicKeyCredential?.parseRequestOptionsFromJSON);
    show(
      'Sign in',
      'to the admin console',
      why && notice('warn', why),
      form(fields, h('button.button.primary', 'Sign in'), signIn),
      hasPasskeys && form(null, h('button.button', 'Use a passkey'), async () => carryOn(await passkeyResult())),
    );
  }

  function askForCode(token) {
    async function verify(values) {
      try {
        await carryOn(await sendOnce('POST', '/auth/mfa/verify', { mfa_token: token, code: values.get('code') }));
      } catch (error) {
        if (error.code !== 'UNAUTHORIZED') {
          throw error;
        }
        askForPassword('That took too long. Sign in again.');
      }
    }
    const buttons = [h('button.button.primary', 'Verify'), button('Back', () => askForPassword())];
    show(
      'One more step',
      'Enter the code from your authenticator app, or a backup code.',
      form(codeInput(), buttons, verify),
    );
  }

  askForPassword(firstNotice);
  return element;
}
