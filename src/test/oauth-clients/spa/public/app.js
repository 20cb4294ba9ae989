/* global oidc */
// oidc-client-ts. Each button makes one of its calls, and the page shows the outcome as JSON.
const home = `${location.origin}/`;

const users = new oidc.UserManager({
  ...(await (await fetch('settings.json')).json()),
  redirect_uri: home,
  post_logout_redirect_uri: home,
  scope: 'openid profile email',
  loadUserInfo: true,
  revokeTokensOnSignout: true,
});

const ACTIONS = {
  'Sign in': () => users.signinRedirect(),
  Renew: () => users.signinSilent(),
  'Sign out': () => users.signoutRedirect(),
};

/** @param {() => Promise<?object>} action */
async function show(action) {
  document.querySelector('pre')?.remove();
  const outcome = await action().catch((error) => ({ error: error.error ?? error.message }));
  document.body.appendChild(document.createElement('pre')).textContent = JSON.stringify(outcome ?? null);
}

for (const [label, action] of Object.entries(ACTIONS)) {
  Object.assign(document.body.appendChild(document.createElement('button')), {
    textContent: label,
    onclick: () => show(action),
  });
}

await show(() => (new URLSearchParams(location.search).has('state') ? users.signinCallback() : users.getUser()));
