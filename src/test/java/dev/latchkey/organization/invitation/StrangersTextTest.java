package dev.latchkey.organization.invitation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StrangersTextTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Acme Inc. of St. Ives | “Acme Inc. of St. Ives”
            www．evil。example     | “www[.]evil[.]example”
            tel:+15550100         | “tel[:]+15550100”
            """)
    void ordinaryNamesStayAndAddressesBreak(String name, String shown) {
        assertThat(StrangersText.quoted(name)).isEqualTo(shown);
    }

    @Test
    void noNameMakesALinkOrClosesItsQuotes() {
        Random random = new Random(18);
        List<String> pieces =
                List.of("a", "com", ".", "。", "．", "\u2024", ":", "//", "\u200b", "\u202e", "”", " ", "@", "😀");
        for (int round = 0; round < 2000; round++) {
            String name = random.ints(random.nextInt(70), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(Collectors.joining());

            assertThat(StrangersText.quoted(name))
                    .matches("“[^”\\p{Cf}]{0,61}”")
                    .doesNotContainPattern("\\w[.。．\\u2024]\\w|://");
        }
    }
}
