CALL auth.use_extensions();

-- One set for all organisations.
CREATE TABLE auth.organization_roles (
    id          uuid PRIMARY KEY DEFAULT gen_random_uuid(),
    name        text NOT NULL,
    description text,
    permissions text[] NOT NULL,
    is_built_in boolean NOT NULL DEFAULT false,
    created_at  timestamptz NOT NULL DEFAULT clock_timestamp(),
    updated_at  timestamptz NOT NULL DEFAULT now()
);
CREATE UNIQUE INDEX organization_roles_name ON auth.organization_roles (lower(name));

CREATE TRIGGER update_updated_at_column BEFORE UPDATE ON auth.organization_roles
    FOR EACH ROW EXECUTE FUNCTION auth.update_updated_at_column();

INSERT INTO auth.organization_roles (name, description, permissions, is_built_in) VALUES
    ('owner', 'Holds every permission', '{*}', true),
    ('admin', 'Holds all but org:delete', '{org:write,members:read,members:write,sso:write}', true),
    ('member', 'Sees who else belongs', '{members:read}', true);

CREATE TABLE auth.organizations (
    id           uuid PRIMARY KEY DEFAULT gen_random_uuid(),
    name         text NOT NULL,
    slug         text NOT NULL UNIQUE,
    metadata     jsonb NOT NULL DEFAULT '{}',
    -- Kept by triggers, so that the first page of a large team does not count it.
    member_count integer NOT NULL DEFAULT 0,
    -- Null for one that staff made.
    created_by   uuid REFERENCES auth.users ON DELETE SET NULL,
    created_at   timestamptz NOT NULL DEFAULT now(),
    updated_at   timestamptz NOT NULL DEFAULT now()
);
CREATE INDEX organizations_newest ON auth.organizations (created_at, id);
CREATE INDEX organizations_of_creator ON auth.organizations (created_by) WHERE created_by IS NOT NULL;
CREATE INDEX organizations_search ON auth.organizations USING gin ((name || ' ' || slug) gin_trgm_ops)
    WITH (fastupdate = off);

CREATE TABLE auth.organization_total (
    only_row boolean PRIMARY KEY DEFAULT true CHECK (only_row),
    total    bigint NOT NULL
);
INSERT INTO auth.organization_total VALUES (true, 0);

CREATE TABLE auth.memberships (
    id              uuid PRIMARY KEY DEFAULT gen_random_uuid(),
    organization_id uuid NOT NULL REFERENCES auth.organizations ON DELETE CASCADE,
    user_id         uuid NOT NULL REFERENCES auth.users ON DELETE CASCADE,
    role_id         uuid NOT NULL REFERENCES auth.organization_roles,
    created_at      timestamptz NOT NULL DEFAULT clock_timestamp(),
    UNIQUE (user_id, organization_id)
);
CREATE INDEX memberships_of_organization ON auth.memberships (organization_id, created_at, id);
CREATE INDEX memberships_of_user ON auth.memberships (user_id, created_at, id);
CREATE INDEX memberships_of_role ON auth.memberships (role_id, organization_id, created_at, id);

-- Each takes 1 or -1, and the rows of one statement as "changed".
CREATE FUNCTION auth.count_members() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
    team record;
BEGIN
    FOR team IN SELECT organization_id, count(*) AS members FROM changed GROUP BY 1 ORDER BY 1 LOOP
        UPDATE auth.organizations SET member_count = member_count + TG_ARGV[0]::integer * team.members
        WHERE id = team.organization_id;
    END LOOP;
    RETURN NULL;
END $$;

CREATE FUNCTION auth.count_organizations() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    UPDATE auth.organization_total SET total = total + TG_ARGV[0]::integer * (SELECT count(*) FROM changed);
    RETURN NULL;
END $$;

CREATE TRIGGER count_added AFTER INSERT ON auth.memberships REFERENCING NEW TABLE AS changed
    FOR EACH STATEMENT EXECUTE FUNCTION auth.count_members('1');
