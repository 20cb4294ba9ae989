// One user: who they are, and a tab for each thing that is held on them.
import { get } from '../lib/api.js';
import { h } from '../lib/dom.js';
import { dateTime } from '../lib/format.js';
import { can, knownEmails } from '../lib/viewer.js';
import { backLink, badge, heading, linkBar, notice } from '../ui/parts.js';
import { avatar, isLocked, nameOf, statusBadges } from '../ui/people.js';
import { noSuchPage } from '../ui/states.js';
import { securityLog, signinLog } from './logs.js';
import { organizationList } from './organizations.js';
import { profileTab } from './user/profile.js';
import { consentsTab, devicesTab, rolesTab } from './user/records.js';

/** @type {{name: string, label: string, needs: string, content: (user: User) => Content}[]} */
const TABS = [
  { name: 'profile', label: 'Profile', needs: 'users:read', content: profileTab },
  { name: 'roles', label: 'Roles', needs: 'roles:read', content: rolesTab },
  { name: 'organizations', label: 'Organisations', needs: 'organizations:read', content: organizationList },
  { name: 'devices', label: 'Devices', needs: 'users:read', content: devicesTab },
  { name: 'sign-ins', label: 'Sign-ins', needs: 'logs:read', content: signinLog },
  { name: 'security', label: 'Security', needs: 'logs:read', content: securityLog },
  { name: 'consents', label: 'Consents', needs: 'consents:read', content: consentsTab },
];

/**
 * @param {string} id
 * @param {string} [tabName]
 */
export async function userView(id, tabName = 'profile') {
  const tabs = TABS.filter(({ needs }) => can(needs));
  const tab = tabs.find(({ name }) => name === tabName);
  if (!tab) {
    return noSuchPage();
  }
  const { data: user } = await get(`/admin/users/${id}`);
  knownEmails.set(id, user.email);
  const links = tabs.map(({ name, label }) => ({ label, href: `#/users/${id}/${name}`, isCurrent: name === tabName }));
  const summary = h(
    'div.chips',
    user.full_name && h('span.quiet', user.email),
    statusBadges(user),
    user.is_platform_admin && badge('Platform admin', 'brand'),
  );
  return h(
    'div.page',
    backLink('/users', 'Users'),
    h('header.person', avatar(user), h('div', heading(nameOf(user)), summary)),
    isLocked(user) && notice('warn', `Locked until ${dateTime(user.locked_until)}.`),
    linkBar('About this user', '.tabs', links),
    tab.content(user),
  );
}
