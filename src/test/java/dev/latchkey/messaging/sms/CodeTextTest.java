package dev.latchkey.messaging.sms;

import static org.assertj.core.api.Assertions.assertThat;

import dev.latchkey.platform.text.Texts;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CodeTextTest {
    private static final Duration LIFETIME = Duration.ofMinutes(10);

    @ParameterizedTest
    @ValueSource(strings = {"en", "pt", "vi"})
    void aShortNameLeavesRoomForTheAdvice(String language) {
        assertThat(CodeText.of(language, "Latchkey", "123456", LIFETIME)).contains("123456", "Latchkey", "10");
    }

    @Test
    void theGsmAlphabetHasRoomFor160AndItsExtensionCountsTwice() {
        assertThat(CodeText.of("en", "é".repeat(96), "123456", LIFETIME))
                .hasSize(160)
                .endsWith("Do not share it.");
        assertThat(CodeText.of("en", "é".repeat(95) + "€", "123456", LIFETIME)).endsWith("€ code.");
    }

    @Test
    void anyNameOutsideThatAlphabetFitsIn70AndIsCutBetweenCharacters() {
        Random random = new Random(15);
        List<String> letters = List.of("a", " ", "ệ", "日", "😀", "$", "{");
        for (int round = 0; round < 500; round++) {
            String name = "Ứ"
                    + random.ints(random.nextInt(120), 0, letters.size())
                            .mapToObj(letters::get)
                            .collect(Collectors.joining());

            String text = CodeText.of(Texts.LANGUAGES.get(round % Texts.LANGUAGES.size()), name, "123456", LIFETIME);

            assertThat(text)
                    .startsWith("123456 ")
                    .contains("Ứ")
                    .hasSizeLessThanOrEqualTo(70)
                    .doesNotContainPattern("\\p{Cs}");
        }
    }
}
