package dev.latchkey.access.session;

import dev.latchkey.access.token.RefreshToken;
import dev.latchkey.identity.user.Account;
import org.jspecify.annotations.Nullable;

/** A live session with the refresh token that its holder is about to get and, at sign-in, the token of their device. */
public record Grant(
        Account account,
        Session session,
        RefreshToken refreshToken,
        @Nullable String deviceToken) {}
