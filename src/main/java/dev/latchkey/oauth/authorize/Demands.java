package dev.latchkey.oauth.authorize;

import dev.latchkey.access.session.Session;
import dev.latchkey.oauth.protocol.OAuthException;
import dev.latchkey.oauth.protocol.Parameters;
import io.quarkus.runtime.annotations.RegisterForReflection;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What a client asks of the sign-in (OpenID Connect Core, section 3.1.2.1).
 *
 * @param maxAge in seconds before the request. Zero asks for a new sign-in
 * @param userId whom the {@code id_token_hint} names
 */
@RegisterForReflection
public record Demands(
        List<String> prompts,
        @Nullable Long maxAge,
        @Nullable UUID userId,
        @Nullable String loginHint,
        @Nullable String uiLocales) {
    public static final List<String> PROMPTS = List.of("none", "login", "consent", "select_account");

    /** A device's user is always asked, as a stranger may have sent them the code. */
    static final Demands OF_A_DEVICE = new Demands(List.of("consent"), null, null, null, null);

    private static final int LONGEST_HINT = 254;

    static Demands of(Parameters request, @Nullable UUID hintedUser) {
        List<String> prompts = request.words("prompt");
        if (prompts.contains("none") && prompts.size() > 1) {
            throw OAuthException.invalid("prompt", "must not join none with another value");
        }
        Optional<String> maxAge = request.find("max_age");
        if (!maxAge.orElse("0").matches("[0-9]{1,10}")) {
            throw OAuthException.invalid("max_age", "must be a whole number of seconds");
        }
        boolean wantsSignin = prompts.contains("login") || prompts.contains("select_account");
        return new Demands(
                prompts.stream().filter(PROMPTS::contains).toList(),
                wantsSignin ? Long.valueOf(0) : maxAge.map(Long::valueOf).orElse(null),
                hintedUser,
                hint(request, "login_hint"),
                hint(request, "ui_locales"));
    }

    boolean isSilent() {
        return prompts.contains("none");
    }

    boolean wantsConsent() {
        return prompts.contains("consent");
    }

    boolean wantsNewSignin() {
        return maxAge != null && maxAge == 0;
    }

    Optional<Instant> earliestSignin(Instant askedAt) {
        return Optional.ofNullable(maxAge).map(askedAt::minusSeconds);
    }

    boolean isRecentEnough(Session session, Instant askedAt) {
        return earliestSignin(askedAt)
                .map(earliest -> session.createdAt().isAfter(earliest))
                .orElse(true);
    }

    boolean isOfHintedUser(Session session) {
        return userId == null || userId.equals(session.userId());
    }

    /** A hint must never fail a request, so one that is of no use is dropped. */
    private static @Nullable String hint(Parameters request, String name) {
        return request.find(name).filter(text -> text.length() <= LONGEST_HINT).orElse(null);
    }
}
