package dev.latchkey.oauth.token;

import static org.assertj.core.api.Assertions.assertThat;

import dev.latchkey.oauth.App;
import dev.latchkey.oauth.Issuer;
import dev.latchkey.oauth.Tokens;
import dev.latchkey.oauth.UserAgent;
import dev.latchkey.platform.crypto.StoredSecrets;
import dev.latchkey.support.Database;
import dev.latchkey.support.Eventually;
import dev.latchkey.support.Reply;
import dev.latchkey.support.Staff;
import java.util.List;
import org.junit.jupiter.api.Test;

class IdTokenKeysIT {
    private static final String KEYS = "/v1/admin/signing-keys";

    private final App app = App.create();
    private final UserAgent browser = UserAgent.signedIn();
    private final Database database = Issuer.SERVICE.database();

    @Test
    void theKeyRotatesWithNoticeAndAnOldTokenStillServesAsAHint() {
        Tokens old = app.signIn(browser);

        Reply next = Issuer.ROOT.post(KEYS + "/rotate?algorithm=RS256").expect(201);

        String nextId = next.text("data.id");
        assertThat(next.text("data.algorithm") + " " + next.text("data.status")).isEqualTo("RS256 pending");
        assertThat(published()).contains(nextId, keyOf(old));
        assertThat(keyOf(app.signIn(browser))).isEqualTo(keyOf(old));
        database.execute("UPDATE auth.rsa_signing_keys SET signs_from = now() WHERE id = ?", nextId);
        database.execute("UPDATE auth.rsa_signing_keys SET published_until = now() WHERE id <> ?", nextId);
        Eventually.holds(() -> assertThat(published()).doesNotContain(keyOf(old)));
        assertThat(keyOf(app.signIn(browser, "prompt", "none", "id_token_hint", old.id())))
                .isEqualTo(nextId);
    }

    @Test
    void aRotationThatNamesNoAlgorithmReplacesBothKeys() {
        app.signIn(browser);

        assertThat(Issuer.ROOT.post(KEYS + "/rotate").expect(201).text("data.algorithm"))
                .isEqualTo("ES256");

        Reply newest = Issuer.ROOT.get(KEYS + "?limit=2");
        assertThat(newest.each("data", "algorithm")).containsExactly("RS256", "ES256");
        assertThat(newest.each("data", "status")).containsOnly("pending");
        assertThat(app.api().get("/.well-known/jwks.json").each("keys", "kty")).containsOnly("EC");
        Issuer.ROOT.post(KEYS + "/rotate?algorithm=none").expectInvalid("algorithm");
        // Or they would begin to sign in the middle of another test.
        newest.each("data", "id")
                .forEach(id -> Issuer.ROOT.post(KEYS + "/" + id + "/revoke").expect(200));
    }

    @Test
    void aRevokedKeyLeavesTheSetAndVouchesForNoHint() {
        Tokens old = app.signIn(browser);

        assertThat(Issuer.ROOT
                        .post(KEYS + "/" + keyOf(old) + "/revoke")
                        .expect(200)
                        .text("data.status"))
                .isEqualTo("revoked");

        assertThat(published()).doesNotContain(keyOf(old));
        assertThat(UserAgent.answerIn(browser.get(app.authorization("id_token_hint", old.id()))))
                .containsEntry("error", "invalid_request");
        assertThat(old.refresh().idClaims().get("sub").asText())
                .isEqualTo(browser.login().userId());
    }

    @Test
    void aNewMasterKeyResealsTheKeyAndEndsNoGrant() {
        Tokens tokens = app.signIn(browser);
        String sealed = "SELECT encode(sealed_private_key, 'hex') FROM auth.rsa_signing_keys WHERE id = ?";
        String before = database.value(sealed, keyOf(tokens));

        Staff.rotateMasterKey(Issuer.ROOT);

        assertThat(database.value(sealed, keyOf(tokens))).isNotEqualTo(before);
        assertThat(StoredSecrets.open(database, "signing key", sealed, keyOf(tokens)))
                .hasSizeGreaterThan(1000);
        assertThat(keyOf(tokens.refresh())).isEqualTo(keyOf(tokens));
    }

    private List<String> published() {
        return app.api().get("/oauth/jwks").each("keys", "kid");
    }

    private static String keyOf(Tokens tokens) {
        return Tokens.header(tokens.id(), "kid");
    }
}
