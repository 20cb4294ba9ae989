package dev.latchkey.organization.sso;

import dev.latchkey.platform.db.Row;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** An organisation's connection, without its secret. */
public record SsoConnection(
        UUID id,
        UUID organizationId,
        Protocol protocol,
        String issuer,
        String clientId,
        boolean hasSecret,
        String defaultRole,
        boolean isEnforced,
        boolean signsInOwners,
        @Nullable Instant lastSigninAt,
        Instant createdAt) {

    static SsoConnection read(Row row) {
        return new SsoConnection(
                row.uuid("id"),
                row.uuid("organization_id"),
                row.constant("protocol", Protocol.class),
                row.text("issuer"),
                row.text("client_id"),
                row.flag("has_secret"),
                row.text("default_role"),
                row.flag("enforced"),
                row.flag("signs_in_owners"),
                row.instantOrNull("last_signin_at"),
                row.instant("created_at"));
    }

    /** Providers' own pages show an issuer with and without its last slash. */
    boolean isWith(String otherIssuer, String otherClientId) {
        return clientId.equals(otherClientId)
                && issuer.replaceFirst("/$", "").equals(otherIssuer.replaceFirst("/$", ""));
    }
}
