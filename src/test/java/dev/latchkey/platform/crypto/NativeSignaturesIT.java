package dev.latchkey.platform.crypto;

import static org.assertj.core.api.Assertions.assertThat;

import dev.latchkey.support.Login;
import dev.latchkey.support.Person;
import dev.latchkey.support.Service;
import dev.latchkey.support.Setup;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(OS.LINUX)
class NativeSignaturesIT {
    private static final String NOTICE = "AWS-LC is not available";
    private static final String ME = "/v1/users/me";
    private static final String ALL_KEYS = "/oauth/jwks";

    @Test
    void replicasWithAndWithoutTheLibraryShareKeysAndTokens(@TempDir Path empty) throws IOException {
        Setup setup = new Setup();
        try (Service with = setup.start();
                Service without = setup.replica().startWithoutNativeSignatures(empty)) {
            Login first = Person.verified(with);
            Login second = new Person(without, first.email()).signIn();

            without.api().bearer(first.accessToken()).get(ME).expect(200);
            with.api().bearer(second.accessToken()).get(ME).expect(200);
            assertThat(with.api().get(ALL_KEYS).expect(200).body())
                    .contains("RS256")
                    .isEqualTo(without.api().get(ALL_KEYS).expect(200).body());
            assertThat(with.log()).doesNotContain(NOTICE, "WARNING", "SEVERE");
            assertThat(without.log()).containsOnlyOnce(NOTICE);
        }
    }
}
