// Serves a single-page app's files. Every call to the provider is made by the browser.
import { fileURLToPath } from 'node:url';
import express from 'express';
import { CLIENT_ID, ISSUER, listen } from '../web.mjs';

/** @param {string} path */
const folder = (path) => express.static(fileURLToPath(new URL(path, import.meta.url)));

const app = express();
app.get('/settings.json', (_, response) => response.json({ authority: ISSUER, client_id: CLIENT_ID }));
app.use(folder('public'), folder('../node_modules/oidc-client-ts/dist/browser'));

listen(app);
