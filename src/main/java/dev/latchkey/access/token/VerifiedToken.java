package dev.latchkey.access.token;

import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** An access token that we signed. Whether its session is alive is another question. */
public record VerifiedToken(
        UUID sessionId,
        String id,
        Instant issuedAt,
        Instant expiresAt,
        @Nullable UUID organizationId) {

    /** Nothing, if a claim is not of the form that we give it. */
    static Optional<VerifiedToken> of(SignedClaims claims) {
        try {
            return Optional.of(new VerifiedToken(
                    UUID.fromString(claims.text("sid")),
                    claims.text("jti"),
                    claims.time("iat"),
                    claims.time("exp"),
                    claims.has(OrganizationClaims.ID) ? UUID.fromString(claims.text(OrganizationClaims.ID)) : null));
        } catch (IllegalArgumentException malformed) {
            return Optional.empty();
        }
    }
}
