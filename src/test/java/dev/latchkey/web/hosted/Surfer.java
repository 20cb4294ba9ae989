package dev.latchkey.web.hosted;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.latchkey.support.Api;
import dev.latchkey.support.Person;
import dev.latchkey.support.Reply;
import dev.latchkey.support.Service;
import java.net.URLEncoder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A browser with no JavaScript: it keeps cookies, follows our own redirects, and sends the form that a page holds. */
public final class Surfer {
    private static final Pattern FORM =
            Pattern.compile("(?s)<form class=\"fields\"[^>]* action=\"([^\"]*)\".*?</form>");
    private static final Pattern INPUT = Pattern.compile("<input[^>]*>");
    private static final AtomicInteger CLIENTS = new AtomicInteger();

    private final String origin;
    private final Map<String, String> cookies = new HashMap<>();
    private Api client;
    private Reply page;

    public Surfer(Service service) {
        origin = service.api().baseUrl();
        client = new Api("").header("X-Forwarded-For", newAddress());
    }

    /** A client address that no other test's throttles count. */
    public static String newAddress() {
        return "2001:db8:7:" + Integer.toHexString(CLIENTS.incrementAndGet()) + "::1";
    }

    public static String escape(String text) {
        return URLEncoder.encode(text, UTF_8);
    }

    public static Surfer signedIn(Person person) {
        return new Surfer(person.service()).open("/signin").signIn(person).expectAt("/account");
    }

    public Surfer header(String name, String value) {
        client = client.header(name, value);
        return this;
    }

    public Surfer open(String address) {
        return follow(withCookies().get(address.startsWith("/") ? origin + address : address));
    }

    public Surfer signIn(Person person) {
        return submit("email", person.email(), "password", Person.PASSWORD);
    }

    /** Sends the page's form with what it holds, and with these names and values typed in. */
    public Surfer submit(String... typed) {
        Matcher form = FORM.matcher(page.body());
        assertThat(form.find()).as("a form in %s", page).isTrue();
        Map<String, String> fields = new LinkedHashMap<>();
        INPUT.matcher(form.group())
                .results()
                .map(MatchResult::group)
                .filter(input -> input.contains(" name=") && (!input.contains("checkbox") || input.contains("checked")))
                .forEach(input -> fields.put(attribute(input, "name"), attribute(input, "value")));
        for (int i = 0; i < typed.length; i += 2) {
            fields.put(typed[i], typed[i + 1]);
        }
        return post(
                unescape(form.group(1)),
                fields.entrySet().stream()
                        .map(field -> field.getKey() + "=" + escape(field.getValue()))
                        .collect(Collectors.joining("&")));
    }

    public Surfer post(String path, String body) {
        return follow(withCookies()
                .header("Content-Type", "application/x-www-form-urlencoded")
                .post(origin + path, body));
    }

    /** Follows the link whose words these are. */
    public Surfer click(String words) {
        return open(find("<a[^>]* href=\"([^\"]*)\"[^>]*>(?:<svg.*?</svg>)?" + Pattern.quote(words) + "</a>"));
    }

    public Surfer expect(int status, String... words) {
        page.expect(status);
        Arrays.stream(words).forEach(each -> assertThat(unescape(page.body())).contains(each));
        return this;
    }

    public Surfer expectAt(String path) {
        assertThat(page.expect(200).response().uri().getRawPath()).isEqualTo(path);
        return this;
    }

    /** The words beside the input with this id. */
    public Surfer expectProblem(int status, String id, String words) {
        page.expect(status);
        assertThat(find("(?s)<div id=\"" + id + "-problem\"[^>]*>(.*?)</div>")).contains(words);
        return this;
    }

    /** Empty if the input has no value. */
    public String valueOf(String name) {
        return attribute(findRaw("(<input[^>]* name=\"" + name + "\"[^>]*>)"), "value");
    }

    public String find(String pattern) {
        return unescape(findRaw(pattern));
    }

    public Reply page() {
        return page;
    }

    public Map<String, String> cookies() {
        return cookies;
    }

    /** The API, as an app in cookie mode would call it from this browser. */
    public Reply get(String path) {
        return withCookies().get(origin + path);
    }

    public boolean isSignedIn() {
        return get("/v1/users/me").status() == 200;
    }

    private Surfer follow(Reply reply) {
        page = reply;
        for (String header : reply.response().headers().allValues("Set-Cookie")) {
            String[] cookie = header.split(";", 2)[0].split("=", 2);
            cookies.compute(cookie[0], (name, old) -> header.contains("Max-Age=0") ? null : cookie[1]);
        }
        String next = reply.header("Location");
        return next != null && (next.matches("/[^/\\\\].*|/") || next.startsWith(origin + "/")) ? open(next) : this;
    }

    private Api withCookies() {
        return client.header(
                "Cookie",
                cookies.entrySet().stream()
                        .map(cookie -> cookie.getKey() + "=" + cookie.getValue())
                        .collect(Collectors.joining("; ")));
    }

    private String findRaw(String pattern) {
        Matcher found = Pattern.compile(pattern).matcher(page.body());
        assertThat(found.find()).as("%s in %s", pattern, page).isTrue();
        return found.group(1);
    }

    private static String attribute(String tag, String name) {
        Matcher found = Pattern.compile("\\s" + name + "=\"([^\"]*)\"").matcher(tag);
        return found.find() ? unescape(found.group(1)) : "";
    }

    public static String unescape(String html) {
        return html.replace("&#39;", "'")
                .replace("&quot;", "\"")
                .replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("&amp;", "&");
    }
}
