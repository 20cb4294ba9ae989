// A real OpenID Connect issuer for the browser test. It takes any name and password.
import Provider from 'oidc-provider';

const [port, redirectUri, secret, domain = 'example.com'] = process.argv.slice(2);

const issuer = new Provider(`http://127.0.0.1:${port}`, {
  clients: [{ client_id: 'oidc-web', client_secret: secret, redirect_uris: [redirectUri] }],
  claims: { email: ['email', 'email_verified'], profile: ['name'] },
  findAccount: (_, sub) => ({
    accountId: sub,
    claims: () => ({ sub, email: `${sub}@${domain}`, email_verified: true, name: 'Grace Hopper' }),
  }),
});

issuer.listen(Number(port), '127.0.0.1', () => console.log('ready'));
