package dev.latchkey.signin.policy;

import com.nimbusds.jose.JOSEException;
import dev.latchkey.signin.mfa.AuthenticatorApp;
import dev.latchkey.signin.social.FakeGoogle;
import dev.latchkey.support.Login;
import dev.latchkey.support.Person;
import dev.latchkey.support.Service;
import dev.latchkey.support.Setup;
import dev.latchkey.support.Staff;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** One service with every policy set, and a stricter replica of it. */
final class Policies {
    static final FakeGoogle GOOGLE;
    static final Service SERVICE;
    static final AuthenticatorApp ADMINS_APP;
    static final Staff STAFF;

    private static Service closed;

    static {
        try {
            Path texts = Files.createTempDirectory("texts");
            Files.writeString(texts.resolve("signup_en.properties"), "verify.heading=Hello from <{app}>");
            Files.writeString(texts.resolve("signup_it.properties"), "verify.subject=Conferma la tua email per {app}");
            GOOGLE = new FakeGoogle();
            SERVICE = GOOGLE.configure(new Setup())
                    .set("SIGNUP_DOMAINS", "Gmail.com, @example.com straße.de")
                    .set("SESSION_MAX_AGE", "2h")
                    .set("ADMIN_MFA_REQUIRED", true)
                    .set("JWT_METADATA_KEYS", "plan,limits")
                    .set("BRAND_COLOR", "#FD0")
                    .set("BRAND_LOGO_URL", "https://cdn.example.com/logo.png?v=1&w=80")
                    .set("TEXTS_DIR", texts)
                    .start();
        } catch (IOException | JOSEException e) {
            throw new AssertionError(e);
        }
        ADMINS_APP = AuthenticatorApp.enrol(Person.firstAdmin(SERVICE));
        STAFF = new Staff(
                SERVICE,
                ADMINS_APP
                        .finish(ADMINS_APP.login().person().trySignIn(Map.of()))
                        .api());
    }

    private Policies() {}

    /** It takes no sign-ups and trusts no device. */
    static synchronized Service closed() {
        if (closed == null) {
            closed = SERVICE.setup()
                    .replica()
                    .set("SIGNUP_ENABLED", false)
                    .set("TRUSTED_DEVICE_EXPIRATION", "0s")
                    .start();
        }
        return closed;
    }

    /** At an address that Google vouches for. */
    static Login user() {
        Person person = new Person(SERVICE, Person.uniqueName() + "@gmail.com");
        person.signUp(Map.of()).expect(201);
        return person.verify();
    }
}
