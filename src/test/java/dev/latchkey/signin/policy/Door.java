package dev.latchkey.signin.policy;

import static dev.latchkey.signin.policy.Policies.SERVICE;

import dev.latchkey.signin.passkey.SoftKey;
import dev.latchkey.support.Api;
import dev.latchkey.support.Links;
import dev.latchkey.support.Login;
import dev.latchkey.support.Person;
import dev.latchkey.support.Reply;
import java.util.Map;
import java.util.function.Function;

/** Each way in, as one factor. */
enum Door {
    PASSWORD,
    MAGIC_LINK,
    MAGIC_CODE,
    VERIFICATION,
    REACTIVATION,
    SOCIAL,
    PASSKEY;

    /** Prepares the user, whose session must be live. The result signs them in through the client that it is given. */
    Function<Api, Reply> openedTo(Login login) {
        String email = login.email();
        Map<String, String> credentials = Map.of("email", email, "password", Person.PASSWORD);
        SoftKey key = this == PASSKEY ? SoftKey.of(login).withoutPin() : null;
        return api -> switch (this) {
            case PASSWORD -> api.post("/v1/auth/signin", credentials);
            case MAGIC_LINK ->
                api.post(
                        "/v1/auth/magic-link/verify",
                        Map.of("token", Links.magicMail(login.person()).token()));
            case MAGIC_CODE ->
                api.post(
                        "/v1/auth/magic-link/verify",
                        Map.of(
                                "email",
                                email,
                                "code",
                                Links.magicMail(login.person()).code()));
            case VERIFICATION -> {
                change(login, "is_email_verified = false");
                api.post("/v1/auth/verify-email/resend", Map.of("email", email)).expect(200);
                yield api.post(
                        "/v1/auth/verify-email",
                        Map.of("token", login.person().mail("Verify").token()));
            }
            case REACTIVATION -> {
                change(login, "status = 'deactivated'");
                yield api.post("/v1/auth/reactivate", credentials);
            }
            case SOCIAL -> Policies.GOOGLE.signIn(api, login.userId(), email, true);
            case PASSKEY -> key.signIn(api);
        };
    }

    private static void change(Login login, String assignment) {
        SERVICE.database().execute("UPDATE auth.users SET " + assignment + " WHERE id = ?", login.userId());
    }
}
