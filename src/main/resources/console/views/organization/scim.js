// An organisation's directory: where it calls, its tokens, and the roles of its groups.
import { getAll, send, urlOf } from '../../lib/api.js';
import { h } from '../../lib/dom.js';
import { count } from '../../lib/format.js';
import { can } from '../../lib/viewer.js';
import { ask, showSecret } from '../../ui/dialog.js';
import { input, select } from '../../ui/fields.js';
import { list, textFilter } from '../../ui/list.js';
import { ago, button, card, createButton, facts, orDash, twoLines } from '../../ui/parts.js';
import { empty, loader } from '../../ui/states.js';
import { ACTIONS, table } from '../../ui/table.js';

/** @typedef {{path: string, roles: [string, string][]}} Subject the API's address of it, and the roles to choose from */

const mayWrite = () => can('organizations:write');

/** @param {string} path */
const createToken = (path) =>
  ask({
    title: 'Create a SCIM token',
    text: "It can add and remove anyone in the organisation's verified domains, owners too.",
    fields: input('name', 'Name', { required: true }),
    verb: 'Create',
    action: async (values) => {
      const { data } = await send('POST', `${path}/scim-tokens`, { name: values.get('name') });
      showSecret('The new SCIM token', data.token);
    },
    done: 'The token is created.',
  });

/** @param {string} path */
function tokens(path) {
  const remove = ({ id, name }) =>
    ask({
      title: `Delete the token ${name}?`,
      text: 'The directory that uses it is refused from now on. Members stay.',
      verb: 'Delete',
      danger: true,
      action: () => send('DELETE', `${path}/scim-tokens/${id}`),
    });
  const columns = {
    Token: (token) => h('strong', token.name),
    "Maker's role": (token) => orDash(token.role),
    Created: (token) => ago(token.created_at),
    'Last used': (token) => (token.last_used_at ? ago(token.last_used_at) : 'Never'),
    [ACTIONS]: mayWrite() && ((token) => button('Delete', () => remove(token), '.small.danger')),
  };
  // They are few, and the page in the address belongs to the groups.
  const rows = loader(async () => {
    const all = await getAll(`${path}/scim-tokens`);
    return all.length > 0 ? table(all, columns) : empty('No tokens', 'A directory needs one to call.');
  });
  rows.load();
  return h('section.card.list', rows.element);
}

/** @param {Subject} subject */
function groups({ path, roles }) {
  const map = (group) =>
    ask({
      title: `Choose the role of ${group.display_name}`,
      text: "Its members' roles follow at once.",
      fields: select('role', 'Role', [['', 'None'], ...roles], null, group.role ?? ''),
      verb: 'Save',
      action: (values) => send('PATCH', `${path}/scim-groups/${group.id}`, { role: values.get('role') || null }),
      done: 'The role is saved.',
    });
  return list({
    path: `${path}/scim-groups`,
    filters: textFilter('search', 'Group'),
    columns: {
      Group: (group) => twoLines(h('strong', group.display_name), count(group.member_count, 'member')),
      Role: (group) => orDash(group.role),
      [ACTIONS]: mayWrite() && ((group) => button('Choose role', () => map(group), '.small')),
    },
    none: ['No groups', 'They appear when the directory sends them.'],
  });
}

/** @param {Subject} subject */
export const scimTab = (subject) => [
  card(
    'Directory',
    mayWrite() && createButton('Create a token', () => createToken(subject.path)),
    facts({ 'SCIM address': h('code', new URL('../scim/v2', urlOf('/')).href) }),
  ),
  tokens(subject.path),
  groups(subject),
];
