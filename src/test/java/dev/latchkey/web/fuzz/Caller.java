package dev.latchkey.web.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.latchkey.support.Api;
import dev.latchkey.support.Login;
import dev.latchkey.support.Reply;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** A client that follows no redirect. It takes new cookies and clears none, so a spoiled request cannot sign it out. */
record Caller(Api api, Map<String, String> cookies) {
    static final String COOKIE_PREFIX = "__Host-latchkey_";

    Caller(Api api) {
        this(api, new TreeMap<>());
    }

    static Caller browserOf(Login login) {
        return new Caller(login.person().service().api())
                .holding("access", login.accessToken())
                .holding("refresh", login.refreshToken());
    }

    Caller holding(String cookie, String value) {
        cookies.put(COOKIE_PREFIX + cookie, value);
        return this;
    }

    Reply get(String target) {
        return send("GET", target, Map.of(), null);
    }

    Reply post(String path, Map<String, String> form) {
        return send(
                "POST",
                path,
                Map.of("Content-Type", Sample.FORM),
                Sample.encode(form).getBytes(UTF_8));
    }

    /** A {@code Cookie} among the headers replaces the one of its name. */
    Reply send(String method, String target, Map<String, String> headers, byte[] body) {
        Map<String, String> sent = new TreeMap<>(cookies);
        Api client = api;
        for (Map.Entry<String, String> header : headers.entrySet()) {
            if (header.getKey().equals("Cookie")) {
                put(sent, header.getValue());
            } else {
                client = client.header(header.getKey(), header.getValue());
            }
        }
        if (!sent.isEmpty()) {
            client = client.header(
                    "Cookie", sent.entrySet().stream().map(String::valueOf).collect(Collectors.joining("; ")));
        }
        Reply reply = client.send(method, target, body);
        reply.response().headers().allValues("Set-Cookie").stream()
                .map(cookie -> cookie.split(";", 2)[0])
                .filter(pair -> !pair.matches("[^=]*="))
                .forEach(pair -> put(cookies, pair));
        return reply;
    }

    private static void put(Map<String, String> jar, String pair) {
        String[] halves = pair.split("=", 2);
        jar.put(halves[0], halves[1]);
    }
}
