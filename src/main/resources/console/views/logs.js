// The two logs, of everyone or of one user.
import { h } from '../lib/dom.js';
import { words } from '../lib/format.js';
import { choiceFilter, dateFilters, list, textFilter } from '../ui/list.js';
import { badge, client, moment, page, pairs } from '../ui/parts.js';
import { userById, userLink } from '../ui/people.js';

const ALARMING = [
  'refresh_token_reused', 'app_code_reused', 'password_lockout', 'mfa_lockout', 'account_locked', 'user_banned',
];
const EVENTS = [
  ...ALARMING,
  'signup', 'email_verified', 'signin', 'signout', 'signout_all', 'session_revoked', 'session_evicted', 'new_device',
  'password_changed', 'password_removed', 'password_reset_requested', 'password_reset', 'magic_link_requested',
  'email_change_requested', 'email_changed', 'phone_verified', 'data_exported', 'mfa_enabled', 'mfa_disabled',
  'backup_code_used', 'backup_codes_replaced', 'passkey_added', 'passkey_removed', 'provider_linked',
  'provider_unlinked', 'role_assigned', 'role_removed', 'account_changed', 'account_deactivated',
  'account_reactivated', 'account_deleted', 'account_unlocked', 'user_unbanned',
  'device_trusted', 'device_untrusted', 'app_allowed', 'app_signin', 'app_revoked',
  'organization_joined', 'organization_role_changed', 'organization_left',
].sort();

/** @param {Node} choice */
const filtersWith = (choice) => [textFilter('ip', 'IP address or range'), choice, dateFilters()];

/** @param {User} [user] */
export const signinLog = (user) =>
  list({
    path: '/admin/logs/login',
    fixed: { user_id: user?.id },
    filters: filtersWith(
      choiceFilter('success', 'Result', [
        ['true', 'Succeeded'],
        ['false', 'Failed'],
      ]),
    ),
    columns: {
      Account: !user && ((attempt) => userLink(attempt.user_id, attempt.identifier)),
      Result: (attempt) =>
        attempt.success ? badge('Succeeded', 'good') : badge(words(attempt.failure_reason ?? 'failed'), 'bad'),
      Method: (attempt) => words(attempt.method),
      From: client,
      Time: (attempt) => moment(attempt.created_at),
    },
    none: ['No sign-ins yet', 'Every attempt is listed here.'],
  });

/** @param {User} [user] */
export const securityLog = (user) =>
  list({
    path: '/admin/logs/security',
    fixed: { user_id: user?.id },
    filters: filtersWith(
      choiceFilter(
        'event_type',
        'Event',
        EVENTS.map((event) => [event, words(event)]),
      ),
    ),
    columns: {
      Event: ({ event_type: event }) => h(ALARMING.includes(event) ? 'strong.alarming' : 'strong', words(event)),
      User: !user && ((entry) => userById(entry.user_id)),
      Details: (entry) => pairs(entry.details),
      From: client,
      Time: (entry) => moment(entry.created_at),
    },
    none: ['No events yet', 'Changes to passwords, sessions and roles are listed here.'],
  });

export const signinLogView = () =>
  page({ title: 'Sign-ins', intro: 'Every attempt to sign in, and how it ended.' }, signinLog());

export const securityLogView = () =>
  page({ title: 'Security log', intro: 'What happened to accounts, and from where.' }, securityLog());
