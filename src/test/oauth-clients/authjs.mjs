// Auth.js, with the provider described as its manual describes any OpenID Connect one.
import { randomUUID } from 'node:crypto';
import { Auth } from '@auth/core';
import express from 'express';
import { CLIENT_ID, CLIENT_SECRET, ISSUER, listen, toFetchRequest } from './web.mjs';

/** @type {import('@auth/core').AuthConfig} */
const config = {
  basePath: '/auth',
  secret: randomUUID(),
  trustHost: true,
  providers: [
    {
      id: 'latchkey',
      name: 'Latchkey',
      type: 'oidc',
      issuer: ISSUER,
      clientId: CLIENT_ID,
      clientSecret: CLIENT_SECRET,
    },
  ],
};

const app = express();

app.use('/auth', async (request, response) => {
  const reply = await Auth(await toFetchRequest(request), config);
  response.setHeaders(reply.headers);
  response.status(reply.status).end(await reply.text());
});

listen(app);
