package dev.latchkey.signin.mfa;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.latchkey.support.Api;
import dev.latchkey.support.Login;
import dev.latchkey.support.Person;
import dev.latchkey.support.Reply;
import dev.latchkey.support.Tools;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Map;

/** A user's authenticator app, played by oathtool. */
public record AuthenticatorApp(Login login, String secret, String firstCode, List<String> backupCodes) {
    static final Map<String, String> CONFIRMED = Map.of("password", Person.PASSWORD);

    /** Turns MFA on. */
    public static AuthenticatorApp enrol(Login login) {
        String secret =
                login.api().post("/v1/auth/mfa/setup", CONFIRMED).expect(200).text("data.secret");
        String code = codeAt(secret, Instant.now());
        Reply enabled =
                login.api().post("/v1/auth/mfa/enable", Map.of("code", code)).expect(200);
        return new AuthenticatorApp(login, secret, code, enabled.texts("data.backup_codes"));
    }

    public static String codeAt(String secret, Instant time) {
        return output(
                Tools.require("oathtool").toString(), "--totp", "--base32", "--now=@" + time.getEpochSecond(), secret);
    }

    static String output(String... command) {
        try {
            Process process = new ProcessBuilder(command)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            return new String(process.getInputStream().readAllBytes(), UTF_8).strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The reply must be a challenge and hold no session. Returns its token. */
    public static String challengeIn(Reply reply) {
        assertThat(reply.expect(200).at("data").fieldNames())
                .toIterable()
                .containsOnly("mfa_required", "mfa_token", "methods");
        assertThat(reply.text("data.mfa_required")).isEqualTo("true");
        return reply.text("data.mfa_token");
    }

    /** The next step's code, since enrolling spent this one's. */
    public String nextCode() {
        return codeAt(secret, Instant.now().plusSeconds(30));
    }

    String challenge() {
        return challengeIn(login.person().trySignIn(Map.of()));
    }

    Reply answer(String token, String code) {
        return login.person().service().api().post("/v1/auth/mfa/verify", Map.of("mfa_token", token, "code", code));
    }

    /** Answers the challenge that a way in gave. */
    public Login finish(Reply challenge) {
        return new Login(login.person(), answer(challengeIn(challenge), nextCode()));
    }

    /** The access token's {@code amr} claim. */
    public static List<String> amrOf(Login login) {
        try {
            return Api.JSON
                    .readTree(Base64.getUrlDecoder().decode(login.accessToken().split("\\.")[1]))
                    .required("amr")
                    .valueStream()
                    .map(JsonNode::asText)
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
