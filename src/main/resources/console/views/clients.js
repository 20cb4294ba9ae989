import { send } from '../lib/api.js';
import { h } from '../lib/dom.js';
import { words } from '../lib/format.js';
import { can } from '../lib/viewer.js';
import { ask, showSecret } from '../ui/dialog.js';
import { choiceFilter, list } from '../ui/list.js';
import { ago, badge, createButton, page, twoLines } from '../ui/parts.js';
import { clientFields, GRANTS, settingsIn } from './client/form.js';

/** @type {Record<Client['source'], string>} */
export const SOURCES = {
  api: 'Added by staff',
  file: 'From the clients file',
  registered: 'Registered itself',
  document: 'From its metadata document',
};

/** @param {Client} client */
export const addressOf = (client) => `/clients/${client.id}`;

/** @param {Client} client */
export const kindOf = (client) =>
  h(
    'span.chips',
    badge(words(client.type)),
    client.first_party && badge('First party', 'brand'),
    !client.enabled && badge('Disabled', 'bad'),
  );

/** @param {Client} client */
export const grantsOf = (client) => client.grant_types.map((grant) => GRANTS[grant]).join(', ');

function create() {
  ask({
    title: 'New client',
    fields: clientFields(),
    verb: 'Create client',
    async action(values) {
      const { scopes, ...settings } = settingsIn(values);
      const reply = await send('POST', '/admin/clients', {
        ...settings,
        type: values.get('type'),
        scopes: scopes.length > 0 ? scopes : undefined,
      });
      // Leaving the page closes every dialog, so the secret is shown first.
      if (reply.data.client_secret) {
        await showSecret('The client secret', reply.data.client_secret);
      }
      return reply;
    },
    done: 'The client is created.',
    next: addressOf,
  });
}

export const clientsView = () =>
  page(
    {
      title: 'Clients',
      intro: 'Apps that use these accounts by OpenID Connect or OAuth. Open one for the values that it needs.',
      actions: can('clients:write') && createButton('New client', create),
    },
    list({
      path: '/admin/clients',
      filters: choiceFilter('source', 'Source', Object.entries(SOURCES)),
      columns: {
        Client: (client) => twoLines(h('a', { href: `#${addressOf(client)}` }, client.name), client.client_id),
        Type: kindOf,
        Grants: grantsOf,
        Source: (client) => twoLines(SOURCES[client.source], ago(client.created_at)),
      },
      none: ['No clients', 'Add one, and an app such as Grafana can use these accounts.'],
    }),
  );
