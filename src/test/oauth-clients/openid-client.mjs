// openid-client by remote control: each route makes one of its calls, as the client that the request names.
import express from 'express';
import { exportJWK, generateKeyPair } from 'jose';
import * as oidc from 'openid-client';
import { ISSUER, listen, ORIGIN, toFetchRequest } from './web.mjs';

/** @typedef {{id: string, secret?: string, method: keyof AUTHENTICATION, metadata?: object}} Client */

const KID = 'app-key';
const keys = await generateKeyPair('ES256');

const AUTHENTICATION = {
  client_secret_post: oidc.ClientSecretPost,
  client_secret_basic: oidc.ClientSecretBasic,
  private_key_jwt: () => oidc.PrivateKeyJwt({ key: keys.privateKey, kid: KID }),
  none: oidc.None,
};

/** The first allows plain HTTP. The second checks an ID token's signature, which is otherwise left to TLS. */
const OPTIONS = { execute: [oidc.allowInsecureRequests, oidc.enableNonRepudiationChecks] };

/** @param {Client} client */
const discover = ({ id, secret, method, metadata }) =>
  oidc.discovery(new URL(ISSUER), id, metadata, AUTHENTICATION[method](secret), OPTIONS);

/** @param {oidc.TokenEndpointResponse & oidc.TokenEndpointResponseHelpers} tokens */
const withClaims = (tokens) => ({ ...tokens, claims: tokens.claims() });

/** @type {{config: oidc.Configuration, checks: oidc.AuthorizationCodeGrantChecks}} the sign-in under way */
let pending;

/** @type {Promise<object>} the device's polling */
let polling;

/** @type {Record<string, (config: oidc.Configuration, given: Record<string, string>) => any>} */
const CALLS = {
  async authorize(config, parameters) {
    const checks = {
      pkceCodeVerifier: oidc.randomPKCECodeVerifier(),
      expectedState: oidc.randomState(),
      expectedNonce: oidc.randomNonce(),
      maxAge: parameters.max_age && Number(parameters.max_age),
    };
    pending = { config, checks };
    const url = oidc.buildAuthorizationUrl(config, {
      redirect_uri: `${ORIGIN}/callback`,
      code_challenge: await oidc.calculatePKCECodeChallenge(checks.pkceCodeVerifier),
      code_challenge_method: 'S256',
      state: checks.expectedState,
      nonce: checks.expectedNonce,
      ...parameters,
    });
    return { url };
  },
  async device(config, parameters) {
    const started = await oidc.initiateDeviceAuthorization(config, parameters);
    polling = oidc.pollDeviceAuthorizationGrant(config, started).then(withClaims);
    polling.catch(console.error);
    return started;
  },
  'device-tokens': () => polling,
  refresh: (config, { token }) => oidc.refreshTokenGrant(config, token).then(withClaims),
  'client-credentials': oidc.clientCredentialsGrant,
  userinfo: (config, { token, subject }) => oidc.fetchUserInfo(config, token, subject),
  introspect: (config, { token }) => oidc.tokenIntrospection(config, token),
  revoke: (config, { token }) => oidc.tokenRevocation(config, token),
  logout: (config, parameters) => ({ url: oidc.buildEndSessionUrl(config, parameters) }),
};

const app = express();

app.post('/call/:name', express.json(), async ({ params, body }, response) => {
  response.json((await CALLS[params.name](await discover(body.client), body.parameters)) ?? {});
});

app.all('/callback', async (request, response) => {
  const { config, checks } = pending;
  response.json(withClaims(await oidc.authorizationCodeGrant(config, await toFetchRequest(request), checks)));
});

app.get('/jwks', async (_, response) => response.json({ keys: [{ ...(await exportJWK(keys.publicKey)), kid: KID }] }));
app.get('/bye', (request, response) => response.json(request.query));

listen(app);
