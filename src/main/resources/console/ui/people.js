import { ApiError, get } from '../lib/api.js';
import { h } from '../lib/dom.js';
import { can, knownEmails } from '../lib/viewer.js';
import { badge, shortId } from './parts.js';

/** @type {Record<User['status'], [string, Tone]>} */
export const STATUSES = {
  active: ['Active', 'good'],
  pending_verification: ['Unverified', 'warn'],
  deactivated: ['Deactivated', 'plain'],
  banned: ['Banned', 'bad'],
  deleted: ['Deleted', 'plain'],
};

/** @param {User} user */
export const nameOf = (user) => user.full_name ?? user.email;

/** @param {User} user */
export const isLocked = (user) => new Date(user.locked_until ?? 0) > Date.now();

/** @param {User} user */
export const statusBadges = (user) =>
  h('span.chips', badge(...STATUSES[user.status]), isLocked(user) && badge('Locked', 'bad'));

/**
 * Initials, since a picture may live on another origin.
 * @param {User} user
 */
export function avatar(user) {
  const initials = (user.full_name ?? user.email.slice(0, 1)).match(/(?<!\S)\p{L}/gu) ?? ['?'];
  const hue = parseInt(user.id.slice(0, 4), 16) % 360;
  return h(
    'span.avatar',
    { 'aria-hidden': 'true', style: { backgroundColor: `oklch(0.7 0.14 ${hue} / 0.24)` } },
    initials.slice(0, 2),
  );
}

/**
 * @param {?string} id
 * @param {Content} label
 */
export const userLink = (id, label) => (id && can('users:read') ? h('a', { href: `#/users/${id}` }, label) : label);

/**
 * Names a user of whom a log has only the id. Each name costs a request, and requests are throttled, so by default it
 * is fetched only when the link is pointed at or focused.
 * @param {string} id
 * @param {{eager?: boolean}} [options]
 */
export function userById(id, { eager = false } = {}) {
  const label = h('span', shortId(id));
  const link = userLink(id, label);
  async function showEmail() {
    if (!knownEmails.has(id)) {
      knownEmails.set(
        id,
        get(`/admin/users/${id}`).then(
          ({ data }) => data.email,
          () => undefined,
        ),
      );
    }
    label.replaceChildren((await knownEmails.get(id)) ?? shortId(id));
  }
  if (can('users:read') && (eager || knownEmails.has(id))) {
    showEmail();
  } else if (can('users:read')) {
    link.addEventListener('pointerenter', showEmail, { once: true });
    link.addEventListener('focus', showEmail, { once: true });
  }
  return link;
}

/**
 * @param {FormData} values
 * @param {string} name of a field that holds a user's email or id
 * @returns {Promise<?string>} their id, or null for an empty field
 */
export async function userIdOf(values, name) {
  const typed = values.get(name).trim();
  if (!typed.includes('@')) {
    return typed || null;
  }
  const [user] = (await get('/admin/users', { email: typed })).data;
  if (!user) {
    throw new ApiError(404, { message: 'No such user', details: [{ field: name, message: 'must name a user' }] });
  }
  return user.id;
}
