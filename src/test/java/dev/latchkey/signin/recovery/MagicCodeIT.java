package dev.latchkey.signin.recovery;

import static org.assertj.core.api.Assertions.assertThat;

import dev.latchkey.support.Api;
import dev.latchkey.support.Links;
import dev.latchkey.support.Login;
import dev.latchkey.support.Mail;
import dev.latchkey.support.Parallel;
import dev.latchkey.support.Person;
import dev.latchkey.support.Reply;
import dev.latchkey.support.Service;
import java.util.Map;
import org.junit.jupiter.api.Test;

class MagicCodeIT {
    private static final String VERIFY = "/v1/auth/magic-link/verify";

    private final Api api = Service.shared().api();
    private final Login login = Person.verified(Service.shared());

    @Test
    void theCodeWorksOnceAndSpendsTheLink() {
        Mail mail = Links.magicMail(login.person());

        assertThat(Parallel.outcomes(4, i -> send(VERIFY, mail.code())))
                .isEqualTo(Map.of("200", 1L, "VERIFICATION_FAILED", 3L));
        api.post(VERIFY, Map.of("token", mail.token())).expectError(400, "VERIFICATION_FAILED");
    }

    @Test
    void fiveWrongTriesKillTheCodeAndLeaveTheLink() {
        Mail mail = Links.magicMail(login.person());

        assertThat(Parallel.outcomes(5, i -> send(VERIFY, "0"))).containsOnlyKeys("VERIFICATION_FAILED");

        send(VERIFY, mail.code()).expectError(400, "VERIFICATION_FAILED");
        api.post(VERIFY, Map.of("token", mail.token())).expect(200);
    }

    @Test
    void aDeactivatedAccountIsNamedOnlyToTheRightCodeWhichThenReactivatesIt() {
        login.api()
                .post("/v1/users/me/deactivate", Map.of("password", Person.PASSWORD))
                .expect(200);
        String code = Links.magicMail(login.person()).code();

        send(VERIFY, "0").expectError(400, "VERIFICATION_FAILED");
        send("/v1/auth/reactivate", "0").expectError(400, "VERIFICATION_FAILED");
        send(VERIFY, code).expectError(403, "ACCOUNT_DEACTIVATED");
        assertThat(send("/v1/auth/reactivate", code).text("data.user.status")).isEqualTo("active");
    }

    @Test
    void itNeedsItsOwnAddress() {
        String code = Links.magicMail(login.person()).code();

        api.post(VERIFY, Map.of("code", code)).expectInvalid("email");
        api.post(VERIFY, Map.of("email", login.email())).expectInvalid("code");
        api.post(VERIFY, Map.of()).expectInvalid("token");
        api.post(VERIFY, Map.of("email", "nobody@example.com", "code", code)).expectError(400, "VERIFICATION_FAILED");
    }

    private Reply send(String path, String code) {
        return api.post(path, Map.of("email", login.email(), "code", code));
    }
}
