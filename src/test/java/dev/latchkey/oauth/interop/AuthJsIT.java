package dev.latchkey.oauth.interop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.latchkey.support.Login;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class AuthJsIT extends InBrowser {
    /** It sends neither state nor nonce, and reads the profile from the ID token alone. */
    @Test
    void itsSessionHasTheNameAndEmail() {
        try (App app = new App()) {
            app.as(Provider.register(
                            "confidential", Map.of("redirect_uris", List.of(app.url("/auth/callback/latchkey")))))
                    .startNode("authjs.mjs");
            Login user = Provider.user();

            page.navigate(app.url("/auth/signin?callbackUrl=/auth/session"));
            press("Sign in with Latchkey");
            signIn(user);
            decide("allow");

            assertThat(text(shown(), "user.email")).isEqualTo(user.email());
            assertThat(text(shown(), "user.name")).isEqualTo(Provider.FULL_NAME);
        }
    }
}
