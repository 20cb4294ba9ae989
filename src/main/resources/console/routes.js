// Every view's address, and what the viewer needs to see it.
import { can, PLATFORM_ADMIN } from './lib/viewer.js';
import { noAccess, noSuchPage } from './ui/states.js';
import { apiKeysView } from './views/api-keys.js';
import { auditView } from './views/audit.js';
import { clientView } from './views/client.js';
import { clientsView } from './views/clients.js';
import { importView } from './views/import.js';
import { keysView } from './views/keys.js';
import { securityLogView, signinLogView } from './views/logs.js';
import { organizationView } from './views/organization.js';
import { memberRolesView, organizationsView } from './views/organizations.js';
import { overviewView } from './views/overview.js';
import { rolesView } from './views/roles.js';
import { userView } from './views/user.js';
import { usersView } from './views/users.js';
import { deliveriesView, webhooksView } from './views/webhooks.js';

/**
 * @typedef {object} Section
 * @property {string} path also names its icon
 * @property {string} label
 * @property {string} group its heading in the navigation
 * @property {string} needs a permission
 * @property {() => Node | Promise<Node>} view
 * @property {(id: string, tab?: string) => Promise<Node>} [item] the view at `path/id/tab`
 */

/** @type {Section[]} */
const SECTIONS = [
  { path: '/overview', label: 'Overview', group: '', needs: 'stats:read', view: overviewView },
  { path: '/users', label: 'Users', group: 'People', needs: 'users:read', view: usersView, item: userView },
  { path: '/roles', label: 'Roles', group: 'People', needs: 'roles:read', view: rolesView },
  {
    path: '/organizations',
    label: 'Organisations',
    group: 'People',
    needs: 'organizations:read',
    view: organizationsView,
    item: organizationView,
  },
  { path: '/member-roles', label: 'Member roles', group: 'People', needs: 'organizations:read', view: memberRolesView },
  { path: '/import', label: 'Import', group: 'People', needs: 'users:import', view: importView },
  { path: '/sign-ins', label: 'Sign-ins', group: 'Activity', needs: 'logs:read', view: signinLogView },
  { path: '/security', label: 'Security log', group: 'Activity', needs: 'logs:read', view: securityLogView },
  { path: '/audit', label: 'Audit chain', group: 'Activity', needs: PLATFORM_ADMIN, view: auditView },
  {
    path: '/clients',
    label: 'Clients',
    group: 'Developers',
    needs: 'clients:read',
    view: clientsView,
    item: clientView,
  },
  { path: '/api-keys', label: 'API keys', group: 'Developers', needs: 'api_keys:read', view: apiKeysView },
  {
    path: '/webhooks',
    label: 'Webhooks',
    group: 'Developers',
    needs: 'webhooks:read',
    view: webhooksView,
    item: deliveriesView,
  },
  { path: '/keys', label: 'Keys', group: 'Developers', needs: PLATFORM_ADMIN, view: keysView },
];

/** An id goes into the API's addresses, so nothing else may pass for one. */
const ADDRESS = /^(\/[a-z-]+)(?:\/([0-9a-f-]{36})(?:\/([a-z-]+))?)?\/?$/;

export const allowedSections = () => SECTIONS.filter((section) => can(section.needs));

/**
 * @param {string} path
 * @returns {() => Node | Promise<Node>}
 */
export function viewFor(path) {
  if (allowedSections().length === 0) {
    return () => noAccess('Your account holds no permission that the console uses. Ask an administrator for a role.');
  }
  const [, start, id, tab] = ADDRESS.exec(path) ?? [];
  const section = SECTIONS.find((candidate) => candidate.path === start);
  if (!section || (id && !section.item)) {
    return noSuchPage;
  }
  if (!can(section.needs)) {
    return () => noAccess(`This page needs ${section.needs}.`);
  }
  return id ? () => section.item(id, tab) : section.view;
}
