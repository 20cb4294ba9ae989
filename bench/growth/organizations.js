// Gives every user of a filled database an organisation of their own.

/**
 * One user's organisation then gets everyone as a member, and that user joins others.
 * @param {import('../lib/postgres.js').Database} database
 * @param {number} joined
 * @returns {Promise<{id: string, owner: string, surname: string}>} the large one, and what to search for
 */
export async function fillOrganizations(database, joined) {
  const role = (/** @type {string} */ name) => `(SELECT id FROM auth.organization_roles WHERE name = '${name}')`;
  const [first] = await database.query('SELECT * FROM auth.users WHERE last_name IS NOT NULL ORDER BY id LIMIT 1');
  const addMembers = 'INSERT INTO auth.memberships (organization_id, user_id, role_id)';
  await database.query(`
    INSERT INTO auth.organizations (id, name, slug, created_at)
    SELECT id, last_name || ' Works', lower(last_name), created_at FROM auth.users WHERE last_name IS NOT NULL;
    ${addMembers} SELECT id, id, ${role('owner')} FROM auth.organizations`);
  await database.query(`${addMembers} SELECT $1, id, ${role('member')} FROM auth.organizations WHERE id <> $1`, [
    first.id,
  ]);
  await database.query(
    `${addMembers} SELECT id, $1, ${role('member')} FROM auth.organizations WHERE id <> $1 LIMIT $2`,
    [first.id, joined - 1],
  );
  await database.query('VACUUM ANALYZE auth.organizations, auth.memberships');
  return { id: first.id, owner: first.email, surname: first.last_name };
}
