package dev.latchkey.identity.password;

import static org.assertj.core.api.Assertions.assertThat;

import dev.latchkey.platform.settings.Settings;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PasswordConfigTest {
    @ParameterizedTest
    @CsvSource({"47104, 1", "19456, 2", "12288, 3", "9216, 4", "7168, 5", "7168, 9"})
    void eachOfOwaspsMinimumsIsTakenAndNothingBelowIt(int memory, int passes) {
        assertThat(problemsWith(memory, passes)).isEmpty();
        assertThat(problemsWith(memory - 1, passes)).singleElement().asString().startsWith("ARGON2_MEMORY must");
    }

    @Test
    void aCostThatNoImportWouldTakeBackIsRefused() {
        assertThat(problemsWith(16_384, 64)).isEmpty();
        assertThat(problemsWith(16_384, 65))
                .containsExactly("ARGON2_MEMORY times ARGON2_PASSES must be at most 1048576");
    }

    @ParameterizedTest
    @CsvSource({"ARGON2ID, 7168, 2, 2", "ARGON2ID, 7168, 64, 3", "ARGON2ID, 47104, 64, 1", "BCRYPT, 47104, 64, 64"})
    void theLaneIsNoWiderThanItsMemory(PasswordConfig.Kind kind, int memory, int cores, int width) {
        assertThat(new PasswordConfig(kind, 12, memory, 5).laneWidth(cores, 51 * 1024))
                .isEqualTo(width);
    }

    private static List<String> problemsWith(int memory, int passes) {
        Map<String, String> given = Map.of(
                "PASSWORD_HASH",
                "argon2id",
                "ARGON2_MEMORY",
                String.valueOf(memory),
                "ARGON2_PASSES",
                String.valueOf(passes));
        Settings settings = new Settings(name -> Optional.ofNullable(given.get(name)));
        assertThat(new PasswordConfig(settings).passes()).isEqualTo(passes);
        return settings.problems();
    }
}
