// The tabs of an organisation's domains and its single sign-on.
import { discovery, get, send } from '../../lib/api.js';
import { h } from '../../lib/dom.js';
import { can } from '../../lib/viewer.js';
import { ask } from '../../ui/dialog.js';
import { checkbox, input, select } from '../../ui/fields.js';
import { valuesOf } from '../../ui/form.js';
import { list } from '../../ui/list.js';
import { ago, badge, button, card, createButton, facts, toast, twoLines } from '../../ui/parts.js';
import { loader } from '../../ui/states.js';
import { ACTIONS } from '../../ui/table.js';

/** @typedef {import('../organization.js').Subject} Subject */

const mayWrite = () => can('organizations:write');

/** @param {Subject} subject */
export function domainsTab({ path }) {
  const add = () =>
    ask({
      title: 'Add a domain',
      fields: [
        input('domain', 'Domain', { required: true, placeholder: 'example.com' }),
        checkbox('verified', 'I vouch that it is theirs, so it needs no TXT record'),
      ],
      verb: 'Add',
      action: (values) =>
        send('POST', `${path}/domains`, { domain: values.get('domain'), verified: values.has('verified') }),
      done: 'The domain is added.',
    });
  const verify = ({ id, domain }) =>
    ask({
      title: `Verify ${domain}?`,
      text: 'Latchkey looks for its TXT record.',
      verb: 'Verify',
      action: () => send('POST', `${path}/domains/${id}/verify`),
      done: 'The domain is verified.',
    });
  const remove = ({ id, domain }) =>
    ask({
      title: `Remove ${domain}?`,
      text: 'People at it who came in by single sign-on are signed out.',
      verb: 'Remove',
      danger: true,
      action: () => send('DELETE', `${path}/domains/${id}`),
    });
  const buttons = (domain) => [
    button('Remove', () => remove(domain), '.small.danger'),
    !domain.verified && button('Verify', () => verify(domain), '.small'),
  ];
  return [
    list({
      path: `${path}/domains`,
      columns: {
        Domain: (domain) => h('strong', domain.domain),
        Status: (domain) => (domain.verified ? badge('Verified', 'good') : badge('Not verified', 'warn')),
        'TXT record': (domain) => !domain.verified && twoLines(h('code', domain.txt_name), h('code', domain.txt_value)),
        [ACTIONS]: mayWrite() && buttons,
      },
      none: ['No domains', 'Single sign-on and SCIM work only for addresses at a verified domain.'],
    }),
    mayWrite() && h('div.actions', createButton('Add a domain', add)),
  ];
}

/**
 * @param {Subject} subject
 * @param {Record<string, any>} [connection] none for the first
 */
const edit = ({ path, roles }, connection) =>
  ask({
    title: 'Single sign-on',
    text: 'Another issuer or client id makes a new connection, and signs out those who came in by this one.',
    fields: [
      input('issuer', 'Issuer', { required: true, value: connection?.issuer, placeholder: 'https://' }),
      input('client_id', 'Client id', { required: true, value: connection?.client_id }),
      input('client_secret', 'Client secret', { type: 'password', hint: connection && 'Leave it empty to keep it.' }),
      select('default_role', 'Role of new members', roles, null, connection?.default_role ?? 'member'),
      connection?.last_signin_at &&
        checkbox('enforced', 'Require it of everyone but owners', { checked: connection.enforced }),
      checkbox('signs_in_owners', 'Trust it to sign in owners too', { checked: connection?.signs_in_owners ?? true }),
    ],
    verb: 'Save',
    action: (values) =>
      send('PUT', `${path}/sso`, {
        ...valuesOf(values, ['issuer', 'client_id', 'client_secret', 'default_role']),
        enforced: values.has('enforced'),
        signs_in_owners: values.has('signs_in_owners'),
      }),
    done: 'The connection is saved.',
  });

/**
 * @param {Subject} subject
 * @param {Record<string, any>} connection
 */
function buttonsFor(subject, connection) {
  const test = () =>
    send('POST', `${subject.path}/sso/test`).then(
      ({ data }) => (data.ok ? toast('The provider answers.') : toast(`It does not work: ${data.problem}.`, 'bad')),
      (error) => toast(error.message, 'bad'),
    );
  const remove = () =>
    ask({
      title: 'Remove single sign-on?',
      text: 'Everyone who came in by it is signed out. They stay members.',
      verb: 'Remove',
      danger: true,
      action: () => send('DELETE', `${subject.path}/sso`),
    });
  return [
    button('Remove', remove, '.small.danger'),
    button('Test the connection', test, '.small'),
    button('Edit', () => edit(subject, connection), '.small'),
  ];
}

/** @param {Subject} subject */
async function connectionCard(subject) {
  const orNone = (error) => (error.status === 404 ? {} : Promise.reject(error));
  const [{ data: connection }, { issuer }] = await Promise.all([get(`${subject.path}/sso`).catch(orNone), discovery()]);
  const buttons = connection ? buttonsFor(subject, connection) : button('Set up', () => edit(subject), '.small');
  return card(
    'OpenID Connect',
    mayWrite() && h('div.actions', buttons),
    facts({
      'Redirect address': h('code', `${issuer}/v1/auth/sso/${subject.path.split('/').at(-1)}/callback`),
      Issuer: connection?.issuer,
      'Client id': connection?.client_id,
      'Role of new members': connection?.default_role,
      Required: connection && (connection.enforced ? 'Yes' : 'No'),
      'Signs in owners': connection && (connection.signs_in_owners ? 'Yes' : 'No'),
      'Last sign-in': ago(connection?.last_signin_at),
    }),
  );
}

/** @param {Subject} subject */
export function ssoTab(subject) {
  const content = loader(() => connectionCard(subject));
  content.load();
  return content.element;
}
