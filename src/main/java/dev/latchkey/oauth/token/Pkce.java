package dev.latchkey.oauth.token;

import dev.latchkey.oauth.client.OAuthClient;
import dev.latchkey.oauth.protocol.OAuthError;
import dev.latchkey.oauth.protocol.OAuthException;
import dev.latchkey.oauth.protocol.Parameters;
import dev.latchkey.signin.social.provider.Visit;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** RFC 7636, with S256 only. */
public final class Pkce {
    private static final Pattern CHALLENGE = Pattern.compile("[\\w-]{43}");
    private static final Pattern VERIFIER = Pattern.compile("[\\w.~-]{43,128}");

    private Pkce() {}

    public static @Nullable String challengeIn(Parameters request, OAuthClient client) {
        String challenge = request.find("code_challenge").orElse(null);
        Optional<String> method = request.find("code_challenge_method");
        if (challenge == null) {
            if (client.isPublic() || method.isPresent()) {
                throw OAuthException.invalid("code_challenge", "is required");
            }
            return null;
        }
        if (!method.orElse("plain").equals("S256")) {
            throw OAuthException.invalid("code_challenge_method", "must be S256");
        }
        if (!CHALLENGE.matcher(challenge).matches()) {
            throw OAuthException.invalid(
                    "code_challenge", "must be the verifier's SHA-256 in base64url, with no padding");
        }
        return challenge;
    }

    /** A verifier for a code that has no challenge means that someone took the challenge out of the request. */
    static void verify(@Nullable String challenge, @Nullable String verifier) {
        if (verifier != null && !VERIFIER.matcher(verifier).matches()) {
            throw new OAuthException(
                    OAuthError.INVALID_GRANT,
                    "code_verifier must be 43 to 128 of A-Z, a-z, 0-9, dot, underscore, tilde and hyphen.");
        }
        String proved = verifier == null ? null : Visit.challengeOf(verifier);
        if (!Objects.equals(challenge, proved)) {
            throw new OAuthException(OAuthError.INVALID_GRANT, "code_verifier does not fit the authorization request.");
        }
    }
}
