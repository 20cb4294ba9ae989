package dev.latchkey.signin.policy;

import static dev.latchkey.signin.policy.Policies.SERVICE;
import static dev.latchkey.signin.policy.Policies.STAFF;
import static org.assertj.core.api.Assertions.assertThat;

import dev.latchkey.signin.mfa.AuthenticatorApp;
import dev.latchkey.support.Links;
import dev.latchkey.support.Login;
import dev.latchkey.support.Person;
import dev.latchkey.support.Reply;
import dev.latchkey.support.Service;
import dev.latchkey.support.Staff;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TrustedDeviceIT {
    private static final String DEVICES = "/v1/users/me/trusted-devices";
    private static final Map<String, String> CONFIRMED = Map.of("password", Person.PASSWORD);

    private final AuthenticatorApp app = AuthenticatorApp.enrol(Policies.user());
    private final Person person = app.login().person();
    private final Login login = new Login(person, finish(SERVICE, 0, true));
    private final String token = login.reply().text("data.device_token");

    @Test
    void itIsListedExportedAndRemovedByItsOwnerAlone() {
        Reply list = login.api().get(DEVICES).expect(200);
        String path = DEVICES + "/" + list.text("data.0.id");
        assertThat(list.at("data")).hasSize(1);
        assertThat(Duration.between(
                        Instant.parse(list.text("data.0.trusted_at")), Instant.parse(list.text("data.0.expires_at"))))
                .hasDays(30);
        assertThat(login.api().get("/v1/users/me/export").body())
                .contains(list.text("data.0.id"))
                .doesNotContain(token);
        assertThat(SERVICE.database().dump()).doesNotContain(token);

        SERVICE.api().get(DEVICES).expectError(401, "UNAUTHORIZED");
        Policies.user().api().delete(path).expectError(404, "NOT_FOUND");
        assertThat(asksForCode(Map.of())).isFalse();
        login.api().delete(path).expect(200);

        login.api().delete(path).expectError(404, "NOT_FOUND");
        assertThat(asksForCode(Map.of())).isTrue();
        assertThat(login.securityEvents()).containsSubsequence("device_trusted", "device_untrusted");
    }

    @Test
    void itStandsInOnlyForItsOwnUsersSecondFactorAndOnlyWhenAskedFor() {
        Person other = AuthenticatorApp.enrol(Policies.user()).login().person();

        AuthenticatorApp.challengeIn(other.trySignIn(Map.of("device_token", token)));
        person.trySignIn(Map.of("device_token", token, "password", "wrong")).expectError(401, "INVALID_CREDENTIALS");
        assertThat(asksForCode(Map.of("require_mfa", true))).isTrue();
        assertThat(asksForCode(Map.of("device_token", finish(SERVICE, 1, false).text("data.device_token"))))
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"password", "reset", "second factor", "backup codes", "admin", "time"})
    void trustEnds(String cause) {
        String password = Set.of("password", "reset").contains(cause) ? "Quince-Lantern-48" : Person.PASSWORD;
        switch (cause) {
            case "password" ->
                login.api()
                        .patch(
                                "/v1/users/me/password",
                                Map.of("current_password", Person.PASSWORD, "new_password", password))
                        .expect(200);
            case "reset" ->
                Links.reset(SERVICE, Links.resetMail(person).token(), password).expect(200);
            case "second factor" -> {
                login.api().delete("/v1/auth/mfa/disable", CONFIRMED).expect(200);
                AuthenticatorApp.enrol(login);
            }
            case "backup codes" ->
                login.api().post("/v1/auth/mfa/backup-codes", CONFIRMED).expect(200);
            case "admin" -> {
                STAFF.root().delete(Staff.pathOf(login) + "/mfa").expect(200);
                AuthenticatorApp.enrol(login);
            }
            default ->
                SERVICE.database()
                        .execute(
                                "UPDATE auth.device_tokens SET trusted_until = now() WHERE user_id = ?",
                                login.userId());
        }

        assertThat(asksForCode(Map.of("password", password))).isTrue();
    }

    @Test
    void whereTrustIsOffNoneCountsAndNoneIsGiven() {
        Service strict = Policies.closed();

        AuthenticatorApp.challengeIn(new Person(strict, person.email()).trySignIn(Map.of("device_token", token)));
        assertThat(asksForCode(Map.of("device_token", finish(strict, 1, true).text("data.device_token"))))
                .isTrue();
    }

    private boolean asksForCode(Map<String, ?> fields) {
        Map<String, Object> body = new HashMap<>(Map.of("device_token", token));
        body.putAll(fields);
        return person.trySignIn(body).expect(200).at("data.mfa_required").asBoolean();
    }

    private Reply finish(Service service, int backupCode, boolean trust) {
        String challenge = AuthenticatorApp.challengeIn(person.trySignIn(Map.of()));
        return service.api()
                .post(
                        "/v1/auth/mfa/verify",
                        Map.of(
                                "mfa_token",
                                challenge,
                                "code",
                                app.backupCodes().get(backupCode),
                                "trust_device",
                                trust));
    }
}
