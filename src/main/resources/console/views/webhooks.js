import { getAll, send } from '../lib/api.js';
import { h } from '../lib/dom.js';
import { words } from '../lib/format.js';
import { can } from '../lib/viewer.js';
import { ask, showSecret } from '../ui/dialog.js';
import { checkbox, checkboxes, input } from '../ui/fields.js';
import { choiceFilter, list } from '../ui/list.js';
import { ago, backLink, badge, button, chips, createButton, moment, page, twoLines } from '../ui/parts.js';
import { noSuchPage } from '../ui/states.js';
import { ACTIONS } from '../ui/table.js';

const PATH = '/admin/webhooks';
const EVENTS = [
  'user.created', 'user.verified', 'user.updated', 'user.password_changed', 'user.deactivated', 'user.locked',
  'user.banned', 'user.deleted', 'user.erased', 'session.created', 'session.revoked', 'session.revoked_all',
  'role.updated', 'role.deleted', 'signing_key.revoked', 'import.finished',
  'client.created', 'client.updated', 'client.deleted', 'grant.created', 'grant.revoked',
  'organization.created', 'organization.updated', 'organization.deleted', 'member.added', 'member.updated',
  'member.removed', 'invitation.created', 'invitation.accepted', 'invitation.declined', 'invitation.revoked',
  'domain.added', 'domain.verified', 'domain.removed', 'sso.updated', 'sso.deleted',
  'scim.token_created', 'scim.token_deleted', 'scim.group_mapped',
  'organization_role.updated', 'organization_role.deleted',
];

/** @type {Record<string, Tone>} */
const DELIVERY_TONES = { delivered: 'good', pending: 'warn', failed: 'bad' };

/** @param {Webhook} [webhook] */
const fieldsFor = (webhook) => [
  input('url', 'URL', { required: true, type: 'url', value: webhook?.url, placeholder: 'https://' }),
  checkboxes('events', 'Events', EVENTS, webhook?.events ?? []),
  checkbox('events', 'Every event, also those added later', { value: '*', checked: webhook?.events.includes('*') }),
];

/** @param {FormData} values */
const bodyOf = (values) => ({ url: values.get('url'), events: values.getAll('events') });

function create() {
  ask({
    title: 'New webhook',
    fields: fieldsFor(),
    verb: 'Create webhook',
    async action(values) {
      showSecret('The signing secret', (await send('POST', PATH, bodyOf(values))).data.secret);
    },
    done: 'The webhook is created.',
  });
}

/** @param {Webhook} webhook */
function edit(webhook) {
  ask({
    title: 'Edit webhook',
    fields: [
      fieldsFor(webhook),
      checkbox('enabled', 'Enabled. While it is not, it misses its events.', { checked: webhook.enabled }),
    ],
    verb: 'Save',
    action: (values) => send('PATCH', `${PATH}/${webhook.id}`, { ...bodyOf(values), enabled: values.has('enabled') }),
    done: 'The webhook is saved.',
  });
}

/** @param {Webhook} webhook */
function remove(webhook) {
  ask({
    title: 'Delete this webhook?',
    text: [h('strong.subject', webhook.url), 'What was still to be sent to it is dropped.'],
    verb: 'Delete',
    danger: true,
    action: () => send('DELETE', `${PATH}/${webhook.id}`),
  });
}

/** @param {Webhook} webhook */
const status = (webhook) => (webhook.enabled ? badge('Enabled', 'good') : badge('Disabled'));

/** @param {Webhook} webhook */
const buttons = (webhook) => [
  button('Delete', () => remove(webhook), '.small.danger'),
  button('Edit', () => edit(webhook), '.small'),
];

export const webhooksView = () =>
  page(
    {
      title: 'Webhooks',
      intro: 'Signed events for your other services. Open one to see its deliveries.',
      actions: can('webhooks:write') && createButton('New webhook', create),
    },
    list({
      path: PATH,
      columns: {
        URL: (webhook) => h('a', { href: `#/webhooks/${webhook.id}` }, webhook.url),
        Status: status,
        Events: (webhook) => (webhook.events.includes('*') ? 'Every event' : chips(webhook.events)),
        [ACTIONS]: can('webhooks:write') && buttons,
      },
      none: ['No webhooks', 'Add one, and your services hear when users sign up, change or leave.'],
    }),
  );

/** @param {string} id */
export async function deliveriesView(id) {
  const webhook = (await getAll(PATH)).find((candidate) => candidate.id === id);
  if (!webhook) {
    return noSuchPage();
  }
  const view = page(
    {
      title: 'Deliveries',
      intro: h('span.chips', webhook.url, status(webhook)),
      actions: can('webhooks:write') && button('Edit', () => edit(webhook)),
    },
    list({
      path: `${PATH}/${id}/deliveries`,
      filters: choiceFilter(
        'status',
        'Status',
        Object.keys(DELIVERY_TONES).map((name) => [name, words(name)]),
      ),
      columns: {
        Event: (delivery) => twoLines(h('strong', delivery.event), delivery.id),
        Status: (delivery) => badge(words(delivery.status), DELIVERY_TONES[delivery.status]),
        Answer: (delivery) => (delivery.response_status ? `HTTP ${delivery.response_status}` : delivery.error),
        Attempts: (delivery) => delivery.attempts,
        'Next attempt': (delivery) => ago(delivery.next_attempt_at),
        Time: (delivery) => moment(delivery.created_at),
      },
      none: ['No deliveries yet', 'Each event that it subscribes to is listed here.'],
    }),
  );
  view.prepend(backLink('/webhooks', 'Webhooks'));
  return view;
}
