package dev.latchkey.access.token;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.latchkey.platform.crypto.Randomness;
import java.security.KeyPair;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class RememberedTokensTest {
    private static final int CROWD = 150_000;

    private final KeyPair pair = SigningAlgorithm.ES256.generate();
    private final SigningKey key = new SigningKey("kid", pair.getPublic(), pair.getPrivate(), Instant.EPOCH);
    private boolean isPublished = true;
    private int checks;

    private final RememberedTokens tokens = new RememberedTokens(
            new SigningKeys(null) {
                @Override
                Optional<SigningKey> find(String id) {
                    return Optional.of(key)
                            .filter(found -> isPublished && found.id().equals(id));
                }
            },
            new Randomness(),
            new TokenConfig(Duration.ofDays(1), "latchkey"),
            new ObjectMapper());
    private final Function<String, Optional<SignedClaims>> read = tokens.remembering(token -> {
        checks++;
        return Optional.of(key).filter(signer -> token.endsWith(".genuine"));
    });

    @Test
    void eachTokenOfACrowdIsCheckedOnceAndKeepsItsOwnClaims() {
        for (int i = 0; i < CROWD; i++) {
            assertThat(read.apply(token(i, "genuine"))).isPresent();
        }

        assertThat(new Random(7)
                        .ints(CROWD, 0, CROWD)
                        .filter(i -> !read.apply(token(i, "genuine"))
                                .orElseThrow()
                                .text("jti")
                                .equals(String.valueOf(i))))
                .isEmpty();
        assertThat(checks).isEqualTo(CROWD);
    }

    @Test
    void aRefusedTokenIsCheckedEveryTime() {
        assertThat(read.apply(token(1, "genuine"))).isPresent();

        assertThat(read.apply(token(1, "forged"))).isEmpty();
        assertThat(read.apply(token(1, "forged"))).isEmpty();
        assertThat(checks).isEqualTo(3);
    }

    @Test
    void passingOneCheckDoesNotPassAnother() {
        assertThat(read.apply(token(1, "genuine"))).isPresent();

        assertThat(tokens.remembering(token -> Optional.empty()).apply(token(1, "genuine")))
                .isEmpty();
    }

    @Test
    void aTokenGoesWithItsKey() {
        assertThat(read.apply(token(1, "genuine"))).isPresent();

        isPublished = false;

        assertThat(read.apply(token(1, "genuine"))).isEmpty();
    }

    private static String token(int id, String signature) {
        byte[] claims = ("{\"jti\":\"" + id + "\"}").getBytes(UTF_8);
        return "header." + Base64.getUrlEncoder().withoutPadding().encodeToString(claims) + "." + signature;
    }
}
