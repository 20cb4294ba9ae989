// An MCP client that is told only the server's address. The SDK finds the provider, registers and gets its tokens.
import { UnauthorizedError } from '@modelcontextprotocol/sdk/client/auth.js';
import { ClientCredentialsProvider } from '@modelcontextprotocol/sdk/client/auth-extensions.js';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StreamableHTTPClientTransport } from '@modelcontextprotocol/sdk/client/streamableHttp.js';
import express from 'express';
import { ISSUER, listen, ORIGIN } from '../web.mjs';

/** @type {{client?: object, tokens?: object, verifier?: string, signinUrl?: URL}} what an app would keep on disk */
const kept = {};

/** @type {import('@modelcontextprotocol/sdk/client/auth.js').OAuthClientProvider} */
const person = {
  redirectUrl: `${ORIGIN}/callback`,
  clientMetadata: {
    client_name: 'Notes assistant',
    redirect_uris: [`${ORIGIN}/callback`],
    grant_types: ['authorization_code', 'refresh_token'],
    response_types: ['code'],
    token_endpoint_auth_method: 'none',
  },
  clientInformation: () => kept.client,
  saveClientInformation: (client) => Object.assign(kept, { client }),
  tokens: () => kept.tokens,
  saveTokens: (tokens) => Object.assign(kept, { tokens }),
  codeVerifier: () => kept.verifier,
  saveCodeVerifier: (verifier) => Object.assign(kept, { verifier }),
  redirectToAuthorization: (signinUrl) => Object.assign(kept, { signinUrl }),
  invalidateCredentials: (what) => Object.assign(kept, { tokens: undefined }, what === 'all' && { client: undefined }),
};

/** @param {typeof person} authProvider */
const transportFor = (authProvider) =>
  new StreamableHTTPClientTransport(new URL(process.env.MCP_URL), { authProvider });

/** @param {typeof person} authProvider */
async function whoami(authProvider) {
  const client = new Client({ name: 'assistant', version: '1' });
  await client.connect(transportFor(authProvider));
  const { structuredContent } = await client.callTool({ name: 'whoami' });
  await client.close();
  return structuredContent;
}

const app = express();

app.get('/whoami', async (_, response) => {
  try {
    response.json(await whoami(person));
  } catch (error) {
    if (!(error instanceof UnauthorizedError)) {
      throw error;
    }
    response.redirect(kept.signinUrl.href);
  }
});

app.get('/callback', async (request, response) => {
  await transportFor(person).finishAuth(request.query.code);
  response.redirect('/whoami');
});

// To the SDK, a token that the server refuses is one that has expired.
app.post('/spoil-access-token', (_, response) => {
  kept.tokens.access_token = 'spoilt';
  response.json({});
});

app.post('/whoami-as-machine', express.json(), async (request, response) => {
  response.json(await whoami(new ClientCredentialsProvider({ ...request.body, expectedIssuer: ISSUER })));
});

listen(app);
