package dev.latchkey.oauth.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URI;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RedirectUrisTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "https://app.example.com/cb?a=b",
                "http://my_app:3000/cb",
                "http://localhost:8000",
                "com.example.app:/cb",
                "cursor://host/path"
            })
    void theseMayBeRegistered(String uri) {
        assertThat(RedirectUris.check(uri)).isEqualTo(uri);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "/cb",
                "app.example.com",
                "https:/cb",
                "https://:1/",
                "localhost:3000/cb",
                "app.example.com:8443",
                "https://a.example:99999/",
                "https://a.example:port/",
                "JavaScript:alert(1)",
                "DATA:text/html,a",
                "file:///a",
                "blob:https://a.example/b",
                "vbscript:a",
                "https://a.example/#",
                "https://a@b.example/",
                "https://a@b@evil.example/",
                "https://*.example.com/",
                "https://a.example/ b",
                "https://a.example\\b",
                "https://é.example/"
            })
    void theseMayNot(String uri) {
        assertThatThrownBy(() -> RedirectUris.check(uri)).isInstanceOf(IllegalArgumentException.class);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            http://localhost/cb        | http://localhost:5000/cb           | true
            http://127.0.0.1:1/cb      | http://127.0.0.1/cb                | true
            http://[::1]/cb            | http://[::1]:65535/cb              | true
            http://localhost:8000      | http://localhost:18000             | true
            http://localhost/cb        | http://localhost:65536/cb          | false
            http://localhost/cb        | http://127.0.0.1/cb                | false
            http://localhost           | http://localhost:1@evil.test       | false
            http://localhost           | http://localhost.evil.test         | false
            http://localhost.evil.test | http://localhost.evil.test:1       | false
            https://localhost/cb       | https://localhost:1/cb             | false
            https://a.example/cb       | https://a.example/cb/..;/x         | false
            https://a.example/cb       | https://A.example/cb               | false
            """)
    void onlyALoopbackPortMayDiffer(String registered, String asked, boolean matches) {
        assertThat(RedirectUris.include(List.of(registered), asked)).isEqualTo(matches);
    }

    @Test
    void noOtherChangeToAnAddressMatches() {
        Random random = new Random(17);
        String alphabet = ":/?#@.\\%;01a[] \n";
        for (int i = 0; i < 50_000; i++) {
            StringBuilder changed = new StringBuilder("http://localhost:80/cb");
            random.ints(1 + random.nextInt(3), 0, alphabet.length())
                    .forEach(letter -> changed.insert(random.nextInt(changed.length() + 1), alphabet.charAt(letter)));
            if (RedirectUris.include(List.of("http://localhost/cb"), changed.toString())) {
                URI uri = URI.create(changed.toString());
                assertThat(uri.getHost() + uri.getRawPath() + uri.getRawQuery() + uri.getRawFragment())
                        .isEqualTo("localhost/cbnullnull");
            }
        }
    }
}
