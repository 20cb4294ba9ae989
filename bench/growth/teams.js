// Organisations that grow with the users: everyone is in one of ten members, and a tenth of them in one large one too.
import { userId } from './fill.js';

export const LARGE_TEAM = '00000000-0000-4000-8000-000000000001';
const TEAM_SIZE = 10;

/**
 * For `fill`, which runs no trigger, so the counts are written here.
 * @param {number} users
 */
export function teams(users) {
  const count = Math.floor(users / TEAM_SIZE);
  const teamId = (/** @type {string} */ n) => `md5('team' || ${n})::uuid`;
  const role = (/** @type {string} */ isOwner) => `CASE WHEN ${isOwner} THEN owner.id ELSE member.id END`;
  const roles = `(SELECT id FROM auth.organization_roles WHERE name = 'owner') owner,
                 (SELECT id FROM auth.organization_roles WHERE name = 'member') member`;
  return {
    tables: ['auth.organizations', 'auth.memberships'],
    inserts: [
      `INSERT INTO auth.organizations (id, name, slug, member_count)
       SELECT ${teamId('n')}, 'Team ' || n, 'team-' || n, ${TEAM_SIZE} FROM generate_series(0, ${count - 1}) n
       UNION ALL SELECT '${LARGE_TEAM}', 'Large', 'large', ${count};
       UPDATE auth.organization_total SET total = ${count + 1}`,
      `INSERT INTO auth.memberships (organization_id, user_id, role_id)
       SELECT ${teamId(`n % ${count}`)}, ${userId('n')}, ${role(`n <= ${count}`)}
       FROM generate_series(1, ${count * TEAM_SIZE}) n, ${roles}
       UNION ALL SELECT '${LARGE_TEAM}', ${userId(`n * ${TEAM_SIZE}`)}, ${role('n = 1')}
       FROM generate_series(1, ${count}) n, ${roles}`,
    ],
  };
}
