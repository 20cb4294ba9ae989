package dev.latchkey.web.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.util.RawValue;
import dev.latchkey.support.Api;
import java.net.URLEncoder;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Values at and beyond the edges of what a field takes. None is the address of another host. */
final class OddValues {
    private static final List<String> TEXTS = List.of(
            "",
            " ",
            "\u0000",
            "a\u0000b",
            "\r\nX-Injected: 1",
            "%",
            "_",
            "\\",
            "'",
            "\"",
            "'; --",
            "${x}",
            "{x}",
            "{#if}",
            "../..",
            "<b>",
            "😀",
            "\u202e",
            "e\u0301",
            "İ",
            "-1",
            "0",
            "1e9",
            "99999999999999999999",
            "NaN",
            "null",
            "true",
            "*",
            "a:*",
            ":",
            "a@b",
            "@",
            "a@example.com",
            "+",
            "+999999999999999",
            "+14155552671",
            "0000-00-00",
            "2023-02-30",
            "9999-12-31T23:59:59Z",
            "+999999999-12-31T23:59:59Z",
            "-999999999-01-01T00:00:00Z",
            "1969-12-31T23:59:60Z",
            "2030-01-01T00:00:00+18:00",
            "2031-01-01",
            "00000000-0000-0000-0000-000000000000",
            "1-1-1-1-1",
            "::",
            "::/0",
            "1.2.3.4/33",
            "a.b.c",
            "e30.e30.",
            "====",
            "AAAA",
            "123456",
            "DELETE",
            "active",
            "deleted",
            "banned",
            "admin",
            "user",
            "magic_link",
            "google",
            "http://",
            "https://[",
            "x:y",
            "(",
            "]",
            "#",
            "x".repeat(120),
            "x".repeat(121),
            "é".repeat(73),
            "9".repeat(3000));
    private static final List<String> JSON = List.of(
            "null",
            "true",
            "false",
            "0",
            "-1",
            "1.5",
            "2147483648",
            "-9223372036854775809",
            "1e308",
            "1e-400",
            "1e999999",
            "1e17",
            "[]",
            "[null]",
            "[[]]",
            "[1]",
            "[\"\"]",
            "[{}]",
            "{}",
            "{\"\":null}",
            "\"\\ud800\"",
            "[".repeat(25) + "]".repeat(25),
            "[" + "\"a\",".repeat(3000) + "\"a\"]");

    private final Random random;

    OddValues(Random random) {
        this.random = random;
    }

    <T> T oneOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    String text() {
        return oneOf(TEXTS);
    }

    JsonNode json() {
        return chance(0.65)
                ? Api.JSON.valueToTree(text())
                : Api.JSON.getNodeFactory().rawValueNode(new RawValue(oneOf(JSON)));
    }

    /** Odd text, or the right text cut short or with odd text in it. An address keeps its host. */
    String near(String right) {
        int first = right.length() - right.replaceFirst("^https?://[^/]*/?", "").length();
        if (first == right.length() || chance(0.6)) {
            return text();
        }
        int at = first + random.nextInt(right.length() - first + 1);
        return right.substring(0, at) + (chance(0.3) ? "" : text() + right.substring(at));
    }

    /** Short enough that several fit in a request line. */
    static String escaped(String text) {
        return URLEncoder.encode(text.substring(0, Math.min(text.length(), 300)), UTF_8)
                .replace("+", "%20");
    }

    /** The bytes, cut short or with one of them changed. */
    byte[] damaged(byte[] whole) {
        byte[] bytes = Arrays.copyOf(whole, chance(0.5) ? whole.length : 1 + random.nextInt(whole.length));
        bytes[random.nextInt(bytes.length)] = (byte) (0x80 | random.nextInt(0x80));
        return bytes;
    }
}
