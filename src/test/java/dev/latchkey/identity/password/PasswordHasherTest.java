package dev.latchkey.identity.password;

import static org.assertj.core.api.Assertions.assertThat;

import dev.latchkey.platform.crypto.Randomness;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Counts the Argon2 runs behind a refusal, as a clock would be unreliable. */
class PasswordHasherTest {
    private final PasswordConfig config = new PasswordConfig(PasswordConfig.Kind.ARGON2ID, 10, 7168, 5);
    private final List<Integer> spent = new ArrayList<>();
    private final HashMemory memory = new HashMemory(32 * 1024) {
        @Override
        <T> T spend(int kibibytes, Supplier<T> hashing) {
            spent.add(kibibytes);
            return super.spend(kibibytes, hashing);
        }
    };
    private final PasswordHasher hasher = new PasswordHasher(
            new HashLane(config, new SimpleMeterRegistry()),
            new ImportedHashes(memory),
            new Argon2Hashes(config, memory, new Randomness()),
            config);

    @ParameterizedTest
    @CsvSource({"wrong horse, 1", "ｗrong horse, 2"})
    void anUnknownUserCostsWhatAKnownOneDoes(String guess, int runs) {
        String hash = hasher.hash(KnownHashes.PASSWORD);

        assertThat(costOfRefusing(guess, hash)).hasSize(runs).containsOnly(7168).isEqualTo(costOfRefusing(guess, null));
    }

    @Test
    void aCheaperHashIsNotRefusedSooner() {
        assertThat(costOfRefusing("wrong horse", KnownHashes.BCRYPT)).containsExactly(7168);
        assertThat(costOfRefusing("wrong horse", KnownHashes.ARGON2)).containsExactly(32, 7168);
    }

    private List<Integer> costOfRefusing(String guess, @Nullable String hash) {
        spent.clear();
        assertThat(hasher.matches(guess, hash)).isFalse();
        return List.copyOf(spent);
    }
}
