package dev.latchkey.signin.social;

import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.input.QueryValues;
import dev.latchkey.platform.text.TextFormat;
import dev.latchkey.signin.social.provider.ProviderName;
import dev.latchkey.signin.social.provider.Visit;
import org.jspecify.annotations.Nullable;

/** Where an app wants its browser back, and what it gave to recognise the answer by. */
public record AppReturn(
        String redirectUri,
        @Nullable String state,
        @Nullable String codeChallenge) {

    /** From a request's query. */
    public static AppReturn asked(
            SocialConfig config,
            @Nullable String redirectUri,
            @Nullable String state,
            @Nullable String codeChallenge,
            @Nullable String method) {
        if (method != null && !method.equals("S256")) {
            throw ApiException.invalid("code_challenge_method", "must be S256");
        }
        if (codeChallenge != null && !codeChallenge.matches("[\\w-]{43}")) {
            throw ApiException.invalid(
                    "code_challenge", "must be the verifier's SHA-256 in base64url, with no padding");
        }
        return new AppReturn(
                config.allowedRedirect(redirectUri), QueryValues.text("state", state, TextFormat.NOTE), codeChallenge);
    }

    /** For our own pages, whose addresses need no entry in {@code REDIRECT_URLS}. */
    public static AppReturn withVerifier(String ownPage, String codeVerifier) {
        return new AppReturn(ownPage, null, Visit.challengeOf(codeVerifier));
    }

    Flow through(ProviderName provider) {
        return new Flow(provider, redirectUri, state, codeChallenge, null);
    }
}
