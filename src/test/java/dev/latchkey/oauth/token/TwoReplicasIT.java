package dev.latchkey.oauth.token;

import static dev.latchkey.oauth.Forms.expectRefusal;
import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.ECDSASigner;
import com.nimbusds.jose.jwk.Curve;
import com.nimbusds.jose.jwk.ECKey;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.gen.ECKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.PlainJWT;
import com.nimbusds.jwt.SignedJWT;
import dev.latchkey.oauth.App;
import dev.latchkey.oauth.Forms;
import dev.latchkey.oauth.Issuer;
import dev.latchkey.oauth.UserAgent;
import dev.latchkey.support.Api;
import dev.latchkey.support.Parallel;
import dev.latchkey.support.Person;
import dev.latchkey.support.Reply;
import dev.latchkey.support.Service;
import dev.latchkey.support.Staff;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What must work once however it is raced, and what the throttles count. */
class TwoReplicasIT {
    private static final int RACERS = 12;
    private static final App APP = App.create(
            "grant_types", List.of("authorization_code", "refresh_token", "client_credentials", App.DEVICE_GRANT));
    private static final UserAgent BROWSER = UserAgent.signedIn();

    private final Service replica = Issuer.replica();
    private final Api oneAddress = Staff.from(Staff.newAddress(), replica.api());

    @Test
    void aCodeHasOneWinner() {
        String code = BROWSER.code(APP.authorization());

        assertThat(Parallel.outcomes(RACERS, i -> APP.through(either(i)).redeem(code)))
                .isEqualTo(Map.of("200", 1L, "invalid_grant", RACERS - 1L));
    }

    @Test
    void aDeviceCodeHasOneWinner() {
        Reply device = APP.post("/oauth/device_authorization");
        BROWSER.decide(BROWSER.post("/device", "user_code", device.text("user_code")), "allow")
                .expect(200);

        assertThat(Parallel.outcomes(RACERS, i -> APP.through(either(i)).poll(device)))
                .isEqualTo(Map.of("200", 1L, "invalid_grant", RACERS - 1L));
    }

    @Test
    void parallelRefreshesNeverForkAFamily() {
        String token = APP.signIn(BROWSER).refreshToken();

        List<String> successors = Parallel.run(
                RACERS, i -> APP.through(either(i)).refresh(token).expect(200).text("refresh_token"));

        assertThat(Set.copyOf(successors)).hasSize(1).doesNotContain(token);
    }

    @Test
    void anAssertionWorksOnceAndOnlyAsTheClientMadeIt() throws JOSEException {
        ECKey key = new ECKeyGenerator(Curve.P_256).generate();
        App app = App.create("grant_types", List.of("client_credentials"), "jwks", new JWKSet(key).toJSONObject());
        String assertion = signed(key, claimsOf(app));

        assertThat(app.secret()).isNull();
        assertThat(Parallel.outcomes(RACERS, i -> asserting(either(i), assertion)))
                .isEqualTo(Map.of("200", 1L, "invalid_client", RACERS - 1L));
        asserting(app.api(), signed(key, claimsOf(app).audience(Issuer.URL + "/oauth/token")))
                .expect(200);
        for (String bad : List.of(
                signed(new ECKeyGenerator(Curve.P_256).generate(), claimsOf(app)),
                signed(key, claimsOf(app).audience("https://other.example.com")),
                signed(key, claimsOf(app).issuer(APP.id())),
                signed(key, claimsOf(APP)),
                signed(key, claimsOf(app).jwtID(null)),
                signed(key, claimsOf(app).expirationTime(null)),
                signed(key, claimsOf(app).expirationTime(Date.from(Instant.now().minusSeconds(120)))),
                signed(key, claimsOf(app).expirationTime(Date.from(Instant.now().plusSeconds(86_400)))),
                new PlainJWT(claimsOf(app).build()).serialize(),
                "not.a.jwt")) {
            expectRefusal(asserting(app.api(), bad), 401, "invalid_client");
        }
        expectRefusal(app.ownToken(), 401, "invalid_client");
    }

