package dev.latchkey.oauth.device;

import static dev.latchkey.oauth.Forms.expectRefusal;
import static org.assertj.core.api.Assertions.assertThat;

import dev.latchkey.oauth.App;
import dev.latchkey.oauth.Issuer;
import dev.latchkey.oauth.Tokens;
import dev.latchkey.oauth.UserAgent;
import dev.latchkey.support.Reply;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class DeviceFlowIT {
    private static final String START = "/oauth/device_authorization";
    private static final App TELEVISION =
            App.create("type", "public", "grant_types", List.of(App.DEVICE_GRANT, "refresh_token"));

    private final Reply device = TELEVISION.post(START, "scope", "openid email").expect(200);
    private final String code = device.text("user_code");

    @Test
    void aDevicePollsUntilItsUserHasSignedInAndAgreed() {
        UserAgent browser = new UserAgent(Issuer.SERVICE);
        expectRefusal(TELEVISION.poll(device), 400, "authorization_pending");
        expectRefusal(TELEVISION.poll(device), 400, "slow_down");
        change("polled_at = now() - interval '6 seconds'");
        expectRefusal(TELEVISION.poll(device), 400, "slow_down");
        change("polled_at = now() - interval '15 seconds'");
        expectRefusal(TELEVISION.poll(device), 400, "authorization_pending");

        assertThat(browser.get(device.text("verification_uri_complete").substring(Issuer.URL.length()))
                        .body())
                .contains("value=\"" + code + "\"");
        Reply toSignin = browser.post(
                "/device", "user_code", " " + code.toLowerCase(Locale.ROOT).replace('-', ' '));
        Reply consent = browser.signIn(Issuer.STAFF.user().person()).returnFrom(toSignin);
        assertThat(consent.body()).contains(code, "Ledger");
        assertThat(browser.decide(consent, "allow").expect(200).body()).contains("is connected");

        expectRefusal(App.create("grant_types", List.of(App.DEVICE_GRANT)).poll(device), 400, "invalid_grant");
        Tokens tokens = new Tokens(TELEVISION, TELEVISION.poll(device));
        assertThat(tokens.refresh().idClaims().get("email").asText())
                .isEqualTo(browser.login().email());
        expectRefusal(TELEVISION.poll(device), 400, "invalid_grant");
        browser.post("/device", "user_code", code).expect(400);
    }

    @Test
    void onlyTheUserWhoEnteredACodeDecidesOnIt() {
        UserAgent first = UserAgent.signedIn();
        UserAgent second = UserAgent.signedIn();
        Reply consent = first.post("/device", "user_code", code);

        second.decide(consent, "allow").expect(400);
        second.post("/device", "user_code", code).expect(400);
        first.decide(consent, "deny").expect(200);

        expectRefusal(TELEVISION.poll(device), 400, "access_denied");
    }

    @Test
    void aCodeExpires() {
        change("expires_at = now()");

        expectRefusal(TELEVISION.poll(device), 400, "expired_token");
        assertThat(new UserAgent(Issuer.SERVICE)
                        .post("/device", "user_code", code)
                        .expect(400)
                        .body())
                .contains("wrong, used or expired");
    }

    @Test
    void aDeviceKeepsToWhatItsClientMayAsk() {
        expectRefusal(TELEVISION.post(START, "scope", "openid account"), 400, "invalid_scope");
        expectRefusal(TELEVISION.post(START, "resource", Issuer.API), 400, "invalid_target");
        expectRefusal(App.create().post(START), 400, "unauthorized_client");
        expectRefusal(TELEVISION.post(START, "client_id", "nobody"), 401, "invalid_client");
    }

    private void change(String assignment) {
        Issuer.SERVICE
                .database()
                .execute(
                        "UPDATE auth.oauth_device_codes SET " + assignment + " WHERE user_code = ?",
                        code.replace("-", ""));
    }
}
