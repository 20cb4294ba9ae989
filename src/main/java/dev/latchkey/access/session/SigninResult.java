package dev.latchkey.access.session;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.latchkey.identity.user.UserView;
import io.quarkus.runtime.annotations.RegisterForReflection;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** What every way in, and a refresh, gives: a session, or the news that a second factor is needed. */
@Schema(oneOf = {SigninResult.Complete.class, SigninResult.NeedsSecondFactor.class})
public sealed interface SigninResult {
    /** In cookie mode the tokens are left out. */
    @Schema(name = "SigninComplete")
    @RegisterForReflection
    record Complete(
            boolean mfaRequired,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            String accessToken,

            String tokenType,
            long expiresIn,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            String refreshToken,

            @JsonInclude(JsonInclude.Include.NON_NULL)
            @Schema(description = "From a sign-in, and not from a refresh. Send it with later sign-ins.")
            @Nullable
            String deviceToken,

            SessionView session,
            UserView user,
            @Nullable String nextStep)
            implements SigninResult {
        public Complete with(String otherAccessToken, SessionView changed) {
            return new Complete(
                    mfaRequired,
                    otherAccessToken,
                    tokenType,
                    expiresIn,
                    refreshToken,
                    deviceToken,
                    changed,
                    user,
                    nextStep);
        }

        public Complete withoutTokens() {
            return new Complete(mfaRequired, null, tokenType, expiresIn, null, null, session, user, nextStep);
        }
    }

    @Schema(name = "SigninNeedsSecondFactor")
    @RegisterForReflection
    record NeedsSecondFactor(boolean mfaRequired, String mfaToken, List<String> methods) implements SigninResult {}
}
