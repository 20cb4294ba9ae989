// One client: the values to paste into its app, and its settings.
import { discovery, get, send } from '../lib/api.js';
import { h } from '../lib/dom.js';
import { count, dateTime } from '../lib/format.js';
import { can } from '../lib/viewer.js';
import { ask, showSecret } from '../ui/dialog.js';
import { select } from '../ui/fields.js';
import { changesTo } from '../ui/form.js';
import { backLink, button, card, chips, copyButton, facts, notice, page } from '../ui/parts.js';
import { clientFields, settingsIn } from './client/form.js';
import { addressOf, grantsOf, kindOf, SOURCES } from './clients.js';

const GRACES = [
  ['24h', 'For a day'],
  ['1h', 'For an hour'],
  ['7d', 'For a week'],
  ['0s', 'No longer: it has leaked'],
];

/** @param {Client} client */
const pathOf = (client) => `/admin${addressOf(client)}`;

/** @param {Client} client */
const edit = (client) =>
  ask({
    title: 'Edit client',
    fields: clientFields(client),
    verb: 'Save',
    action: (values) => send('PATCH', pathOf(client), changesTo(client, settingsIn(values))),
    done: 'The client is saved.',
  });

/** @param {Client} client */
const rotateSecret = (client) =>
  ask({
    title: 'Rotate the secret?',
    text: 'You get a new one to give to the app.',
    fields: select('grace', 'The old secret works', GRACES),
    verb: 'Rotate',
    async action(values) {
      const { data } = await send('POST', `${pathOf(client)}/rotate-secret`, { grace: values.get('grace') });
      showSecret('The new client secret', data.client_secret);
    },
    done: 'The secret is rotated.',
  });

/** @param {Client} client */
const remove = (client) =>
  ask({
    title: 'Delete this client?',
    text: [h('strong.subject', client.name), 'What people have allowed it is forgotten, and its refresh tokens end.'],
    verb: 'Delete',
    danger: true,
    action: () => send('DELETE', pathOf(client)),
    done: 'The client is deleted.',
    next: () => '/clients',
  });

/** @param {Client} client */
function toggle(client) {
  const verb = client.enabled ? 'Disable' : 'Enable';
  const question = {
    title: `${verb} this client?`,
    text: [
      'While it is disabled, its tokens are ended and nobody can sign in to it.',
      client.source !== 'api' && ' It works only with OAUTH_DYNAMIC_CLIENTS=true.',
    ],
    verb,
    danger: client.enabled,
    action: () => send('PATCH', pathOf(client), { enabled: !client.enabled }),
    done: `The client is ${verb.toLowerCase()}d.`,
  };
  return button(verb, () => ask(question));
}

/**
 * A client that describes itself can only be shut out, and one from the file is changed there.
 * @param {Client} client
 */
const buttons = (client) =>
  client.source !== 'file' && [
    button('Delete', () => remove(client), '.danger'),
    toggle(client),
    client.source === 'api' && [
      client.has_secret && button('Rotate secret', () => rotateSecret(client)),
      button('Edit', () => edit(client), '.primary'),
    ],
  ];

/** @param {Client} client */
const graceNotice = ({ previous_secret_expires_at: end }) =>
  end && new Date(end) > Date.now() && notice('warn', `The old secret works until ${dateTime(end)}.`);

/**
 * @param {Client} client
 * @param {Record<string, string>} provider its discovery document
 */
function valuesToPaste(client, provider) {
  const values = {
    'Client ID': client.client_id,
    Issuer: provider.issuer,
    Discovery: `${provider.issuer}/.well-known/openid-configuration`,
    Authorization: provider.authorization_endpoint,
    Token: provider.token_endpoint,
    Userinfo: provider.userinfo_endpoint,
    Keys: provider.jwks_uri,
    Logout: provider.end_session_endpoint,
    Device: provider.device_authorization_endpoint,
    Introspection: provider.introspection_endpoint,
    Revocation: provider.revocation_endpoint,
  };
  const row = ([label, text]) => {
    const value = h('code', text);
    return [label, h('div.copyable', value, copyButton(value, '.small'))];
  };
  return facts(Object.fromEntries(Object.entries(values).map(row)));
}

/** @param {Client} client */
const settings = (client) =>
  facts({
    Source: SOURCES[client.source],
    Grants: grantsOf(client),
    Scopes: chips(client.scopes),
    'Redirect URIs': chips(client.redirect_uris),
    'After logout': chips(client.post_logout_redirect_uris),
    'Back channel': client.backchannel_logout_uri,
    Resources: chips(client.resources),
    'Public keys': client.jwks && count(client.jwks.keys.length, 'key'),
    'ID tokens': client.id_token_signed_response_alg,
    'Access tokens': client.access_token_type,
  });

/** @param {string} id */
export async function clientView(id) {
  const [{ data: client }, provider] = await Promise.all([get(`/admin/clients/${id}`), discovery()]);
  const mayChange = can(client.scopes.includes('account') ? '*' : 'clients:write');
  const view = page(
    { title: client.name, intro: kindOf(client), actions: mayChange && buttons(client) },
    graceNotice(client),
    h(
      'div.split',
      h('div.stack', card('Paste into the app', null, valuesToPaste(client, provider))),
      card('Settings', null, settings(client)),
    ),
  );
  view.prepend(backLink('/clients', 'Clients'));
  return view;
}
