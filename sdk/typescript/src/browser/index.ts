export { addPasskey, signInWithPasskey, type NewPasskey, type PasskeySigninOptions } from './passkeys.js';
export {
  finishRedirect,
  linkProvider,
  signInWithProvider,
  signInWithSso,
  type RedirectOptions,
  type RedirectResult,
  type SsoOptions,
} from './redirects.js';
