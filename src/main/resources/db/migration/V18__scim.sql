CREATE TABLE auth.scim_tokens (
    id              uuid PRIMARY KEY DEFAULT gen_random_uuid(),
    organization_id uuid NOT NULL REFERENCES auth.organizations ON DELETE CASCADE,
    name            text NOT NULL,
    token_hash      bytea NOT NULL UNIQUE,
    -- It holds what its maker's role holds. If staff made it, or once that role is deleted, it holds the permissions.
    role_id         uuid REFERENCES auth.organization_roles ON DELETE SET NULL,
    permissions     text[] NOT NULL,
    created_at      timestamptz NOT NULL DEFAULT clock_timestamp(),
    last_used_at    timestamptz
);
CREATE INDEX scim_tokens_of_organization ON auth.scim_tokens (organization_id, created_at, id);

-- What a directory has said of a person, apart from their account. name_key and emails are in lower case.
CREATE TABLE auth.scim_users (
    id              uuid PRIMARY KEY DEFAULT gen_random_uuid(),
    organization_id uuid NOT NULL REFERENCES auth.organizations ON DELETE CASCADE,
    attributes      jsonb NOT NULL,
    name_key        text NOT NULL,
    external_id     text GENERATED ALWAYS AS (attributes ->> 'externalId') STORED,
    emails          text[] NOT NULL,
    -- The one that the account was given.
    address         text NOT NULL,
    -- Null for someone who has never been active and had no account.
    user_id         uuid REFERENCES auth.users ON DELETE CASCADE,
    -- The role that the directory gave last. A member who holds another was given it by a person.
    given_role_id   uuid REFERENCES auth.organization_roles ON DELETE SET NULL,
    created_at      timestamptz NOT NULL DEFAULT clock_timestamp(),
    updated_at      timestamptz NOT NULL DEFAULT clock_timestamp(),
    UNIQUE (name_key, organization_id),
    UNIQUE (address, organization_id),
    UNIQUE (user_id, organization_id)
);
CREATE INDEX scim_users_of_organization ON auth.scim_users (organization_id, created_at, id);
CREATE INDEX scim_users_external_id ON auth.scim_users (external_id, organization_id);
CREATE INDEX scim_users_emails ON auth.scim_users USING gin (emails) WITH (fastupdate = off);

CREATE TABLE auth.scim_groups (
    id              uuid PRIMARY KEY DEFAULT gen_random_uuid(),
    organization_id uuid NOT NULL REFERENCES auth.organizations ON DELETE CASCADE,
    attributes      jsonb NOT NULL,
    name_key        text NOT NULL,
    external_id     text GENERATED ALWAYS AS (attributes ->> 'externalId') STORED,
    role_id         uuid REFERENCES auth.organization_roles ON DELETE SET NULL,
    created_at      timestamptz NOT NULL DEFAULT clock_timestamp(),
    updated_at      timestamptz NOT NULL DEFAULT clock_timestamp(),
    UNIQUE (name_key, organization_id)
);
CREATE INDEX scim_groups_of_organization ON auth.scim_groups (organization_id, created_at, id);
CREATE INDEX scim_groups_external_id ON auth.scim_groups (external_id, organization_id);

CREATE TABLE auth.scim_group_members (
    group_id  uuid NOT NULL REFERENCES auth.scim_groups ON DELETE CASCADE,
    member_id uuid NOT NULL REFERENCES auth.scim_users ON DELETE CASCADE,
    PRIMARY KEY (member_id, group_id)
);
CREATE INDEX scim_group_members_of_group ON auth.scim_group_members (group_id, member_id);

-- Who has been deprovisioned: one row for their account and one for their address. The second outlives the account, or
-- deleting it would be the way back in, and so holds only a hash.
CREATE TABLE auth.scim_bars (
    organization_id uuid NOT NULL REFERENCES auth.organizations ON DELETE CASCADE,
    user_id         uuid REFERENCES auth.users ON DELETE CASCADE,
    address_hash    bytea UNIQUE,
    UNIQUE (user_id, organization_id),
    CHECK (num_nonnulls(user_id, address_hash) = 1)
);
CREATE INDEX scim_bars_of_organization ON auth.scim_bars (organization_id);
