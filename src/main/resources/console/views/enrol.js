// Sets up an authenticator app for someone whom the admin routes refuse without one.
import { send } from '../lib/api.js';
import { h } from '../lib/dom.js';
import { codeInput, input } from '../ui/fields.js';
import { form, valuesOf } from '../ui/form.js';
import { gate } from '../ui/gate.js';
import { button, copyButton } from '../ui/parts.js';

const NEXT_CODE = 'Your second factor is on. Sign in with it, using the next code that your app shows.';

/**
 * @param {User} user
 * @param {(notice?: string) => void} toSignIn
 */
export function enrolView(user, toSignIn) {
  const { element, show } = gate();

  function confirm() {
    const field =
      user.has_password &&
      input('password', 'Password', { required: true, type: 'password', autocomplete: 'current-password' });
    const buttons = [h('button.button.primary', 'Continue'), button('Sign in another way', () => toSignIn())];
    show(
      'Add a second factor',
      `Staff need one here. Have an authenticator app at hand to set it up for ${user.email}.`,
      form(field, buttons, async (values) =>
        scan((await send('POST', '/auth/mfa/setup', valuesOf(values, ['password']))).data),
      ),
    );
  }

  /** @param {{secret: string, qr_code: string}} enrolment */
  function scan({ secret, qr_code: picture }) {
    show(
      'Scan this with your app',
      'Or type the key below into it. Then enter the code that it shows.',
      h('img.qr', { src: picture, alt: 'QR code' }),
      h('code.secret', secret),
      form(codeInput(), h('button.button.primary', 'Turn on'), async (values) =>
        keep((await send('POST', '/auth/mfa/enable', valuesOf(values, ['code']))).data.backup_codes),
      ),
    );
  }

  /** @param {string[]} backupCodes */
  function keep(backupCodes) {
    const codes = h('code.secret.backup-codes', backupCodes.join('\n'));
    show(
      'Your backup codes',
      'Keep them safe. Each signs you in once if you lose the app.',
      codes,
      h(
        'div.actions',
        copyButton(codes),
        button('I have kept them', () => toSignIn(NEXT_CODE), '.primary'),
      ),
    );
  }

  confirm();
  return element;
}
