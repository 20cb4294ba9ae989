// Fills a migrated database by SQL. Indexes are set aside meanwhile: building one is far quicker than growing it.
import { passwordHash } from '../lib/latchkey.js';

/** @typedef {import('../lib/postgres.js').Database} Database */

const TABLES = ['users', 'user_roles', 'sessions', 'login_history', 'user_security_logs'].map((name) => `auth.${name}`);
const SET_UP = "SET session_replication_role = replica; SET maintenance_work_mem = '1GB';";

/** @type {(n: string) => string} */
export const userId = (n) => `md5((${n})::text)::uuid`;

/** @param {number} users */
function userInserts(users) {
  const createdAt = `now() - interval '730 days' * (1 - n / ${users}::float)`;
  return [
    `INSERT INTO auth.users (id, email, password_hash, first_name, last_name, status, is_email_verified, created_at)
     SELECT ${userId('n')}, lower(first || '.' || last) || '@example.com', '${passwordHash(10)}', first, last,
            'active', true, ${createdAt}
     FROM generate_series(1, ${users}) n,
          LATERAL (SELECT (ARRAY['Ada', 'Binh', 'Carla', 'Dmitri', 'Eve', 'Femi', 'Goran'])[1 + n % 7] AS first,
                          initcap(translate(left(md5('name' || n), 12), '0123456789', 'hiklmnorst')) AS last) names`,
    `INSERT INTO auth.user_roles (user_id, role_id)
     SELECT ${userId('n')}, r.id FROM generate_series(1, ${users}) n, auth.roles r WHERE r.name = 'user'`,
    // One in twenty expired long enough ago for clean-up to take it.
    `INSERT INTO auth.sessions (user_id, family_hash, refresh_hash, lifetime, amr, ip_address, created_at, expires_at)
     SELECT ${userId('n')}, sha256(int4send(n)), sha256(int4send(-n)), '7 days', '{pwd}', '10.0.0.0'::inet + n,
            ${createdAt}, now() + CASE WHEN n % 20 = 0 THEN interval '-10 days' ELSE interval '7 days' END
     FROM generate_series(1, ${users}) n`,
  ];
}

/**
 * Half of the rows go to each log. Each reaches a twentieth further back than it is kept, to give clean-up work.
 * With `wal_level=minimal`, a table that its transaction has truncated is filled without the WAL.
 * @param {number} users
 * @param {number} logRows
 */
function logInserts(users, logRows) {
  const rows = Math.ceil(logRows / 2);
  /** @type {(days: number) => string} */
  const shared = (days) => `md5('log' || n)::uuid, ${userId(`1 + n % ${users}`)}, '10.0.0.0'::inet + n % ${users},
                            now() - interval '${days} days' * (1 - n / ${rows}::float)`;
  return [
    `TRUNCATE auth.login_history;
     INSERT INTO auth.login_history (id, user_id, ip_address, created_at, identifier, method, success, failure_reason)
     SELECT ${shared(95)}, 'someone@example.com', 'password', n % 11 > 0,
            CASE WHEN n % 11 = 0 THEN 'INVALID_CREDENTIALS' END
     FROM generate_series(1, ${rows}) n`,
    `TRUNCATE auth.user_security_logs;
     INSERT INTO auth.user_security_logs (id, user_id, ip_address, created_at, event_type)
     SELECT ${shared(384)}, (ARRAY['signup', 'signout', 'password_changed'])[1 + n % 3]
     FROM generate_series(1, ${rows}) n`,
  ];
}

/**
 * Every index of the tables that no foreign key rests on.
 * @param {Database} database
 * @param {string[]} tables
 * @returns {Promise<{remove: string, restore: string}[]>}
 */
function removableIndexes(database, tables) {
  return database.query(
    `SELECT CASE WHEN c.oid IS NULL THEN format('DROP INDEX %s', i.indexrelid::regclass)
                 ELSE format('ALTER TABLE %s DROP CONSTRAINT %I', i.indrelid::regclass, c.conname) END AS remove,
            CASE WHEN c.oid IS NULL THEN pg_get_indexdef(i.indexrelid)
                 ELSE format('ALTER TABLE %s ADD CONSTRAINT %I %s', i.indrelid::regclass, c.conname,
                             pg_get_constraintdef(c.oid)) END AS restore
     FROM pg_index i LEFT JOIN pg_constraint c ON c.conindid = i.indexrelid
     WHERE i.indrelid = ANY ($1::regclass[]) AND i.indexrelid NOT IN (SELECT conindid FROM pg_constraint WHERE contype = 'f')
     ORDER BY i.indexrelid::regclass::text DESC`,
    [tables],
  );
}

/**
 * @param {string[]} statements
 * @param {(sql: string) => Promise<unknown>} run
 */
async function twoAtATime(statements, run) {
  const queue = statements.values();
  const work = async () => {
    for (const statement of queue) await run(statement);
  };
  await Promise.all([work(), work()]);
}

/**
 * @param {Database} database
 * @param {number} users also the number of sessions
 * @param {number} logRows
 * @param {{tables: string[], inserts: string[]}} [more] to fill in the same way
 */
export async function fill(database, users, logRows, more = { tables: [], inserts: [] }) {
  const tables = [...TABLES, ...more.tables];
  const load = (/** @type {string} */ sql) => database.query(SET_UP + sql);
  const indexes = await removableIndexes(database, tables);
  await load(indexes.map(({ remove }) => remove).join(';'));
  await twoAtATime([...logInserts(users, logRows), ...userInserts(users), ...more.inserts], load);
  await twoAtATime(tables, (table) => database.query(`VACUUM ANALYZE ${table}`));
  await twoAtATime(
    indexes.map(({ restore }) => restore),
    load,
  );
  // Again, for the statistics of expression indexes.
  await database.query('ANALYZE auth.users, auth.login_history');
  // A recent run keeps the scheduled clean-up away from the measurements.
  await database.query(
    "INSERT INTO auth.maintenance_logs (trigger, status, finished_at) VALUES ('schedule', 'succeeded', now())",
  );
  await database.query('CHECKPOINT');
}
