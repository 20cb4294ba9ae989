package dev.latchkey.signin.policy;

import static dev.latchkey.signin.policy.Policies.SERVICE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.latchkey.support.Jwts;
import dev.latchkey.support.Login;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;

class SessionAgeIT {
    private final Login login = Policies.user();

    @Test
    void neitherARefreshNorItsAccessTokenReachesPastTheGreatestAge() {
        age("118 minutes");

        Login refreshed = login.refresh();

        Instant end =
                Instant.parse(refreshed.reply().text("data.session.created_at")).plus(Duration.ofHours(2));
        assertThat(Instant.parse(refreshed.reply().text("data.session.expires_at")))
                .isEqualTo(end);
        assertThat(refreshed.reply().at("data.expires_in").asInt()).isBetween(1, 120);
        assertThat(Jwts.claimsOf(refreshed.accessToken()).get("exp").asLong())
                .isCloseTo(end.getEpochSecond(), within(2L));
    }

    @Test
    void aSessionFromBeforeTheSettingEndsAtThatAgeToo() {
        Login other = login.person().signIn();
        age("121 minutes");

        login.me().expectError(401, "UNAUTHORIZED");
        login.tryRefresh().expectError(401, "TOKEN_EXPIRED");
        assertThat(other.api().get("/v1/sessions").each("data", "id")).containsExactly(other.sessionId());
    }

    private void age(String interval) {
        SERVICE.database()
                .execute(
                        "UPDATE auth.sessions SET created_at = now() - ?::interval WHERE id = ?",
                        interval,
                        login.sessionId());
    }
}
