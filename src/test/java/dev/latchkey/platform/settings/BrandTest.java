package dev.latchkey.platform.settings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.latchkey.support.SettingGroups;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BrandTest {

    @ParameterizedTest
    @CsvSource({
        "#FD0, #ffdd00, #000000",
        "1a2B3c, #1a2b3c, #ffffff",
        "#767676, #767676, #ffffff",
        "#777, #777777, #000000"
    })
    void textOnTheColourIsWhiteWhileThatIsReadable(String given, String background, String text) {
        Brand brand = colored(given);

        assertThat(List.of(brand.background(), brand.text())).containsExactly(background, text);
    }

    @Test
    void asTextTheColourMovesOnlyWhereItWouldBeUnreadable() {
        assertThat(List.of(colored("#fff").onLight(), colored("#fff").onDark())).containsExactly("#666666", "#ffffff");
        assertThat(List.of(colored("#000").onLight(), colored("#000").onDark())).containsExactly("#000000", "#8c8c8c");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            BRAND_COLOR    | red
            BRAND_COLOR    | #fff;color:red
            BRAND_LOGO_URL | javascript:alert(1)
            BRAND_LOGO_URL | /logo.png
            BRAND_LOGO_URL | https://example.com;script-src/logo.png
            """)
    void anythingElseStopsTheStart(String name, String value) {
        assertThat(SettingGroups.problemsWith(Map.of(name, value)))
                .anyMatch(problem -> problem.startsWith(name + " must be"));
    }

    private static Brand colored(String color) {
        return new Brand(new Settings(name -> Optional.of(color).filter(given -> name.equals("BRAND_COLOR"))));
    }
}