CREATE TRIGGER count_removed AFTER DELETE ON auth.memberships REFERENCING OLD TABLE AS changed
    FOR EACH STATEMENT EXECUTE FUNCTION auth.count_members('-1');
CREATE TRIGGER count_added AFTER INSERT ON auth.organizations REFERENCING NEW TABLE AS changed
    FOR EACH STATEMENT EXECUTE FUNCTION auth.count_organizations('1');
CREATE TRIGGER count_removed AFTER DELETE ON auth.organizations REFERENCING OLD TABLE AS changed
    FOR EACH STATEMENT EXECUTE FUNCTION auth.count_organizations('-1');

-- The session's active organisation. With no foreign key, ending a membership writes to no session: the id leads nowhere.
ALTER TABLE auth.sessions ADD COLUMN membership_id uuid;

-- The organisation's id and slug, the role's name, then its permissions. Being strict and no join, it costs a session
-- that has none nothing.
CREATE FUNCTION auth.membership_claims(membership uuid) RETURNS text[] LANGUAGE plpgsql STABLE STRICT AS $$
BEGIN
    RETURN (SELECT ARRAY[o.id::text, o.slug, r.name] || r.permissions
            FROM auth.memberships m
            JOIN auth.organizations o ON o.id = m.organization_id
            JOIN auth.organization_roles r ON r.id = m.role_id
            WHERE m.id = membership);
END $$;

-- Only open ones. The log remembers the rest.
CREATE TABLE auth.invitations (
    id              uuid PRIMARY KEY DEFAULT gen_random_uuid(),
    organization_id uuid NOT NULL REFERENCES auth.organizations ON DELETE CASCADE,
    email           text NOT NULL,
    role_id         uuid NOT NULL REFERENCES auth.organization_roles ON DELETE CASCADE,
    token_hash      bytea NOT NULL UNIQUE,
    sender_id       uuid NOT NULL REFERENCES auth.users ON DELETE CASCADE,
    -- Sent through an admin route, and then perhaps with an API key.
    by_staff        boolean NOT NULL,
    api_key_id      uuid REFERENCES auth.tokens ON DELETE CASCADE,
    created_at      timestamptz NOT NULL DEFAULT clock_timestamp(),
    expires_at      timestamptz NOT NULL,
    UNIQUE (email, organization_id)
);
CREATE INDEX invitations_of_organization ON auth.invitations (organization_id, created_at, id);
CREATE INDEX invitations_of_sender ON auth.invitations (sender_id);
CREATE INDEX invitations_of_key ON auth.invitations (api_key_id) WHERE api_key_id IS NOT NULL;

-- Addresses are as they were then. They and the ids are blanked when their user is deleted.
CREATE TABLE auth.organization_logs (
    id              uuid PRIMARY KEY DEFAULT gen_random_uuid(),
    organization_id uuid NOT NULL REFERENCES auth.organizations ON DELETE CASCADE,
    action          text NOT NULL,
    actor_type      text NOT NULL,
    actor_id        uuid REFERENCES auth.users ON DELETE SET NULL,
    actor_email     text,
    user_id         uuid REFERENCES auth.users ON DELETE SET NULL,
    email           text,
    details         jsonb NOT NULL,
    created_at      timestamptz NOT NULL DEFAULT clock_timestamp()
);
CREATE INDEX organization_logs_of_organization ON auth.organization_logs (organization_id, created_at, id);
CREATE INDEX organization_logs_of_actor ON auth.organization_logs (actor_id) WHERE actor_id IS NOT NULL;
CREATE INDEX organization_logs_of_user ON auth.organization_logs (user_id) WHERE user_id IS NOT NULL;
CREATE INDEX organization_logs_of_email ON auth.organization_logs (email) WHERE email IS NOT NULL;

INSERT INTO auth.cleanup_rules VALUES ('invitations', 'expires_at < now()'), ('organization_logs', 'created_at < $3');

-- The organisation that a client's tokens speak of, under the scope organization.
ALTER TABLE auth.oauth_grants ADD COLUMN membership_id uuid;
