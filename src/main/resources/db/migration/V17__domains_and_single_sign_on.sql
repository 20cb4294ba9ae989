-- Many may claim a domain, and one may hold it verified.
CREATE TABLE auth.organization_domains (
    id              uuid PRIMARY KEY DEFAULT gen_random_uuid(),
    organization_id uuid NOT NULL REFERENCES auth.organizations ON DELETE CASCADE,
    domain          text NOT NULL,
    -- It stands in DNS, and is no secret.
    proof           text NOT NULL,
    verified_at     timestamptz,
    created_at      timestamptz NOT NULL DEFAULT clock_timestamp(),
    UNIQUE (organization_id, domain)
);
CREATE UNIQUE INDEX organization_domains_verified ON auth.organization_domains (domain) WHERE verified_at IS NOT NULL;

-- Another issuer or client makes another row, so that no subject, flow or proof carries over.
CREATE TABLE auth.sso_connections (
    id                   uuid PRIMARY KEY DEFAULT gen_random_uuid(),
    organization_id      uuid NOT NULL UNIQUE REFERENCES auth.organizations ON DELETE CASCADE,
    protocol             text NOT NULL,
    issuer               text NOT NULL,
    client_id            text NOT NULL,
    sealed_client_secret bytea,
    -- Null stands for member.
    default_role_id      uuid REFERENCES auth.organization_roles ON DELETE SET NULL,
    enforced             boolean NOT NULL DEFAULT false,
    -- Whoever chooses the issuer can be anyone it signs in. So it signs in owners only if one, or staff, says so.
    signs_in_owners      boolean NOT NULL DEFAULT false,
    last_signin_at       timestamptz,
    created_at           timestamptz NOT NULL DEFAULT now()
);

INSERT INTO auth.sealed_columns VALUES ('sso_connections', 'sealed_client_secret', 'id', 'sso client secret');

CREATE TABLE auth.sso_identities (
    connection_id uuid NOT NULL REFERENCES auth.sso_connections ON DELETE CASCADE,
    subject       text NOT NULL,
    user_id       uuid NOT NULL REFERENCES auth.users ON DELETE CASCADE,
    created_at    timestamptz NOT NULL DEFAULT now(),
    PRIMARY KEY (connection_id, subject),
    UNIQUE (user_id, connection_id)
);

ALTER TABLE auth.oauth_flows ADD COLUMN connection_id uuid REFERENCES auth.sso_connections ON DELETE CASCADE;
ALTER TABLE auth.oauth_codes ADD COLUMN method text NOT NULL DEFAULT 'social';

-- The connection that opened the session. It may be gone.
ALTER TABLE auth.sessions ADD COLUMN sso_connection_id uuid;
