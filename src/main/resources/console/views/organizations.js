// All organisations, and the roles that their members can hold.
import { send } from '../lib/api.js';
import { h } from '../lib/dom.js';
import { number } from '../lib/format.js';
import { can } from '../lib/viewer.js';
import { ask } from '../ui/dialog.js';
import { input } from '../ui/fields.js';
import { valuesOf } from '../ui/form.js';
import { choiceFilter, list, textFilter } from '../ui/list.js';
import { ago, badge, button, chips, createButton, page, twoLines } from '../ui/parts.js';
import { userIdOf } from '../ui/people.js';
import { permissionFields, permissionsIn } from '../ui/permissions.js';
import { ACTIONS } from '../ui/table.js';

export const ROLES = '/admin/organization-roles';

/** Those that Latchkey itself asks for within an organisation. */
const WITHIN = ['org:write', 'org:delete', 'members:read', 'members:write', 'sso:write'];

/** Their permissions follow from the others'. */
const FIXED = ['owner', 'admin'];

/** @param {Organization} organization */
const title = ({ id, name, slug, has_owner: hasOwner }) =>
  twoLines(h('span.chips', h('a', { href: `#/organizations/${id}` }, name), !hasOwner && badge('No owner', 'warn')), slug);

const create = () =>
  ask({
    title: 'New organisation',
    fields: [
      input('name', 'Name', { required: true }),
      input('slug', 'Slug', { hint: 'Made from the name, if you leave it empty.' }),
      input('owner_id', 'Owner', { hint: 'The email or id of a user. Or leave it empty, and invite one.' }),
    ],
    verb: 'Create',
    action: async (values) =>
      send('POST', '/admin/organizations', {
        ...valuesOf(values, ['name', 'slug']),
        owner_id: await userIdOf(values, 'owner_id'),
      }),
    done: 'The organisation is created.',
    next: ({ id }) => `/organizations/${id}`,
  });

/** @param {User} [user] to list only theirs */
export const organizationList = (user) =>
  list({
    path: '/admin/organizations',
    fixed: { user_id: user?.id },
    filters: [
      textFilter('search', 'Name or slug'),
      !user &&
        choiceFilter('has_owner', 'Ownership', [
          ['true', 'Has an owner'],
          ['false', 'Has none'],
        ]),
    ],
    columns: {
      Organisation: title,
      Role: user && ((organization) => organization.role),
      Members: (organization) => number(organization.member_count),
      Created: (organization) => ago(organization.created_at),
    },
    none: ['No organisations', user ? 'They belong to none.' : 'Create one for a team or a customer.'],
  });

export const organizationsView = () =>
  page(
    { title: 'Organisations', actions: can('organizations:write') && createButton('New organisation', create) },
    organizationList(),
  );

/** @param {Role} [role] none for a new one */
function editRole(role) {
  const bodyOf = (values) => ({ ...valuesOf(values, ['name', 'description']), permissions: permissionsIn(values) });
  ask({
    title: role ? 'Edit role' : 'New role',
    fields: [
      input('name', 'Name', { required: true, value: role?.name, readonly: role?.is_built_in }),
      input('description', 'Description', { value: role?.description }),
      permissionFields(role?.permissions, WITHIN),
    ],
    verb: role ? 'Save' : 'Create role',
    action: (values) => send(role ? 'PATCH' : 'POST', role ? `${ROLES}/${role.id}` : ROLES, bodyOf(values)),
    done: 'The role is saved.',
  });
}

/** @param {Role} role */
const removeRole = (role) =>
  ask({
    title: `Delete the role ${role.name}?`,
    text: 'No member may hold it. Invitations to it end.',
    verb: 'Delete',
    danger: true,
    action: () => send('DELETE', `${ROLES}/${role.id}`),
  });

/** @param {Role} role */
const roleButtons = (role) => [
  !role.is_built_in && button('Delete', () => removeRole(role), '.small.danger'),
  !FIXED.includes(role.name) && button('Edit', () => editRole(role), '.small'),
];

export const memberRolesView = () =>
  page(
    {
      title: 'Member roles',
      intro: 'A member holds one in each organisation. It counts only there, and opens no part of this console.',
      actions: can('organizations:write') && createButton('New role', () => editRole()),
    },
    list({
      path: ROLES,
      columns: {
        Role: (role) => twoLines(h('span.chips', role.name, role.is_built_in && badge('Built in')), role.description),
        Permissions: (role) => chips(role.permissions),
        [ACTIONS]: can('organizations:write') && roleButtons,
      },
      none: ['No roles', 'Create one.'],
    }),
  );
