// A client's settings as a form, and back.
import { h } from '../../lib/dom.js';
import { checkbox, checkboxes, input, jsonInput, select, textarea } from '../../ui/fields.js';
import { jsonIn, wordsIn } from '../../ui/form.js';

/** @type {Record<string, string>} */
export const GRANTS = {
  authorization_code: 'Authorization code',
  refresh_token: 'Refresh token',
  client_credentials: 'Client credentials',
  'urn:ietf:params:oauth:grant-type:device_code': 'Device code',
};

const TYPES = [
  ['confidential', 'Confidential: a server, which can keep a secret'],
  ['public', 'Public: a browser, mobile or command-line app'],
];
const ALGS = [
  ['RS256', 'RS256'],
  ['ES256', 'ES256'],
];
const TOKEN_TYPES = [
  ['at+jwt', 'at+jwt'],
  ['JWT', 'JWT, for verifiers that refuse at+jwt'],
];

/** @param {Partial<Client>} client */
const rareFields = (client) =>
  h(
    'details',
    h('summary', 'More settings'),
    h(
      'div.form',
      textarea('post_logout_redirect_uris', 'Redirect URIs after logout', client.post_logout_redirect_uris?.join('\n')),
      input('backchannel_logout_uri', 'Back-channel logout URI', { type: 'url', value: client.backchannel_logout_uri }),
      textarea('resources', 'Resources', client.resources?.join('\n'), 'The APIs that it gets tokens for, one a line.'),
      jsonInput('jwks', 'Public keys', client.jwks, 'A JWK set, for a client that authenticates with private_key_jwt.'),
      select('id_token_signed_response_alg', 'ID token algorithm', ALGS, null, client.id_token_signed_response_alg),
      select('access_token_type', 'Access token type', TOKEN_TYPES, null, client.access_token_type),
    ),
  );

/** @param {Partial<Client>} [client] */
export const clientFields = (client = {}) => [
  input('name', 'Name', { required: true, value: client.name, hint: 'People see it when they are asked for consent.' }),
  !client.type && select('type', 'Type', TYPES),
  textarea('redirect_uris', 'Redirect URIs', client.redirect_uris?.join('\n'), 'One a line. They must match exactly.'),
  checkboxes(
    'grant_types',
    'Grants',
    Object.keys(GRANTS),
    client.grant_types ?? ['authorization_code', 'refresh_token'],
    GRANTS,
  ),
  input('scopes', 'Scopes', {
    value: client.scopes?.join(' '),
    hint: !client.type && 'Leave it empty for those of OpenID Connect, and offline_access.',
  }),
  checkbox('first_party', 'It is our own app: do not ask people for consent', { checked: client.first_party }),
  rareFields(client),
];

/** @param {FormData} values */
export const settingsIn = (values) => ({
  name: values.get('name'),
  redirect_uris: wordsIn(values, 'redirect_uris'),
  grant_types: values.getAll('grant_types'),
  scopes: wordsIn(values, 'scopes'),
  first_party: values.has('first_party'),
  post_logout_redirect_uris: wordsIn(values, 'post_logout_redirect_uris'),
  backchannel_logout_uri: values.get('backchannel_logout_uri') || null,
  resources: wordsIn(values, 'resources'),
  jwks: jsonIn(values, 'jwks'),
  id_token_signed_response_alg: values.get('id_token_signed_response_alg'),
  access_token_type: values.get('access_token_type'),
});
