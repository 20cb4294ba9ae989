package dev.latchkey.oauth.authorize;

import dev.latchkey.access.throttle.Throttle;
import dev.latchkey.identity.user.UserEvent;
import dev.latchkey.oauth.client.OAuthClient;
import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.error.ErrorCode;
import dev.latchkey.platform.text.TextFormat;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Keeps a request while a person signs in or decides, and gives it back only to the browser that began it. */
@ApplicationScoped
class WaitingRequests {
    private final RequestRepository requests;
    private final Browser browser;
    private final Throttle throttle;

    WaitingRequests(RequestRepository requests, Browser browser, Throttle throttle) {
        this.requests = requests;
        this.browser = browser;
        this.throttle = throttle;
    }

    UUID keep(OAuthClient client, AuthorizationRequest request) {
        throttle.generously("authorization request");
        return requests.insert(client.id(), request, browser.giveMark());
    }

    StoredRequest get(String id, @Nullable String ticket) {
        return browser.mark()
                .filter(mark -> TextFormat.UUID_FORM.matcher(id).matches())
                .flatMap(mark -> requests.find(UUID.fromString(id), mark, ticket))
                .orElseThrow(WaitingRequests::over);
    }

    void spend(StoredRequest stored) {
        if (!requests.spend(stored.id())) {
            throw over();
        }
    }

    void onUserEvent(@Observes UserEvent event) {
        if (event.kind() == UserEvent.Kind.ERASING) {
            requests.deleteAbout(event.userId());
        }
    }

    static ApiException over() {
        return new ApiException(
                ErrorCode.VERIFICATION_FAILED,
                "This sign-in is used up, has expired or was started in another browser.");
    }
}
