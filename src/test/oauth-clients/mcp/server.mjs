// A protected MCP server. It names the provider in its resource metadata, and takes only tokens meant for itself.
import { InvalidTokenError } from '@modelcontextprotocol/sdk/server/auth/errors.js';
import { requireBearerAuth } from '@modelcontextprotocol/sdk/server/auth/middleware/bearerAuth.js';
import {
  getOAuthProtectedResourceMetadataUrl,
  mcpAuthMetadataRouter,
} from '@modelcontextprotocol/sdk/server/auth/router.js';
import { createMcpExpressApp } from '@modelcontextprotocol/sdk/server/express.js';
import { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js';
import { StreamableHTTPServerTransport } from '@modelcontextprotocol/sdk/server/streamableHttp.js';
import { createRemoteJWKSet, jwtVerify } from 'jose';
import { ISSUER, listen, ORIGIN } from '../web.mjs';

const RESOURCE = new URL('/mcp', ORIGIN);
const SCOPES = ['notes:read'];

const oauthMetadata = await (await fetch(`${ISSUER}/.well-known/oauth-authorization-server`)).json();
const keys = createRemoteJWKSet(new URL(oauthMetadata.jwks_uri));

/** @param {string} token */
async function verifyAccessToken(token) {
  const expected = { issuer: ISSUER, audience: RESOURCE.href, typ: 'at+jwt' };
  const { payload } = await jwtVerify(token, keys, expected).catch(() => {
    throw new InvalidTokenError('The token is not for this server');
  });
  const { client_id: clientId, scope, exp: expiresAt } = payload;
  return { token, clientId, scopes: scope.split(' '), expiresAt, extra: payload };
}

const guard = requireBearerAuth({
  verifier: { verifyAccessToken },
  requiredScopes: SCOPES,
  resourceMetadataUrl: getOAuthProtectedResourceMetadataUrl(RESOURCE),
});

const app = createMcpExpressApp();
app.use(mcpAuthMetadataRouter({ oauthMetadata, resourceServerUrl: RESOURCE, scopesSupported: SCOPES }));

app.post('/mcp', guard, async (request, response) => {
  const server = new McpServer({ name: 'notes', version: '1' });
  server.registerTool('whoami', { description: 'The claims of the caller’s token' }, ({ authInfo }) => ({
    content: [],
    structuredContent: authInfo.extra,
  }));
  const transport = new StreamableHTTPServerTransport({ enableJsonResponse: true });
  response.on('close', () => server.close());
  await server.connect(transport);
  await transport.handleRequest(request, response, request.body);
});
app.all('/mcp', (_, response) => response.sendStatus(405));

listen(app);
