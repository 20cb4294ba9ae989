package dev.latchkey.web.hosted;

import static org.assertj.core.api.Assertions.assertThat;

import dev.latchkey.platform.settings.SiteConfig;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReturnToTest {
    private static final String ROOT = "https://id.example.com/auth";
    private static final SiteConfig SITE = new SiteConfig("App", ROOT, Optional.empty());
    private static final List<String> LISTED = List.of("https://app.example.com/done", "com.example.app://in");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            https://app.example.com/done             | https://app.example.com/done  | true
            com.example.app://in                     | com.example.app://in          | true
            /account#sessions                        | /auth/account#sessions        | false
            /auth/account                            | /auth/account                 | false
            https://id.example.com/auth/console      | /auth/console                 | true
            /oauth/authorize?a=https%3A%2F%2Fb&c=//d | /auth/oauth/authorize?a=https%3A%2F%2Fb&c=//d | true
            /                                        | /auth/                        | true
            """)
    void aListedAddressOrAnOwnPathIsAllowed(String asked, String location, boolean leadsAway) {
        assertThat(ReturnTo.allowed(asked, SITE, LISTED)).contains(new ReturnTo(location, leadsAway));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "https://app.example.com/done/",
                "https://app.example.com/done?x",
                "https://app.example.com.other.test/done",
                "https://id.example.com/other",
                "https://id.example.com/auth@other.test/",
                "https://id.example.com/auth//other.test",
                "//other.test",
                "/auth//other.test",
                "/\\other.test",
                "/\t/other.test",
                "/../other",
                "/%2e%2e/other",
                "/account/..;/other",
                "/account?x\r\nSet-Cookie: a=b",
                "javascript:alert(1)",
                "account",
                "?a",
                ""
            })
    void nothingElseIs(String asked) {
        assertThat(ReturnTo.allowed(asked, SITE, LISTED)).isEmpty();
    }

    @Test
    void whateverIsAllowedStaysUnderOurAddress() {
        List<String> pieces = List.of(
                "/", "/", "/", "//", "\\", ".", "..", "%2e", "%2f", "auth", "a", "?", "#", "@", ":", ";", " ", "\n",
                "é", ROOT);
        Random random = new Random(16);
        List<String> allowed = Stream.generate(() -> random.ints(1 + random.nextInt(6), 0, pieces.size())
                        .mapToObj(pieces::get)
                        .collect(Collectors.joining()))
                .limit(50_000)
                .flatMap(asked -> ReturnTo.allowed(asked, SITE, List.of()).stream())
                .map(ReturnTo::location)
                .toList();

        assertThat(allowed).hasSizeGreaterThan(1000).allSatisfy(location -> {
            String path = location.split("[?#]", 2)[0];
            assertThat(location).matches("[!-~]+");
            assertThat(URI.create(ROOT).resolve(path).normalize()).hasToString("https://id.example.com" + path);
            assertThat(path).startsWith("/auth/").doesNotContain("%", "/..");
        });
    }
}
