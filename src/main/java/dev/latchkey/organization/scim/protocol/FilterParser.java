package dev.latchkey.organization.scim.protocol;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads filters and PATCH paths in one pass. Length and depth are bounded, and with them time and stack. */
public final class FilterParser {
    static final int LONGEST = 2000;
    static final int DEEPEST = 10;

    private static final Pattern WORD = Pattern.compile("[\\w$:.+-]++");
    private static final Pattern NAME = Pattern.compile("\\$?[A-Za-z][\\w-]*+");
    private static final Pattern STRING = Pattern.compile("\"(?:[^\"\\\\]++|\\\\.)*+\"");
    private static final Pattern LITERAL = Pattern.compile("true|false|-?\\d++(\\.\\d++)?");
    private static final Pattern WHOLE_SCHEMA = Pattern.compile("(?i)urn:.*:(User|Group)");
    private static final int MOST_NAMES = 2;
    private static final JsonFactory JSON = new JsonFactory();

    private final String text;
    private final Function<String, ScimException> refusal;
    private int at;
    private int depth;
    private boolean isInBrackets;

    private FilterParser(String text, Function<String, ScimException> refusal) {
        this.text = text;
        this.refusal = refusal;
        if (text.length() > LONGEST) {
            throw refusal.apply("A filter or path may have at most " + LONGEST + " characters.");
        }
    }

    public static Filter filter(String text) {
        FilterParser parser = new FilterParser(text, ScimException::invalidFilter);
        return parser.last(parser.anyOf());
    }

    public static Target path(String text) {
        FilterParser parser = new FilterParser(text, ScimException::invalidPath);
        List<String> names = new ArrayList<>(parser.names());
        Filter entries = parser.take("[") ? parser.bracketed() : null;
        if (entries != null && parser.take(".")) {
            names.add(parser.next(NAME, "an attribute"));
        }
        return parser.last(new Target(names, entries));
    }

    private Filter anyOf() {
        if (++depth > DEEPEST) {
            throw expected("at most " + DEEPEST + " levels of brackets");
        }
        Filter filter = allOf();
        while (takeWord("or")) {
            filter = new Filter.Or(filter, allOf());
        }
        depth--;
        return filter;
    }

    private Filter allOf() {
        Filter filter = term();
        while (takeWord("and")) {
            filter = new Filter.And(filter, term());
        }
        return filter;
    }

    private Filter term() {
        if (takeWord("not")) {
            require("(");
            return new Filter.Not(closedBy(")"));
        }
        if (take("(")) {
            return closedBy(")");
        }
        List<String> path = names();
        if (isInBrackets || !take("[")) {
            return comparison(path);
        }
        Filter entries = bracketed();
        // Entra ID goes on after the bracket, which the RFC's grammar does not allow.
        return new Filter.AnyEntry(
                path, take(".") ? new Filter.And(entries, comparison(List.of(next(NAME, "an attribute")))) : entries);
    }

    private Filter bracketed() {
        isInBrackets = true;
        Filter entries = closedBy("]");
        isInBrackets = false;
        return entries;
    }

    private Filter closedBy(String bracket) {
        Filter inner = anyOf();
        require(bracket);
        return inner;
    }

    private Filter comparison(List<String> path) {
        if (takeWord("pr")) {
            return new Filter.Present(path);
        }
        if (takeWord("ne")) {
            return new Filter.Not(valued(path, Filter.Operator.EQ));
        }
        for (Filter.Operator operator : Filter.Operator.values()) {
            if (takeWord(operator.name())) {
                return valued(path, operator);
            }
        }
        throw expected("an operator such as eq");
    }

    private Filter valued(List<String> path, Filter.Operator operator) {
        if (operator == Filter.Operator.EQ && takeWord("null")) {
            return new Filter.Not(new Filter.Present(path));
        }
        String literal = peek(WORD).toLowerCase(Locale.ROOT);
        if (LITERAL.matcher(literal).matches()) {
            at += literal.length();
            return new Filter.Comparison(path, operator, literal);
        }
        return new Filter.Comparison(path, operator, unquoted(next(STRING, "a value in double quotes")));
    }

    private String unquoted(String quoted) {
        try (JsonParser json = JSON.createParser(quoted)) {
            json.nextToken();
            String value = json.getText();
            if (value.codePoints().anyMatch(c -> c == 0 || Character.getType(c) == Character.SURROGATE)) {
                throw expected("a string with no NUL and no half of a surrogate pair");
            }
            return value;
        } catch (IOException e) {
            throw expected("a string as JSON writes it");
        }
    }

    /** A URN has dots of its own, so it is taken off first. */
    private List<String> names() {
        String word = next(WORD, "an attribute");
        if (WHOLE_SCHEMA.matcher(word).matches()) {
            return List.of(word);
        }
        int colon = ResourceType.isUrn(word) ? word.lastIndexOf(':') : -1;
        List<String> names = List.of(word.substring(colon + 1).split("\\.", -1));
        if (names.size() > MOST_NAMES || !names.stream().allMatch(NAME.asMatchPredicate())) {
            at -= word.length();
            throw expected("an attribute");
        }
        return colon < 0
                ? names
                : Stream.concat(Stream.of(word.substring(0, colon)), names.stream())
                        .toList();
    }

    private <T> T last(T result) {
        skipSpaces();
        if (at < text.length()) {
            throw expected("the end");
        }
        return result;
    }

    private void require(String sign) {
        if (!take(sign)) {
            throw expected(sign);
        }
    }

    private boolean take(String sign) {
        skipSpaces();
        boolean isThere = text.startsWith(sign, at);
        at += isThere ? sign.length() : 0;
        return isThere;
    }

    private boolean takeWord(String word) {
        boolean isThere = peek(WORD).equalsIgnoreCase(word);
        at += isThere ? word.length() : 0;
        return isThere;
    }

    private String next(Pattern form, String what) {
        String found = peek(form);
        if (found.isEmpty()) {
            throw expected(what);
        }
        at += found.length();
        return found;
    }

    private String peek(Pattern form) {
        skipSpaces();
        Matcher ahead = form.matcher(text).region(at, text.length());
        return ahead.lookingAt() ? ahead.group() : "";
    }

    private void skipSpaces() {
        while (text.startsWith(" ", at)) {
            at++;
        }
    }

    private ScimException expected(String what) {
        return refusal.apply("Expected " + what + " at character " + (at + 1) + ".");
    }
}
