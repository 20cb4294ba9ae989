package dev.latchkey.signin.social;

import static dev.latchkey.signin.social.Stage.APP;
import static dev.latchkey.signin.social.Stage.FAKE;
import static dev.latchkey.signin.social.Stage.OAUTH;
import static dev.latchkey.signin.social.Stage.SERVICE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.latchkey.support.Login;
import dev.latchkey.support.Person;
import dev.latchkey.support.Reply;
import java.net.URI;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A browser that has been sent to a provider: what the provider is asked, and the cookie that the browser holds. */
public record Trip(String provider, Map<String, String> asked, String cookie) {
    static Trip start(String provider) {
        return start(provider, "redirect_uri=" + escape(APP));
    }

    static Trip start(String provider, String query) {
        Reply reply = SERVICE.api().get(OAUTH + "/" + provider + "?" + query).expect(302);
        return of(provider, reply.header("Location"), reply);
    }

    static Trip toLink(String provider, Login login) {
        Reply reply = login.api()
                .post(OAUTH + "/connections/" + provider, Map.of("password", Person.PASSWORD))
                .expect(200);
        return of(provider, reply.text("data.authorization_url"), reply);
    }

    private static Trip of(String provider, String url, Reply reply) {
        assertThat(url).startsWith(FAKE.url + "/" + provider + "/authorize?");
        return new Trip(provider, queryOf(url), reply.header("Set-Cookie").split(";")[0]);
    }

    /** The user agrees. Returns what the app is told. */
    Map<String, String> finish(Persona who) {
        return backAtApp(callback("code", FAKE.approve(asked, who)));
    }

    Reply callback(String name, String value) {
        return SERVICE.api()
                .header("Cookie", cookie)
                .get(OAUTH + "/" + provider + "/callback?state=" + asked.get("state") + "&" + name + "="
                        + escape(value));
    }

    static Map<String, String> backAtApp(Reply redirect) {
        assertThat(redirect.expect(302).header("Location")).startsWith(APP + "?");
        return queryOf(redirect.header("Location"));
    }

    public static Map<String, String> queryOf(String url) {
        return fields(URI.create(url).getRawQuery());
    }

    public static Map<String, String> fields(String encoded) {
        return Stream.ofNullable(encoded)
                .flatMap(text -> Arrays.stream(text.split("&")))
                .map(pair -> pair.split("=", 2))
                .filter(pair -> pair.length == 2)
                .collect(Collectors.toMap(pair -> pair[0], pair -> URLDecoder.decode(pair[1], UTF_8)));
    }

    public static String escape(String text) {
        return URLEncoder.encode(text, UTF_8);
    }
}
