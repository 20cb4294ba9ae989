package dev.latchkey.organization.membership;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SlugsTest {

    @ParameterizedTest
    @CsvSource({"Straße & Co., strasse-co", "Đà Nẵng Labs, da-nang-labs", "O’Brien, obrien", "株式会社, org"})
    void aSlugFollowsTheName(String name, String slug) {
        assertThat(Slugs.of(name)).isEqualTo(slug);
    }

    @Test
    void oneThatIsMadeCouldHaveBeenGiven() {
        Random random = new Random(18);
        for (int round = 0; round < 2000; round++) {
            int[] characters = random.ints(random.nextInt(120), 32, round % 2 == 0 ? 0x250 : 0x3400)
                    .toArray();
            String slug = Slugs.of(new String(characters, 0, characters.length));

            assertThat(Slugs.given(slug + "-suffix")).isEqualTo(slug + "-suffix");
        }
    }
}
