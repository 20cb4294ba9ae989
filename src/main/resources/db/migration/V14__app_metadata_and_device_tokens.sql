ALTER TABLE auth.users ADD COLUMN app_metadata jsonb NOT NULL DEFAULT '{}';

CREATE TRIGGER update_updated_at_for_app_metadata BEFORE UPDATE OF app_metadata ON auth.users
    FOR EACH ROW EXECUTE FUNCTION auth.update_updated_at_column();

-- A view can only grow at its end.
CREATE OR REPLACE VIEW auth.accounts AS
SELECT u.id, u.email, u.username, u.password_hash, u.password_changed_at, u.full_name, u.first_name, u.last_name,
       u.avatar_url, u.phone, u.date_of_birth, u.gender, u.city, u.state, u.country, u.language, u.timezone, u.metadata,
       u.status, u.is_email_verified, u.is_phone_verified, u.mfa_enabled, u.origin, u.failed_passwords,
       u.password_locked_until, u.locked_until, u.created_at, u.updated_at, u.deleted_at,
       ARRAY(SELECT r.name::text FROM auth.user_roles ur JOIN auth.roles r ON r.id = ur.role_id
             WHERE ur.user_id = u.id ORDER BY 1) AS roles,
       ARRAY(SELECT DISTINCT unnest(r.permissions) FROM auth.user_roles ur JOIN auth.roles r ON r.id = ur.role_id
             WHERE ur.user_id = u.id ORDER BY 1) AS permissions,
       EXISTS (SELECT FROM auth.system_users su WHERE su.user_id = u.id) AS is_platform_admin,
       u.app_metadata
FROM auth.users u;

-- A device on which a user has signed in, and which can prove that.
CREATE TABLE auth.device_tokens (
    id                    uuid PRIMARY KEY DEFAULT gen_random_uuid(),
    user_id               uuid NOT NULL REFERENCES auth.users ON DELETE CASCADE,
    token_hash            bytea NOT NULL,
    -- Of its latest sign-in. The session may be gone.
    session_id            uuid NOT NULL,
    name                  text NOT NULL,
    ip_address            inet,
    failed_passwords      integer NOT NULL DEFAULT 0,
    password_locked_until timestamptz,
    trusted_at            timestamptz,
    trusted_until         timestamptz,
    created_at            timestamptz NOT NULL DEFAULT now(),
    last_used_at          timestamptz NOT NULL DEFAULT now(),
    UNIQUE (user_id, token_hash)
);

-- The device token that came with the first factor. It lives for minutes, so a rotation of the master key passes it over.
ALTER TABLE auth.mfa_challenges ADD COLUMN sealed bytea;

-- As long as a browser keeps a cookie.
INSERT INTO auth.cleanup_rules VALUES
    ('device_tokens', 'last_used_at < now() - interval ''400 days'' AND coalesce(trusted_until, now()) <= now()');