    @Test
    void wrongSecretsAreThrottledAndABusyBackEndIsNot() {
        App backEnd = APP.through(oneAddress);
        IntStream.range(0, Issuer.THROTTLE_LIMIT)
                .forEach(i -> backEnd.withSecret("wrong").ownToken().expect(401));

        assertThat(expectRefusal(backEnd.withSecret("wrong").ownToken(), 429, "too_many_requests")
                        .header("Retry-After"))
                .isNotNull();
        IntStream.range(0, 110).forEach(i -> backEnd.ownToken().expect(200));
    }

    @Test
    void wrongUserCodesAreThrottledAndRightOnesAreNotCounted() {
        String code = APP.post("/oauth/device_authorization").text("user_code");
        IntStream.rangeClosed(0, Issuer.THROTTLE_LIMIT)
                .forEach(i ->
                        Forms.post(oneAddress, "/device", "user_code", code).expect(303));

        assertThat(Parallel.outcomes(RACERS, i -> Forms.post(oneAddress, "/device", "user_code", "AAAA-AAAA")))
                .isEqualTo(Map.of("400", (long) Issuer.THROTTLE_LIMIT, "429", (long) RACERS - Issuer.THROTTLE_LIMIT));
        Forms.post(oneAddress, "/device", "user_code", code).expect(429);
    }

    @Test
    void registrationIsThrottled() {
        assertThat(Parallel.outcomes(
                        Issuer.THROTTLE_LIMIT + 1,
                        i -> oneAddress.post("/oauth/register", Map.of("redirect_uris", List.of(App.CALLBACK)))))
                .isEqualTo(Map.of("201", (long) Issuer.THROTTLE_LIMIT, "too_many_requests", 1L));
    }

    @Test
    void clientCredentialsAndUserinfoEachCostOneRoundTrip() {
        Api bearer = oneAddress.bearer(APP.signIn(BROWSER).access());

        assertThat(fewestRoundTrips(() -> APP.through(oneAddress).ownToken())).isOne();
        assertThat(fewestRoundTrips(() -> bearer.get("/oauth/userinfo"))).isOne();
    }

    @Test
    void aRefreshCostsThreeRoundTrips() {
        String token = APP.signIn(BROWSER).refreshToken();

        // The client, the grant and the rotation. Within the grace, a retry takes the same way.
        assertThat(fewestRoundTrips(() -> APP.through(oneAddress).refresh(token)))
                .isEqualTo(3);
    }

    /** The fewest, as work in the background adds some now and then. */
    private static long fewestRoundTrips(Supplier<Reply> request) {
        return IntStream.range(0, 15)
                .mapToLong(i -> {
                    long before = Issuer.roundTripsOfReplica();
                    request.get().expect(200);
                    return Issuer.roundTripsOfReplica() - before;
                })
                .min()
                .orElseThrow();
    }

    private Api either(int racer) {
        return Staff.from(Staff.newAddress(), (racer % 2 == 0 ? Issuer.SERVICE : replica).api());
    }

    private static JWTClaimsSet.Builder claimsOf(App app) {
        return new JWTClaimsSet.Builder()
                .issuer(app.id())
                .subject(app.id())
                .audience(Issuer.URL)
                .jwtID(Person.uniqueName())
                .expirationTime(Date.from(Instant.now().plusSeconds(60)));
    }

    private static String signed(ECKey key, JWTClaimsSet.Builder claims) throws JOSEException {
        SignedJWT jwt = new SignedJWT(new JWSHeader(JWSAlgorithm.ES256), claims.build());
        jwt.sign(new ECDSASigner(key));
        return jwt.serialize();
    }

    private static Reply asserting(Api api, String assertion) {
        return Forms.post(
                api,
                "/oauth/token",
                "grant_type",
                "client_credentials",
                "client_assertion_type",
                "urn:ietf:params:oauth:client-assertion-type:jwt-bearer",
                "client_assertion",
                assertion);
    }
}
