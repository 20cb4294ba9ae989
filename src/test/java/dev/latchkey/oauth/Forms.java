package dev.latchkey.oauth;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.latchkey.support.Api;
import dev.latchkey.support.Reply;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Queries and forms, written as names and values in turn. */
public final class Forms {
    private Forms() {}

    /** A null value leaves its field out. */
    public static String encode(String... pairs) {
        return IntStream.range(0, pairs.length / 2)
                .filter(i -> pairs[2 * i + 1] != null)
                .mapToObj(i -> pairs[2 * i] + "=" + URLEncoder.encode(pairs[2 * i + 1], UTF_8))
                .collect(Collectors.joining("&"));
    }

    /** The usual pairs whose names are not among the others, and then those. */
    public static String[] with(List<String> usual, String... others) {
        List<String> named = IntStream.range(0, others.length / 2)
                .mapToObj(i -> others[2 * i])
                .toList();
        return Stream.concat(
                        IntStream.range(0, usual.size())
                                .filter(i -> !named.contains(usual.get(i - i % 2)))
                                .mapToObj(usual::get),
                        Stream.of(others))
                .toArray(String[]::new);
    }

    public static Map<String, String> decode(String queryOrUrl) {
        return Stream.of(queryOrUrl.replaceFirst("^.*?\\?", "").split("&"))
                .map(pair -> pair.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> URLDecoder.decode(pair[1], UTF_8)));
    }

    public static Reply post(Api api, String path, String... pairs) {
        return api.header("Content-Type", "application/x-www-form-urlencoded").post(path, encode(pairs));
    }

    public static Map<String, String> hiddenIn(String page) {
        return Pattern.compile("type=\"hidden\" name=\"(\\w+)\" value=\"([^\"]*)\"")
                .matcher(page)
                .results()
                .collect(Collectors.toMap(
                        field -> field.group(1), field -> field.group(2).replace("&amp;", "&")));
    }

    public static Reply expectRefusal(Reply reply, int status, String error) {
        assertThat(reply.expect(status).text("error")).as("%s", reply).isEqualTo(error);
        assertThat(reply.text("error_description")).matches("[ !#-\\[\\]-~]+");
        return reply;
    }
}
