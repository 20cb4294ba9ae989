-- A table of their own: release 1 reads every row of auth.signing_keys as a P-256 key.
CREATE TABLE auth.rsa_signing_keys (
    id                 uuid PRIMARY KEY DEFAULT gen_random_uuid(),
    public_key         bytea NOT NULL,
    sealed_private_key bytea NOT NULL,
    created_at         timestamptz NOT NULL DEFAULT now(),
    signs_from         timestamptz NOT NULL DEFAULT now(),
    published_until    timestamptz,
    revoked_at         timestamptz
);

INSERT INTO auth.sealed_columns VALUES ('rsa_signing_keys', 'sealed_private_key', 'id', 'signing key');

CREATE VIEW auth.all_signing_keys AS
SELECT *, CASE WHEN revoked_at IS NOT NULL THEN 'revoked'
               WHEN published_until <= now() THEN 'retired'
               WHEN signs_from > now() THEN 'pending'
               WHEN signs_from = max(signs_from) FILTER (WHERE signs_from <= now() AND revoked_at IS NULL)
                                 OVER (PARTITION BY algorithm) THEN 'signing'
               ELSE 'retiring' END AS status
FROM (SELECT 'ES256' AS algorithm, id, public_key, created_at, signs_from, published_until, revoked_at
      FROM auth.signing_keys
      UNION ALL
      SELECT 'RS256', id, public_key, created_at, signs_from, published_until, revoked_at
      FROM auth.rsa_signing_keys) keys;

CREATE TABLE auth.oauth_clients (
    id                           uuid PRIMARY KEY,
    client_id                    text NOT NULL UNIQUE,
    source                       text NOT NULL,
    name                         text NOT NULL,
    type                         text NOT NULL,
    enabled                      boolean NOT NULL,
    first_party                  boolean NOT NULL,
    grant_types                  text[] NOT NULL,
    scopes                       text[] NOT NULL,
    redirect_uris                text[] NOT NULL,
    post_logout_redirect_uris    text[] NOT NULL,
    resources                    text[] NOT NULL,
    backchannel_logout_uri       text,
    jwks                         text,
    id_token_signed_response_alg text NOT NULL,
    access_token_type            text NOT NULL,
    secret_hash                  bytea,
    previous_secret_hash         bytea,
    previous_secret_expires_at   timestamptz,
    created_at                   timestamptz NOT NULL DEFAULT now(),
    updated_at                   timestamptz NOT NULL DEFAULT now()
);

-- The jti of each client assertion that was used, and of each client's own token that was revoked.
CREATE TABLE auth.oauth_spent_ids (
    id_hash    bytea PRIMARY KEY,
    expires_at timestamptz NOT NULL
);

-- What a user agreed to. The resource is empty for the client itself.
CREATE TABLE auth.oauth_consents (
    user_id    uuid NOT NULL REFERENCES auth.users ON DELETE CASCADE,
    client     uuid NOT NULL REFERENCES auth.oauth_clients ON DELETE CASCADE,
    resource   text NOT NULL,
    scopes     text[] NOT NULL,
    created_at timestamptz NOT NULL DEFAULT now(),
    PRIMARY KEY (user_id, client, resource)
);

CREATE INDEX oauth_consents_of_client ON auth.oauth_consents (client);

-- One authorization, and every token that comes of it. It ends by being deleted.
CREATE TABLE auth.oauth_grants (
    id           uuid PRIMARY KEY DEFAULT gen_random_uuid(),
    user_id      uuid NOT NULL REFERENCES auth.users ON DELETE CASCADE,
    client       uuid NOT NULL REFERENCES auth.oauth_clients ON DELETE CASCADE,
    -- The browser's session. A new sign-in in that browser takes its place, and sid stays what the client was told.
    session_id   uuid REFERENCES auth.sessions ON DELETE SET NULL,
    sid          uuid NOT NULL,
    scopes       text[] NOT NULL,
    resources    text[] NOT NULL,
    auth_time    timestamptz NOT NULL,
    amr          text[] NOT NULL,
    family_hash  bytea UNIQUE,
    refresh_hash bytea,
    rotated_at   timestamptz,
    created_at   timestamptz NOT NULL DEFAULT now(),
    -- Null until the client has redeemed its code.
    last_used_at timestamptz,
    expires_at   timestamptz NOT NULL
) WITH (fillfactor = 85);

CREATE INDEX oauth_grants_of_user ON auth.oauth_grants (user_id);
CREATE INDEX oauth_grants_of_client ON auth.oauth_grants (client);
CREATE INDEX oauth_grants_of_session ON auth.oauth_grants (session_id);

-- A grant of the scope account has a session of its own, which its tokens show to the API.
ALTER TABLE auth.sessions ADD COLUMN grant_id uuid REFERENCES auth.oauth_grants ON DELETE CASCADE;
CREATE UNIQUE INDEX sessions_of_grant ON auth.sessions (grant_id) WHERE grant_id IS NOT NULL;

