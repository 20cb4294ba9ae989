// One organisation: its members, its invitations and its log.
import { get, getAll, send } from '../lib/api.js';
import { h } from '../lib/dom.js';
import { count, words } from '../lib/format.js';
import { can } from '../lib/viewer.js';
import { ask } from '../ui/dialog.js';
import { input, jsonInput, select } from '../ui/fields.js';
import { changesTo, jsonIn, valuesOf } from '../ui/form.js';
import { choiceFilter, list, textFilter } from '../ui/list.js';
import { ago, backLink, button, createButton, linkBar, moment, notice, page, pairs, twoLines } from '../ui/parts.js';
import { userIdOf, userLink } from '../ui/people.js';
import { noSuchPage } from '../ui/states.js';
import { ACTIONS } from '../ui/table.js';
import { scimTab } from './organization/scim.js';
import { domainsTab, ssoTab } from './organization/sso.js';
import { ROLES } from './organizations.js';

/** @typedef {{path: string, roles: [string, string][]}} Subject the API's address of it, and the roles to choose from */

const mayWrite = () => can('organizations:write');

/** @param {Subject} subject */
function membersTab({ path, roles }) {
  const add = () =>
    ask({
      title: 'Add a member',
      text: 'They join at once, and get no mail.',
      fields: [
        input('user_id', 'User', { required: true, hint: 'Their email or id.' }),
        select('role', 'Role', roles, null, 'member'),
      ],
      verb: 'Add',
      action: async (values) =>
        send('POST', `${path}/members`, { user_id: await userIdOf(values, 'user_id'), role: values.get('role') }),
      done: 'The member is added.',
    });
  const change = (member) =>
    ask({
      title: `Change the role of ${member.email}`,
      fields: select('role', 'Role', roles, null, member.role),
      verb: 'Save',
      action: (values) => send('PATCH', `${path}/members/${member.user_id}`, valuesOf(values, ['role'])),
      done: 'The role is saved.',
    });
  const remove = (member) =>
    ask({
      title: `Remove ${member.email}?`,
      text: 'They keep their account.',
      verb: 'Remove',
      danger: true,
      action: () => send('DELETE', `${path}/members/${member.user_id}`),
    });
  const buttons = (member) => [
    button('Remove', () => remove(member), '.small.danger'),
    button('Change role', () => change(member), '.small'),
  ];
  return [
    list({
      path: `${path}/members`,
      filters: [textFilter('search', 'Name or email'), choiceFilter('role', 'Role', roles)],
      columns: {
        Member: (member) => twoLines(userLink(member.user_id, member.email), member.full_name),
        Role: (member) => member.role,
        Joined: (member) => ago(member.created_at),
        [ACTIONS]: mayWrite() && buttons,
      },
      none: ['No members', 'Add or invite one.'],
    }),
    mayWrite() && h('div.actions', createButton('Add a member', add)),
  ];
}

/** @param {Subject} subject */
function invitationsTab({ path, roles }) {
  const invite = () =>
    ask({
      title: 'Invite someone',
      text: 'They get a link by mail, which lasts seven days.',
      fields: [input('email', 'Email', { required: true }), select('role', 'Role', roles, null, 'member')],
      verb: 'Send',
      action: (values) => send('POST', `${path}/invitations`, valuesOf(values, ['email', 'role'])),
      done: 'The invitation is on its way.',
    });
  const revoke = ({ id, email }) =>
    ask({
      title: `Revoke the invitation to ${email}?`,
      verb: 'Revoke',
      danger: true,
      action: () => send('DELETE', `${path}/invitations/${id}`),
    });
  return [
    list({
      path: `${path}/invitations`,
      filters: textFilter('search', 'Email'),
      columns: {
        Email: (invitation) => h('strong', invitation.email),
        Role: (invitation) => invitation.role,
        From: (invitation) => invitation.invited_by ?? 'Staff',
        Expires: (invitation) => ago(invitation.expires_at),
        [ACTIONS]: mayWrite() && ((invitation) => button('Revoke', () => revoke(invitation), '.small.danger')),
      },
      none: ['No invitations', 'None is waiting for an answer.'],
    }),
    mayWrite() && h('div.actions', createButton('Invite someone', invite)),
  ];
}

/** @param {Subject} subject */
const logTab = ({ path }) =>
  list({
    path: `${path}/logs`,
    filters: textFilter('search', 'Action or email'),
    columns: {
      Action: (entry) => twoLines(h('strong', words(entry.action.replace('.', '_'))), pairs(entry.details)),
      About: (entry) => entry.email && userLink(entry.user_id, entry.email),
      By: (entry) => userLink(entry.actor_id, entry.actor_email ?? words(entry.actor_type)),
      Time: (entry) => moment(entry.created_at),
    },
    none: ['No entries', 'Older ones have been cleaned up.'],
  });

/** @type {Record<string, [string, (subject: Subject) => Content]>} each one's label and content, by its address */
const TABS = {
  members: ['Members', membersTab],
  invitations: ['Invitations', invitationsTab],
  domains: ['Domains', domainsTab],
  sso: ['Single sign-on', ssoTab],
  scim: ['SCIM', scimTab],
  log: ['Log', logTab],
};

/**
 * @param {Organization} organization
 * @param {string} path
 */
function actionsOn(organization, path) {
  const entered = (values) => ({ ...valuesOf(values, ['name', 'slug']), metadata: jsonIn(values, 'metadata') });
  const edit = () =>
    ask({
      title: 'Edit organisation',
      fields: [
        input('name', 'Name', { required: true, value: organization.name }),
        input('slug', 'Slug', { required: true, value: organization.slug }),
        jsonInput('metadata', 'Metadata', organization.metadata, 'Its members can read it, and its admins change it.'),
      ],
      verb: 'Save',
      action: (values) => send('PATCH', path, changesTo(organization, entered(values))),
      done: 'The organisation is saved.',
    });
  const remove = () =>
    ask({
      title: `Delete ${organization.name}?`,
      text: 'Its memberships, invitations and log go with it, for good. Nobody loses their account.',
      verb: 'Delete',
      danger: true,
      action: () => send('DELETE', path),
      next: () => '/organizations',
    });
  return [button('Delete', remove, '.danger'), button('Edit', edit)];
}

/**
 * @param {string} id
 * @param {string} [tab]
 */
export async function organizationView(id, tab = 'members') {
  if (!Object.hasOwn(TABS, tab)) {
    return noSuchPage();
  }
  const path = `/admin/organizations/${id}`;
  const [{ data: organization }, roles] = await Promise.all([get(path), getAll(ROLES)]);
  const links = Object.keys(TABS).map((name) => ({
    label: TABS[name][0],
    href: `#/organizations/${id}/${name}`,
    isCurrent: name === tab,
  }));
  const view = page(
    {
      title: organization.name,
      intro: `${organization.slug} · ${count(organization.member_count, 'member')}`,
      actions: mayWrite() && actionsOn(organization, path),
    },
    !organization.has_owner && notice('warn', 'It has no owner. Give a member that role, or invite one.'),
    linkBar('About this organisation', '.tabs', links),
    TABS[tab][1]({ path, roles: roles.map(({ name }) => [name, name]) }),
  );
  view.prepend(backLink('/organizations', 'Organisations'));
  return view;
}
