package dev.latchkey.signin.gate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.latchkey.support.Login;
import dev.latchkey.support.Parallel;
import dev.latchkey.support.Person;
import dev.latchkey.support.Reply;
import dev.latchkey.support.Service;
import dev.latchkey.support.Staff;
import java.util.Map;
import org.junit.jupiter.api.Test;

class KnownDeviceIT {
    private final Service service = Service.shared();
    private final Login login = Person.verified(service);
    private final Person person = login.person();
    private final String token = login.reply().text("data.device_token");

    @Test
    void aStrangersGuessesDoNotLockItOutAndItsSignInGivesThemNoMore() {
        lockOutStrangers();

        assertThat(from(token, Person.PASSWORD).expect(200).text("data.device_token"))
                .isEqualTo(token);

        person.tryPassword(Person.PASSWORD).expectError(403, "ACCOUNT_LOCKED");
        from("made-up", Person.PASSWORD).expectError(403, "ACCOUNT_LOCKED");
        from(Person.verified(service).reply().text("data.device_token"), Person.PASSWORD)
                .expectError(403, "ACCOUNT_LOCKED");
    }

    @Test
    void itsOwnGuessesAreFiveEvenInParallelAndLockNobodyElse() {
        assertThat(Parallel.outcomes(8, i -> from(token, "wrong")))
                .isEqualTo(Map.of("INVALID_CREDENTIALS", 5L, "ACCOUNT_LOCKED", 3L));

        from(token, Person.PASSWORD).expectError(403, "ACCOUNT_LOCKED");
        person.signIn();
        Staff.ofShared().root().post(Staff.pathOf(login) + "/unlock").expect(200);
        from(token, Person.PASSWORD).expect(200);
    }

    @Test
    void aNewPasswordLeavesKnownOnlyTheDeviceThatChoseIt() {
        String other = person.signIn().reply().text("data.device_token");
        String password = "Quince-Lantern-48";
        login.api()
                .patch("/v1/users/me/password", Map.of("current_password", Person.PASSWORD, "new_password", password))
                .expect(200);
        lockOutStrangers();

        from(other, password).expectError(403, "ACCOUNT_LOCKED");
        from(token, password).expect(200);
    }

    @Test
    void aClientNeverChoosesItsTokenAndARefreshGivesNone() {
        assertThat(from("a".repeat(43), Person.PASSWORD).text("data.device_token"))
                .hasSize(43)
                .doesNotContain("aaaaaaaa");
        assertThat(login.refresh().reply().body()).doesNotContain("device_token");
    }

    @Test
    void aSharedBrowserStaysKnownToEachOfItsPeople() {
        String cookie = cookieAfter(Person.verified(service).person(), cookieAfter(person, "other=1"));
        lockOutStrangers();

        assertThat(cookieAfter(person, cookie)).hasSameSizeAs(cookie);
    }

    private String cookieAfter(Person who, String cookie) {
        return service
                .api()
                .header("X-Auth-Mode", "cookie")
                .header("Origin", "https://app.example.com")
                .header("Cookie", cookie)
                .post("/v1/auth/signin", Map.of("email", who.email(), "password", Person.PASSWORD))
                .expect(200)
                .response()
                .headers()
                .allValues("Set-Cookie")
                .stream()
                .filter(each -> each.startsWith("__Host-latchkey_device="))
                .findFirst()
                .orElseThrow()
                .split(";")[0];
    }

    private void lockOutStrangers() {
        assertThat(Parallel.outcomes(6, i -> person.tryPassword("wrong"))).containsEntry("ACCOUNT_LOCKED", 1L);
    }

    private Reply from(String deviceToken, String password) {
        return person.trySignIn(Map.of("device_token", deviceToken, "password", password));
    }
}
