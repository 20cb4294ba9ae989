// A component that uses every hook. The server renders it, and the browser hydrates it.
import {
  LatchkeyProvider,
  useAction,
  useAuth,
  useLatchkey,
  usePermission,
  useRedirectResult,
} from '@latchkey/client/react';
import { createElement as h, StrictMode } from 'react';

function Screen() {
  const { status, user } = useAuth();
  const redirect = useRedirectResult();
  const signOut = useAction(useLatchkey().signOut);
  return h(
    'main',
    null,
    h('h1', null, user?.email ?? status),
    h('p', null, usePermission('orders:read') ? 'Orders' : 'No orders'),
    h('output', null, redirect.error?.code ?? redirect.result?.status),
    h('button', { onClick: () => signOut.run() }, 'Sign out'),
    signOut.error && h('p', { role: 'alert' }, signOut.error.code),
  );
}

export const screenOf = (client) => h(StrictMode, null, h(LatchkeyProvider, { client }, h(Screen)));
