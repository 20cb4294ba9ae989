package dev.latchkey.identity.password;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.error.ErrorCode;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ImportedHashesTest {
    private static final String SALT_AND_HASH = "$MDEyMzQ1Njc4OWFiY2RlZg$MDEyMzQ1Njc4OWFiY2RlZg";

    private final ImportedHashes hashes = new ImportedHashes(new HashMemory(32 * 1024));

    @ParameterizedTest
    @MethodSource("dev.latchkey.identity.password.KnownHashes#all")
    void aHashMatchesItsPasswordAndNoOther(String password, String hash) {
        String stored = hashes.accept(hash);

        assertThat(hashes.matches(password, stored)).isTrue();
        assertThat(hashes.matches(password + "x", stored)).isFalse();
        assertThat(hashes.accept(ImportedHashes.portable(stored))).isEqualTo(stored);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "$2b$31$abcdefghijklmnopqrstuujydOTSfIH/d5oUHpsygqV5X9xJLQc6e",
                "$2b$03$abcdefghijklmnopqrstuujydOTSfIH/d5oUHpsygqV5X9xJLQc6e",
                "$pbkdf2-sha256$i=999999999999" + SALT_AND_HASH,
                "$pbkdf2-sha256$i=0" + SALT_AND_HASH,
                "$P$Slu0CRhDQwTEqQwTt7SelsgNW6ECa9.",
                "$wp$2y$31$kWdPPsSN4/7g.V8MLomBVOTnxCvmkhcZvfUE7mS4/Pgl30OOlfEue",
                "AQAAAAJ/////AAAAEIVDvR62OBWYbeiS8vYVSeRk4IUgKWwik8jA/JZOZJNmGXoczpOHgs9p3fD8iNjg/g==",
                "$argon2id$v=19$m=4194304,t=1,p=1" + SALT_AND_HASH,
                "$argon2id$v=19$m=65536,t=1,p=1" + SALT_AND_HASH,
                "$argon2id$v=19$m=1024,t=100000,p=1" + SALT_AND_HASH,
                "$argon2id$v=19$m=1024,t=1,p=0" + SALT_AND_HASH,
                "$scrypt$ln=64,r=8,p=1" + SALT_AND_HASH,
                "$scrypt$ln=16,r=8,p=1" + SALT_AND_HASH,
                "$scrypt$ln=16,r=1,p=1" + SALT_AND_HASH,
                "$scrypt$ln=4,r=8,p=1000000" + SALT_AND_HASH
            })
    void anAbsurdCostIsRefused(String hash) {
        assertThatThrownBy(() -> hashes.accept(hash))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("cost");
    }

    @Test
    void aHashSoShortThatAnyPasswordMightMatchIsRefused() {
        assertThatThrownBy(() -> hashes.accept("pbkdf2_sha256$1$salt$")).hasMessageContaining("16 to 128 bytes");
    }

    @Test
    void aStoredHashThatNoLongerFitsTheHeapIsNotRun() {
        assertThatThrownBy(() -> hashes.matches("x", "$argon2id$v=19$m=65536,t=1,p=1" + SALT_AND_HASH))
                .isInstanceOfSatisfying(
                        ApiException.class, e -> assertThat(e.code()).isEqualTo(ErrorCode.UNAVAILABLE));
    }

    @Test
    void aDamagedHashIsRefusedOrCanBeChecked() {
        Random random = new Random(7);
        List<String> cheap =
                List.of(KnownHashes.BCRYPT, KnownHashes.ARGON2, KnownHashes.DJANGO_PBKDF2, KnownHashes.DJANGO_SCRYPT);
        ImportedHashes small = new ImportedHashes(new HashMemory(1024));
        int accepted = 0;
        for (int i = 0; i < 300; i++) {
            StringBuilder hash = new StringBuilder(cheap.get(i % cheap.size()));
            int at = random.nextInt(hash.length());
            hash.replace(at, at + random.nextInt(3), String.valueOf("$=,0A/_ é".charAt(random.nextInt(9))));
            String stored;
            try {
                stored = small.accept(hash.toString());
            } catch (IllegalArgumentException e) {
                assertThat(e).hasMessageMatching("(must|costs) .*");
                continue;
            }
            accepted++;
            assertThat(small.matches("not the password", stored)).as(stored).isFalse();
        }
        assertThat(accepted).isPositive();
    }
}
