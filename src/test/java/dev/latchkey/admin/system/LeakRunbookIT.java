package dev.latchkey.admin.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.ECDSASigner;
import com.nimbusds.jose.jwk.Curve;
import com.nimbusds.jwt.SignedJWT;
import dev.latchkey.organization.Company;
import dev.latchkey.platform.crypto.MasterKey;
import dev.latchkey.platform.crypto.StoredSecrets;
import dev.latchkey.support.Api;
import dev.latchkey.support.Database;
import dev.latchkey.support.Eventually;
import dev.latchkey.support.Links;
import dev.latchkey.support.Login;
import dev.latchkey.support.Person;
import dev.latchkey.support.Service;
import dev.latchkey.support.Setup;
import dev.latchkey.support.Staff;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.security.KeyFactory;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Follows the steps in {@code docs/keys.md}, then tries all that the old dump and the old secret give. */
class LeakRunbookIT {
    private static final String NEW_SECRET = "another secret, also of more than 32 characters";
    private static final Map<String, String> REVOKE = Map.of("confirmation", "REVOKE");

    @Test
    void theOldDumpAndSecretMintNothing() throws Exception {
        Setup setup = new Setup();
        Database database = setup.database();
        try (Service outdated = setup.start()) {
            Login victim = Person.verified(outdated);
            String resetLink = Links.resetMail(victim.person()).token();
            Company company =
                    Company.of(new Staff(outdated, Person.firstAdmin(outdated).api()));
            String invitation = company.invited(company.owner(), victim.person(), "admin");
            Person pending = Person.stranger(outdated);
            pending.signUp(Map.of()).expect(201);
            // A dump holds unsent mail, and six digits are soon guessed from their keyed hash.
            String code = pending.mail("Verify").code();
            StoredSecrets leaked = StoredSecrets.of(database, Setup.SECRET).orElseThrow();
            byte[] signingKey = StoredSecrets.open(
                    database, "signing key", "SELECT encode(sealed_private_key, 'hex') FROM auth.signing_keys");
            String forged = forge(victim, signingKey, KeyRevocationIT.keyOf(victim));
            outdated.api().bearer(forged).get("/v1/users/me").expect(200);

            try (Service service = setup.replica()
                    .set("AUTH_SECRET", NEW_SECRET)
                    .set("AUTH_SECRET_PREVIOUS", Setup.SECRET)
                    .start()) {
                Person.firstAdmin(outdated)
                        .api()
                        .post(MasterKeyRotationIT.KEY + "/rotate")
                        .expectError(409, "CONFLICT");
                Api root = followRunbook(service);

                Login refreshed = new Login(new Person(service, victim.email()), victim.reply()).refresh();
                for (String token : List.of(forged, forge(victim, signingKey, KeyRevocationIT.keyOf(refreshed)))) {
                    service.api().bearer(token).get("/v1/users/me").expectError(401, "UNAUTHORIZED");
                }
                refreshed
                        .api()
                        .post("/v1/invitations/accept", Map.of("token", invitation))
                        .expectError(400, "VERIFICATION_FAILED");
                MasterKey oldKey = leaked.keys().get(0);
                service.api()
                        .post(
                                "/v1/auth/refresh",
                                Map.of("refresh_token", successorUnder(oldKey, victim.refreshToken())))
                        .expect(401);
                Links.reset(service, resetLink, Links.NEW_PASSWORD).expectError(400, "VERIFICATION_FAILED");
                new Person(service, pending.email()).tryCode(code).expectError(400, "VERIFICATION_FAILED");
                assertThat(StoredSecrets.of(database, Setup.SECRET)).isEmpty();
                assertThat(leaked.opening(database)).containsOnly(false);
                expectNoRewritingOfTheAudit(root, database, oldKey);
                Eventually.holds(() -> new Api("http://localhost:" + setup.get("MANAGEMENT_PORT"))
                        .get("/q/health/ready")
                        .expect(503));
            }
        }
    }

    private static Api followRunbook(Service service) {
        Login root = Person.firstAdmin(service);
        Staff.rotateMasterKey(root.api());
        for (String key : root.api().get("/v1/admin/signing-keys").each("data", "id")) {
            root.api().post("/v1/admin/signing-keys/" + key + "/revoke").expect(200);
            root = root.refresh();
        }
        root.api()
                .post("/v1/admin/codes-and-links/revoke-all", Map.of("confirmation", "yes"))
                .expectInvalid("confirmation");
        assertThat(root.api()
                        .post("/v1/admin/codes-and-links/revoke-all", REVOKE)
                        .text("data.revoked"))
                .isEqualTo("3");
        return root.api();
    }

    private static void expectNoRewritingOfTheAudit(Api root, Database database, MasterKey oldKey) throws IOException {
        assertThat(root.get("/v1/admin/system-audit/verify").text("data.valid")).isEqualTo("true");
        database.execute("DELETE FROM auth.system_audit_logs WHERE sequence > 1");
        String hash = database.value("SELECT hash FROM auth.system_audit_logs");
        String seal =
                HexFormat.of().formatHex(oldKey.mac("audit head", Api.JSON.writeValueAsString(List.of("1", hash))));
        database.execute("UPDATE auth.system_audit_head SET sequence = 1, hash = ?, seal = ?", hash, seal);

        assertThat(root.get("/v1/admin/system-audit/verify").text("data.valid")).isEqualTo("false");
    }

    private static String forge(Login victim, byte[] privateKey, String keyId) throws Exception {
        SignedJWT token = new SignedJWT(
                new JWSHeader.Builder(JWSAlgorithm.ES256).keyID(keyId).build(),
                SignedJWT.parse(victim.accessToken()).getJWTClaimsSet());
        token.sign(new ECDSASigner(
                KeyFactory.getInstance("EC").generatePrivate(new PKCS8EncodedKeySpec(privateKey)), Curve.P_256));
        return token.serialize();
    }

    /** What the old key makes of a replaced refresh token: before the rotation, that was the session's next one. */
    private static String successorUnder(MasterKey key, String token) {
        byte[] untagged = ByteBuffer.allocate(32)
                .put(Base64.getUrlDecoder().decode(token), 0, 16)
                .put(key.mac("refresh successor", token), 0, 16)
                .array();
        return Base64.getUrlEncoder()
                .encodeToString(ByteBuffer.allocate(48)
                        .put(untagged)
                        .put(key.mac("refresh tag", untagged), 0, 16)
                        .array());
    }
}
