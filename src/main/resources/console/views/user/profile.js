import { send } from '../../lib/api.js';
import { h } from '../../lib/dom.js';
import { dateTime, place } from '../../lib/format.js';
import { ask } from '../../ui/dialog.js';
import { input, jsonInput } from '../../ui/fields.js';
import { changesTo, jsonIn, valuesOf } from '../../ui/form.js';
import { badge, button, card, chips, facts } from '../../ui/parts.js';
import { actionsCard, mayChange } from './actions.js';

const EDITABLE = {
  full_name: ['Full name'],
  username: ['Username'],
  phone: ['Phone', { type: 'tel', hint: 'With its country code.' }],
  date_of_birth: ['Date of birth', { type: 'date' }],
  language: ['Language', { placeholder: 'pt-BR' }],
  timezone: ['Time zone', { placeholder: 'Europe/Lisbon' }],
};

/**
 * @param {User} user
 * @param {object} entered
 */
const save = (user, entered) => send('PATCH', `/admin/users/${user.id}`, changesTo(user, entered));

/** @param {User} user */
function edit(user) {
  ask({
    title: 'Edit profile',
    fields: Object.entries(EDITABLE).map(([name, [label, attributes]]) =>
      input(name, label, { value: user[name], ...attributes }),
    ),
    verb: 'Save',
    action: (values) => save(user, valuesOf(values, Object.keys(EDITABLE))),
    done: 'The profile is saved.',
  });
}

/** @param {User} user */
function editMetadata(user) {
  ask({
    title: 'Edit metadata',
    fields: [
      jsonInput('metadata', 'Metadata', user.metadata, 'A JSON object. The user can read and change it.'),
      jsonInput('app_metadata', 'App metadata', user.app_metadata, 'A JSON object. The user can only read it.'),
    ],
    verb: 'Save',
    action: (values) =>
      save(user, { metadata: jsonIn(values, 'metadata'), app_metadata: jsonIn(values, 'app_metadata') }),
    done: 'The metadata is saved.',
  });
}

/** @param {object} value */
const json = (value) => Object.keys(value).length > 0 && h('pre', JSON.stringify(value, null, 2));

/**
 * @param {?string} value
 * @param {boolean} isVerified
 */
const contact = (value, isVerified) =>
  value && h('span.chips', value, isVerified ? badge('Verified', 'good') : badge('Not verified', 'warn'));

/** @param {User} user */
export function profileTab(user) {
  const profile = facts({
    Email: contact(user.email, user.is_email_verified),
    Phone: contact(user.phone, user.is_phone_verified),
    Username: user.username,
    'Date of birth': user.date_of_birth,
    Location: place(user.location),
    Language: user.language,
    'Time zone': user.timezone,
  });
  const metadata = facts({ Metadata: json(user.metadata), 'App metadata': json(user.app_metadata) });
  const account = facts({
    ID: h('code', user.id),
    Password: user.has_password ? 'Set' : 'None',
    'Second factor': user.mfa_enabled ? 'On' : 'Off',
    Roles: chips(user.roles),
    Permissions: chips(user.permissions),
    Joined: dateTime(user.created_at),
    Changed: dateTime(user.updated_at),
  });
  const editButton = mayChange(user) && button('Edit', () => edit(user), '.small');
  const metadataButton = mayChange(user) && button('Edit metadata', () => editMetadata(user), '.small');
  return h(
    'div.split',
    h(
      'div.stack',
      card('Profile', editButton, profile),
      card('Account', null, account),
      card('Custom data', metadataButton, metadata),
    ),
    actionsCard(user),
  );
}
