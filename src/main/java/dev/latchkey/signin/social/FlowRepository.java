package dev.latchkey.signin.social;

import dev.latchkey.platform.crypto.Digests;
import dev.latchkey.platform.db.Sql;
import dev.latchkey.signin.social.provider.ProviderName;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
class FlowRepository {
    private final Sql sql;

    FlowRepository(Sql sql) {
        this.sql = sql;
    }

    /** {@code connectionId} is null for the operator's own providers. */
    void save(String state, Flow flow, @Nullable UUID connectionId) {
        sql.update(
                """
                INSERT INTO auth.oauth_flows (state_hash, provider, redirect_uri, app_state, code_challenge, session_id, connection_id, expires_at)
                VALUES (?, ?, ?, ?, ?, ?, ?::uuid, now() + ?::interval)
                """,
                Digests.sha256(state),
                flow.provider(),
                flow.redirectUri(),
                flow.appState(),
                flow.codeChallenge(),
                flow.sessionId(),
                connectionId,
                Flow.LIFETIME);
    }

    Optional<Flow> spend(String state, ProviderName provider, @Nullable UUID connectionId) {
        return sql.first(
                "DELETE FROM auth.oauth_flows WHERE state_hash = ? AND provider = ? AND connection_id IS NOT DISTINCT FROM ?::uuid AND expires_at > now() RETURNING *",
                Flow::read,
                Digests.sha256(state),
                provider,
                connectionId);
    }
}
