package dev.latchkey.signin.social;

import com.nimbusds.jose.JOSEException;
import dev.latchkey.support.Api;
import dev.latchkey.support.Reply;
import dev.latchkey.support.Service;
import dev.latchkey.support.Setup;
import java.io.IOException;
import java.util.Map;

/** Google's part in a native app's sign-in, for tests that start a service of their own. */
public final class FakeGoogle {
    private final FakeProviders providers = new FakeProviders();

    public FakeGoogle() throws IOException, JOSEException {}

    public Setup configure(Setup setup) {
        return setup.set("GOOGLE_CLIENT_ID", "google-web")
                .set("GOOGLE_CLIENT_SECRET", FakeProviders.SECRET)
                .set("GOOGLE_JWKS_URL", providers.url + "/google/keys");
    }

    public Reply signIn(Service service, String subject, String email) {
        return signIn(service.api(), subject, email, true);
    }

    public Reply signIn(Api api, String subject, String email, boolean isVerified) {
        String idToken = providers.issuer.sign(FakeIssuer.claims("google", new Persona(subject, email, isVerified)));
        return api.post("/v1/auth/oauth/login", Map.of("provider", "google", "id_token", idToken));
    }
}
