export { addPasskey, signInWithPasskey, type NewPasskey, type PasskeySigninOptions } from './passkeys.js';
export {
  finishRedirect,
  linkProvider,
  signInWithProvider,
  type RedirectOptions,
  type RedirectResult,
} from './redirects.js';
