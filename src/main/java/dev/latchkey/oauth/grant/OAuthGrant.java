package dev.latchkey.oauth.grant;

import dev.latchkey.access.token.OrganizationClaims;
import dev.latchkey.identity.user.Account;
import dev.latchkey.oauth.protocol.Access;
import dev.latchkey.platform.db.Row;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A grant that has not ended, and its user, read together. {@code sid} names the browser's session to the client. */
public record OAuthGrant(
        UUID id,
        UUID client,
        Account account,
        Access access,
        UUID sid,
        Instant authTime,
        List<String> amr,
        Instant expiresAt,
        @Nullable OrganizationClaims organization) {

    /** What {@link #read} needs from {@code auth.oauth_grants g} and {@code auth.accounts a}. */
    static final String COLUMNS = Account.COLUMNS
            + ", g.id AS grant_id, g.client, g.scopes, g.resources, g.sid, g.auth_time, g.amr, g.expires_at, "
            + OrganizationClaims.column("g.membership_id");

    static OAuthGrant read(Row row) {
        return new OAuthGrant(
                row.uuid("grant_id"),
                row.uuid("client"),
                Account.read(row),
                Access.read(row),
                row.uuid("sid"),
                row.instant("auth_time"),
                row.texts("amr"),
                row.instant("expires_at"),
                OrganizationClaims.read(row));
    }
}
