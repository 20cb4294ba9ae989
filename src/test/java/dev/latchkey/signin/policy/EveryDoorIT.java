package dev.latchkey.signin.policy;

import static dev.latchkey.signin.policy.Policies.SERVICE;
import static dev.latchkey.signin.policy.Policies.STAFF;
import static org.assertj.core.api.Assertions.assertThat;

import dev.latchkey.signin.mfa.AuthenticatorApp;
import dev.latchkey.signin.passkey.SoftKey;
import dev.latchkey.support.Api;
import dev.latchkey.support.Jwts;
import dev.latchkey.support.Login;
import dev.latchkey.support.Reply;
import dev.latchkey.support.Staff;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class EveryDoorIT {

    @ParameterizedTest
    @EnumSource
    void policiesHoldWhicheverWaySomeoneComesIn(Door door) {
        Login user = Policies.user();
        STAFF.root()
                .patch(
                        Staff.pathOf(user),
                        Map.of("roles", List.of("admin"), "app_metadata", Map.of("plan", "pro", "note", "x")))
                .expect(200);
        Function<Api, Reply> signIn = door.openedTo(user);

        Login first = new Login(user.person(), signIn.apply(SERVICE.api()));
        assertThat(Instant.parse(first.reply().text("data.session.expires_at")))
                .isEqualTo(Instant.parse(first.reply().text("data.session.created_at"))
                        .plus(Duration.ofHours(2)));
        assertThat(Jwts.claimsOf(first.accessToken()).get("app_metadata")).hasToString("{\"plan\":\"pro\"}");
        first.api().get("/v1/admin/roles").expectError(403, "MFA_REQUIRED");

        AuthenticatorApp app = AuthenticatorApp.enrol(first);
        String deviceToken = first.reply().text("data.device_token");
        Api device = SERVICE.api().header("Cookie", "__Host-latchkey_device=" + deviceToken);
        String challenge = AuthenticatorApp.challengeIn(signIn.apply(device));
        Login both = new Login(
                user.person(),
                SERVICE.api()
                        .post(
                                "/v1/auth/mfa/verify",
                                Map.of("mfa_token", challenge, "code", app.nextCode(), "trust_device", true)));
        assertThat(both.reply().text("data.device_token")).isEqualTo(deviceToken);
        both.api().get("/v1/admin/roles").expect(200);

        Login trusted = new Login(user.person(), signIn.apply(device));
        assertThat(AuthenticatorApp.amrOf(trusted)).hasSize(1).doesNotContain("mfa");
        trusted.me().expect(200);
        trusted.api().get("/v1/admin/roles").expectError(403, "MFA_REQUIRED");
        AuthenticatorApp.challengeIn(signIn.apply(SERVICE.api()));
    }

    @Test
    void theSecondFactorIsAskedOfPeopleWhoWouldOtherwisePassAndNeverOfKeys() {
        STAFF.user("user").api().get("/v1/admin/roles").expectError(403, "FORBIDDEN");
        Policies.ADMINS_APP.login().api().get("/v1/admin/master-key").expectError(403, "MFA_REQUIRED");
        STAFF.using(Staff.makeKey(STAFF.root(), "roles:read"))
                .get("/v1/admin/roles")
                .expect(200);

        Login admin = STAFF.user("admin");
        new Login(admin.person(), SoftKey.of(admin).signIn(SERVICE))
                .api()
                .get("/v1/admin/roles")
                .expect(200);
    }
}
