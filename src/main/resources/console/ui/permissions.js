import { can } from '../lib/viewer.js';
import { checkboxes, input } from './fields.js';

/** Those that Latchkey's own routes need. */
const OWN = [
  'users:read', 'users:write', 'users:import', 'users:export', 'roles:read', 'roles:write',
  'consents:read', 'consents:write', 'api_keys:read', 'api_keys:write', 'webhooks:read', 'webhooks:write',
  'clients:read', 'clients:write', 'maintenance:read', 'maintenance:write', 'tokens:read', 'tokens:write',
  'tokens:introspect', 'logs:read', 'stats:read', 'views:read', 'organizations:read', 'organizations:write',
];

/**
 * @param {string[]} [held]
 * @param {string[]} [offered] by default, those of our own that the viewer may grant
 */
export const permissionFields = (held = [], offered = OWN.filter(can)) => [
  checkboxes('ticked', 'Permissions', offered, held),
  input('permissions', 'Other permissions', {
    value: held.filter((permission) => !offered.includes(permission)).join(', '),
    hint: 'Your own, such as orders:refund, or a whole group, such as users:*.',
  }),
];

/** @param {FormData} values */
export const permissionsIn = (values) => [
  ...values.getAll('ticked'),
  ...values
    .get('permissions')
    .split(/[\s,;]+/)
    .filter(Boolean),
];
