package dev.latchkey.web.hosted;

import dev.latchkey.identity.challenge.ChallengeType;
import java.time.Duration;
import java.util.Locale;

/** The cookies that the pages keep beside the session's. */
public enum PageCookie {
    /** The journey that a mail interrupted, for its link to take up in the same browser. */
    JOURNEY(Duration.ofHours(1)),
    /** The token of a sign-in that waits for its second factor. */
    SECOND_FACTOR(Duration.ofMinutes(5)),
    /** Says that this browser made a sign-up. */
    SIGNUP(ChallengeType.EMAIL_VERIFICATION.lifetime()),
    /** The PKCE verifier of a social sign-in. */
    VERIFIER(Duration.ofHours(1));

    private final Duration lifetime;

    PageCookie(Duration lifetime) {
        this.lifetime = lifetime;
    }

    String cookieName() {
        return "__Host-latchkey_" + name().toLowerCase(Locale.ROOT);
    }

    /** The value of a {@code Set-Cookie} header. An empty value clears the cookie. */
    String holding(String value) {
        return cookieName() + "=" + value + "; Max-Age=" + (value.isEmpty() ? 0 : lifetime.toSeconds())
                + "; Path=/; HttpOnly; Secure; SameSite=Lax";
    }
}
