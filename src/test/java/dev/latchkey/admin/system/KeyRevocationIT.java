package dev.latchkey.admin.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jwt.SignedJWT;
import dev.latchkey.oauth.App;
import dev.latchkey.oauth.Tokens;
import dev.latchkey.oauth.UserAgent;
import dev.latchkey.support.Api;
import dev.latchkey.support.Login;
import dev.latchkey.support.Person;
import dev.latchkey.support.Reply;
import dev.latchkey.support.Service;
import dev.latchkey.support.Setup;
import dev.latchkey.support.Staff;
import java.text.ParseException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class KeyRevocationIT {
    private static final String KEYS = "/v1/admin/signing-keys";

    private static Service one;
    private static Service two;

    private Login root = Person.firstAdmin(one);

    @BeforeAll
    static void start() {
        one = new Setup().start();
        two = one.setup().replica().start();
    }

    @AfterAll
    static void stop() {
        one.close();
        two.close();
    }

    @Test
    void noReplicaTakesWhatTheKeySignedAndSessionsGoOnByRefreshing() throws ParseException {
        Login before = Person.verified(one);
        Api atTwo = two.api().bearer(before.accessToken());
        atTwo.get("/v1/users/me").expect(200);

        assertThat(revoke(keyOf(before)).text("data.status")).isEqualTo("revoked");

        before.me().expectError(401, "UNAUTHORIZED");
        Login after = before.refresh();
        two.api().bearer(after.accessToken()).get("/v1/users/me").expect(200);
        atTwo.get("/v1/users/me").expectError(401, "UNAUTHORIZED");
        assertThat(two.api().get("/.well-known/jwks.json").each("keys", "kid"))
                .contains(keyOf(after))
                .doesNotContain(keyOf(before));
        assertThat(root.api()
                        .get("/v1/admin/system-audit?target_id=" + keyOf(before))
                        .each("data", "action"))
                .contains("signing_key.revoke");
    }

    @Test
    void aClientsRememberedTokenGoesWithTheKey() throws ParseException {
        Tokens tokens = App.createAt(one, root.api())
                .signIn(new UserAgent(one).signIn(Person.verified(one).person()));
        tokens.userinfo().expect(200);
        tokens.userinfo().expect(200);

        revoke(keyOf(root));

        tokens.userinfo().expect(401);
    }

    @Test
    void aPendingKeyStepsInAtOnce() throws ParseException {
        String pending = root.api().post(KEYS + "/rotate").text("data.id");

        revoke(keyOf(root));

        assertThat(keyOf(root)).isEqualTo(pending);
    }

    @Test
    void revokingAPendingKeyLeavesTheSignerWithNoEnd() throws ParseException {
        String signer = keyOf(root);

        revoke(root.api().post(KEYS + "/rotate").text("data.id"));

        assertThat(keyOf(root)).isEqualTo(signer);
        assertThat(one.database().column("SELECT id FROM auth.signing_keys WHERE published_until IS NULL"))
                .containsExactly(signer);
    }

    @Test
    void revokingTwiceMakesNoFurtherKeyAndAnUnknownOneIsNotFound() throws ParseException {
        String revoked = keyOf(root);
        revoke(revoked);
        String successor = keyOf(root);

        revoke(revoked);

        assertThat(keyOf(root)).isEqualTo(successor);
        root.api().post(KEYS + "/" + Staff.NOBODY + "/revoke").expectError(404, "NOT_FOUND");
    }

    private Reply revoke(String keyId) {
        Reply reply = root.api().post(KEYS + "/" + keyId + "/revoke").expect(200);
        root = root.refresh();
        return reply;
    }

    static String keyOf(Login login) throws ParseException {
        return SignedJWT.parse(login.accessToken()).getHeader().getKeyID();
    }
}
