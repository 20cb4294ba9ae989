package dev.latchkey.oauth.authorize;

import dev.latchkey.oauth.client.OAuthClient;
import dev.latchkey.oauth.client.RedirectUris;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(name = "OAuthRequest")
public record RequestView(
        UUID id,
        Asker client,
        List<String> scopes,
        List<String> resources,

        @Schema(description = "Whether the client limits the age of the sign-in. If so, see signed_in_after.")
        boolean freshSigninRequired,

        @Schema(description = "Only a session that was opened after this may approve.") @Nullable
        Instant signedInAfter,

        @Schema(description = "If false, approve without asking once the person is signed in.")
        boolean consentRequired,

        @Schema(description = "Where the person will be sent. Show it when you ask.") @Nullable
        String redirectHost,

        @Schema(description = "For a device: the code that it shows. Show it when you ask.") @Nullable
        String userCode,

        @Nullable String loginHint,
        @Nullable String uiLocales,
        Instant expiresAt) {

    static RequestView of(StoredRequest stored, OAuthClient client) {
        AuthorizationRequest request = stored.request();
        Optional<Instant> earliest = request.demands().earliestSignin(stored.askedAt());
        return new RequestView(
                stored.id(),
                new Asker(
                        client.clientId(),
                        client.name(),
                        client.settings().isFirstParty(),
                        client.source().isSelfMade()),
                request.access().scopes(),
                request.access().resources(),
                earliest.isPresent(),
                earliest.orElse(null),
                !request.skipsConsentOf(client),
                Optional.ofNullable(request.returnAddress())
                        .map(to -> RedirectUris.destinationOf(to.redirectUri()))
                        .orElse(null),
                Optional.ofNullable(request.device())
                        .map(AuthorizationRequest.WaitingDevice::userCode)
                        .orElse(null),
                request.demands().loginHint(),
                request.demands().uiLocales(),
                stored.expiresAt());
    }

    @Schema(name = "OAuthRequestClient")
    public record Asker(
            String clientId,
            String name,
            boolean firstParty,

            @Schema(description = "If so, nobody has checked its name.")
            boolean selfRegistered) {}
}