-- A spent code stays, so that its second use can end the grant.
CREATE TABLE auth.oauth_authorization_codes (
    code_hash      bytea PRIMARY KEY,
    grant_id       uuid NOT NULL UNIQUE REFERENCES auth.oauth_grants ON DELETE CASCADE,
    redirect_uri   text NOT NULL,
    code_challenge text,
    nonce          text,
    expires_at     timestamptz NOT NULL,
    spent_at       timestamptz
);

CREATE TABLE auth.oauth_device_codes (
    id           uuid PRIMARY KEY DEFAULT gen_random_uuid(),
    code_hash    bytea NOT NULL UNIQUE,
    user_code    text NOT NULL UNIQUE,
    client       uuid NOT NULL REFERENCES auth.oauth_clients ON DELETE CASCADE,
    scopes       text[] NOT NULL,
    resources    text[] NOT NULL,
    status       text NOT NULL DEFAULT 'pending',
    -- The first to enter the code. Nobody else may decide.
    user_id      uuid REFERENCES auth.users ON DELETE CASCADE,
    grant_id     uuid UNIQUE REFERENCES auth.oauth_grants ON DELETE CASCADE,
    poll_seconds integer NOT NULL,
    polled_at    timestamptz,
    expires_at   timestamptz NOT NULL
);

-- An authorization request that waits for a sign-in or a decision.
CREATE TABLE auth.oauth_requests (
    id           uuid PRIMARY KEY DEFAULT gen_random_uuid(),
    client       uuid NOT NULL REFERENCES auth.oauth_clients ON DELETE CASCADE,
    browser_hash bytea NOT NULL,
    request      jsonb NOT NULL,
    -- Headless mode: a decision was made. An approval also has its session.
    ticket_hash  bytea,
    session_id   uuid REFERENCES auth.sessions ON DELETE CASCADE,
    created_at   timestamptz NOT NULL DEFAULT now(),
    expires_at   timestamptz NOT NULL
);

CREATE INDEX oauth_requests_of_browser ON auth.oauth_requests (browser_hash);
CREATE INDEX oauth_requests_of_session ON auth.oauth_requests (session_id) WHERE session_id IS NOT NULL;

-- Headless mode: the cookie by which the provider knows the session of a browser that signed in with bearer tokens.
CREATE TABLE auth.oauth_browser_sessions (
    token_hash bytea PRIMARY KEY,
    session_id uuid NOT NULL REFERENCES auth.sessions ON DELETE CASCADE
);

CREATE INDEX oauth_browser_sessions_of_session ON auth.oauth_browser_sessions (session_id);

-- The clients that a session has signed in to, and so owes a logout.
CREATE TABLE auth.oauth_logins (
    session_id uuid NOT NULL REFERENCES auth.sessions ON DELETE CASCADE,
    client     uuid NOT NULL REFERENCES auth.oauth_clients ON DELETE CASCADE,
    sid        uuid NOT NULL,
    user_id    uuid NOT NULL REFERENCES auth.users ON DELETE CASCADE,
    -- When to look whether the session is over.
    due_at     timestamptz NOT NULL,
    PRIMARY KEY (sid, client)
);

CREATE INDEX oauth_logins_of_session ON auth.oauth_logins (session_id);
CREATE INDEX oauth_logins_of_user ON auth.oauth_logins (user_id);
CREATE INDEX oauth_logins_due ON auth.oauth_logins (due_at);

-- A trigger, because release 1, a sign-out of everyone and an operator's SQL all end sessions with no event.
CREATE FUNCTION auth.hasten_logouts() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    UPDATE auth.oauth_logins SET due_at = least(NEW.revoked_at, NEW.expires_at) WHERE session_id = NEW.id;
    RETURN NULL;
END $$;

CREATE TRIGGER sessions_hasten_logouts AFTER UPDATE OF revoked_at, expires_at ON auth.sessions FOR EACH ROW
WHEN (NEW.revoked_at IS NOT NULL OR NEW.expires_at < OLD.expires_at) EXECUTE FUNCTION auth.hasten_logouts();

INSERT INTO auth.cleanup_rules VALUES
    -- An app may give back an old ID token as a hint, long after its key has left the key set.
    ('rsa_signing_keys', 'published_until < least($1, now() - interval ''90 days'')'),
    ('oauth_spent_ids', 'expires_at < now()'),
    ('oauth_grants', 'expires_at < now()'),
    ('oauth_authorization_codes', 'expires_at < $1'),
    ('oauth_device_codes', 'expires_at < now() - interval ''1 hour'''),
    ('oauth_requests', 'expires_at < now()'),
    ('oauth_clients', $rule$
        source IN ('registered', 'document') AND enabled AND updated_at < greatest($1, now() - interval '1 day')
        AND id NOT IN (SELECT client FROM auth.oauth_requests)
        AND NOT EXISTS (SELECT FROM auth.oauth_consents c WHERE c.client = oauth_clients.id)$rule$);
