package dev.latchkey.oauth;

import static org.assertj.core.api.Assertions.assertThat;

import dev.latchkey.support.Api;
import dev.latchkey.support.Login;
import dev.latchkey.support.Person;
import dev.latchkey.support.Reply;
import dev.latchkey.support.Service;
import dev.latchkey.support.Staff;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** As much of a browser as the provider needs: it keeps cookies, and follows no redirect by itself. */
public final class UserAgent {
    private final Map<String, String> cookies = new ConcurrentHashMap<>();
    private final Service service;
    private final String address = Staff.newAddress();
    private Login login;

    public UserAgent(Service service) {
        this.service = service;
    }

    /** Of a new user of the shared provider. */
    public static UserAgent signedIn() {
        return new UserAgent(Issuer.SERVICE).signIn(Issuer.STAFF.user().person());
    }

    public UserAgent signIn(Person person) {
        login = new Login(
                person,
                keep(inCookieMode()
                        .post("/v1/auth/signin", Map.of("email", person.email(), "password", Person.PASSWORD))));
        return this;
    }

    public Login login() {
        return login;
    }

    public Api api() {
        Api api = Staff.from(address, service.api());
        return cookies.isEmpty()
                ? api
                : api.header(
                        "Cookie",
                        cookies.entrySet().stream().map(Object::toString).collect(Collectors.joining("; ")));
    }

    public Api inCookieMode() {
        URI site = URI.create(service.setup().get("PUBLIC_URL"));
        return api().header("X-Auth-Mode", "cookie").header("Origin", site.getScheme() + "://" + site.getAuthority());
    }

    public Reply get(String path) {
        return keep(api().get(path));
    }

    public Reply post(String path, String... form) {
        return keep(Forms.post(api(), path, form));
    }

    /** Sends the page's hidden fields, and these. */
    public Reply submit(Reply page, String path, String... form) {
        List<String> hidden = Forms.hiddenIn(page.expect(200).body()).entrySet().stream()
                .flatMap(field -> Stream.of(field.getKey(), field.getValue()))
                .toList();
        return post(path, Forms.with(hidden, form));
    }

    public Reply decide(Reply consentPage, String decision) {
        return submit(consentPage, "/oauth/consent", "decision", decision);
    }

    /** Where the sign-in page would send it, once someone has signed in. */
    public Reply returnFrom(Reply toSignin) {
        assertThat(toSignin.expect(303).header("Location")).startsWith("/signin?");
        return get(answerIn(toSignin).get("return_to"));
    }

    public String code(String authorization) {
        Reply reply = get(authorization);
        Map<String, String> answer = answerIn(reply.status() == 200 ? decide(reply, "allow") : reply);
        assertThat(answer).containsKey("code");
        return answer.get("code");
    }

    public static Map<String, String> answerIn(Reply redirect) {
        return Forms.decode(redirect.expect(303).header("Location"));
    }

    private Reply keep(Reply reply) {
        for (String cookie : reply.response().headers().allValues("Set-Cookie")) {
            String[] pair = cookie.split(";", 2)[0].split("=", 2);
            cookies.compute(pair[0], (name, old) -> pair[1].isEmpty() ? null : pair[1]);
        }
        return reply;
    }
}
